import { pointAt } from '../../geometry/angle.ts';
import type { Point } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import type { InstalledDevice } from '../installation/installation.ts';

/** The angles of each symbol's corners, from the way that it faces. A sweeper is a circle. */
const CORNERS: Record<InstalledDevice['kind'], number[] | null> = {
  sweep: null,
  fixed: [45, 135, 225, 315],
  view: [0, 130, 230],
  contact: [0, 90, 180, 270],
};

/** Each kind has a shape of its own, so that a grey photocopy still tells them apart. Null for a circle. */
export function symbolShape(kind: InstalledDevice['kind'], at: Point, radius: number, facing = 0): Ring | null {
  const turn = kind === 'view' ? facing : 0;
  return CORNERS[kind]?.map((angle) => pointAt(at, angle + turn, kind === 'view' ? 1.25 * radius : radius)) ?? null;
}
