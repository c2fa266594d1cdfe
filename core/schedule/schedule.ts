import type { Door, Doubt, Room } from '../floor/floor.ts';
import type { Point, Segment } from '../geometry/point.ts';
import type { Polygon, Ring } from '../geometry/ring.ts';
import type { Catalogue } from './hardware/catalogue.ts';
import type { DeviceModel } from './hardware/device-model.ts';
import type { Device, Slice } from './device.ts';

export * from './device.ts';

/** Seconds. Events this close together are at once. */
export const INSTANT = 1e-9;

/** The schedule file. Lengths are metres, times seconds, angles degrees counter-clockwise from +x, unwrapped. */
export interface Schedule {
  format: 'searchlight-schedule';
  /** 1 is for ideal mounts with every door held open. 2 is for the site as built. */
  version: 1 | 2;
  units: 'm';
  strategy: string;
  timing: string;
  duration: number;
  intruderRadius: number;
  source: { metresPerUnit: number };
  /** GeoJSON: each ring repeats its first point. */
  floor: { type: 'MultiPolygon'; coordinates: Point[][][] };
  devices: Device[];
  sweeps: Sweep[];
  pockets: SmallPocket[];
  model?: DeviceModel;
  tolerances?: Tolerances;
  patrol?: Patrol;
  site?: Site;
  /** The doors that may be shut: they stop sight, but not intruders. This field and all below it are in version 2 only. */
  shutDoors?: Segment[];
  /** Rooms that the guarantee leaves out. Whoever comes out of one is caught at once. */
  leftOut?: Polygon[];
  /** Stairs and lifts. Whoever is in one is caught at any time. */
  waysIn?: Polygon[];
  /** Rooms into which no device that makes a picture looks. */
  privateRooms?: Polygon[];
  /** The items of the user's price list that the plan uses, and all its extras. */
  catalogue?: Catalogue;
}

/** The errors of real devices, either way, that the guarantee survives. */
export interface Tolerances {
  /** Seconds, for each device's clock. */
  timing: number;
  /** Degrees. */
  pointing: number;
  /** Metres by which a lens may be off its stated place. Version 2 only. */
  position?: number;
}

/** The keyframes run forth and back, and repeat after `duration`. Sweeps and pockets are those of the way forth. */
export interface Patrol {
  turnsAt: number;
  /** Seconds. */
  longestUnseen: number;
}

export interface Site {
  rooms: Room[];
  doors: Door[];
  /** `places` has every place, where one doubt stands for many. */
  doubts: (Pick<Doubt, 'kind' | 'message' | 'phrase' | 'at' | 'checked'> & { places: Point[] })[];
}

/** One device turning one way across one cell, between the times `start` and `end`. */
export interface Sweep {
  /** Index into `devices`. */
  device: number;
  /** Index into `sweeps`; null for a root. */
  parent: number | null;
  start: number;
  end: number;
  /** The cell, by rising angle. */
  slices: Slice[];
  /**
   * In version 2 the slices are what the beam lights, and may overlap those of other sweeps. The cell is then this:
   * the places of an intruder's centre that the sweep clears.
   */
  cell?: Polygon[];
}

/** A space in which no intruder fits at time `t`, when the beam of `sweep`, perhaps with others, closes it. */
export interface SmallPocket {
  sweep: number;
  /** The sweeps of those others. */
  helpers?: number[];
  t: number;
  ring: Ring;
}

export function floorOf(schedule: Schedule): Polygon[] {
  return schedule.floor.coordinates.map((rings) => rings.map((ring) => ring.slice(0, -1)));
}
