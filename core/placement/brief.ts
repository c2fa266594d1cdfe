import type { Point, Segment } from '../geometry/point.ts';
import type { Polygon } from '../geometry/ring.ts';
import type { Progress } from '../progress.ts';
import type { Guard } from './guard.ts';
import type { Limits } from './limits.ts';

/** What a placement is asked for. Every point in it has been moved next to the origin. */
export interface Brief {
  parts: readonly Polygon[];
  /** Where the origin lies on the floor. */
  origin: Point;
  intruderRadius: number;
  /** Devices whose places are given. */
  guards: readonly Guard[];
  limits: Limits;
  /** Stretches of wall on which nothing may be mounted. */
  unmountable: readonly Segment[];
  mayMount(point: Point): boolean;
  seed: number;
  progress: Progress;
  /** A place as it appears in messages: in drawing units. */
  describe(point: Point): string;
}
