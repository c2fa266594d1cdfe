import { BoxIndex } from '../../geometry/box-index.ts';
import { boundingBox, type Segment } from '../../geometry/point.ts';
import { Locator } from '../../geometry/polygon.ts';
import { edgesOf, type Polygon } from '../../geometry/ring.ts';
import { areParallel, lengthOf } from '../../geometry/segments.ts';
import { groupBy } from '../../geometry/union-find.ts';
import type { Room } from '../floor.ts';
import type { Clues } from '../interpret/clues.ts';
import { isIndoorName } from '../interpret/labels.ts';
import { growChambers, seedChambers, type Chamber } from './chambers.ts';
import { DOOR_WIDTH } from './doorways.ts';
import { Passages } from './passages.ts';
import { findUses, nameRoom, wayInOf } from './room-names.ts';

const LEAST_AREA = 1;
/** Metres. A wider neck parts two rooms only if it is a gap in a wall, and not the way past a column. */
const SINGLE_DOOR = 1.3;
const SHORTEST_FACE = 0.08;
const WIDEST_NAMED_NECK = 5;
/** Rooms whose tops lie within this of one another, in metres, are read as one row. */
const ROW = 1.5;

/**
 * Divides the floor at its necks, which are the doorways whether or not a door is drawn there. A wider neck parts two
 * rooms as well if each has a name. The rooms come in reading order.
 */
export function divideIntoRooms(
  parts: readonly Polygon[],
  clues: Pick<Clues, 'names' | 'stairs' | 'lifts'> = { names: [], stairs: [], lifts: [] },
): { rooms: Room[]; necks: Segment[] } {
  const named = clues.names.filter(isIndoorName).map(({ at }) => at);
  const outlines: Polygon[] = [];
  const necks: Segment[] = [];
  for (const part of parts) {
    const passages = new Passages([part], DOOR_WIDTH.most);
    const faces = new BoxIndex(
      part.flatMap(edgesOf).filter((face) => lengthOf(face) > SHORTEST_FACE),
      (face) => face,
    );
    const isInWall = (neck: Segment): boolean =>
      neck.some((jamb) => faces.near([jamb]).some((face) => face.includes(jamb) && areParallel(face, neck)));
    const { groups, chamberAt } = growChambers(
      passages,
      seedChambers(passages, { inside: named, outside: [] }),
      (a, b, link) => {
        const neck = passages.width(link);
        const areNamed = a.side !== null && b.side !== null;
        if (
          areNamed &&
          neck <= WIDEST_NAMED_NECK &&
          Math.min(a.width, b.width) > 1.1 * neck &&
          isInWall(passages.segment(link))
        )
          return true;
        const isRoom = ({ area, width }: Chamber): boolean =>
          area > Math.max(LEAST_AREA, 1.5 * neck ** 2) && width > 1.2 * neck;
        return (
          neck <= DOOR_WIDTH.most && isRoom(a) && isRoom(b) && (neck <= SINGLE_DOOR || isInWall(passages.segment(link)))
        );
      },
    );
    for (const triangles of groups.list()) outlines.push(passages.trace(triangles));
    for (const link of passages.links) {
      const [a, b] = passages.sides(link).map(chamberAt);
      if (a !== b && isInWall(passages.segment(link))) necks.push(passages.segment(link));
    }
  }
  const locator = new Locator(outlines, (outline) => outline);
  const namesIn = groupBy(clues.names, ({ at }) => locator.at(at));
  const [treadsIn, liftsIn] = [clues.stairs, clues.lifts].map((points) =>
    groupBy(points, (point) => locator.at(point)),
  );
  const rooms = inReadingOrder(outlines).map((outline): Room => {
    const names = namesIn.get(outline) ?? [];
    const wayIn = wayInOf(names, treadsIn.get(outline)?.length ?? 0, liftsIn.has(outline));
    const labels = findUses(names);
    return { name: nameRoom(names), outline, ...(wayIn && { wayIn }), ...(labels && { labels }) };
  });
  return { rooms, necks };
}

/** By rows from the top, and from the left within each. */
function inReadingOrder(outlines: readonly Polygon[]): Polygon[] {
  const boxed = outlines.map((outline) => ({ outline, ...boundingBox(outline[0]) })).sort((a, b) => b.maxY - a.maxY);
  const rows: (typeof boxed)[] = [];
  for (const room of boxed) {
    const row = rows.at(-1);
    if (row && row[0].maxY - room.maxY < ROW) row.push(room);
    else rows.push([room]);
  }
  return rows.flatMap((row) => row.sort((a, b) => a.minX - b.minX)).map(({ outline }) => outline);
}
