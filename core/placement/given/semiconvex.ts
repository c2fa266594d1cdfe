import { distance, distanceToSegment, interpolate, nearestFraction, type Point } from '../../geometry/point.ts';
import { crossingFraction } from '../../geometry/predicates.ts';
import type { Slice } from '../../schedule/schedule.ts';
import { sliceArea } from '../../schedule/slices.ts';
import type { Polyline, Sight, Support } from './sight.ts';
import { Wedges, type Wedge } from './wedges.ts';
import { ON_BEAM } from '../../geometry/tolerances.ts';

export type { Polyline, Sight, Support };

/** What one device would do to help clear a semiconvex subregion. */
export interface Task {
  /** The supports of the subregion. */
  asked: Support[];
  /** By rising angle. */
  slices: Slice[];
  area: number;
  /** The angles between which its beam passes over each support that it touches. */
  contacts: { support: Support; from: number; to: number }[];
  /** By rising angle. */
  gaps: TaskGap[];
}

export interface TaskGap {
  /** In the rim. */
  index: number;
  angle: number;
  /** Of the subregion behind the gap. There is one, unless a device was helped by `Overview`. */
  polylines: Polyline[];
}

/** What only a central planner knows: the device stands in the subregion, and which gap hides a polyline. */
export interface Overview {
  inside: boolean;
  hides(gap: number, polyline: Polyline): boolean;
}

/**
 * The part of the subregion that this device sees, from its own sight and the polylines alone. With null, the subregion
 * is the whole floor. Null if it sees none of it, or stands in its interior.
 */
export function taskIn(sight: Sight, uid: number, polylines: Polyline[] | null, overview?: Overview): Task | null {
  const supports = polylines?.flat() ?? [];
  const wedges = new Wedges(sight, supports);
  if (!polylines || overview?.inside) for (const wedge of wedges.all) wedge.startsInside = true;
  const isSwept = ({ enter, startsInside }: Wedge): boolean => enter !== null || startsInside;
  const firstUnswept = wedges.all.findIndex((wedge) => !isSwept(wedge));
  if (!sight.onWall && firstUnswept < 0) return null;

  // A cell in the open may lie across the start of the rim.
  const wraps = !sight.onWall && isSwept(wedges.all[wedges.all.length - 1]);
  const wrapped = new Set(wraps ? wedges.all.slice(0, firstUnswept) : []);
  const { rim } = sight;
  const unwrap = (wedge: Wedge, angle: number): number =>
    wrapped.has(wedge) ? angle - rim[0].angle + rim[rim.length - 1].angle : angle;
  const swept = [...wedges.all.slice(wrapped.size), ...wrapped].filter(isSwept);
  const slices = swept.map((wedge): Slice => {
    const [[fromNear, fromFar], [toNear, toFar]] = [wedge.from, wedge.to].map((at) => reaches(wedges, wedge, at));
    return [unwrap(wedge, wedge.from), unwrap(wedge, wedge.to), fromFar, toFar, fromNear, toNear];
  });
  const area = slices.reduce((sum, slice) => sum + sliceArea(slice), 0);
  if (!(area > ON_BEAM ** 2 * 100)) return null;

  const spans = new Map<Support, number[]>(supports.map((support) => [support, []]));
  swept.forEach(({ enter, exit }, index) => {
    for (const support of [enter, exit]) if (support) spans.get(support)?.push(slices[index][0], slices[index][1]);
  });
  for (const { support, angle, leads } of wedges.radials) {
    const wedge = wedges.beside(angle, leads);
    if (wedge && isSwept(wedge)) spans.get(support)?.push(unwrap(wedge, leads ? wedge.from : wedge.to));
  }
  const contacts = [...spans]
    .filter(([, angles]) => angles.length > 0)
    .map(([support, angles]) => ({ support, from: Math.min(...angles), to: Math.max(...angles) }));
  const unseen = polylines?.filter((polyline) => contacts.every(({ support }) => !polyline.includes(support))) ?? [];

  const gaps = rim.flatMap((start, index): TaskGap[] => {
    if (!start.gapFollows) return [];
    const end = rim[index + 1];
    const outward = end.reach > start.reach;
    const wedge = wedges.beside(outward ? end.angle : start.angle, outward);
    const stretch =
      wedge && isSwept(wedge) && (outward ? within(wedge, start.at, end.at) : within(wedge, end.at, start.at));
    if (!stretch) return [];
    const middle = interpolate(...stretch, 0.5);
    if (supports.some(({ from, to }) => distanceToSegment(middle, from, to) <= ON_BEAM)) return [];
    const [from, to] = outward ? stretch.toReversed() : stretch;
    const behind = joined({ from, to, owner: uid, gap: index }, polylines ?? []);
    const hidden = unseen.filter(
      (polyline) =>
        !polyline.some((support) => behind.some((own) => sameBeam(own, support))) && overview?.hides(index, polyline),
    );
    const halfWidth = (end.angle - start.angle) / 2;
    const angle = outward ? unwrap(wedge, wedge.from) - halfWidth : unwrap(wedge, wedge.to) + halfWidth;
    return [{ index, angle, polylines: [behind, ...hidden] }];
  });
  return {
    asked: supports,
    slices: slices.filter(([from, to]) => to > from),
    area,
    contacts,
    gaps: gaps.sort((a, b) => a.angle - b.angle),
  };
}

function sameBeam(a: Support, b: Support): boolean {
  return a.owner === b.owner && a.gap === b.gap;
}

function reaches(wedges: Wedges, wedge: Wedge, angle: number): [near: number, far: number] {
  const upTo = (support: Support, limit: number): number => {
    const reach = wedges.reachTo(support, angle);
    return reach >= 0 && reach < limit ? reach : limit;
  };
  const wall = wedges.wallReach(wedge, angle);
  const far = wedge.exit ? upTo(wedge.exit, wall) : wall;
  return [wedge.enter ? upTo(wedge.enter, far) : 0, far];
}

/** The part of a gap that lies in the subregion, by the wedge beside it. */
function within({ enter, exit }: Wedge, near: Point, far: Point): [Point, Point] | null {
  const at = (support: Support | null, otherwise: Point): Point => {
    if (!support) return otherwise;
    const fraction = crossingFraction([near, far], [support.from, support.to]);
    return fraction > 0 ? (fraction < 1 ? interpolate(near, far, fraction) : far) : near;
  };
  const [from, to] = [at(enter, near), at(exit, far)];
  return distance(near, to) - distance(near, from) > 2 * ON_BEAM ? [from, to] : null;
}

/** The outline of the subregion behind a gap runs along the old polyline wherever the gap ends on that. */
function joined(gap: Support, polylines: Polyline[]): Polyline {
  const [arrival, departure] = [locate(gap.from, polylines), locate(gap.to, polylines)];
  const closes = arrival && departure?.polyline === arrival.polyline && departure.along < arrival.along;
  const between = (polyline: Polyline, low: number, high: number): Polyline =>
    polyline.flatMap((support, index) => {
      if (index + 1 <= low || index >= high) return [];
      return [
        { ...support, from: low >= index ? gap.to : support.from, to: high <= index + 1 ? gap.from : support.to },
      ];
    });
  const parts = closes
    ? [...between(arrival.polyline, departure.along, arrival.along), gap]
    : [
        ...(arrival ? between(arrival.polyline, -1, arrival.along) : []),
        gap,
        ...(departure ? between(departure.polyline, departure.along, Infinity) : []),
      ];
  return parts.filter(({ from, to }) => distance(from, to) > ON_BEAM);
}

/** Where a point lies on a polyline, as a support's index plus a fraction. Its two ends do not count. */
function locate(point: Point, polylines: Polyline[]): { polyline: Polyline; along: number } | null {
  for (const polyline of polylines) {
    if ([polyline[0].from, polyline[polyline.length - 1].to].some((end) => distance(end, point) <= 2 * ON_BEAM))
      continue;
    const index = polyline.findIndex(({ from, to }) => distanceToSegment(point, from, to) <= 2 * ON_BEAM);
    if (index >= 0)
      return { polyline, along: index + nearestFraction(point, polyline[index].from, polyline[index].to) };
  }
  return null;
}
