import { distance, type Point, type Segment } from '../../geometry/point.ts';
import { edgesOf } from '../../geometry/ring.ts';
import { WELL_INSIDE, type Stretch } from './stretches.ts';

/** A regular polygon with this many sides stands in for a disc. It lies within the disc, by 0.9% of the radius at most. */
const SIDES = 24;
const STEP = (2 * Math.PI) / SIDES;
const DISC = Array.from({ length: SIDES }, (_, side): Point => [Math.cos(side * STEP), Math.sin(side * STEP)]);
const DISC_NORMALS = DISC.map((_, side) => (side + 0.5) * STEP);

/** A convex polygon of points that are all within `radius` of a convex core: the Minkowski sum of the core and a disc. */
export class Halo {
  readonly corners: Point[] = [];
  /** For each side, its outward normal and its distance from the origin. The sides of the core come first. */
  private readonly sides: number[] = [];

  /** The core is counter-clockwise. It may be a segment, and may repeat a corner. */
  constructor(core: readonly Point[], radius: number) {
    const normals = edgesOf(core)
      .filter((edge) => distance(...edge) > 0)
      .map(([a, b]) => (Math.atan2(a[0] - b[0], b[1] - a[1]) + 2 * Math.PI) % (2 * Math.PI));
    const extreme = (angle: number): Point => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      let far = core[0];
      for (const corner of core) if ((corner[0] - far[0]) * cos + (corner[1] - far[1]) * sin > 0) far = corner;
      const [x, y] = DISC[Math.round(angle / STEP) % SIDES];
      return [far[0] + radius * x, far[1] + radius * y];
    };
    normals.push(...DISC_NORMALS);
    for (const angle of normals) {
      const [[x, y], cos, sin] = [extreme(angle), Math.cos(angle), Math.sin(angle)];
      this.sides.push(cos, sin, x * cos + y * sin);
    }
    // Between two neighbouring normals, one corner of the sum is the farthest.
    normals.sort((a, b) => a - b);
    normals.forEach((angle, index) => {
      const next = normals[index + 1] ?? normals[0] + 2 * Math.PI;
      if (next > angle) this.corners.push(extreme((angle + next) / 2));
    });
  }

  outline(): Segment[] {
    return edgesOf(this.corners).filter((edge) => distance(...edge) > 0);
  }

  /** The stretch of a segment that is well inside. */
  inside(segment: Segment): Stretch | null {
    return this.clip(segment, -WELL_INSIDE);
  }

  /** The stretch that is inside, or on the outline. */
  touched(segment: Segment): Stretch | null {
    return this.clip(segment, WELL_INSIDE);
  }

  private clip([a, b]: Segment, margin: number): Stretch | null {
    const { sides } = this;
    let [from, to] = [0, 1];
    for (let side = 0; side < sides.length; side += 3) {
      const limit = sides[side + 2] + margin;
      const start = a[0] * sides[side] + a[1] * sides[side + 1] - limit;
      const end = b[0] * sides[side] + b[1] * sides[side + 1] - limit;
      if (start >= 0 && end >= 0) return null;
      if (start > 0) from = Math.max(from, start / (start - end));
      else if (end > 0) to = Math.min(to, start / (start - end));
      if (from >= to) return null;
    }
    return [from, to];
  }
}
