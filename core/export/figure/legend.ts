import type { InstalledDevice } from '../installation/installation.ts';
import type { InstalledDoor, Zone } from '../installation/installed-site.ts';

/** How every drawing shows and names the states of doors and the rules of rooms. */
export const DOOR_LOOKS = {
  entrance: 'secured',
  secured: 'secured',
  contact: 'shut',
  shut: 'shut',
  'held open': 'open',
} as const satisfies Record<InstalledDoor['state'], string>;

export type DoorLook = (typeof DOOR_LOOKS)[InstalledDoor['state']];

export const DOOR_KEYS: Record<DoorLook, string> = {
  open: 'Door, held open',
  shut: 'Door, shut',
  secured: 'Entrance or secured door',
};

export const ZONE_KEYS: Record<Zone['rule'], { words: string; tint: string }> = {
  'left out': { words: 'Left out: not cleared', tint: '#f3cfcb' },
  private: { words: 'Private: no pictures', tint: '#e6dcf3' },
  'way in': { words: 'Way in: always watched', tint: '#fbeab5' },
};

export const WATCHED = { words: 'Watched at all times', tint: '#e1f2de' };

/** The looks of the doors, and the rules of the zones, that a plan has. */
export function keysShown(
  doors: readonly InstalledDoor[],
  zones: readonly Zone[],
): { looks: DoorLook[]; rules: Zone['rule'][] } {
  return {
    looks: [...new Set(doors.map(({ state }) => DOOR_LOOKS[state]))].sort(),
    rules: [...new Set(zones.map(({ rule }) => rule))],
  };
}

export const KIND_COLOURS: Record<InstalledDevice['kind'], string> = {
  sweep: '#14559c',
  fixed: '#b3261e',
  view: '#176b38',
  contact: '#6b2f9e',
};

/** A room's name with its rule, which a tint alone would lose in a photocopy. */
export function ruledName(name: string, zones: readonly Zone[]): string {
  const rule = zones.find(({ room }) => room === name)?.rule;
  const short = name.replace(/^Unnamed room (?=\d+$)/, '#');
  return rule ? `${short} (${rule})` : short;
}
