import type { Device } from '../../../core/index.ts';
import { pricesOfEach } from '../../text/cost.ts';
import { project } from '../document/project.svelte.ts';
import { handOver } from './hand-over.svelte.ts';
import { placement, type ShownDevice } from './placement.svelte.ts';
import { site } from './site.svelte.ts';

export interface DeviceFacts {
  device: ShownDevice;
  /** As the pack will have it. Undefined while there is no plan that is up to date. */
  planned?: Device;
  room: string;
  model: string;
  /** Metres. */
  height?: number;
  price?: number;
}

/** What the table and the selection's panel say of each device on show. */
class AllFacts {
  readonly all: DeviceFacts[] = $derived.by(() => {
    const devices = handOver.schedule?.devices ?? [];
    const prices = pricesOfEach(devices, project.options.strategy);
    const indexOf = new Map(devices.map(({ id }, index) => [id, index]));
    return placement.devices.map((device): DeviceFacts => {
      const index = indexOf.get(device.id) ?? -1;
      const planned: Device | undefined = devices[index];
      return {
        device,
        planned,
        room: planned?.mounting?.room ?? site.roomAt(device.at)?.name ?? '',
        model: device.model ?? (device.kind === 'sweep' ? project.options.modelName : ''),
        height: planned?.mounting?.height,
        price: prices[index] ?? undefined,
      };
    });
  });
  readonly selected: DeviceFacts | null = $derived(
    this.all.find(({ device }) => device === placement.selected) ?? null,
  );
}

export const deviceFacts = new AllFacts();
