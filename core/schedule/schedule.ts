import type { Point } from '../geometry/point.ts';
import type { Polygon, Ring } from '../geometry/ring.ts';

/** The schedule file. Lengths are metres, times seconds, angles degrees counter-clockwise from +x, unwrapped. */
export interface Schedule {
  format: 'searchlight-schedule';
  version: 1;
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
}

export interface Device {
  id: string;
  kind: 'sweep' | 'fixed';
  x: number;
  y: number;
  /** Degrees a second. */
  maxSpeed: number;
  range: number | null;
  keyframes: Keyframe[];
}

/** The angle is linear between keyframes; `on` holds until the next one; the last holds to the end. */
export interface Keyframe {
  t: number;
  angle: number;
  on: boolean;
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
}

/**
 * A convex piece of a cell, between two rays of its device, less than half a turn apart. On each ray it runs from
 * the near distance to the far one. The near distances are 0 where the cell reaches the device.
 */
export type Slice = readonly [
  fromAngle: number,
  toAngle: number,
  fromFar: number,
  toFar: number,
  fromNear: number,
  toNear: number,
];

/** A space in which no intruder fits at time `t`, when the beam of `sweep`, perhaps with others, closes it. */
export interface SmallPocket {
  sweep: number;
  t: number;
  ring: Ring;
}

export function floorOf(schedule: Schedule): Polygon[] {
  return schedule.floor.coordinates.map((rings) => rings.map((ring) => ring.slice(0, -1)));
}

/** A given device that the schedule never needs. */
export function isIdle({ keyframes }: Device): boolean {
  return keyframes.every(({ on }) => !on);
}
