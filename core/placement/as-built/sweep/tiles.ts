import type { Point, Segment } from '../../../geometry/point.ts';
import type { Polygon } from '../../../geometry/ring.ts';
import type { PlacedDevice } from '../site/placed-device.ts';

/** A part of the floor that one sweeper sees whole, and that only walls, watched floor and cuts bound. */
export interface Piece {
  sweeper: PlacedDevice;
  outline: Polygon;
}

/** A strip of floor that a sweeper holds, with its beam at rest, while the floor on both sides of it is swept. */
export interface Cut {
  sweeper: PlacedDevice;
  angle: number;
  /** The stretch of the beam that the strip lies along. */
  axis: Segment;
  /** What a device that is always on must catch, to do instead. */
  points: Point[];
  isDoor: boolean;
}
