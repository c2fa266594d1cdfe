import type { Point } from '../geometry/point.ts';
import type { Device } from '../schedule/device.ts';

/** A device whose place is given, in metres. */
export interface GivenDevice {
  id: string;
  at: Point;
  /** The user chose its place, but it has yet to be bought. */
  isNew?: boolean;
  /** A sweeper, unless this or its model says otherwise. */
  kind?: Device['kind'];
  /** The name of its item in the catalogue. */
  model?: string;
  /** Where a view or a fixed beam points. Without it, the planner aims the device. */
  angle?: number;
}
