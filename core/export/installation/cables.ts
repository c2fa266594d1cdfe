import FlatQueue from 'flatqueue';
import type { Door } from '../../floor/floor.ts';
import { pointAt } from '../../geometry/angle.ts';
import { strip, unite } from '../../geometry/clip.ts';
import { Visibility } from '../../geometry/mesh/visibility.ts';
import { nearOrigin } from '../../geometry/origin.ts';
import { distance, subtract, type Point } from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import { contains, type Polygon, type Ring } from '../../geometry/ring.ts';

/** The share of a run that is added for bends, trays and terminations, unless the job says otherwise. */
export const DEFAULT_CABLE_ALLOWANCE = 0.1;
/** Metres: the longest permanent link of twisted-pair Ethernet. */
export const LONGEST_RUN = 90;
/** Metres above the floor at which cables run, or at the height of a device that hangs higher. */
export const TRAY_HEIGHT = 3;
/** Metres to either side of a secured door that are opened up again. */
const DOOR_DEPTH = 0.2;
/** Metres. Clipping moves a wall by less than this. */
const ROUNDING = 0.002;

/** Metres. */
export interface CableRun {
  /** On the plan, from the equipment room. */
  route: number;
  /** From the tray down to the floor of the equipment room, and down to the device. */
  drops: number;
  /** With the allowance, rounded up to a whole metre. */
  length: number;
}

export function cableRun(route: number, height: number, allowance: number): CableRun {
  const drops = 2 * Math.max(TRAY_HEIGHT, height) - height;
  return { route, drops, length: Math.ceil((route + drops) * (1 + allowance) - 1e-9) };
}

/**
 * The length of the shortest walk from `start` to each end, or null where there is none. A secured door is a wall to an
 * intruder, but not to an installer. A shortest walk bends only at reflex corners, so this is Dijkstra's algorithm on
 * those that see each other.
 */
export function walksFrom(
  start: Point,
  ends: readonly Point[],
  floor: readonly Polygon[],
  doors: readonly Door[],
): (number | null)[] {
  const { origin, parts } = nearOrigin(floor);
  const doorways = doors
    .filter(({ secured, entrance }) => secured && !entrance)
    .map(({ span }) => strip([subtract(span[0], origin), subtract(span[1], origin)], -DOOR_DEPTH, DOOR_DEPTH, -0.05));
  const walkable = doorways.length > 0 ? unite([...parts.flat(), ...doorways]) : parts;
  const visibility = new Visibility(walkable);
  const source = standAt(subtract(start, origin), visibility);
  if (!source) return ends.map(() => null);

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

  return ends.map((end) => {
    const stand = standAt(subtract(end, origin), visibility);
    if (!stand) return null;
    if (contains([source.sight], stand.at)) return distance(source.at, stand.at);
    const shortest = stand.sight
      .map((corner) => (walked.get(String(corner)) ?? Infinity) + distance(corner, stand.at))
      .reduce((least, length) => Math.min(least, length), Infinity);
    return shortest < Infinity ? shortest : null;
  });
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
