import { pointAt } from './angle.ts';
import { BoxIndex } from './box-index.ts';
import { boundingBox, distance, distanceToSegment, type Point, type Segment } from './point.ts';
import { edgesOf, type Polygon } from './ring.ts';
import { SAME_PLACE } from './tolerances.ts';

/** Half of a beam's width, in degrees. A beam that grazes a corner gets past it. */
export const BEAM_HALF_WIDTH = 4.5e-4;

/** The walls of a floor, for ray casts and neighbourhood queries. The floor is to the left of each. */
export class Walls extends BoxIndex<Segment> {
  private readonly diameter: number;

  constructor(polygons: readonly Polygon[]) {
    super(polygons.flat().flatMap(edgesOf), (wall) => wall);
    const { minX, minY, maxX, maxY } = boundingBox(polygons.flat(2));
    this.diameter = distance([minX, minY], [maxX, maxY]);
  }

  /** From a device to where the wall or its range stops the longer side of its beam. */
  beam(device: Point, degrees: number, range: number | null): Segment {
    const reach = Math.max(this.cast(device, degrees - BEAM_HALF_WIDTH), this.cast(device, degrees + BEAM_HALF_WIDTH));
    return [device, pointAt(device, degrees, Math.min(reach, range ?? Infinity))];
  }

  touches(point: Point): boolean {
    return this.near([point], SAME_PLACE).some((wall) => distanceToSegment(point, ...wall) <= SAME_PLACE);
  }

  /** The distance to the first wall; 0 if the ray does not start out across the floor. */
  cast(from: Point, degrees: number): number {
    const [dx, dy] = pointAt([0, 0], degrees, 1);
    const [x, y] = from;
    let nearest = Infinity;
    let facing = false;
    const stride = this.diameter / Math.sqrt(this.items.length);
    for (let start = 0, end = stride; start <= this.diameter && nearest > start; start = end, end += stride + end / 4) {
      const leg = [start, end].map((along): Point => [x + along * dx, y + along * dy]);
      for (const [a, b] of this.near(leg, SAME_PLACE)) {
        const sideA = dx * (a[1] - y) - dy * (a[0] - x);
        const sideB = dx * (b[1] - y) - dy * (b[0] - x);
        if (sideA > 0 === sideB > 0) continue;
        const fraction = sideA / (sideA - sideB);
        const hit = dx * (a[0] - x + fraction * (b[0] - a[0])) + dy * (a[1] - y + fraction * (b[1] - a[1]));
        if (hit <= 0 || hit >= nearest || distanceToSegment(from, a, b) <= SAME_PLACE) continue;
        [nearest, facing] = [hit, sideB > 0];
      }
    }
    return facing ? nearest : 0;
  }
}
