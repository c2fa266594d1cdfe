import type { Label } from '../../drawing/drawing.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { boundingBox, type Point, type Segment } from '../../geometry/point.ts';
import { contains, totalArea, type Polygon } from '../../geometry/ring.ts';
import type { Region } from '../floor.ts';
import { groupBy, UnionFind } from '../../geometry/union-find.ts';
import { middleOf } from '../../geometry/segments.ts';
import { titleKind } from '../interpret/names.ts';
import { isInRegion } from '../interpret/region.ts';
import { Locator } from '../../geometry/polygon.ts';

/** Parts whose boxes come this near, in metres, are one plan. */
const NEAR = 1.5;
/** Room for the outer walls round a plan's floor, in metres. */
const BORDER = 1.2;
const LONGEST_TITLE = 60;
/** A height above the datum, such as "+3.20". */
const LEVEL = /^\D{0,8}[+±]\s*\d+[.,]\d+\s*m?$/;
/** Metres. */
const LEVEL_REACH = 6;
const STOREY_HEIGHT = { least: 2.3, most: 5.5 };

/** Parts that stand together, in local metres. */
export interface Cluster {
  parts: Polygon[];
  area: number;
  region: Region;
  title: string | null;
  /** Why it is not taken for a plan. */
  objection: string | null;
}

/** The largest first. `doors` are those with swings, and `inside` the points that the user wants as floor. */
export function findPlans(
  parts: readonly Polygon[],
  labels: readonly Label[],
  doors: readonly Segment[],
  inside: readonly Point[],
): Cluster[] {
  const index = new BoxIndex([...parts.keys()], (rank) => parts[rank][0]);
  const groups = new UnionFind(parts.length);
  parts.forEach(([outer], rank) => index.near(outer, NEAR).forEach((other) => groups.join(rank, other)));
  const clusters = groups
    .list()
    .map((ranks) => ranks.map((rank) => parts[rank]))
    .map((members) => {
      const { minX, minY, maxX, maxY } = boundingBox(members.flatMap(([outer]) => outer));
      const region: Region = [minX - BORDER, minY - BORDER, maxX + BORDER, maxY + BORDER];
      return { parts: members, area: totalArea(members), region };
    })
    .sort((a, b) => b.area - a.area);
  const floor = new Locator(parts, (part) => part);
  const titles = labels.filter(
    ({ text, at }) => text.length <= LONGEST_TITLE && titleKind(text) !== null && floor.at(at) === null,
  );
  const nearest = groupBy(titles, ({ at }) =>
    clusters.reduce((a, b) => (awayFrom(b.region, at) < awayFrom(a.region, at) ? b : a), clusters[0]),
  );
  const doorIndex = new BoxIndex(doors.map(middleOf), (point) => [point]);
  const doorsIn = ({ region }: { region: Region }): number =>
    doorIndex.near([
      [region[0], region[1]],
      [region[2], region[3]],
    ]).length;
  const doorsPerArea = doors.length / totalArea(parts);
  const levels = labels.filter(
    ({ text }) => text.length <= LONGEST_TITLE && (titleKind(text) === 'plan' || LEVEL.test(text)),
  );
  const judged = clusters.map((cluster): Cluster => {
    const { region, area } = cluster;
    const reach = Math.max(region[2] - region[0], region[3] - region[1]) / 2;
    const [title] = (nearest.get(cluster) ?? [])
      .filter(({ at }) => awayFrom(region, at) < reach)
      .sort((a, b) => b.height - a.height);
    const kind = title ? titleKind(title.text) : null;
    // A section has the odd arc that looks like a swing, but far fewer than a plan of its size.
    const hasDoor = doorsIn(cluster) > 0.15 * doorsPerArea * area;
    const isWanted = inside.some(
      (point) => isInRegion(point, region) && cluster.parts.some((part) => contains(part, point)),
    );
    const objections: [boolean, string][] = [
      [kind === 'view', `it is titled "${title?.text}"`],
      [
        areStacked(levels.filter(({ at }) => awayFrom(region, at) < LEVEL_REACH)),
        'storeys are marked up its side, as in a section',
      ],
      [kind === null && doors.length > 1 && doorsIn(cluster) === 0, 'it has no door'],
      [area < (kind === null ? 0.02 : 0.1) * clusters[0].area, 'it is small and stands apart'],
    ];
    const objection = hasDoor || isWanted ? undefined : objections.find(([holds]) => holds);
    return {
      ...cluster,
      title: kind === 'plan' ? title.text.replace(/\s+/g, ' ').trim() : null,
      objection: objection?.[1] ?? null,
    };
  });
  return judged.some(({ objection }) => objection === null)
    ? judged
    : judged.map((cluster) => ({ ...cluster, objection: null }));
}

/** Whether three different texts stand one above another, each a storey higher. */
function areStacked(levels: readonly Label[]): boolean {
  const above = (lower: Label): Label[] =>
    levels.filter(({ text, at }) => {
      const rise = at[1] - lower.at[1];
      return (
        text !== lower.text &&
        Math.abs(at[0] - lower.at[0]) < 1 &&
        rise > STOREY_HEIGHT.least &&
        rise < STOREY_HEIGHT.most
      );
    });
  return levels.some((level) => above(level).some((next) => above(next).length > 0));
}

function awayFrom([x0, y0, x1, y1]: Region, [x, y]: Point): number {
  return Math.hypot(Math.max(x0 - x, 0, x - x1), Math.max(y0 - y, 0, y - y1));
}
