export type Point = readonly [x: number, y: number];
export type Segment = readonly [from: Point, to: Point];

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

export function translate(point: Point, by: Point): Point {
  return [point[0] + by[0], point[1] + by[1]];
}

export function subtract(point: Point, origin: Point): Point {
  return [point[0] - origin[0], point[1] - origin[1]];
}

/** Positive if `b` points to the left of `a`. It is rounded: to decide a side, use `turn`. */
export function cross(a: Point, b: Point): number {
  return a[0] * b[1] - a[1] * b[0];
}

export function interpolate(a: Point, b: Point, fraction: number): Point {
  return [a[0] + fraction * (b[0] - a[0]), a[1] + fraction * (b[1] - a[1])];
}

/** How far along the segment from `a` to `b` its nearest point to `point` lies, from 0 to 1. */
export function nearestFraction(point: Point, a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const along = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy);
  return along > 0 ? Math.min(along, 1) : 0;
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  return distance(point, interpolate(a, b, nearestFraction(point, a, b)));
}

export function boundingBox(points: Iterable<Point>): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const [x, y] of points) {
    if (x < box.minX) box.minX = x;
    if (x > box.maxX) box.maxX = x;
    if (y < box.minY) box.minY = y;
    if (y > box.maxY) box.maxY = y;
  }
  return box;
}

/** A place as it appears in messages. */
export function formatPoint([x, y]: Point): string {
  return `(${Number(x.toFixed(2))}, ${Number(y.toFixed(2))})`;
}
