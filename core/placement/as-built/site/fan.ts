import { degreesToward, pointAt, RADIANS_PER_DEGREE, unwrapNear } from '../../../geometry/angle.ts';
import { cornersOf } from '../../../geometry/boxes.ts';
import { boundingBox, distance, distanceToSegment, interpolate, nearestFraction } from '../../../geometry/point.ts';
import type { Point, Segment } from '../../../geometry/point.ts';
import { edgesOf, type Ring } from '../../../geometry/ring.ts';
import { SAME_ANGLE, SAME_PLACE } from '../../../geometry/tolerances.ts';
import type { Slice } from '../../../schedule/schedule.ts';
import { cellRings, reachBetween, slicesBetween } from '../../../schedule/slices.ts';

/** Degrees that one chord of a blind patch spans, and the factor that keeps such a chord outside the patch. */
const NEAR_CHORD = 10;
export const NEAR_FACTOR = 1.005;

/** The point of a fan that is nearest to some place. */
export interface Foot {
  angle: number;
  /** From the eye, and from the place. */
  reach: number;
  away: number;
}

/** What an eye can count on seeing, as slices by rising angle. */
export class Fan {
  readonly eye: Point;
  readonly slices: readonly Slice[];
  readonly from: number;
  readonly to: number;
  readonly farthest: number;
  private box?: Point[];
  private quads?: Float64Array;

  constructor(eye: Point, slices: readonly Slice[]) {
    this.eye = eye;
    this.slices = slices;
    this.from = slices[0]?.[0] ?? 0;
    this.to = slices.at(-1)?.[1] ?? 0;
    this.farthest = slices.reduce((most, [, , fromFar, toFar]) => Math.max(most, fromFar, toFar), 0);
  }

  /** A whole turn, which starts and ends toward the nearest wall. The rim is counter-clockwise round the eye. */
  static around(eye: Point, rim: Ring): Fan {
    const slices: Slice[] = [];
    let from = degreesToward(eye, rim[0]);
    let back = { angle: from, away: Infinity };
    for (const [a, b] of edgesOf(rim)) {
      const to = unwrapNear(degreesToward(eye, b), from + 90);
      if (to - from <= SAME_ANGLE) continue;
      slices.push([from, to, distance(eye, a), distance(eye, b), 0, 0]);
      from = to;
      const foot = interpolate(a, b, nearestFraction(eye, a, b));
      if (distance(eye, foot) < back.away) back = { angle: degreesToward(eye, foot), away: distance(eye, foot) };
    }
    return new Fan(eye, slices).sector(back.angle, back.angle + 360);
  }

  /** The part between two angles, which may pass the end of a whole turn. Slices that adjoin share their angle exactly. */
  sector(low: number, high: number): Fan {
    const slices: Slice[] = [];
    for (let turns = Math.ceil((low - this.to) / 360); this.from + 360 * turns < high; turns++) {
      const shift = 360 * turns;
      const turned = this.slices
        .slice(this.firstAfter(low - shift), this.firstAfter(high - shift) + 1)
        .map((slice): Slice => [slice[0] + shift, slice[1] + shift, slice[2], slice[3], slice[4], slice[5]]);
      for (const slice of slicesBetween(turned, low, high)) {
        const [from, to] = slice;
        const before = slices.at(-1)?.[1] ?? -Infinity;
        const start = from - before < 10 * SAME_ANGLE ? before : from;
        if (to > start) slices.push(start === from ? slice : [start, to, slice[2], slice[3], slice[4], slice[5]]);
      }
    }
    return new Fan(this.eye, slices);
  }

  /** The part within a range. Each arc becomes chords of up to so many degrees. */
  within(range: number, chordDegrees: number): Fan {
    const radius = range - SAME_PLACE;
    if (this.farthest <= radius) return this;
    const slices: Slice[] = [];
    let arc: [from: number, to: number] | null = null;
    const endArc = (): void => {
      for (const [from, to] of arc ? divide(...arc, chordDegrees) : []) slices.push([from, to, radius, radius, 0, 0]);
      arc = null;
    };
    for (const { slice, isBeyond } of this.splitAt(radius)) {
      const [from, to, fromFar, toFar] = slice;
      if (isBeyond) arc = [arc?.[0] ?? from, to];
      else {
        endArc();
        slices.push([from, to, Math.min(fromFar, radius), Math.min(toFar, radius), 0, 0]);
      }
    }
    endArc();
    return new Fan(this.eye, slices);
  }

  /** The part outside a blind patch. */
  beyond(near: number): Fan {
    if (near === 0) return this;
    const radius = NEAR_FACTOR * near;
    const pieces = this.splitAt(radius)
      .filter(({ isBeyond }) => isBeyond)
      .flatMap(({ slice }) =>
        divide(slice[0], slice[1], NEAR_CHORD).flatMap((ends) => slicesBetween([slice], ...ends)),
      );
    return new Fan(
      this.eye,
      pieces.map(([from, to, a, b]) => [from, to, a, b, Math.min(a, radius), Math.min(b, radius)]),
    );
  }

  /** Null if no point of the fan is within `radius`. */
  nearest(point: Point, radius: number): Foot | null {
    const { eye, slices } = this;
    const away = distance(eye, point);
    if (away > this.farthest + radius) return null;
    const angle = this.angleOf(point);
    const spread = spreadOf(radius, away);
    const [x, y] = [point[0] - eye[0], point[1] - eye[1]];
    const quads = this.quadsOf();
    const own = this.firstAfter(angle);
    if (slices[own]?.[0] <= angle && isInQuad(quads, 8 * own, x, y)) return { angle, reach: away, away: 0 };
    let [least, footX, footY, index, side] = [radius ** 2, 0, 0, -1, 0];
    for (let slice = this.firstAfter(angle - spread); slices[slice]?.[0] <= angle + spread; slice++) {
      for (let edge = 0; edge < 4; edge++) {
        const a = 8 * slice + 2 * edge;
        const b = 8 * slice + 2 * ((edge + 1) % 4);
        const dx = quads[b] - quads[a];
        const dy = quads[b + 1] - quads[a + 1];
        const along = ((x - quads[a]) * dx + (y - quads[a + 1]) * dy) / (dx * dx + dy * dy);
        const share = along > 0 ? Math.min(along, 1) : 0;
        const squared = (quads[a] + share * dx - x) ** 2 + (quads[a + 1] + share * dy - y) ** 2;
        if (squared > least) continue;
        [least, footX, footY, index, side] = [squared, quads[a] + share * dx, quads[a + 1] + share * dy, slice, edge];
      }
    }
    if (index < 0) return null;
    const [from, to] = slices[index];
    const toward = side === 0 ? from : side === 2 ? to : unwrapNear(degreesToward([0, 0], [footX, footY]), from);
    return { angle: Math.min(to, Math.max(from, toward)), reach: Math.hypot(footX, footY), away: Math.sqrt(least) };
  }

  /** Within half a turn of the middle of the fan. */
  angleOf(point: Point): number {
    return unwrapNear(degreesToward(this.eye, point), (this.from + this.to) / 2);
  }

  /** How far the ray at an angle is seen. One that just clears a corner, to within rounding, gets past it. */
  reachAt(angle: number): number {
    let longest = 0;
    for (let index = this.firstAfter(angle - SAME_ANGLE); this.slices[index]?.[0] <= angle + SAME_ANGLE; index++) {
      const [from, to, fromFar, toFar] = this.slices[index];
      longest = Math.max(longest, reachBetween(from, to, fromFar, toFar, Math.min(to, Math.max(from, angle))));
    }
    return longest;
  }

  /** The ray at an angle, from a blind patch to a range, as a fan of no width. */
  ray(angle: number, near: number, range: number): Fan {
    const [start, end] = [NEAR_FACTOR * near, Math.min(this.reachAt(angle), range)];
    return new Fan(this.eye, end > start ? [[angle, angle, end, end, start, start]] : []);
  }

  beam(angle: number): Segment {
    return [this.eye, pointAt(this.eye, angle, this.reachAt(angle))];
  }

  /** An angle at which the beam passes within `radius` of all the points, and as near to them as it can. */
  aimAlong(points: readonly Point[], radius: number): number | null {
    let [low, high] = [this.from, this.to];
    for (const point of points) {
      const [angle, spread] = [this.angleOf(point), spreadOf(radius, distance(this.eye, point))];
      [low, high] = [Math.max(low, angle - spread), Math.min(high, angle + spread)];
      if (low > high) return null;
    }
    // A beam is longest where it just clears a corner, and that is where two slices meet.
    const angles = [(low + high) / 2];
    for (let index = this.firstAfter(low); this.slices[index]?.[0] <= high; index++) {
      angles.push(...this.slices[index].slice(0, 2).filter((angle) => angle >= low && angle <= high));
    }
    let best: { angle: number; away: number } | null = null;
    for (const angle of angles) {
      const beam = this.beam(angle);
      const away = points.reduce((most, point) => Math.max(most, distanceToSegment(point, ...beam)), 0);
      if (away <= (best?.away ?? radius)) best = { angle, away };
    }
    return best?.angle ?? null;
  }

  /** The corners of the box round it. */
  get corners(): Point[] {
    if (this.box) return this.box;
    const tips = ([from, to, fromFar, toFar]: Slice): Point[] => [
      pointAt(this.eye, from, fromFar),
      pointAt(this.eye, to, toFar),
    ];
    this.box = cornersOf(boundingBox([this.eye, ...this.slices.flatMap(tips)]));
    return this.box;
  }

  rings(): Ring[] {
    return cellRings(this.eye, this.slices);
  }

  /** The four corners of each slice, from the eye, counter-clockwise and flat: `nearest` is the planner's hottest loop. */
  private quadsOf(): Float64Array {
    if (this.quads) return this.quads;
    const quads = new Float64Array(8 * this.slices.length);
    this.slices.forEach(([from, to, fromFar, toFar, fromNear, toNear], index) => {
      const [[x0, y0], [x1, y1]] = [pointAt([0, 0], from, 1), pointAt([0, 0], to, 1)];
      quads.set([x0 * fromNear, y0 * fromNear, x0 * fromFar, y0 * fromFar], 8 * index);
      quads.set([x1 * toFar, y1 * toFar, x1 * toNear, y1 * toNear], 8 * index + 4);
    });
    this.quads = quads;
    return quads;
  }

  /** The index of the first slice that does not end before the angle. */
  private firstAfter(angle: number): number {
    let [low, high] = [0, this.slices.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.slices[middle][1] < angle) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The slices, cut where their far edges cross a circle round the eye. */
  private splitAt(radius: number): { slice: Slice; isBeyond: boolean }[] {
    return this.slices.flatMap((slice) => {
      const [from, to, fromFar, toFar] = slice;
      if (Math.max(fromFar, toFar) <= radius) return [{ slice, isBeyond: false }];
      const [a, b] = [pointAt([0, 0], from, fromFar), pointAt([0, 0], to, toFar)];
      const lineAway = (a[0] * b[1] - a[1] * b[0]) / distance(a, b);
      if (!(lineAway < radius)) return [{ slice, isBeyond: true }];
      const square = unwrapNear(degreesToward(a, b) - 90, (from + to) / 2);
      const half = Math.acos(lineAway / radius) / RADIANS_PER_DEGREE;
      const ends = [from, square - half, square + half, to].map((angle) => Math.min(to, Math.max(from, angle)));
      return [0, 1, 2].flatMap((part) =>
        slicesBetween([slice], ends[part], ends[part + 1]).map((piece) => ({ slice: piece, isBeyond: part !== 1 })),
      );
    });
  }
}

/** Degrees by which a ray may miss a point at this distance, and still pass within `radius` of it. */
export function spreadOf(radius: number, away: number): number {
  return away <= radius ? 360 : Math.asin(radius / away) / RADIANS_PER_DEGREE;
}

function divide(from: number, to: number, most: number): [number, number][] {
  const count = Math.ceil((to - from) / most);
  const at = (step: number): number => (step === count ? to : from + ((to - from) * step) / count);
  return Array.from({ length: count }, (_, step) => [at(step), at(step + 1)]);
}

/** For a point that lies between the two rays of the quad: it is neither beyond the far edge nor short of the near one. */
function isInQuad(quads: Float64Array, first: number, x: number, y: number): boolean {
  const leftOf = (a: number, b: number): number =>
    (quads[b] - quads[a]) * (y - quads[a + 1]) - (quads[b + 1] - quads[a + 1]) * (x - quads[a]);
  return leftOf(first + 2, first + 4) > 0 && leftOf(first + 6, first) >= 0;
}
