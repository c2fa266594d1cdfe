import { boundingBox, subtract, type Point } from './point.ts';
import type { Polygon } from './ring.ts';

/** Moves survey coordinates next to the origin. The shift is exact, and so is the way back for every corner. */
export function nearOrigin(polygons: readonly Polygon[]): { origin: Point; parts: Polygon[] } {
  const { minX, minY, maxX, maxY } = boundingBox(polygons.flat(2));
  const shift = (min: number, max: number): number =>
    Math.min(Math.abs(min), Math.abs(max)) > 2 * (max - min) + 100 ? Math.round(min) : 0;
  const origin: Point = [shift(minX, maxX), shift(minY, maxY)];
  return { origin, parts: polygons.map((rings) => rings.map((ring) => ring.map((point) => subtract(point, origin)))) };
}
