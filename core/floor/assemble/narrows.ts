import type { Polygon } from '../../geometry/ring.ts';
import { grow } from '../../geometry/clip.ts';
import { groupBy, UnionFind } from '../../geometry/union-find.ts';
import { Passages } from '../rooms/passages.ts';
import { holdsDisc } from '../../geometry/polygon.ts';

/** Metres. Less than an intruder of 0.3 m, by more than walls ever move. */
const NARROWEST = 0.26;
/** Taken off every side at the end, so that no two rings touch. */
const CLEARANCE = 0.001;

/** Closes the slots and cracks that no intruder fits through, straight across their mouths. */
export function closeNarrows(polygon: Polygon): Polygon[] {
  const passages = new Passages([polygon], NARROWEST);
  const isNarrow = (link: number): boolean => passages.width(link) < NARROWEST;
  const groups = new UnionFind(passages.triangleCount);
  for (const link of passages.links) if (!isNarrow(link)) groups.join(...passages.sides(link));
  const roomy = new Set(
    groups
      .list()
      .filter((triangles) => holdsDisc(passages.trace(triangles), NARROWEST))
      .flat(),
  );
  for (const link of passages.links) {
    if (!passages.sides(link).some((triangle) => roomy.has(triangle))) groups.join(...passages.sides(link));
  }
  const cuts = new Set(
    passages.links.filter((link) => isNarrow(link) && passages.sides(link).some((side) => roomy.has(side))),
  );
  const tightSide = (link: number): number => passages.sides(link).find((side) => !roomy.has(side)) ?? -1;
  const members = new Map(groups.list().map((triangles) => [groups.find(triangles[0]), triangles]));
  const mouths = groupBy(
    [...cuts].filter((link) => tightSide(link) >= 0),
    (link) => groups.find(tightSide(link)),
  );
  for (const [group, [mouth, ...others]] of mouths) {
    const area = (members.get(group) ?? []).reduce((sum, triangle) => sum + passages.area(triangle), 0);
    // The tip of a corner is narrow too, but cutting it off would only add a corner.
    if (others.length > 0 || (passages.jambs(mouth) > 0 && area > 0.3 * passages.width(mouth) ** 2)) continue;
    groups.join(...passages.sides(mouth));
    cuts.delete(mouth);
  }
  const isCut = (edge: number): boolean => cuts.has(Math.min(edge, passages.mesh.twin[edge]));
  return groups
    .list()
    .filter((triangles) => triangles.some((triangle) => roomy.has(triangle)))
    .flatMap((triangles) => grow(passages.trace(triangles, isCut), -CLEARANCE));
}
