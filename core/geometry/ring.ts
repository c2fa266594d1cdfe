import { distance, type Point, type Segment } from './point.ts';

/** A closed outline. The first point is not repeated at the end. */
export type Ring = readonly Point[];

/** The outer ring, counter-clockwise, then the holes, clockwise: the inside is to the left of every edge. */
export type Polygon = readonly Ring[];

export function edgesOf(ring: Ring): Segment[] {
  return ring.map((point, index) => [point, ring[(index + 1) % ring.length]]);
}

/** Positive for a counter-clockwise ring. Measured from the first point, so that survey coordinates lose nothing. */
export function signedArea(ring: Ring): number {
  let twice = 0;
  for (let index = 2; index < ring.length; index++) {
    const [x, y] = ring[0];
    twice += (ring[index - 1][0] - x) * (ring[index][1] - y) - (ring[index][0] - x) * (ring[index - 1][1] - y);
  }
  return twice / 2;
}

export function perimeter(ring: Ring): number {
  return ring.reduce((sum, point, index) => sum + distance(point, ring[(index + 1) % ring.length]), 0);
}

export function totalArea(polygons: readonly Polygon[]): number {
  return polygons.flat().reduce((sum, ring) => sum + signedArea(ring), 0);
}

/** The x at which an edge crosses the level line at `y`, or null. Of two edges that meet on the line, one crosses. */
export function levelCrossing(a: Point, b: Point, y: number): number | null {
  return a[1] > y === b[1] > y ? null : a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]);
}

/** By the even-odd rule. A point on the boundary may fall either way. */
export function contains(polygon: Polygon, [x, y]: Point): boolean {
  let inside = false;
  for (const ring of polygon) {
    for (let index = 0, before = ring.length - 1; index < ring.length; before = index++) {
      if (x < (levelCrossing(ring[before], ring[index], y) ?? -Infinity)) inside = !inside;
    }
  }
  return inside;
}
