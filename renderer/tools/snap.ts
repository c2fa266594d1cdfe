import { distance, pointAt, type Point, type Segment } from '../../core/index.ts';
import type { Pen } from '../viewport/pen.ts';
import { footOn, nearest, nearestLine } from './lines.ts';
import type { Pointer } from './tool.ts';

const ANGLE_STEP = Math.PI / 4;
/** Of the pointer's reach: being level with a point is a weaker pull than a corner or a line. */
const LEVEL_SHARE = 0.5;

export interface Snap {
  at: Point;
  to: 'corner' | 'line' | null;
}

/**
 * Pulls the pointer to an end of a line, or else onto a line, and level or plumb with one of the points `placed` so far.
 * Shift keeps to steps of 45° from the last of them, and Alt lets go.
 */
export function snap({ at, reach, shift, alt }: Pointer, lines: readonly Segment[], placed: readonly Point[]): Snap {
  if (alt) return { at, to: null };
  const last = placed.at(-1);
  if (shift && last) {
    const angle = Math.round(Math.atan2(at[1] - last[1], at[0] - last[0]) / ANGLE_STEP) * ANGLE_STEP;
    return { at: pointAt(last, (angle * 180) / Math.PI, distance(last, at)), to: null };
  }
  const corner = nearest([...placed, ...lines.flat()], (end) => distance(end, at), reach);
  if (corner) return { at: corner, to: 'corner' };
  const level = (axis: number): number =>
    (nearest(placed, (point) => Math.abs(point[axis] - at[axis]), LEVEL_SHARE * reach) ?? at)[axis];
  const levelled: Point = [level(0), level(1)];
  const line = nearestLine(lines, at, reach);
  return line ? { at: footOn(line, levelled), to: 'line' } : { at: levelled, to: null };
}

export function drawSnap(pen: Pen, { at, to }: Snap): void {
  pen.marker(to === 'corner' ? 'square' : 'disc', at, to ? 4.5 : 2.5);
}
