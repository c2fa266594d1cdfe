import { overlap } from '../../geometry/boxes.ts';
import { boundingBox, distance, interpolate, type Box, type Point, type Segment } from '../../geometry/point.ts';
import { contains, edgesOf, type Polygon } from '../../geometry/ring.ts';
import type { Effort } from '../effort.ts';

/** A part of a segment, from 0 at its start to 1 at its end. */
export type Stretch = readonly [from: number, to: number];

export const WHOLE: Stretch = [0, 1];

/** Metres. A point counts as inside a shape only this far in, so that rounding never covers anything. */
export const WELL_INSIDE = 1e-8;

export function without(stretches: readonly Stretch[], [start, end]: Stretch): Stretch[] {
  const left: Stretch[] = [];
  for (const [from, to] of stretches) {
    if (from < start) left.push([from, Math.min(to, start)]);
    if (to > end) left.push([Math.max(from, end), to]);
  }
  return left;
}

export function common(stretches: readonly Stretch[], [start, end]: Stretch): Stretch[] {
  return stretches
    .map(([from, to]): Stretch => [Math.max(from, start), Math.min(to, end)])
    .filter(([from, to]) => from < to);
}

/** Where a segment comes within `radius` of another. That set is two discs and a strip, and convex, so one stretch. */
export function stretchNear(segment: Segment, other: Segment, radius: number): Stretch | null {
  const [[ax, ay], [bx, by]] = segment;
  const length = distance(...segment);
  const [dx, dy] = [(bx - ax) / length, (by - ay) / length];
  const [c, d] = other.map(([x, y]): Point => [(x - ax) * dx + (y - ay) * dy, (y - ay) * dx - (x - ax) * dy]);
  let [from, to] = [Infinity, -Infinity];
  const reaches = (along: number): void => void ([from, to] = [Math.min(from, along), Math.max(to, along)]);
  for (const [along, off] of [c, d]) {
    if (Math.abs(off) > radius) continue;
    const half = Math.sqrt(radius ** 2 - off ** 2);
    reaches(along - half);
    reaches(along + half);
  }
  const scale = radius / distance(c, d);
  for (const side of [-scale, scale]) {
    const fraction = (c[1] + (d[0] - c[0]) * side) / (c[1] - d[1]);
    if (fraction >= 0 && fraction <= 1) reaches(c[0] + (c[1] - d[1]) * side + fraction * (d[0] - c[0]));
  }
  return from <= length && to >= 0 ? [from / length, to / length] : null;
}

/** Rings as a set of points, by the even-odd rule, so that no ring can be malformed. */
export class Shape {
  readonly edges: Segment[];
  private readonly rings: Polygon;
  private readonly effort: Effort;
  private readonly box: Box;

  constructor(rings: Polygon, effort: Effort) {
    this.effort = effort;
    this.rings = rings;
    this.box = boundingBox(rings.flat());
    this.edges = rings.flatMap(edgesOf).filter((edge) => distance(...edge) > 0);
  }

  /** The stretches of a segment that are well inside. */
  inside(segment: Segment): Stretch[] {
    if (!this.mayTouch(segment)) return [];
    const clear = this.borders(segment).reduce(without, [WHOLE]);
    return clear.filter(([from, to]) => contains(this.rings, interpolate(...segment, (from + to) / 2)));
  }

  /** The stretches that are inside, or on the outline. */
  touched(segment: Segment): Stretch[] {
    if (!this.mayTouch(segment)) return [];
    const clear = this.borders(segment).reduce(without, [WHOLE]);
    const outside = clear.filter(([from, to]) => !contains(this.rings, interpolate(...segment, (from + to) / 2)));
    return outside.reduce(without, [WHOLE]);
  }

  mayTouch(points: readonly Point[]): boolean {
    return overlap(this.box, boundingBox(points), 2 * WELL_INSIDE);
  }

  private borders(segment: Segment): Stretch[] {
    const [[ax, ay], [bx, by]] = segment;
    const [minX, maxX] = [Math.min(ax, bx) - WELL_INSIDE, Math.max(ax, bx) + WELL_INSIDE];
    const [minY, maxY] = [Math.min(ay, by) - WELL_INSIDE, Math.max(ay, by) + WELL_INSIDE];
    const borders: Stretch[] = [];
    for (const edge of this.edges) {
      const [c, d] = edge;
      if ((c[0] < minX && d[0] < minX) || (c[0] > maxX && d[0] > maxX)) continue;
      if ((c[1] < minY && d[1] < minY) || (c[1] > maxY && d[1] > maxY)) continue;
      const border = stretchNear(segment, edge, WELL_INSIDE);
      if (border) borders.push(border);
    }
    // Most edges are passed over by their boxes, ten in the time of one comparison.
    this.effort.spend(((1 + borders.length) * this.edges.length) / 10);
    return borders;
  }
}
