import type { Label } from '../drawing/drawing.ts';
import { distance, type Point, type Segment } from '../geometry/point.ts';
import { totalArea, type Polygon } from '../geometry/ring.ts';
import type { Edits } from './edits.ts';
import { findEnvelope, type Envelope } from './envelope.ts';
import { groupBy } from './groups.ts';
import { lengthOf, pointBeside } from './lines.ts';
import type { Closure, Linework } from './linework.ts';
import { isOutdoorName } from './names.ts';
import { isRoomName } from './rooms.ts';
import { Locator, pointInside } from './shape.ts';
import { findSheetFrame, within } from './sheet-frame.ts';
import { endCaps, spacesBetween } from './spaces.ts';

/** How far a door or a pane may lie behind the facade and still be part of it, in metres. */
const DEPTHS = [0.03, 0.1, 0.2, 0.3, 0.4];

export interface Enclosure extends Envelope {
  /** The spaces within the envelope: rooms, and the insides of walls. */
  spaces: Polygon[];
  /** What is drawn across gaps in the envelope. */
  closures: Closure[];
  /** The space between the building and a border round the sheet or the site, which was left out. */
  margin: Polygon | null;
}

/** Finds the envelope with every door shut, then opens those that are indoors. */
export function enclose(
  linework: Linework,
  edits: Edits,
  labels: readonly Label[],
  margin: Polygon | null = null,
): Enclosure {
  const { walls, glass, solids, leaves } = linework;
  const fixed = [...walls, ...glass, ...endCaps(walls)];
  const shut = [...linework.closures, ...leaves.map((line): Closure => ({ line, material: 'door' }))];
  const allShut = spacesBetween([...fixed, ...shut.map(({ line }) => line)], solids);
  const locator = new Locator(allShut, (space) => space);
  const frame = margin ? null : findSheetFrame(allShut, linework);
  if (frame && !edits.inside.some((point) => locator.at(point) === frame))
    return enclose(within(frame[0], linework), edits, labels, frame);

  const { inside } = edits;
  const isOverruled = (mark: Point): boolean =>
    inside.some(
      (point) =>
        distance(point, mark) < 1 || (locator.at(point) === locator.at(mark) && locator.at(mark) !== allShut[0]),
    );
  const outside = [
    ...edits.outside,
    ...[...linework.outdoors, ...outdoorLabels(labels, allShut, locator)].filter((mark) => !isOverruled(mark)),
  ];
  const first = findEnvelope(allShut, inside, outside);
  const closures = shut.filter(
    ({ line }) => facesOutside(line, first.isOutside) && !isLoose(line, locator, first.isOutside),
  );
  const lines = [...fixed, ...closures.map(({ line }) => line)];
  // Opening a door must not let the outdoors in, so the gaps are sought again.
  const envelope =
    closures.length === shut.length ? first : findEnvelope(spacesBetween(lines, solids), inside, outside);
  const spaces = spacesBetween([...lines, ...envelope.seals], solids)
    .slice(1)
    .filter((space) => !envelope.isOutside(pointInside(space)));
  return { ...envelope, spaces, closures, margin };
}

/** "Terrace" and the like, where no other name shares the space and the space is not most of the building. */
function outdoorLabels(
  labels: readonly Label[],
  [ground, ...enclosed]: readonly Polygon[],
  locator: Locator<Polygon>,
): Point[] {
  const names = groupBy(
    labels.filter(({ text }) => isRoomName(text)),
    ({ at }) => locator.at(at),
  );
  const limit = totalArea(enclosed) / 2;
  return [...names].flatMap(([space, held]) =>
    space && space !== ground && held.every(({ text }) => isOutdoorName(text)) && totalArea([space]) < limit
      ? [held[0].at]
      : [],
  );
}

function besideLine(line: Segment, depth: number): [left: Point, right: Point][] {
  return [0.5, 0.15, 0.85].map((share) => [
    pointBeside(line, share * lengthOf(line), depth),
    pointBeside(line, share * lengthOf(line), -depth),
  ]);
}

function facesOutside(line: Segment, isOutside: (point: Point) => boolean): boolean {
  return DEPTHS.some((depth) => besideLine(line, depth).flat().some(isOutside));
}

/** It sticks out into a room, so it closes nothing. */
function isLoose(line: Segment, locator: Locator<Polygon>, isOutside: (point: Point) => boolean): boolean {
  return besideLine(line, DEPTHS[0]).some(([left, right]) => {
    const space = locator.at(left);
    return space !== null && space === locator.at(right) && !isOutside(left) && !isOutside(right);
  });
}
