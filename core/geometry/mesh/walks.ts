import FlatQueue from 'flatqueue';
import { pointAt } from '../angle.ts';
import { distance, type Point } from '../point.ts';
import { turn } from '../predicates.ts';
import { contains, type Polygon, type Ring } from '../ring.ts';
import { Visibility } from './visibility.ts';

/** Metres. Clipping moves a wall by less than this. */
const ROUNDING = 0.002;

/**
 * Makes a function that gives the length of the shortest walk from `start`, or null where there is none. A shortest walk
 * bends only at reflex corners, so this is Dijkstra's algorithm on those that see each other.
 */
export function walkerFrom(start: Point, walkable: readonly Polygon[]): (end: Point) => number | null {
  const visibility = new Visibility(walkable);
  const source = standAt(start, visibility);
  if (!source) return () => null;

  const bends = new Set(walkable.flat().flatMap(reflexCornersOf).map(String));
  const walked = new Map<string, number>();
  const queue = new FlatQueue<[corner: Point, length: number]>();
  const goOn = (from: Point, length: number, sight: Ring): void => {
    for (const corner of sight) {
      const key = String(corner);
      const total = length + distance(from, corner);
      if (!bends.has(key) || total >= (walked.get(key) ?? Infinity)) continue;
      walked.set(key, total);
      queue.push([corner, total], total);
    }
  };
  goOn(source.at, 0, source.sight);
  for (let next = queue.pop(); next; next = queue.pop()) {
    const [corner, length] = next;
    if (length === walked.get(String(corner))) goOn(corner, length, visibility.from(corner) ?? []);
  }

  return (end) => {
    const stand = standAt(end, visibility);
    if (!stand) return null;
    if (contains([source.sight], stand.at)) return distance(source.at, stand.at);
    const shortest = stand.sight
      .map((corner) => (walked.get(String(corner)) ?? Infinity) + distance(corner, stand.at))
      .reduce((least, length) => Math.min(least, length), Infinity);
    return shortest < Infinity ? shortest : null;
  };
}

/** A place on the open floor next to the point, which may be on a wall, and what is seen from there. */
function standAt(point: Point, visibility: Visibility): { at: Point; sight: Ring } | null {
  for (let degrees = 7; degrees < 360; degrees += 30) {
    const at = pointAt(point, degrees, ROUNDING);
    const sight = visibility.from(at);
    if (sight) return { at, sight };
  }
  return null;
}

function reflexCornersOf(ring: Ring): Point[] {
  return ring.filter(
    (corner, index) => turn(ring.at(index - 1) ?? corner, corner, ring[(index + 1) % ring.length]) < 0,
  );
}
