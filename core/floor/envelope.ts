import { degreesToward } from '../geometry/angle.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { boundingBox, type Point, type Segment } from '../geometry/point.ts';
import { contains, type Polygon } from '../geometry/ring.ts';
import { growChambers, type Chamber } from './chambers.ts';
import { groupBy, Groups } from './groups.ts';
import { Passages, triangleOf } from './passages.ts';
import { Locator, outlineLength } from './shape.ts';

/** Metres. */
const WIDEST_GAP = 8;
const WIDEST_CORRIDOR = 3;
const LEAST_ENCLOSED_AREA = 2;
/** A chamber with more of its outline open than this is a porch or a terrace. */
const MOST_OPEN_SHARE = 1 / 3;
/** Outdoor space is doubted if it can only be reached through a gap of one of these widths. */
const DOUBTED_MOUTHS = [12, 6, 3];
const LEAST_DOUBTED_AREA = 4;

export interface Envelope {
  isOutside: (point: Point) => boolean;
  /** The gaps that were closed. */
  seals: Segment[];
  /** Outdoor spaces with walls round most of them. */
  yards: Polygon[];
}

/** Tells the outdoors from what lies behind entrances. `spaces` begin with the open ground. */
export function findEnvelope(
  spaces: readonly Polygon[],
  inside: readonly Point[],
  outside: readonly Point[],
): Envelope {
  const [ground] = spaces;
  const locator = new Locator(spaces, (space) => space);
  const passages = new Passages(
    [...new Set([ground, ...outside.map((point) => locator.at(point) ?? ground)])],
    WIDEST_CORRIDOR,
  );
  const triangles = [...Array(passages.triangleCount).keys()];
  const { minX, minY, maxX, maxY } = boundingBox(ground[0]);
  const farOut = triangles.filter((triangle) =>
    passages.triangle(triangle).some(([x, y]) => Math.min(x - minX, maxX - x, y - minY, maxY - y) < 1),
  );
  const seeds = seedMarks(passages, triangles, inside, outside);
  const marked = [...seeds].filter(([, { side }]) => side === 'inside').map(([triangle]) => triangle);
  for (const triangle of farOut) seeds.set(triangle, { side: 'outside', area: Infinity, width: Infinity });

  const { groups, chamberAt } = growChambers(passages, seeds, (a, b, link) => {
    const enclosed = [a, b].filter(
      (chamber) => chamber.side !== 'outside' && isEnclosed(chamber, passages.width(link)),
    );
    if (a.side !== 'outside' && b.side !== 'outside') return enclosed.length === 2;
    for (const chamber of enclosed) chamber.side = 'inside';
    return a.side === 'inside' || b.side === 'inside';
  });
  const isOut = (triangle: number): boolean => chamberAt(triangle).side === 'outside';
  const sealLinks = (): number[] => passages.links.filter((link) => passages.sides(link).filter(isOut).length === 1);
  const mouths = groupBy(sealLinks(), (link) =>
    passages
      .sides(link)
      .map(chamberAt)
      .find(({ side }) => side !== 'outside'),
  );
  const wanted = new Set(marked.map(chamberAt));
  for (const members of groups.list()) {
    const chamber = chamberAt(members[0]);
    const widths = (mouths.get(chamber) ?? []).map((link) => passages.width(link));
    if (widths.length < 2 || wanted.has(chamber)) continue;
    const open = widths.reduce((sum, width) => sum + width, 0);
    if (
      open > MOST_OPEN_SHARE * outlineLength(passages.trace(members).slice(0, 1)) &&
      isPorch(passages, members, chamberAt)
    )
      chamber.side = 'outside';
  }

  const outdoors = triangles.filter(isOut);
  const outdoorLocator = new Locator([passages.trace(outdoors)], (rings) => rings);
  return {
    isOutside: (point) => outdoorLocator.at(point) !== null,
    seals: sealLinks().map((link) => passages.segment(link)),
    yards: findYards(passages, new Set(outdoors), farOut),
  };
}

/** A recess in the facade is about as deep as its mouth is wide. A room or a corridor holds far more. */
function isEnclosed({ area, width }: Chamber, mouth: number): boolean {
  if (mouth > WIDEST_GAP || area < LEAST_ENCLOSED_AREA) return false;
  return area > 2.5 * mouth ** 2 && (mouth <= WIDEST_CORRIDOR || width > 1.3 * mouth);
}

/** Open on three sides, whereas a room whose windows are bare gaps is open on two at most. */
function isPorch(passages: Passages, members: readonly number[], chamberAt: (triangle: number) => Chamber): boolean {
  const bearings = members
    .flatMap((triangle) => passages.exits(triangle))
    .filter((edge) => chamberAt(triangleOf(passages.mesh.twin[edge])).side === 'outside')
    .map((edge) => degreesToward(...passages.segment(edge)));
  const turns = bearings.map((bearing) => Math.round((bearing - bearings[0] + 360) / 90) % 4);
  return new Set(turns).size >= 3;
}

function seedMarks(
  passages: Passages,
  triangles: number[],
  inside: readonly Point[],
  outside: readonly Point[],
): Map<number, Partial<Chamber>> {
  const seeds = new Map<number, Partial<Chamber>>();
  if (inside.length + outside.length === 0) return seeds;
  const index = new BoxIndex(triangles, (triangle) => passages.triangle(triangle));
  const trianglesAt = (point: Point): number[] =>
    index.near([point]).filter((triangle) => contains([passages.triangle(triangle)], point));
  for (const triangle of outside.flatMap(trianglesAt)) seeds.set(climb(passages, triangle), { side: 'outside' });
  for (const triangle of inside.flatMap(trianglesAt)) seeds.set(climb(passages, triangle), { side: 'inside' });
  return seeds;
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

function findYards(passages: Passages, outdoors: ReadonlySet<number>, farOut: readonly number[]): Polygon[] {
  const waiting = new Set(outdoors);
  return DOUBTED_MOUTHS.flatMap((limit) => {
    const links = passages.links.filter((link) => passages.sides(link).every((side) => waiting.has(side)));
    const groups = new Groups(passages.triangleCount);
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
      if (area < Math.max(LEAST_DOUBTED_AREA, 1.2 * mouth ** 2)) return [];
      for (const triangle of members) waiting.delete(triangle);
      return [passages.trace(members)];
    });
  });
}
