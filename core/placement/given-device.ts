import type { Point } from '../geometry/point.ts';

/** A device whose place is given, in metres. */
export interface GivenDevice {
  id: string;
  at: Point;
  /** The user chose its place, but it has yet to be bought. */
  isNew?: boolean;
}
