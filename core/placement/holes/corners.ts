import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, distanceToSegment, type Point } from '../../geometry/point.ts';
import { edgesOf, type Polygon } from '../../geometry/ring.ts';
import { SAME_PLACE } from '../../geometry/tolerances.ts';

/** The same floor, with a corner at each of the points that lies inside a wall. */
export function withCornersAt(parts: readonly Polygon[], points: readonly Point[]): Polygon[] {
  const index = new BoxIndex(points, (point) => [point]);
  return parts.map((rings) =>
    rings.map((ring) =>
      edgesOf(ring).flatMap(([from, to]) => {
        const onWall = index
          .near([from, to], SAME_PLACE)
          .filter((point) => distanceToSegment(point, from, to) <= SAME_PLACE);
        const corners = [from];
        for (const point of onWall.sort((a, b) => distance(from, a) - distance(from, b))) {
          if (Math.min(distance(point, corners[corners.length - 1]), distance(point, to)) > SAME_PLACE)
            corners.push(point);
        }
        return corners;
      }),
    ),
  );
}
