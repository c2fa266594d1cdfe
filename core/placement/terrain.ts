import { BoxIndex } from '../geometry/box-index.ts';
import { LEAST_RADIUS, roomFor } from '../geometry/clearance.ts';
import { distanceToSegment, type Point, type Segment } from '../geometry/point.ts';
import { edgesOf } from '../geometry/ring.ts';
import type { Outline, Place } from './outline.ts';
import { SNAP, type Spot } from './view.ts';

/** The planner leaves this much of the radius to spare, so that the proof's own search surely agrees. */
const SAFE_SHARE = 0.98;

/** The part of an outline, from one spot to another, that lies behind a gap. */
export interface Pocket {
  from: Spot;
  to: Spot;
  /** No intruder fits in it while its gap is lit. */
  small: boolean;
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

  /** Null where the two spots are joined by a wall, or by what differs from one only by rounding. */
  pocketBetween(from: Spot, to: Spot): Pocket | null {
    const { outline } = this;
    const [first, last] = outline.cornersBetween(from.s, to.s);
    for (let corner = first; corner <= last; corner++) {
      if (distanceToSegment(outline.corner(corner), from.at, to.at) > 3 * SNAP) {
        return { from, to, small: this.isSmall(from, to, []) };
      }
    }
    return null;
  }

  /** Whether no intruder fits along the outline from one place to another, with beams on the way back. */
  isSmall(from: Place, to: Place, wayBack: Point[]): boolean {
    const { outline, radius } = this;
    if (radius === 0) return false;
    const bent = outline.hidesCorner(from.s, to.s);
    const { area, perimeter, hasChord } = bent ? outline.measure(from, to, wayBack) : UNMEASURED;
    // A simple polygon's inradius is at least its area over its perimeter.
    if (area > radius * perimeter) return false;
    if (!hasChord && area < Math.PI * radius ** 2) return true;
    const ring = [...outline.path(from, to), ...wayBack];
    const edges = edgesOf(ring);
    const obstacles = hasChord ? [...edges.slice(-1 - wayBack.length), ...this.barriers.near(ring, radius)] : edges;
    return roomFor(radius, radius / 50, ring, obstacles) === null;
  }
}

const UNMEASURED = { area: 0, perimeter: Infinity, hasChord: true };
