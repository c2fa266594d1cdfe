import { BoxIndex } from '../../geometry/box-index.ts';
import { deepPoint, LEAST_RADIUS, roomFor } from '../../geometry/clearance.ts';
import { openingIn } from '../../geometry/cover.ts';
import { distance, distanceToSegment, interpolate, type Point, type Segment } from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import { edgesOf, perimeter, signedArea, type Ring } from '../../geometry/ring.ts';
import type { Outline, Place } from '../holes/outline.ts';
import type { Spot } from './rim.ts';
import { NEEDLE, SLIVER } from '../../geometry/tolerances.ts';

/** The planner leaves this much of the radius to spare, so that the proof's own search surely agrees. */
export const SAFE_SHARE = 0.997;

/** The part of an outline, from one spot to another, that lies behind a gap. */
export interface Pocket {
  from: Spot;
  to: Spot;
  /** No intruder fits in it while its gap is lit. */
  small: boolean;
}

/** The parent's beam turns across the gap rather than lying along it, so the child's must lie along it. */
export function crossesGap({ from, to }: Pick<Pocket, 'from' | 'to'>): boolean {
  return to.angle - from.angle > NEEDLE;
}

/** A space between a parent's beam and its child's, when that is at `angle`. The two beams cross at `apex`. */
export interface Nook {
  from: Place;
  to: Place;
  apex: Point;
  angle: number;
}

/** A part of the floor, and what is known of where an intruder fits in it. */
export class Terrain {
  readonly outline: Outline;
  private readonly radius: number;
  /** The walls and the fixed beams. */
  private readonly barriers: BoxIndex<Segment>;

  constructor(outline: Outline, intruderRadius: number, barriers: BoxIndex<Segment>) {
    this.outline = outline;
    this.radius = intruderRadius < LEAST_RADIUS ? 0 : intruderRadius * SAFE_SHARE;
    this.barriers = barriers;
  }

  /** False where the two places are joined by a wall, or by what differs from one only by rounding. */
  isGap(from: Place, to: Place): boolean {
    const [first, last] = this.outline.cornersBetween(from.s, to.s);
    for (let corner = first; corner <= last; corner++) {
      if (distanceToSegment(this.outline.corner(corner), from.at, to.at) > SLIVER) return true;
    }
    return false;
  }

  pocketBetween(from: Spot, to: Spot): Pocket | null {
    if (!this.isGap(from, to)) return null;
    const small = crossesGap({ from, to })
      ? this.isSmallRing(this.outline.path(from, to), [])
      : this.isSmall(from, to, []);
    return { from, to, small };
  }

  /** A point of the gap, clear of the walls that run beside it if any is. */
  wayThrough({ from, to }: Pocket): Point {
    const gap: Segment = [from.at, to.at];
    const opening = this.radius > 0 ? openingIn(gap, this.barriers.near(gap, this.radius), this.radius) : null;
    // Off the very middle, which lies in line with corners too often.
    return interpolate(opening ?? interpolate(...gap, 0.5), from.at, 0.002);
  }

  areSmall(nooks: Nook[]): boolean {
    return nooks.every(({ from, to, apex }) => this.isSmall(from, to, [apex]));
  }

  /** A quick test, which a nook may pass and yet not be small. */
  mayBeSmall({ from, to, apex }: Nook): boolean {
    if (this.radius === 0) return false;
    if (!this.outline.hidesCorner(from.s, to.s)) return true;
    const { area, length } = this.outline.measure(from, to, [apex]);
    return area <= this.radius * length;
  }

  /** Whether no intruder fits along the outline from one place to another, with beams on the way back. */
  private isSmall(from: Place, to: Place, wayBack: Point[]): boolean {
    const { outline, radius } = this;
    if (radius === 0) return false;
    const measures = outline.hidesCorner(from.s, to.s) ? outline.measure(from, to, wayBack) : null;
    if (measures && measures.area > radius * measures.length) return false;
    const isClosed = measures !== null && !measures.hasChord;
    if (isClosed && measures.area < Math.PI * radius ** 2) return true;
    const ring = [...outline.path(from, to), ...wayBack];
    if (isClosed && ring.length === 3) return 2 * measures.area < radius * measures.length;
    if (isClosed && widthAcross(ring, from.at, to.at) < 2 * radius) return true;
    return this.isSmallRing(ring, edgesOf(ring).slice(-1 - wayBack.length));
  }

  /** Whether no intruder fits in the ring while these beams are on. */
  isSmallRing(ring: Ring, beams: Segment[]): boolean {
    return this.radius > 0 && leastInradius(ring) <= this.radius && this.roomForIntruder(ring, beams) === null;
  }

  /** Whether an intruder can stand here without touching a wall, a fixed beam or one of these. */
  fits(place: Point, beams: Segment[]): boolean {
    const { radius } = this;
    return [...beams, ...this.barriers.near([place], radius)].every(
      (each) => distanceToSegment(place, ...each) > radius,
    );
  }

  /** Where an intruder could stand in a ring that is not small. */
  roomIn(ring: Ring, beams: Segment[]): Point {
    const { at, depth } = deepPoint(ring);
    return depth >= this.radius ? at : (this.roomForIntruder(ring, beams) ?? at);
  }

  private roomForIntruder(ring: Ring, beams: Segment[]): Point | null {
    const { radius } = this;
    return roomFor(radius, radius / 400, ring, [...beams, ...this.barriers.near(ring, radius)]);
  }
}

/** A disc of this radius fits in any simple polygon with the ring's area and perimeter. */
function leastInradius(ring: Ring): number {
  return Math.abs(signedArea(ring)) / perimeter(ring);
}

/** Of the narrowest strip, parallel to the line from `a` to `b`, that holds the ring. */
function widthAcross(ring: Ring, a: Point, b: Point): number {
  let [least, most] = [0, 0];
  for (const corner of ring) {
    const side = turn(a, b, corner);
    [least, most] = [Math.min(least, side), Math.max(most, side)];
  }
  return (most - least) / distance(a, b);
}
