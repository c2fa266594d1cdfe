import { BoxIndex } from '../../geometry/box-index.ts';
import type { Point } from '../../geometry/point.ts';
import { contains } from '../../geometry/ring.ts';
import { UnionFind } from '../../geometry/union-find.ts';
import { triangleOf, type Passages } from './passages.ts';

/** Triangles that wide links join. */
export interface Chamber {
  area: number;
  /** Its widest link. */
  width: number;
  side: 'inside' | 'outside' | null;
}

/**
 * Grows chambers from the widest link down, as water would rise. Two chambers first meet at the widest neck between
 * them, and become one unless `staysApart`, which may also set their sides.
 */
export function growChambers(
  passages: Passages,
  seeds: ReadonlyMap<number, Partial<Chamber>>,
  staysApart: (a: Chamber, b: Chamber, link: number) => boolean,
  widthOf = (link: number): number => passages.width(link),
): { groups: UnionFind; chamberAt: (triangle: number) => Chamber } {
  const groups = new UnionFind(passages.triangleCount);
  const chambers = Array.from({ length: passages.triangleCount }, (_, triangle): Chamber => ({
    area: passages.area(triangle),
    width: 0,
    side: null,
    ...seeds.get(triangle),
  }));
  const chamberAt = (triangle: number): Chamber => chambers[groups.find(triangle)];
  // Of links that are about as wide, the one from jamb to jamb comes last and so becomes the neck.
  const ranked = passages.links.map((link) => ({
    link,
    rank: widthOf(link) * (1 - 0.02 * passages.jambs(link)),
  }));
  for (const { link } of ranked.sort((a, b) => b.rank - a.rank)) {
    const [first, second] = passages.sides(link);
    const [a, b] = [chamberAt(first), chamberAt(second)];
    if (a === b || staysApart(a, b, link)) continue;
    groups.join(first, second);
    a.area += b.area;
    a.width = Math.max(a.width, b.width, passages.width(link));
    a.side ??= b.side;
  }
  return { groups, chamberAt };
}

/** Gives each point's side to the chamber that will grow round it. Where both sides meet in one, `inside` holds. */
export function seedChambers(
  passages: Passages,
  marks: { inside: readonly Point[]; outside: readonly Point[] },
): Map<number, Partial<Chamber>> {
  const seeds = new Map<number, Partial<Chamber>>();
  for (const side of ['outside', 'inside'] as const) {
    for (const triangle of trianglesAt(passages, marks[side])) seeds.set(climb(passages, triangle), { side });
  }
  return seeds;
}

export function trianglesAt(passages: Passages, points: readonly Point[]): number[] {
  if (points.length === 0) return [];
  const index = new BoxIndex([...Array(passages.triangleCount).keys()], (triangle) => passages.triangle(triangle));
  return points.flatMap((point) =>
    index.near([point]).filter((triangle) => contains([passages.triangle(triangle)], point)),
  );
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
