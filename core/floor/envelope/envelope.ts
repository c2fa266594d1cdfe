import { degreesToward } from '../../geometry/angle.ts';
import { unite } from '../../geometry/clip.ts';
import { boundingBox, type Point, type Segment } from '../../geometry/point.ts';
import { perimeter, type Polygon } from '../../geometry/ring.ts';
import { growChambers, seedChambers, trianglesAt, type Chamber } from '../rooms/chambers.ts';
import { groupBy, UnionFind } from '../../geometry/union-find.ts';
import { totalLength } from '../../geometry/segments.ts';
import { Passages, triangleOf } from '../rooms/passages.ts';
import { Locator, pointInside } from '../../geometry/polygon.ts';
import { WallEnds } from './wall-ends.ts';

/** Metres. */
const WIDEST_GAP = 8;
export const WIDEST_CORRIDOR = 3;
const LEAST_ENCLOSED_AREA = 2;
/** A gap between two walls that run on in line is surely an opening, so it counts for this share of its width. */
const GAP_IN_WALL = 0.45;
/** A chamber with more of its outline open than this is a porch or a terrace. */
const MOST_OPEN_SHARE = 1 / 3;
/** Outdoor space is doubted if it can only be reached through a gap of one of these widths. */
const DOUBTED_MOUTHS = [12, 6, 3];
const LEAST_DOUBTED_AREA = 4;

export interface Envelope {
  isOutside: (point: Point) => boolean;
  /** The gaps that were closed. */
  seals: Segment[];
  /** Those of them that are no opening in a wall, but the way between two buildings or walls. */
  mouths: Segment[];
  /** Outdoor spaces that could be taken for rooms. */
  yards: Polygon[];
  /** The part of the open ground that lies behind the closed gaps. */
  sheltered: () => Polygon[];
}

export interface Marks {
  inside: readonly Point[];
  /** Where rooms are named. Such a room is no porch. */
  named: readonly Point[];
  /** Areas that are known to be outdoors. */
  outdoors: readonly Polygon[];
}

/** Tells the outdoors from what lies behind entrances. `spaces` begin with the open ground. */
export function findEnvelope(spaces: readonly Polygon[], marks: Marks): Envelope {
  const [ground] = spaces;
  const locator = new Locator(spaces, (space) => space);
  const open = [...new Set([ground, ...marks.outdoors.map((area) => locator.at(pointInside(area)) ?? ground)])];
  const passages = new Passages(open, WIDEST_CORRIDOR);
  const wallEnds = new WallEnds(open);
  const mouthOf = (link: number): number => mouthWidth(passages, wallEnds, link);
  const triangles = [...Array(passages.triangleCount).keys()];
  const { minX, minY, maxX, maxY } = boundingBox(ground[0]);
  const farOut = triangles.filter((triangle) =>
    passages.triangle(triangle).some(([x, y]) => Math.min(x - minX, maxX - x, y - minY, maxY - y) < 1),
  );
  const known = new Locator(marks.outdoors, (area) => area);
  const left = new Set(triangles.filter((triangle) => known.at(passages.centre(triangle))));
  const seeds = seedChambers(passages, { inside: marks.inside, outside: [] });
  for (const triangle of left) seeds.set(triangle, { side: 'outside' });
  for (const triangle of farOut) seeds.set(triangle, { side: 'outside', area: Infinity, width: Infinity });

  const { groups, chamberAt } = growChambers(
    passages,
    seeds,
    (a, b, link) => {
      const enclosed = [a, b].filter((chamber) => chamber.side !== 'outside' && isEnclosed(chamber, mouthOf(link)));
      if (a.side !== 'outside' && b.side !== 'outside') return enclosed.length === 2;
      for (const chamber of enclosed) chamber.side = 'inside';
      return a.side === 'inside' || b.side === 'inside';
    },
    mouthOf,
  );
  const isOut = (triangle: number): boolean => chamberAt(triangle).side === 'outside';

  const wanted = new Set(trianglesAt(passages, [...marks.inside, ...marks.named]).map(chamberAt));
  const leaving = groups
    .list()
    .filter((members) => !isOut(members[0]) && !wanted.has(chamberAt(members[0])) && isPorch(passages, members, isOut));
  for (const [triangle] of leaving) chamberAt(triangle).side = 'outside';
  for (const triangle of leaving.flat()) left.add(triangle);

  const outdoors = triangles.filter(isOut);
  const seals = passages.links
    .filter((link) => passages.sides(link).filter(isOut).length === 1)
    .map((link) => passages.segment(link));
  const outdoorLocator = new Locator([passages.trace(outdoors)], (rings) => rings);
  return {
    isOutside: (point) => outdoorLocator.at(point) !== null,
    seals,
    mouths: seals.filter((seal) => wallEnds.inLineWith(seal) === 0),
    sheltered: () => unite(passages.trace(triangles.filter((triangle) => !isOut(triangle)))),
    yards: [
      ...leaving.map((members) => passages.trace(members)),
      ...findYards(
        passages,
        outdoors.filter((triangle) => !left.has(triangle)),
        farOut,
      ),
    ],
  };
}

export function mouthWidth(passages: Passages, wallEnds: WallEnds, link: number): number {
  return passages.width(link) * (wallEnds.inLineWith(passages.segment(link)) === 2 ? GAP_IN_WALL : 1);
}

/** A recess in the facade is about as deep as its mouth is wide. A room or a corridor holds far more. */
export function isEnclosed({ area, width }: Chamber, mouth: number): boolean {
  if (mouth > WIDEST_GAP || area < LEAST_ENCLOSED_AREA) return false;
  return area > 2.5 * mouth ** 2 && (mouth <= WIDEST_CORRIDOR || width > 1.3 * mouth);
}

/** Open on three sides, whereas a room whose windows are bare gaps is open on two at most. */
function isPorch(passages: Passages, members: readonly number[], isOut: (triangle: number) => boolean): boolean {
  const mouths = members
    .flatMap((triangle) => passages.exits(triangle))
    .filter((edge) => isOut(triangleOf(passages.mesh.twin[edge])))
    .map((edge) => passages.segment(edge));
  const sides = mouths.map(
    (mouth) => Math.round((degreesToward(...mouth) - degreesToward(...mouths[0]) + 360) / 90) % 4,
  );
  return new Set(sides).size >= 3 && totalLength(mouths) > MOST_OPEN_SHARE * perimeter(passages.trace(members)[0]);
}

function findYards(passages: Passages, outdoors: readonly number[], farOut: readonly number[]): Polygon[] {
  const waiting = new Set(outdoors);
  return DOUBTED_MOUTHS.flatMap((limit) => {
    const links = passages.links.filter((link) => passages.sides(link).every((side) => waiting.has(side)));
    const groups = new UnionFind(passages.triangleCount);
    for (const triangle of farOut) groups.join(farOut[0], triangle);
    for (const link of links) if (passages.width(link) > limit) groups.join(...passages.sides(link));
    const isOpen = (triangle: number): boolean => groups.find(triangle) === groups.find(farOut[0]);
    for (const link of links) if (!passages.sides(link).some(isOpen)) groups.join(...passages.sides(link));
    const mouths = groupBy(
      links.filter((link) => passages.sides(link).filter(isOpen).length === 1),
      (link) => groups.find(passages.sides(link).find((side) => !isOpen(side)) ?? 0),
    );
    const sheltered = groupBy(
      [...waiting].filter((triangle) => !isOpen(triangle)),
      (triangle) => groups.find(triangle),
    );
    return [...sheltered].flatMap(([group, members]) => {
      const mouth = (mouths.get(group) ?? []).reduce((widest, link) => Math.max(widest, passages.width(link)), 0);
      const area = members.reduce((sum, triangle) => sum + passages.area(triangle), 0);
      if (area < Math.max(mouth > 0 ? LEAST_DOUBTED_AREA : 0, 1.2 * mouth ** 2)) return [];
      for (const triangle of members) waiting.delete(triangle);
      return [passages.trace(members)];
    });
  });
}
