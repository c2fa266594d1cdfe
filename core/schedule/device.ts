import type { Point, Segment } from '../geometry/point.ts';

export const SENSES = ['clockwise', 'counter-clockwise'] as const;

export const DEVICE_KINDS = ['sweep', 'fixed', 'view', 'contact'] as const;

export type Device = SweepingDevice | FixedBeam | StillView | Contact;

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
  /** The name of its item in the catalogue. This field and all below it are in version 2 only. */
  model?: string;
  price?: number;
}

/** What a device with a lens says of it in version 2. */
interface Optics {
  /** Degrees across, seen from above. */
  width?: number;
  /** Metres. Nearer than this it sees nobody. */
  near?: number;
  /** Degrees by which it may miss the angle that it is set to. */
  pointingError?: number;
  /** Degrees. The error in aim that the proof covers: its own pointing error, and that of setting its zero. */
  aimTolerance?: number;
  /** Degrees below level of the middle of its picture, where its vertical view is known. */
  tilt?: number;
}

/** It turns as its keyframes say. */
export interface SweepingDevice extends DeviceBase, Optics {
  kind: 'sweep';
}

/** A beam that is always on and never turns. */
export interface FixedBeam extends DeviceBase, Optics {
  kind: 'fixed';
  /** In version 2: the part of its beam that the proof counts on, as one slice of no width. */
  field?: Slice[];
}

/** A still camera or sensor. Its one keyframe has the middle of its field. */
export interface StillView extends DeviceBase, Optics {
  kind: 'view';
  width: number;
  /** What the proof counts on it to watch. */
  field: Slice[];
}

/** It catches whoever opens its door. It stands at the middle of the door, and its keyframes mean nothing. */
export interface Contact extends DeviceBase {
  kind: 'contact';
  span: Segment;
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
