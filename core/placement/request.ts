import type { Point, Segment } from '../geometry/point.ts';
import type { Polygon } from '../geometry/ring.ts';
import type { Progress } from '../support/progress.ts';
import type { GivenDevice } from './given-device.ts';

/** What a real device cannot do. */
export interface Limits {
  /** Metres; may be infinite. */
  range: number;
  /** Degrees through which it can pan. */
  panLimit: number;
  /** Degrees. The least angle at which a beam may meet a wall of its cell. */
  leastAngle: number;
}

/** What a placement is asked for. Every point in it has been moved next to the origin. */
export interface PlacementRequest {
  parts: readonly Polygon[];
  /** Where the origin lies on the floor. */
  origin: Point;
  intruderRadius: number;
  /** Devices whose places are given. */
  guards: readonly GivenDevice[];
  limits: Limits;
  /** Stretches of wall on which nothing may be mounted. */
  unmountable: readonly Segment[];
  mayMount(point: Point): boolean;
  seed: number;
  progress: Progress;
  /** A place as it appears in messages: in drawing units. */
  describe(point: Point): string;
}
