import { BoxIndex } from '../../geometry/box-index.ts';
import { grow, unite } from '../../geometry/clip.ts';
import { nearOrigin } from '../../geometry/origin.ts';
import { distanceToSegment, translate, type Point, type Segment } from '../../geometry/point.ts';
import { pointInside, thicknessOf } from '../../geometry/polygon.ts';
import { contains, edgesOf, totalArea, type Polygon } from '../../geometry/ring.ts';
import { across, middleOf, pointBeside, sharedStretch } from '../../geometry/segments.ts';
import { Walls } from '../../geometry/walls.ts';
import { InputError } from '../../support/errors.ts';
import type { Door, Doubt, Floor, Room } from '../floor.ts';
import { messageWording, phrase, wordPhrase, type Phrase } from '../phrase.ts';
import { validateParts } from '../validate.ts';
import type { Properties } from './features.ts';

/** Metres. Edges that were drawn together are this near after rounding, and no wall is this thin. */
const TOUCH = 0.002;
/** Metres. */
const THICKEST_WALL = 0.6;
const SHORTEST_SHARED = 0.3;
/** Square metres. */
const LARGEST_DOORWAY = 3;
const NAME_KEY = /^(room[ _]?)?(name|label)$|^room$/i;
const DOOR_WORD = /\b(door|doorway|gate|entrance)\b/i;

/** One polygon of a feature, in metres. */
export interface Space {
  outline: Polygon;
  properties: Properties;
}

export type JoinedRooms = Pick<Floor, 'parts' | 'rooms' | 'doors' | 'doubts'>;

/** Makes a floor of a feature for each room, and perhaps for each doorway between them. */
export function joinRooms(spaces: readonly Space[], metresPerUnit: number): JoinedRooms {
  for (const { outline } of spaces) validateParts([outline]);
  const large = new BoxIndex(
    spaces.filter((space) => !isSmall(space)),
    ({ outline }) => outline[0],
  );
  // A small polygon that lies in a room is no doorway: it may be a column.
  const isInRoom = ({ outline }: Space): boolean =>
    large.near(outline[0]).some((room) => contains(room.outline, pointInside(outline)));
  const doorways = new Set(large.items.length > 0 ? spaces.filter((space) => isSmall(space) && !isInRoom(space)) : []);
  const rooms = spaces.filter((space) => !doorways.has(space));
  const outlines = rooms.map(({ outline }) => outline);
  const contacts = findFacingWalls(outlines, TOUCH);
  if (doorways.size === 0 && contacts.length === 0) validateParts(outlines);
  else checkOverlap(outlines);
  const parts = doorways.size + contacts.length > 0 ? weld(spaces.map(({ outline }) => outline)) : outlines;
  const doubtAt = (kind: string, places: Point[], say: (at: Point) => Phrase): Doubt[] =>
    places.slice(0, 1).map((at) => {
      const message = wordPhrase(say(at), messageWording(metresPerUnit));
      return { kind, message, phrase: say(at), at, places: places.map((place) => ({ at: place })) };
    });
  const walls = new Walls(parts);
  return {
    parts,
    rooms: withDoorways(rooms, [...doorways]),
    doors: [...doorways].filter(isDoor).flatMap(({ outline }) => doorIn(outline, walls) ?? []),
    doubts: [
      ...doubtAt(
        'rooms-joined',
        contacts,
        (place) =>
          phrase`Rooms that share an edge, as ${{ place, lead: 'at' }}, are joined with no wall between them: leave a wall's thickness where there is one.`,
      ),
      ...doubtAt(
        'rooms-apart',
        findFacingWalls(parts, THICKEST_WALL),
        (place) =>
          phrase`Rooms with no doorway between them, as ${{ place, lead: 'at' }}, are swept apart: add a polygon for each doorway.`,
      ),
    ],
  };
}

function nameOf({ properties }: Space): string | null {
  const [, name] =
    Object.entries(properties).find(([key, value]) => NAME_KEY.test(key) && typeof value === 'string') ?? [];
  return String(name ?? '').trim() || null;
}

function isDoor({ properties }: Space): boolean {
  return (
    'door' in properties ||
    Object.values(properties).some((value) => typeof value === 'string' && DOOR_WORD.test(value))
  );
}

/** A doorway lies within a wall, so it is small, and thin unless it is called a door. */
function isSmall(space: Space): boolean {
  const isThin = thicknessOf(space.outline) < THICKEST_WALL / 2;
  return totalArea([space.outline]) < LARGEST_DOORWAY && (isThin || isDoor(space));
}

/** For each pair of polygons whose edges face each other within `reach`, one place between them. */
function findFacingWalls(polygons: readonly Polygon[], reach: number): Point[] {
  const edges = polygons.flatMap((rings, owner) => rings.flatMap(edgesOf).map((edge) => ({ edge, owner })));
  const index = new BoxIndex(edges, ({ edge }) => edge);
  const places = new Map<string, Point>();
  for (const { edge, owner } of edges) {
    for (const other of index.near(edge, reach).filter((each) => each.owner > owner)) {
      const [start, end] = sharedStretch(edge, other.edge, reach) ?? [0, 0];
      if (end - start < SHORTEST_SHARED) continue;
      places.set(
        `${owner} ${other.owner}`,
        pointBeside(edge, (start + end) / 2, across(edge, middleOf(other.edge)) / 2),
      );
    }
  }
  return [...places.values()];
}

/** A polygon over another may be a column or an outline of the whole, and to unite them would hide a wall. */
function checkOverlap(outlines: readonly Polygon[]): void {
  const { origin, parts } = nearOrigin(outlines);
  const cores = parts.flatMap((part) => grow(part, -5 * TOUCH));
  if (totalArea(cores) - totalArea(unite(cores.flat())) < 0.01) return;
  validateParts(cores.map((core) => moved(core, origin)));
  throw new InputError('In the floor, one room overlaps another.');
}

/** The union, with the hairline gaps that rounding leaves closed. */
function weld(polygons: readonly Polygon[]): Polygon[] {
  const { origin, parts } = nearOrigin(polygons);
  const swollen = unite(parts.flatMap((part) => grow(part, TOUCH).flat()));
  return grow(swollen.flat(), -TOUCH).map((part) => moved(part, origin));
}

function moved(polygon: Polygon, by: Point): Polygon {
  return polygon.map((ring) => ring.map((point) => translate(point, by)));
}

/** Rooms tile the floor, so each doorway goes to the first room that it touches. One that touches none is a room. */
function withDoorways(rooms: readonly Space[], doorways: readonly Space[]): Room[] {
  const groups = new Map(rooms.map((room) => [room, [room.outline]]));
  const index = new BoxIndex(rooms, ({ outline }) => outline[0]);
  for (const doorway of doorways) {
    const room = index
      .near(doorway.outline[0], TOUCH)
      .find(({ outline }) => weld([outline, doorway.outline]).length === 1);
    groups.set(room ?? doorway, [...((room && groups.get(room)) ?? []), doorway.outline]);
  }
  return [...groups].map(([room, outlines]) => ({
    name: nameOf(room),
    outline: outlines.length > 1 ? weld(outlines)[0] : outlines[0],
  }));
}

/** A doorway's jambs are the two opposite sides of it that are still wall. If a third is too, it leads outside. */
function doorIn([ring]: Polygon, walls: Walls): Door | null {
  if (ring.length !== 4) return null;
  const middles = edgesOf(ring).map(middleOf);
  const isWall = middles.map((at) => walls.near([at], TOUCH).some((wall) => distanceToSegment(at, ...wall) <= TOUCH));
  const side = [0, 1].find((first) => isWall[first] && isWall[first + 2]);
  if (side === undefined) return null;
  const span: Segment = [middles[side], middles[side + 2]];
  return { span, entrance: isWall.filter(Boolean).length > 2, secured: false };
}
