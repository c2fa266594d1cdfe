import { degreesToward, pointAt, RADIANS_PER_DEGREE, unwrapNear } from '../geometry/angle.ts';
import { cutOff } from '../geometry/cut.ts';
import { distance, type Point } from '../geometry/point.ts';
import { turn } from '../geometry/predicates.ts';
import { edgesOf, type Ring } from '../geometry/ring.ts';
import type { Slice } from '../schedule/schedule.ts';
import { slicesBetween } from '../schedule/slices.ts';

/** Degrees. The circle of the range is replaced by tangents this far apart, which overshoot it by 0.1% at most. */
const TANGENT_SPACING = 5;

/** All that a device's beam can reach. */
export class BeamReach {
  private readonly eye: Point;
  private readonly range: number;
  private readonly near: number;
  /** They start between −180° and 180°. */
  private readonly slices: Slice[];

  /** `view` is from `Visibility`. Within `near` is the blind patch, which is drawn by its chords, a little too small. */
  constructor(eye: Point, view: Ring, range: number | null, near = 0) {
    this.eye = eye;
    this.range = range ?? Infinity;
    this.near = near;
    this.slices = edgesOf(view).flatMap(([a, b]): Slice[] => {
      const [fromFar, toFar] = [distance(eye, a), distance(eye, b)];
      if (Math.min(fromFar, toFar) < 1e-6 || turn(eye, a, b) <= 0) return [];
      const from = degreesToward(eye, a);
      const to = unwrapNear(degreesToward(eye, b), from + 90);
      return to > from ? [[from, to, fromFar, toFar, 0, 0]] : [];
    });
  }

  /** What lies between two angles, in convex, counter-clockwise pieces. */
  between(low: number, high: number): Ring[] {
    const start = unwrapNear(low, 0);
    const end = start + Math.min(360, high - low);
    const slices = [-360, 0, 360].flatMap((shift) => slicesBetween(this.slices, start + shift, end + shift));
    return slices.flatMap((slice) => this.withinRange(slice));
  }

  private withinRange(slice: Slice): Ring[] {
    const { eye, range, near } = this;
    const [from, to, fromFar, toFar] = slice;
    if (near === 0 && Math.max(fromFar, toFar) <= range) return [triangleOf(eye, slice)];
    const count = Math.ceil((to - from) / TANGENT_SPACING);
    const angleAt = (step: number): number => from + ((to - from) * step) / count;
    return Array.from({ length: count }, (_, step) => slicesBetween([slice], angleAt(step), angleAt(step + 1)))
      .flat()
      .map((part) => {
        const [middle, half] = [(part[0] + part[1]) / 2, (part[1] - part[0]) / 2];
        const inRange = cutOff(triangleOf(eye, part), eye, middle, range);
        return near > 0 ? cutOff(inRange, eye, middle + 180, -near * Math.cos(half * RADIANS_PER_DEGREE)) : inRange;
      })
      .filter((piece) => piece.length > 2);
  }
}

function triangleOf(eye: Point, [from, to, fromFar, toFar]: Slice): Ring {
  return [eye, pointAt(eye, from, fromFar), pointAt(eye, to, toFar)];
}
