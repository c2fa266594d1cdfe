import { boundingBox, distance, labelsOf, middleOf, placeOnRoute, pointInside, type Point } from '../../core/index.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { placement } from '../stores/plan/placement.svelte.ts';
import { result } from '../stores/plan/result.svelte.ts';
import { clock } from '../stores/playback/clock.svelte.ts';
import { failure } from '../stores/playback/failure.svelte.ts';
import { network } from '../stores/playback/network.svelte.ts';
import { steps } from '../stores/ui/steps.svelte.ts';
import { view } from '../stores/ui/view.svelte.ts';
import { formatLength } from '../text/format.ts';
import { tape } from '../tools/tape.svelte.ts';
import { facingOf } from './facing.ts';

export interface Caption {
  text: string;
  at: Point;
  /** For a room's name: the room's size in metres, since a name that does not fit in it is left out. */
  within?: Point;
  /** For a device with a fan: the angle of its middle. */
  toward?: number;
}

/** Most agents are in these at any time, and saying so would hide those at work. */
const RESTING_STATES = ['idle', 'waiting', 'done'];

/** The words that could be written on the plan. Each list has the most important first. */
class Captions {
  readonly remarks: Caption[] = $derived([...measured(), ...escaping()]);
  readonly devices: Caption[] = $derived(steps.hasReached('Devices') ? namedDevices() : []);
  private readonly floor = $derived(doc.survey?.floor);
  readonly rooms: Caption[] = $derived(
    (this.floor?.rooms ?? []).flatMap((room): Caption[] => {
      const { name, outline } = room;
      if (!name) return [];
      const labels = labelsOf(room);
      const { minX, minY, maxX, maxY } = boundingBox(outline[0]);
      const written = labels.length > 0 ? labels : [{ text: name, at: pointInside(outline) }];
      return written.map((label) => ({ ...label, within: [maxX - minX, maxY - minY] }));
    }),
  );
}

function measured(): Caption[] {
  const { span } = tape;
  return span ? [{ text: formatLength(distance(...span)), at: middleOf(span) }] : [];
}

function escaping(): Caption[] {
  const device = failure.shown && result.current?.schedule.devices[failure.shown.device];
  if (!device) return [];
  const escape = failure.shown?.escape;
  const failed: Caption = { text: `${device.id} · failed`, at: [device.x, device.y] };
  if (!escape) return [failed];
  return [{ text: clock.time < clock.duration ? 'Intruder' : 'Escaped', at: placeOnRoute(escape, clock.time) }, failed];
}

function namedDevices(): Caption[] {
  if (!result.current || placement.heldId !== null) {
    const resting = placement.devices.filter(({ id }) => id !== placement.heldId);
    return [...(result.shortfall?.proposed ?? []), ...resting].map(({ id, at }) => ({ text: id, at }));
  }
  const showsStates = network.trace !== null && view.overlays.Agents;
  const named = network.devices.map((device, index) => {
    const { id, x, y, kind } = device;
    const fan = kind === 'sweep' || kind === 'view' ? facingOf(device) : null;
    const state = showsStates ? network.stateOf(index) : null;
    const isBusy = state !== null && !RESTING_STATES.includes(state);
    const rank = isBusy ? 0 : kind === 'contact' ? 2 : 1;
    return {
      text: isBusy ? `${id} · ${state}` : id,
      at: [x, y] as const,
      toward: fan ? (fan[0] + fan[1]) / 2 : undefined,
      rank,
    };
  });
  return named.sort((a, b) => a.rank - b.rank);
}

export const captions = new Captions();
