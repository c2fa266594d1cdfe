import type { Device } from '../../core/index.ts';
import type { DoorState } from '../stores/plan/site.svelte.ts';
import { KIND_NAMES } from '../text/names.ts';
import type { Ink } from '../viewport/palette.ts';
import { KIND_INKS } from '../viewport/symbols.ts';

type Shape = 'area' | 'line' | 'dashes' | 'disc' | 'ring' | 'square' | 'diamond' | 'wedge' | 'pair';
export type Key = readonly [name: string, ink: Ink, shape: Shape];

const KIND_SHAPES: Record<Device['kind'], Shape> = { sweep: 'disc', view: 'wedge', fixed: 'square', contact: 'pair' };
const SECURED: Key = ['Secured door', 'entrance', 'line'];
const DOOR_KEYS: Record<DoorState, Key> = {
  shut: ['Door, may be shut', 'door', 'line'],
  open: ['Door, held open', 'door', 'dashes'],
  secured: SECURED,
  entrance: SECURED,
};

/** A key for each kind that is there. */
export function deviceKeys(devices: readonly Device[]): Key[] {
  const kinds = new Set(devices.map(({ kind }) => kind));
  return [...kinds].map((kind) => [KIND_NAMES[kind].one, KIND_INKS[kind], KIND_SHAPES[kind]]);
}

export function doorKeys(doors: readonly { state: DoorState }[]): Key[] {
  return [...new Set(doors.map(({ state }) => DOOR_KEYS[state]))];
}
