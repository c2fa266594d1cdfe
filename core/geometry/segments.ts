import { distance, interpolate, type Point, type Segment } from './point.ts';
import { turn } from './predicates.ts';
import { edgesOf } from './ring.ts';

export function linesOf({ points, closed }: { points: readonly Point[]; closed: boolean }): Segment[] {
  const edges = edgesOf(points);
  return (closed ? edges : edges.slice(0, -1)).filter((line) => lengthOf(line) > 0);
}

export function bothWays(line: Segment): Segment[] {
  return [line, [line[1], line[0]]];
}

export function lengthOf([from, to]: Segment): number {
  return distance(from, to);
}

export function totalLength(lines: readonly Segment[]): number {
  return lines.reduce((sum, line) => sum + lengthOf(line), 0);
}

export function middleOf([from, to]: Segment): Point {
  return interpolate(from, to, 0.5);
}

/** The distance from the line's start to the foot of the point, negative before the start. */
export function along(line: Segment, [x, y]: Point): number {
  const [from, to] = line;
  return ((x - from[0]) * (to[0] - from[0]) + (y - from[1]) * (to[1] - from[1])) / lengthOf(line);
}

/** The distance of the point to the left of the endless line. */
export function across(line: Segment, point: Point): number {
  return turn(line[0], line[1], point) / lengthOf(line);
}

/** The inverse of `along` and `across`. */
export function pointBeside(line: Segment, ahead: number, left: number): Point {
  const [from, to] = line;
  const length = lengthOf(line);
  const [cos, sin] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return [from[0] + ahead * cos - left * sin, from[1] + ahead * sin + left * cos];
}

/** Either way round. `skew` is the sine of the widest angle between them: about 6° unless given. */
export function areParallel(a: Segment, b: Segment, skew = 0.1): boolean {
  return Math.abs(across(a, b[1]) - across(a, b[0])) <= skew * lengthOf(b);
}

/** The stretch of `line`, as distances from its start, beside which `other` runs within `reach`. */
export function sharedStretch(
  line: Segment,
  other: Segment,
  reach: number,
  skew?: number,
): [start: number, end: number] | null {
  if (!areParallel(line, other, skew)) return null;
  const [a, b] = other.map((end) => along(line, end));
  const [start, end] = [Math.max(0, Math.min(a, b)), Math.min(lengthOf(line), Math.max(a, b))];
  if (end <= start) return null;
  return Math.abs(across(other, pointBeside(line, (start + end) / 2, 0))) <= reach ? [start, end] : null;
}

/** The item at which half of the total weight is passed. */
export function weightedMedian(samples: readonly { value: number; weight: number }[]): number | null {
  let remaining = samples.reduce((sum, { weight }) => sum + weight, 0) / 2;
  return samples.toSorted((a, b) => a.value - b.value).find(({ weight }) => (remaining -= weight) <= 0)?.value ?? null;
}

/** At most `count` items, evenly spread. */
export function thinOut<Item>(items: readonly Item[], count: number): Item[] {
  const stride = Math.ceil(items.length / count);
  return items.filter((_, index) => index % stride === 0);
}
