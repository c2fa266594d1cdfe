import { interpolate, type Point } from '../../geometry/point.ts';
import { holdsDisc, Locator, pointInside } from '../../geometry/polygon.ts';
import { contains, signedArea, type Ring } from '../../geometry/ring.ts';
import { across, middleOf, pointBeside } from '../../geometry/segments.ts';
import { groupBy } from '../../geometry/union-find.ts';
import type { Clues } from '../interpret/clues.ts';
import { isIndoorName, isOutdoorName, mayNameRoom } from '../interpret/labels.ts';
import type { HoleMark } from '../interpret/void-marks.ts';
import type { Linework } from '../linework/linework.ts';
import { findBorders, type Area, type Border } from './areas.ts';
import type { Envelope } from './envelope.ts';

/** A space that holds a disc of this diameter, in metres, with no column in it, may have no roof. */
const COURTYARD_SPAN = 12;
const LEAST_FURNITURE = 4;

/** What the drawing shows of one area. */
export interface AreaFacts {
  area: Area;
  borders: Border[];
  hasIndoorName: boolean;
  hasOutdoorName: boolean;
  hasName: boolean;
  isOnOutdoorLayer: boolean;
  isCrossedOut: boolean;
  isMarkedAsHole: boolean;
  isFurnished: boolean;
  isPlanted: boolean;
  hasStairs: boolean;
  isVeryWide: boolean;
  /** Its size over that of its convex hull. */
  convexity: number;
  doorsOpeningIn: number;
  doorsOpeningAway: number;
}

export function gatherFacts(areas: readonly Area[], linework: Linework, clues: Clues, ground: Envelope): AreaFacts[] {
  const locator = new Locator(areas, ({ outline }) => outline);
  const counter = (points: readonly Point[]): ((area: Area) => number) => {
    const groups = groupBy(points, (point) => locator.at(point));
    return (area) => groups.get(area)?.length ?? 0;
  };
  const [indoorNames, outdoorNames, names] = [isIndoorName, isOutdoorName, mayNameRoom].map((test) =>
    counter(clues.names.filter(test).map(({ at }) => at)),
  );
  const [furniture, planting, stairs] = [clues.furniture, clues.planting, clues.stairs].map(counter);
  const [openingIn, openingAway] = [1, -1].map((side) =>
    counter(
      linework.swings.map(({ hinge, closed, open, width }) =>
        pointBeside([hinge, closed], width / 2, 0.6 * side * Math.sign(across([hinge, closed], open))),
      ),
    ),
  );
  const yards = new Locator(linework.outdoors, (yard) => yard);
  const borders = findBorders(areas, linework, ground);
  return areas.map((area) => {
    const { outline, size } = area;
    const middle = pointInside(outline);
    const spans = (cross: Ring): boolean =>
      Math.abs(Math.log(Math.abs(signedArea(cross)) / size)) < 0.4 && contains(outline, middleOf([cross[0], cross[2]]));
    // Columns along its rim may cut one hole into several areas, and the sign runs through them all.
    const isUnder = (hole: HoleMark): boolean =>
      contains([hole.outline], middle) &&
      size < 1.5 * Math.abs(signedArea(hole.outline)) &&
      hole.legs.some((leg) => [0.1, 0.3, 0.5, 0.7, 0.9].some((share) => contains(outline, interpolate(...leg, share))));
    return {
      area,
      borders: borders.get(area) ?? [],
      hasIndoorName: indoorNames(area) > 0,
      hasOutdoorName: outdoorNames(area) > 0,
      hasName: names(area) > 0,
      isOnOutdoorLayer: yards.at(middle) !== null,
      isCrossedOut: clues.crosses.some(spans),
      isMarkedAsHole: clues.holes.some(isUnder),
      isFurnished: furniture(area) >= Math.max(LEAST_FURNITURE, size / 10),
      isPlanted: planting(area) > Math.max(LEAST_FURNITURE, furniture(area)),
      hasStairs: stairs(area) > 0,
      isVeryWide: size > COURTYARD_SPAN ** 2 && holdsDisc(outline, COURTYARD_SPAN),
      convexity: size / hullArea(outline[0]),
      doorsOpeningIn: openingIn(area),
      doorsOpeningAway: openingAway(area),
    };
  });
}

/** By Andrew's monotone chain. */
function hullArea(ring: Ring): number {
  const sorted = ring.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const halves = [sorted, sorted.toReversed()].map((points) => {
    const chain: Point[] = [];
    for (const point of points) {
      while (chain.length > 1 && !(across([chain[chain.length - 2], chain[chain.length - 1]], point) > 0)) chain.pop();
      chain.push(point);
    }
    return chain;
  });
  return signedArea(halves.flat());
}
