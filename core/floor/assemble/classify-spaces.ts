import { BoxIndex } from '../../geometry/box-index.ts';
import { boundingBox, type Point, type Segment } from '../../geometry/point.ts';
import { edgesOf, perimeter, signedArea, totalArea, type Polygon, type Ring } from '../../geometry/ring.ts';
import { groupBy } from '../../geometry/union-find.ts';
import { bothWays, lengthOf, middleOf, pointBeside } from '../../geometry/segments.ts';
import { holdsDisc, outlineLength, thicknessOf } from '../../geometry/polygon.ts';

/** A space that holds a disc of this diameter, in metres, could hold a person. */
export const PERSON = 0.5;
const LEAST_ROOM_AREA = 3;
const LEAST_SKETCHED_AREA = 1;
/** By `thicknessOf`. No room without a door is thinner. */
const THINNEST_ROOM = 0.8;

export interface Space {
  outline: Polygon;
  area: number;
  thickness: number;
  /** What speaks for its being floor: the user's word, a door, or a room's name. */
  claim: 'user' | 'door' | 'name' | null;
  /** `detached`: something small that stands outdoors. */
  verdict: 'floor' | 'solid' | 'shaft' | 'detached' | 'alley' | null;
}

export function toSpace(outline: Polygon): Space {
  return { outline, area: totalArea([outline]), thickness: thicknessOf(outline), claim: null, verdict: null };
}

/** Wide enough to stand in, and not the long, thin inside of a wall. */
export function couldBeRoom({ outline, area, thickness }: Space): boolean {
  return (
    holdsDisc(outline, PERSON) && (thickness >= THINNEST_ROOM || (thickness > 0.3 && slenderness(area, thickness) < 14))
  );
}

/** Length over width, for a strip. A square has 4. */
function slenderness(area: number, thickness: number): number {
  return area / thickness ** 2;
}

/** Tells rooms from piers, masonry and shafts, the largest first, by what lies on the other side of their lines. */
export function judge(
  spaces: readonly Space[],
  spaceAt: (point: Point) => Space | 'outside' | null,
  loops: readonly Ring[],
  seals: readonly Segment[],
  crosses: readonly Ring[],
): void {
  const isCrossedOut = (space: Space): boolean =>
    crosses.some(
      (cross) => spaceAt(middleOf([cross[0], cross[2]])) === space && Math.abs(signedArea(cross)) > 0.4 * space.area,
    );
  const mouths = groupBy(seals.flatMap(bothWays), (seal) => spaceAt(pointBeside(seal, lengthOf(seal) / 2, 0.03)));
  const drawnClosed = new BoxIndex(loops, (loop) => loop);
  const borders = spaces
    .toSorted((a, b) => b.area - a.area)
    .map((space) => ({ space, beyond: neighbours(space.outline, spaceAt) }));
  const isSketch = hasSingleLineWalls(borders);
  const outlined = spaces.filter((space) => space.thickness >= THINNEST_ROOM && isLoop(space, drawnClosed));
  // Where most closed outlines hold a name, the others are rooms too, and no piers.
  const outlinesRooms = outlined.filter(({ claim }) => claim === 'name').length > Math.max(3, outlined.length / 2);
  for (const { space, beyond } of borders) {
    const share = (test: (other: Space | 'outside') => boolean): number =>
      [...beyond].reduce((sum, [other, length]) => sum + (test(other) ? length : 0), 0) / outlineLength(space.outline);
    const onFloor = share((other) => other !== 'outside' && other.verdict === 'floor');
    const onWider = share((other) => other !== 'outside' && other.thickness > space.thickness);
    const isMasonry = onWider > 0.25 && space.thickness < 2 && slenderness(space.area, space.thickness) > 14;
    const outdoors = share((other) => other === 'outside');
    const isExposed = onFloor > 0.1 || (outdoors > 0.1 && space.area < 0.05 * borders[0].space.area);
    const isClosed = isExposed && isLoop(space, drawnClosed);
    const openEnds = (mouths.get(space) ?? []).filter((mouth) => lengthOf(mouth) > 0.8 * space.thickness);
    const isAlley = openEnds.length === 2 && space !== borders[0].space && onFloor < 0.1 && isStraight(space, openEnds);
    const isInFacade = onFloor > 0.1 && onFloor + outdoors > 0.85 && space.thickness < 1.3;
    const isPier = onFloor > 0.85 || isInFacade || (isClosed && space.thickness < 3);
    if (space.claim === 'user' || space.claim === 'door') space.verdict = 'floor';
    else if (
      space.claim === null &&
      space.area < Math.max(LEAST_ROOM_AREA, 0.005 * borders[0].space.area) &&
      outdoors > 0.9
    )
      space.verdict = 'detached';
    else if (space.claim === null && isCrossedOut(space)) space.verdict = 'shaft';
    else if (isSketch && !isClosed && space.area >= LEAST_SKETCHED_AREA) space.verdict = 'floor';
    else if (space.thickness < THINNEST_ROOM || isMasonry) space.verdict = 'solid';
    else if (space.claim === 'name' || (outlinesRooms && outlined.includes(space))) space.verdict = 'floor';
    else if (isAlley) space.verdict = 'alley';
    else if (isPier) space.verdict = 'solid';
    else space.verdict = space.area < LEAST_ROOM_AREA ? 'shaft' : 'floor';
  }
}

/** No larger than the strip between its two ends, so no room opens off it. */
function isStraight({ area }: Space, ends: readonly Segment[]): boolean {
  return area < 1.3 * Math.abs(signedArea(ends.flat()));
}

/** Whether rooms with doors mostly lie a single line apart. Then no space is the inside of a wall. */
function hasSingleLineWalls(borders: readonly { space: Space; beyond: Map<Space | 'outside', number> }[]): boolean {
  const rooms = borders.filter(({ space }) => space.claim === 'door');
  const bare = rooms
    .flatMap(({ beyond }) => [...beyond])
    .filter(([other]) => other === 'outside' || other.claim === 'door');
  const outline = rooms.reduce((sum, { space }) => sum + outlineLength(space.outline), 0);
  return bare.reduce((sum, [, length]) => sum + length, 0) > 0.7 * outline;
}

/** How much of the outline is a single line with each other space behind it. */
function neighbours(
  outline: Polygon,
  spaceAt: (point: Point) => Space | 'outside' | null,
): Map<Space | 'outside', number> {
  const lengths = new Map<Space | 'outside', number>();
  for (const edge of outline.flatMap(edgesOf)) {
    const count = Math.min(20, Math.ceil(lengthOf(edge)));
    const piece = lengthOf(edge) / count;
    for (let step = 0; step < count; step++) {
      const other = spaceAt(pointBeside(edge, (step + 0.5) * piece, -0.03));
      if (other) lengths.set(other, (lengths.get(other) ?? 0) + piece);
    }
  }
  return lengths;
}

/** Whether the space makes up most of an outline that was drawn closed. */
function isLoop({ outline: [outer] }: Space, loops: BoxIndex<Ring>): boolean {
  const box = boundingBox(outer);
  return loops.near(outer).some((loop) => {
    const { minX, minY, maxX, maxY } = boundingBox(loop);
    const covers = minX < box.minX + 0.02 && minY < box.minY + 0.02 && maxX > box.maxX - 0.02 && maxY > box.maxY - 0.02;
    return covers && Math.abs(signedArea(loop)) < 2 * signedArea(outer) + 0.02 * perimeter(outer);
  });
}
