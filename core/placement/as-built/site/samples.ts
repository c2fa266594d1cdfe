import { boundingBox, distance, interpolate, type Point, type Segment } from '../../../geometry/point.ts';
import { edgesOf, levelCrossing, type Polygon } from '../../../geometry/ring.ts';

/** Points of a square grid that lie in the region. The grid is centred on it. */
export function gridOver(region: readonly Polygon[], pitch: number): Point[] {
  return region.flatMap((polygon) => {
    const { minX, minY, maxX, maxY } = boundingBox(polygon[0]);
    const edges = polygon.flatMap(edgesOf);
    const [left, bottom] = [minX + ((maxX - minX) % pitch) / 2, minY + ((maxY - minY) % pitch) / 2];
    const points: Point[] = [];
    for (let y = bottom; y < maxY; y += pitch) {
      const crossings = edges.flatMap((edge) => levelCrossing(...edge, y) ?? []).sort((a, b) => a - b);
      for (let index = 1; index < crossings.length; index += 2) {
        const first = left + pitch * Math.ceil((crossings[index - 1] - left) / pitch);
        for (let x = first; x < crossings[index]; x += pitch) points.push([x, y]);
      }
    }
    return points;
  });
}

/** Both ends, and points between them at most `pitch` apart. */
export function pointsAlong(segment: Segment, pitch: number): Point[] {
  const count = Math.max(1, Math.ceil(distance(...segment) / pitch));
  return Array.from({ length: count + 1 }, (_, step) => interpolate(...segment, step / count));
}

/** The first point in each square of a grid. */
export function spacedOut(points: readonly Point[], pitch: number): Point[] {
  const firsts = new Map<string, Point>();
  for (const point of points) {
    const square = `${Math.floor(point[0] / pitch)},${Math.floor(point[1] / pitch)}`;
    if (!firsts.has(square)) firsts.set(square, point);
  }
  return [...firsts.values()];
}
