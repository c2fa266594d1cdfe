import { BoxIndex } from '../../../geometry/box-index.ts';
import { inset, strip, without } from '../../../geometry/clip.ts';
import { Visibility } from '../../../geometry/mesh/visibility.ts';
import { distanceToSegment, type Point, type Segment } from '../../../geometry/point.ts';
import { Locator, pointInside } from '../../../geometry/polygon.ts';
import type { Polygon, Ring } from '../../../geometry/ring.ts';
import { lengthOf, pointBeside } from '../../../geometry/segments.ts';
import { Fan } from './fan.ts';
import { isSolid } from './regions.ts';

/** Metres: half the thickness given to a leaf, and how far it reaches into each jamb. */
const LEAF = 0.0004;
const LEAF_OVERLAP = 0.031;
/** Metres from a door within which the floor in front of it is still its doorway. */
export const DEEPEST_REVEAL = 0.6;

/** A part of the floor that no sight leaves: a room, or rooms that open doorways join. */
export class Zone {
  readonly outline: Polygon;
  /** The doors that stop sight on its outline. */
  readonly doors: Segment[] = [];
  private readonly clearance: number;
  private visibility?: Visibility | null;
  private readonly fans = new Map<string, Fan | null>();

  constructor(outline: Polygon, clearance: number) {
    this.outline = outline;
    this.clearance = clearance;
  }

  /** Null for a place that is too near a wall to count on any sight. */
  fanFrom(eye: Point): Fan | null {
    if (this.visibility === undefined) {
      const clear = inset(this.outline, this.clearance).filter(isSolid);
      this.visibility = clear.length > 0 ? new Visibility(clear) : null;
    }
    const key = String(eye);
    if (!this.fans.has(key)) {
      const rim = this.visibility?.from(eye);
      // A rim that ends on the eye is that of an eye on the very edge of clear sight.
      this.fans.set(key, rim && String(rim.at(-1)) !== key ? Fan.around(eye, rim) : null);
    }
    return this.fans.get(key) ?? null;
  }
}

/** The floor, cut into zones by the doors that stop sight. */
export class Zones {
  readonly all: Zone[];
  readonly doors: BoxIndex<Segment>;
  private readonly leaves: Ring[];
  private readonly locator: Locator<Zone>;

  constructor(parts: readonly Polygon[], doors: readonly Segment[], clearance: number) {
    this.doors = new BoxIndex(doors, (door) => door);
    this.leaves = doors.map(leafOf);
    this.all = without(parts.flat(), this.leaves).map((outline) => new Zone(outline, clearance));
    this.locator = new Locator(this.all, ({ outline }) => outline);
    for (const door of doors) {
      const sides = [-1, 1].map((side) => this.at(pointBeside(door, lengthOf(door) / 2, side * 10 * LEAF)));
      for (const zone of new Set(sides)) zone?.doors.push(door);
    }
  }

  at(point: Point): Zone | null {
    return this.locator.at(point);
  }

  /** A room, less any part that a door cuts off from it and that is no more than that door's reveal. */
  withoutReveals(room: Polygon): Polygon[] {
    const doors = this.doors.near(room[0]);
    const isReveal = ([outer]: Polygon): boolean =>
      doors.some((door) => outer.every((corner) => distanceToSegment(corner, ...door) <= DEEPEST_REVEAL));
    const parts = doors.length > 0 ? without(room, doors.map(leafOf)) : [];
    return parts.length > 1 && !parts.every(isReveal) ? parts.filter((part) => !isReveal(part)) : [room];
  }

  /** The part of a region that lies in each zone. */
  share(region: readonly Polygon[]): Map<Zone, Polygon[]> {
    const shares = new Map(this.all.map((zone): [Zone, Polygon[]] => [zone, []]));
    for (const piece of without(region.flat(), this.leaves).filter(isSolid)) {
      const zone = this.at(pointInside(piece));
      if (zone) shares.get(zone)?.push(piece);
    }
    return shares;
  }
}

function leafOf(door: Segment): Ring {
  return strip(door, -LEAF, LEAF, LEAF_OVERLAP);
}
