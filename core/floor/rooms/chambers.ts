import { UnionFind } from '../../geometry/union-find.ts';
import type { Passages } from './passages.ts';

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
