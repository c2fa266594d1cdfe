import type { Label } from '../../drawing/drawing.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import { contains, type Polygon } from '../../geometry/ring.ts';
import type { Edits } from '../linework/edits.ts';
import { findEnvelope, type Envelope } from './envelope.ts';
import { lengthOf, pointBeside } from '../../geometry/segments.ts';
import type { Closure, Linework } from '../linework/linework.ts';
import { isOutdoorName } from '../interpret/names.ts';
import { THIN_WALL, wallFaces } from '../interpret/wall-faces.ts';
import { isRoomName } from '../rooms/rooms.ts';
import { Locator, pointInside } from '../../geometry/polygon.ts';
import { findSheetBorder, within } from './sheet-border.ts';
import { endCaps, spacesBetween } from './free-space.ts';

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
  const frame = margin ? null : findSheetBorder(allShut, linework);
  if (frame && !edits.inside.some((point) => locator.at(point) === frame))
    return enclose(within(frame[0], linework), edits, labels, frame);

  const { inside, outside } = edits;
  const yards = linework.outdoors.filter((yard) => !inside.some((point) => contains(yard, point)));
  const names = labels
    .filter(({ text }) => isRoomName(text))
    .map(({ at, text }) => ({ at, isOutdoors: isOutdoorName(text) }));
  const marks = { inside, outside, yards, names };
  const first = findEnvelope(allShut, marks);
  const closures = shut.filter(
    ({ line }) => facesOutside(line, first.isOutside) && !standsInRoom(line, locator, first.isOutside).includes(true),
  );
  const lines = [...fixed, ...closures.map(({ line }) => line)];
  const opened = closures.length === shut.length ? allShut : spacesBetween(lines, solids);
  // Opening a door must not let the outdoors in, so the gaps are sought again.
  const envelope = opened === allShut ? first : findEnvelope(opened, marks);
  const strays = findStrays(linework.cluttered, opened, envelope.isOutside);
  const spaces = spacesBetween([...lines.filter((line) => !strays.has(line)), ...envelope.seals], solids)
    .slice(1)
    .filter((space) => !envelope.isOutside(pointInside(space)));
  return { ...envelope, spaces, closures, margin };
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

/** At each of three places along the line, whether the same indoor space lies on both sides. */
function standsInRoom(line: Segment, locator: Locator<Polygon>, isOutside: (point: Point) => boolean): boolean[] {
  return besideLine(line, DEPTHS[0]).map(([left, right]) => {
    const space = locator.at(left);
    return space !== null && space === locator.at(right) && !isOutside(left) && !isOutside(right);
  });
}

/** Among double-line walls, a line with the same room on both sides is no face of a wall. */
function findStrays(
  lines: readonly Segment[],
  spaces: readonly Polygon[],
  isOutside: (point: Point) => boolean,
): Set<Segment> {
  if (lines.length === 0) return new Set();
  const locator = new Locator(spaces, (space) => space);
  const paired = wallFaces(lines, THIN_WALL);
  return new Set(lines.filter((line) => !paired.has(line) && !standsInRoom(line, locator, isOutside).includes(false)));
}
