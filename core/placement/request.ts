import type { Point, Segment } from '../geometry/point.ts';
import type { Polygon } from '../geometry/ring.ts';
import type { Progress } from '../support/progress.ts';
import type { Random } from '../support/random.ts';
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
  /** Only on a second try: it varies the choices that are otherwise made by length, price or order. */
  shake?: Random;
  progress: Progress;
  /** A place as it appears in messages: in drawing units. */
  describe(point: Point): string;
}

/** A cost as it is, or on a second try up to twice as much. */
export function shaken(cost: number, { shake }: Pick<PlacementRequest, 'shake'>): number {
  return shake ? cost * (1 + shake()) : cost;
}
