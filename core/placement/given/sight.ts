import type { Point } from '../../geometry/point.ts';

/** All that a device senses: its own visibility region. */
export interface Sight {
  eye: Point;
  onWall: boolean;
  /** Counter-clockwise. In the open it goes all the way round and ends where it began. */
  rim: RimPoint[];
}

export interface RimPoint {
  at: Point;
  /** Degrees, never falling along the rim. */
  angle: number;
  reach: number;
  /** The way to the next point is a visibility gap, not a wall. */
  gapFollows: boolean;
}

/** A stretch of a resting beam, with the subregion that it supports on its left. */
export interface Support {
  from: Point;
  to: Point;
  /** The UID of the beam's device. */
  owner: number;
  /** The index in the owner's rim of the gap on which it lies. */
  gap: number;
}

/** The paper's ψ: the part of a semiconvex subregion's outline that is not wall. It may close on itself. */
export type Polyline = Support[];
