import { boundingBox, distanceToSegment, type Point } from '../geometry/point.ts';
import { contains, edgesOf, type Polygon } from '../geometry/ring.ts';
import type { Floor } from './floor.ts';

/** Metres from a wall within which a point is on it. */
const NEAR = 0.5;

/** Where a point in metres is, as an installer would say it: "Office 2.14, north-east corner". North is up. */
export function describePlace({ rooms, parts }: Floor, point: Point): string {
  const named =
    rooms.length > 0 ? rooms : parts.map((outline) => ({ name: parts.length === 1 ? 'Floor' : null, outline }));
  const distances = named.map(({ outline }) => (contains(outline, point) ? 0 : distanceToOutline(outline, point)));
  const index = distances.reduce((best, away, other) => (away < distances[best] ? other : best), 0);
  if (!(distances[index] <= NEAR)) return 'Outside the floor';
  const { name, outline } = named[index];
  const { minX, minY, maxX, maxY } = boundingBox(outline[0]);
  const third = (share: number, low: string, high: string): string[] =>
    share < 1 / 3 ? [low] : share > 2 / 3 ? [high] : [];
  const bearing = [
    ...third((point[1] - minY) / (maxY - minY), 'south', 'north'),
    ...third((point[0] - minX) / (maxX - minX), 'west', 'east'),
  ];
  const room = name ?? `Unnamed ${rooms.length > 0 ? 'room' : 'part'} ${index + 1}`;
  if (bearing.length === 0) return `${room}, middle`;
  const isAtCorner = outline.flat().some(([x, y]) => Math.hypot(x - point[0], y - point[1]) <= NEAR);
  const kind =
    bearing.length === 2 && isAtCorner ? 'corner' : distanceToOutline(outline, point) <= NEAR ? 'wall' : 'side';
  return `${room}, ${bearing.join('-')} ${kind}`;
}

function distanceToOutline(outline: Polygon, point: Point): number {
  return outline.flatMap(edgesOf).reduce((least, edge) => Math.min(least, distanceToSegment(point, ...edge)), Infinity);
}
