import { pointAt, degreesToward } from '../../../geometry/angle.ts';
import { inset, without } from '../../../geometry/clip.ts';
import type { Segment } from '../../../geometry/point.ts';
import { thicknessOf } from '../../../geometry/polygon.ts';
import type { Polygon, Ring } from '../../../geometry/ring.ts';
import { OVERLAP } from './margins.ts';

const CAP_STEPS = 12;

/** What is left of a region, less the slivers that rounding makes. */
export function remainderOf(region: readonly Polygon[], removed: readonly Ring[]): Polygon[] {
  return removed.length === 0 || region.length === 0 ? [...region] : without(region.flat(), removed).filter(isSolid);
}

export function isSolid(polygon: Polygon): boolean {
  return thicknessOf(polygon) > 2 * OVERLAP || inset(polygon, OVERLAP / 2).length > 0;
}

/** The points within `radius` of a segment, counter-clockwise. */
export function capsule([from, to]: Segment, radius: number): Ring {
  const heading = degreesToward(from, to);
  return [to, from].flatMap((end, half) =>
    Array.from({ length: CAP_STEPS + 1 }, (_, step) =>
      pointAt(end, heading - 90 + 180 * (half + step / CAP_STEPS), radius),
    ),
  );
}
