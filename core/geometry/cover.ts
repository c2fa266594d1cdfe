import { distance, interpolate, type Point, type Segment } from './point.ts';

export type Interval = readonly [from: number, to: number];

/** What the intervals leave of the stretch from 0 to `length`. */
export function uncovered(length: number, intervals: readonly Interval[]): Interval[] {
  const left: Interval[] = [];
  let reached = 0;
  for (const [from, to] of intervals.toSorted((a, b) => a[0] - b[0])) {
    if (from > reached && reached < length) left.push([reached, Math.min(from, length)]);
    reached = Math.max(reached, to);
  }
  if (reached < length) left.push([reached, length]);
  return left;
}

/** A point of the segment that is farther than `radius` from every obstacle, or null if there is none. */
export function openingIn(segment: Segment, obstacles: readonly Segment[], radius: number): Point | null {
  const length = distance(...segment);
  const near = obstacles.map((obstacle) => stretchNear(segment, length, obstacle, radius));
  const [opening] = uncovered(
    length,
    near.filter(([from, to]) => from <= to),
  );
  return opening ? interpolate(...segment, (opening[0] + opening[1]) / 2 / length) : null;
}

/** The points within `radius` of an obstacle are two discs and a strip. They form a convex set, so one stretch. */
export function stretchNear([a, b]: Segment, length: number, obstacle: Segment, radius: number): Interval {
  const [dx, dy] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
  const [c, d] = obstacle.map(([x, y]): Point => [
    (x - a[0]) * dx + (y - a[1]) * dy,
    (y - a[1]) * dx - (x - a[0]) * dy,
  ]);
  const crossings: number[] = [];
  for (const [along, off] of [c, d]) {
    const half = Math.sqrt(radius ** 2 - off ** 2);
    if (half >= 0) crossings.push(along - half, along + half);
  }
  const scale = radius / distance(c, d);
  for (const side of [-scale, scale]) {
    const [shiftAlong, shiftOff] = [(c[1] - d[1]) * side, (d[0] - c[0]) * side];
    const fraction = (c[1] + shiftOff) / (c[1] - d[1]);
    if (fraction >= 0 && fraction <= 1) crossings.push(c[0] + shiftAlong + fraction * (d[0] - c[0]));
  }
  return [Math.min(...crossings), Math.max(...crossings)];
}
