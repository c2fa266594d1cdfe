import { orient2d } from 'robust-predicates';
import type { Point, Segment } from './point.ts';

/** Twice the area of the triangle, with an exact sign: positive for a left turn (y up), zero if collinear. */
export function turn(a: Point, b: Point, c: Point): number {
  return -orient2d(a[0], a[1], b[0], b[1], c[0], c[1]);
}

/** How far along the segment, 0 at its start and 1 at its end, the line crosses it or its extension. */
export function crossingFraction([a, b]: Segment, line: Segment): number {
  const [start, end] = [turn(...line, a), turn(...line, b)];
  return start / (start - end);
}

/** Each passes through the inside of the other. */
export function crosses([a, b]: Segment, [c, d]: Segment): boolean {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}
