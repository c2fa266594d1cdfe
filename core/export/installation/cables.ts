import type { Door } from '../../floor/floor.ts';
import { strip, unite } from '../../geometry/clip.ts';
import { walkerFrom } from '../../geometry/mesh/walks.ts';
import { nearOrigin } from '../../geometry/origin.ts';
import { subtract, type Point } from '../../geometry/point.ts';
import type { Polygon } from '../../geometry/ring.ts';

/** The share of a run that is added for bends, trays and terminations, unless the job says otherwise. */
export const DEFAULT_CABLE_ALLOWANCE = 0.1;
/** Metres: the longest permanent link of twisted-pair Ethernet. */
export const LONGEST_RUN = 90;
/** Metres above the floor at which cables run, or at the height of a device that hangs higher. */
export const TRAY_HEIGHT = 3;
/** Metres to either side of a secured door that are opened up again. */
const DOOR_DEPTH = 0.2;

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
 * intruder, but not to an installer.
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
  const walkTo = walkerFrom(subtract(start, origin), walkable);
  return ends.map((end) => walkTo(subtract(end, origin)));
}
