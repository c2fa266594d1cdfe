import { distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { edgesOf, type Polygon, type Ring } from '../../geometry/ring.ts';
import { strip, without } from '../../geometry/clip.ts';
import { distinctSpans, isDoorWide, shareBehind, type Doorway } from './doorways.ts';
import { toJambs, type FlatDoor } from './flat-doors.ts';
import type { HungDoor } from '../interpret/swings.ts';
import type { Door } from '../floor.ts';
import { across, lengthOf, pointBeside } from '../../geometry/segments.ts';
import { Locator } from '../../geometry/polygon.ts';

/** Metres from a door within which a point picks it. */
export const PICK_REACH = 1;
const DEEPEST_REVEAL = 0.85;
const HALF_LEAF = 0.005;

/** The doors of the floor: those that are drawn, the gaps in the envelope, and the necks between rooms. */
export function listDoors(
  parts: readonly Polygon[],
  drawn: readonly Doorway<unknown>[],
  flat: readonly FlatDoor[],
  seals: readonly Segment[],
  necks: readonly Segment[],
): Door[] {
  const locator = new Locator(parts, (part) => part);
  const meetsFloor = (span: Segment): boolean =>
    [-0.5, -0.1, 0.1, 0.5].some((offset) => locator.at(pointBeside(span, lengthOf(span) / 2, offset)));
  const faces = new BoxIndex(parts.flat().flatMap(edgesOf), (face) => face);
  // A leaf is drawn within its frame, but a shut door must close the whole opening.
  const fitted = (span: Segment): Segment => {
    const whole = toJambs(span, faces);
    return whole && lengthOf(whole) > lengthOf(span) ? whole : span;
  };
  const hung = new BoxIndex(
    drawn.filter(({ sides }) => sides.length === 2),
    ({ span }) => span,
  );
  // In a thick wall, the far end of a door's opening looks like a second doorway.
  const isReveal = (span: Segment): boolean =>
    hung.near(span, DEEPEST_REVEAL).some((door) => shareBehind(span, door.span, DEEPEST_REVEAL) > 0.7);
  const doors = [
    ...drawn
      .filter(({ sides }) => sides.length === 2)
      .map(({ span, sides }) => ({ span: fitted(span), entrance: sides.includes('outside') })),
    ...seals.filter(isDoorWide).map((span) => ({ span, entrance: true })),
    ...[...necks.filter(isDoorWide).map((span) => ({ span, entrance: false })), ...flat].filter(
      ({ span }) => !isReveal(span),
    ),
  ].filter(({ span }) => meetsFloor(span));
  const distinct = new Set(distinctSpans(doors.map(({ span }) => span)));
  return doors.filter(({ span }) => distinct.has(span)).map((door) => ({ ...door, secured: false }));
}

/** The sector that each of the door's drawn leaves sweeps. */
export function sweptBy({ span }: Door, swings: BoxIndex<HungDoor>): Ring[] {
  return swings
    .near(span, 0.1)
    .filter(({ hinge, closed }) => [hinge, closed].every((end) => distanceToSegment(end, ...span) < 0.15))
    .map(({ hinge, closed, open, width }) => {
      const side = Math.sign(across([hinge, closed], open));
      const arc = [0, 1, 2, 3, 4, 5, 6]
        .map((step) => (step * Math.PI) / 12)
        .map((angle) => pointBeside([hinge, closed], width * Math.cos(angle), side * width * Math.sin(angle)));
      return [hinge, ...(side > 0 ? arc : arc.reverse())];
    });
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
