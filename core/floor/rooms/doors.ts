import { distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import type { Polygon } from '../../geometry/ring.ts';
import { strip, without } from '../../geometry/clip.ts';
import { distinctSpans, isDoorWide, type Doorway } from './doorways.ts';
import type { Door } from '../floor.ts';
import { lengthOf, pointBeside } from '../../geometry/segments.ts';
import { Locator } from '../../geometry/polygon.ts';

/** Metres from a door within which a point picks it. */
export const PICK_REACH = 1;
const HALF_LEAF = 0.005;

/** The doors of the floor: those that are drawn, the gaps in the envelope, and the necks between rooms. */
export function listDoors(
  parts: readonly Polygon[],
  drawn: readonly Doorway<unknown>[],
  seals: readonly Segment[],
  necks: readonly Segment[],
): Door[] {
  const locator = new Locator(parts, (part) => part);
  const meetsFloor = (span: Segment): boolean =>
    [-0.5, -0.1, 0.1, 0.5].some((offset) => locator.at(pointBeside(span, lengthOf(span) / 2, offset)));
  const doors = [
    ...drawn
      .filter(({ sides }) => sides.length === 2)
      .map(({ span, sides }) => ({ span, entrance: sides.includes('outside') })),
    ...seals.filter(isDoorWide).map((span) => ({ span, entrance: true })),
    ...necks.filter(isDoorWide).map((span) => ({ span, entrance: false })),
  ].filter(({ span }) => meetsFloor(span));
  const distinct = new Set(distinctSpans(doors.map(({ span }) => span)));
  return doors.filter(({ span }) => distinct.has(span)).map((door) => ({ ...door, secured: false }));
}

export function doorAt(point: Point, doors: readonly Door[]): Door | undefined {
  const away = ({ span }: Door): number => distanceToSegment(point, ...span);
  return doors.filter((door) => away(door) <= PICK_REACH).sort((a, b) => away(a) - away(b))[0];
}

/** What a leaf leaves open beside its frame is too narrow for an intruder, and `finish` closes it. */
export function shutDoors(parts: readonly Polygon[], doors: readonly Door[]): Polygon[] {
  const leaves = doors
    .filter(({ entrance }) => !entrance)
    .map(({ span }) => strip(span, -HALF_LEAF, HALF_LEAF, 2 * HALF_LEAF));
  return without(parts.flat(), leaves);
}
