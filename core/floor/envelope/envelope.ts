import { degreesToward } from '../../geometry/angle.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { boundingBox, type Point, type Segment } from '../../geometry/point.ts';
import { contains, perimeter, type Polygon } from '../../geometry/ring.ts';
import { growChambers, type Chamber } from '../rooms/chambers.ts';
import { groupBy, UnionFind } from '../../geometry/union-find.ts';
import { totalLength } from '../../geometry/segments.ts';
import { Passages, triangleOf } from '../rooms/passages.ts';
import { Locator, pointInside } from '../../geometry/polygon.ts';
import { WallEnds } from './wall-ends.ts';

/** Metres. */
const WIDEST_GAP = 8;
const WIDEST_CORRIDOR = 3;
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
  /** Outdoor spaces that could be taken for rooms. */
  yards: Polygon[];
}

export interface Marks {
  inside: readonly Point[];
  outside: readonly Point[];
  /** Outlines that the drawing calls outdoors. */
  yards: readonly Polygon[];
  /** A chamber whose names all mean outdoors, such as "Terrace", is outside. */
  names: readonly { at: Point; isOutdoors: boolean }[];
}

/** Tells the outdoors from what lies behind entrances. `spaces` begin with the open ground. */
export function findEnvelope(spaces: readonly Polygon[], marks: Marks): Envelope {
  const [ground] = spaces;
  const locator = new Locator(spaces, (space) => space);
  const outside = [...marks.outside, ...marks.yards.map(pointInside)];
  const outdoorMarks = [...outside, ...marks.names.filter(({ isOutdoors }) => isOutdoors).map(({ at }) => at)];
  const open = [...new Set([ground, ...outdoorMarks.map((point) => locator.at(point) ?? ground)])];
  const passages = new Passages(open, WIDEST_CORRIDOR);
  const wallEnds = new WallEnds(open);
  const mouthOf = (link: number): number =>
    passages.width(link) * (wallEnds.inLineWith(passages.segment(link)) === 2 ? GAP_IN_WALL : 1);
  const triangles = [...Array(passages.triangleCount).keys()];
  const { minX, minY, maxX, maxY } = boundingBox(ground[0]);
  const farOut = triangles.filter((triangle) =>
    passages.triangle(triangle).some(([x, y]) => Math.min(x - minX, maxX - x, y - minY, maxY - y) < 1),
  );
  const index = new BoxIndex(triangles, (triangle) => passages.triangle(triangle));
  const trianglesAt = (point: Point): number[] =>
    index.near([point]).filter((triangle) => contains([passages.triangle(triangle)], point));
  const seeds = new Map<number, Partial<Chamber>>();
  for (const [side, points] of [
    ['outside', outside],
    ['inside', marks.inside],
  ] as const) {
    for (const triangle of points.flatMap(trianglesAt)) seeds.set(climb(passages, triangle), { side });
  }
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

  const chambersAt = (points: readonly Point[]): Chamber[] => points.flatMap(trianglesAt).map(chamberAt);
  const namedAs = (outdoors: boolean): Set<Chamber> =>
    new Set(chambersAt(marks.names.filter(({ isOutdoors }) => isOutdoors === outdoors).map(({ at }) => at)));
  const [wanted, namedOutdoors, namedIndoors] = [new Set(chambersAt(marks.inside)), namedAs(true), namedAs(false)];
  const yards = new Locator(marks.yards, (yard) => yard);
  const leaving = groups.list().filter((members) => {
    const chamber = chamberAt(members[0]);
    if (chamber.side === 'outside' || wanted.has(chamber) || namedIndoors.has(chamber)) return false;
    const yardArea = members.reduce(
      (sum, triangle) => sum + (yards.at(passages.centre(triangle)) ? passages.area(triangle) : 0),
      0,
    );
    return namedOutdoors.has(chamber) || yardArea > chamber.area / 2 || isPorch(passages, members, isOut);
  });
  for (const [triangle] of leaving) chamberAt(triangle).side = 'outside';

  const left = new Set(leaving.flat());
  const outdoors = triangles.filter(isOut);
  const outdoorLocator = new Locator([passages.trace(outdoors)], (rings) => rings);
  return {
    isOutside: (point) => outdoorLocator.at(point) !== null,
    seals: passages.links
      .filter((link) => passages.sides(link).filter(isOut).length === 1)
      .map((link) => passages.segment(link)),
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

/** A recess in the facade is about as deep as its mouth is wide. A room or a corridor holds far more. */
function isEnclosed({ area, width }: Chamber, mouth: number): boolean {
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

/** The triangle in the middle of the chamber, so that a point near a wall marks the whole of it. */
function climb(passages: Passages, start: number): number {
  let [triangle, widest] = [start, 0];
  for (;;) {
    const wider = passages.exits(triangle).filter((edge) => passages.width(edge) > widest);
    if (wider.length === 0) return triangle;
    const exit = wider.reduce((a, b) => (passages.width(a) > passages.width(b) ? a : b));
    [triangle, widest] = [triangleOf(passages.mesh.twin[exit]), passages.width(exit)];
  }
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
