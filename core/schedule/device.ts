import type { Point } from '../geometry/point.ts';

export const SENSES = ['clockwise', 'counter-clockwise'] as const;

export type Device = SweepingDevice | FixedBeam;

interface DeviceBase {
  id: string;
  x: number;
  y: number;
  /** Degrees a second. */
  maxSpeed: number;
  range: number | null;
  keyframes: Keyframe[];
  mounting?: Mounting;
  /** The site has it already, so it costs nothing. */
  existing?: boolean;
}

/** It turns as its keyframes say. */
export interface SweepingDevice extends DeviceBase {
  kind: 'sweep';
}

/** A beam that is always on and never turns. */
export interface FixedBeam extends DeviceBase {
  kind: 'fixed';
}

export interface Mounting {
  room: string;
  /** The room and the side of it, in words. */
  place: string;
  /** Metres above the floor. */
  height: number;
  /** Where pan 0 points: degrees clockwise from north, which is +y. */
  zeroBearing: number;
  /** Which way the beam turns, seen from above, as pan rises. */
  sense: (typeof SENSES)[number];
  landmark: Landmark;
}

/** What the beam meets at pan 0. */
export interface Landmark {
  at: Point;
  words: string;
}

/** The angle is linear between keyframes; `on` holds until the next one; the last holds to the end. */
export interface Keyframe {
  t: number;
  angle: number;
  on: boolean;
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

/** A given device that the schedule never needs. */
export function isIdle({ keyframes }: Device): boolean {
  return keyframes.every(({ on }) => !on);
}
