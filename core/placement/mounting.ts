import { BoxIndex } from '../geometry/box-index.ts';
import { distance, distanceToSegment, interpolate, type Point, type Segment } from '../geometry/point.ts';
import type { Walls } from '../geometry/walls.ts';

/** Metres. A point this near to a stretch lies on it. */
const ON_STRETCH = 0.015;

/** Tells where a device may be mounted. The end of a forbidden stretch will do, if sound wall adjoins it. */
export function mountingRule(walls: Walls, forbidden: readonly Segment[]): (point: Point) => boolean {
  const stretches = new BoxIndex(forbidden, (stretch) => stretch);
  const isClear = (point: Point): boolean =>
    stretches.near([point], ON_STRETCH).every((stretch) => distanceToSegment(point, ...stretch) > ON_STRETCH);
  const stepToward = (point: Point, end: Point): Point =>
    interpolate(point, end, Math.min(1, (2 * ON_STRETCH) / distance(point, end)));
  return (point) =>
    isClear(point) ||
    walls
      .near([point], 1e-6)
      .filter((wall) => distanceToSegment(point, ...wall) <= 1e-6)
      .some((wall) => wall.some((end) => isClear(stepToward(point, end))));
}
