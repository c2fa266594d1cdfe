import type { Point } from '../geometry/point.ts';

/** A device whose place is given, in metres. */
export interface Guard {
  id: string;
  at: Point;
}
