import { pointAt } from './angle.ts';
import { overlapOf, strip } from './clip.ts';
import { boundingBox, interpolate, type Point } from './point.ts';
import { edgesOf, signedArea, type Polygon, type Ring } from './ring.ts';

/** Degrees. A wedge of less than half a turn is what two half-planes share. */
const WIDEST_WEDGE = 170;

/**
 * The part of a ring that lies no farther than `reach` from `origin` in a direction, by Sutherland and Hodgman's
 * method. Pieces of a ring that is not convex stay joined along the cut.
 */
export function cutOff(ring: Ring, origin: Point, degrees: number, reach: number): Ring {
  const [dx, dy] = pointAt([0, 0], degrees, 1);
  const beyond = ([x, y]: Point): number => (x - origin[0]) * dx + (y - origin[1]) * dy - reach;
  const kept: Point[] = [];
  for (const [a, b] of edgesOf(ring)) {
    if (beyond(a) <= 0) kept.push(a);
    if (beyond(a) <= 0 !== beyond(b) <= 0) kept.push(interpolate(a, b, beyond(a) / (beyond(a) - beyond(b))));
  }
  return kept;
}

/** The parts of a ring that lie between two angles from a point. */
export function cutToWedge(ring: Ring, apex: Point, low: number, high: number): Ring[] {
  const pieces: Ring[] = [];
  for (let from = low; from < high; from += WIDEST_WEDGE) {
    const to = Math.min(high, from + WIDEST_WEDGE);
    pieces.push(cutOff(cutOff(ring, apex, from - 90, 0), apex, to + 90, 0));
  }
  return pieces.filter((piece) => signedArea(piece) > 0);
}

/** Rings with no holes that cover a polygon. It is cut from west to east through the middle of each hole. */
export function cutThroughHoles(polygon: Polygon): Ring[] {
  const [outer, ...holes] = polygon;
  if (holes.length === 0) return [outer];
  const { minX, minY, maxX, maxY } = boundingBox(outer);
  const middles = holes.map(boundingBox).map((box) => (box.minY + box.maxY) / 2);
  const levels = [minY - 1, ...middles.sort((a, b) => a - b), maxY + 1];
  return levels.slice(1).flatMap((top, index) => {
    const bottom = levels[index];
    const band = strip(
      [
        [minX, bottom],
        [maxX, bottom],
      ],
      0,
      top - bottom,
      1,
    );
    return overlapOf(polygon, [band]).map(([piece]) => piece);
  });
}
