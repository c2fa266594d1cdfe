import type { Device } from '../../../core/index.ts';
import { placeAt, stateAt } from '../../timeline/agents.ts';
import { clock } from './clock.svelte.ts';
import { result } from '../plan/result.svelte.ts';
import { steps } from '../ui/steps.svelte.ts';

/** The agents of the current plan, at the moment on show. */
class Network {
  /** Null unless agents ran the sweep that is being played. */
  readonly trace = $derived((steps.hasReached('Sweep') && result.current?.network?.trace) || null);
  private readonly byDevice = $derived(new Map(this.trace?.agents.map((agent) => [agent.device, agent])));
  private readonly travels = $derived(this.trace?.agents.some(({ travel }) => travel.length > 0) ?? false);

  /** The latest plan's devices, those that deploy themselves being where they have got to. */
  readonly devices: Device[] = $derived.by(() => {
    const devices = result.latest?.schedule.devices ?? [];
    if (!this.travels) return devices;
    return devices.map((device, index) => {
      const place = placeAt(this.byDevice.get(index)?.travel ?? [], clock.time);
      return place ? { ...device, x: place[0], y: place[1] } : device;
    });
  });

  /** Null for a device that is no agent, such as a fixed beam. */
  stateOf(device: number): string | null {
    const agent = this.byDevice.get(device);
    return agent ? stateAt(agent, clock.time) : null;
  }

  deviceOf(uid: number): Device {
    return this.devices[this.trace?.agents[uid].device ?? uid];
  }
}

export const network = new Network();
