import { degreesToward } from '../../../geometry/angle.ts';
import { BoxIndex } from '../../../geometry/box-index.ts';
import { distanceToSegment, type Point, type Segment } from '../../../geometry/point.ts';
import { contains, type Ring } from '../../../geometry/ring.ts';
import { across, along, lengthOf, pointBeside } from '../../../geometry/segments.ts';
import type { BuiltFloor } from './built-floor.ts';
import { OVERLAP } from './margins.ts';
import { DEEPEST_REVEAL } from './zone.ts';

/** Metres. A lens this near to a door is in its frame. */
const JAMB = 0.25;
/** Metres. A wider door has two leaves. */
const WIDEST_LEAF = 1.3;
/** A leaf opens to a side only if this share of its width fits there. */
const LEAF_FITS = 0.9;

interface Doorway {
  span: Segment;
  /** Where its hinge is not known: how far a leaf may reach to the right of the span, and to its left. */
  depths: number[];
}

/** Where doors are in the way of a device. */
export class Leaves {
  private readonly built: BuiltFloor;
  private readonly doorways: BoxIndex<Doorway>;
  private readonly swings: BoxIndex<Ring>;

  constructor(built: BuiltFloor) {
    this.built = built;
    const doorways = built.doors.map(({ span, swings }) => ({
      span,
      depths: [-1, 1].map((side) => (swings ? 0 : this.depthOf(span, side))),
    }));
    this.doorways = new BoxIndex(doorways, ({ span }) => span);
    this.swings = new BoxIndex(
      built.doors.flatMap(({ swings = [] }) => swings),
      (swing) => swing,
    );
  }

  /** The place is on a jamb, in a doorway, or in a swing that the drawing shows. */
  rulesOut(at: Point): boolean {
    if (this.swings.near([at]).some((swing) => contains([swing], at))) return true;
    const isInReveal = ({ span }: Doorway): boolean => isInFront(span, at) && this.hangsOnReveal(span, at);
    const isOnJamb = ({ span }: Doorway): boolean => distanceToSegment(at, ...span) < JAMB;
    return this.doorways.near([at], WIDEST_LEAF).some((doorway) => isOnJamb(doorway) || isInReveal(doorway));
  }

  /** The place is in front of a door whose hinge is not known, so a device there must be above the leaf. */
  maySweep(at: Point): boolean {
    return this.doorways.near([at], WIDEST_LEAF).some(({ span, depths: [right, left] }) => {
      const aside = across(span, at);
      return isInFront(span, at) && aside > -right && aside < left;
    });
  }

  /** The nearest wall is a side of the doorway that ends within the wall's thickness, and not a wall of the room. */
  private hangsOnReveal(span: Segment, at: Point): boolean {
    if (Math.abs(across(span, at)) >= DEEPEST_REVEAL) return false;
    const away = (wall: Segment): number => distanceToSegment(at, ...wall);
    const walls = this.built.walls.near([at], DEEPEST_REVEAL);
    const least = Math.min(...walls.map(away));
    const isSide = (wall: Segment): boolean => wall.every((end) => distanceToSegment(end, ...span) < DEEPEST_REVEAL);
    return walls.some((wall) => away(wall) <= least + OVERLAP && isSide(wall));
  }

  private depthOf(span: Segment, side: number): number {
    const width = lengthOf(span);
    const leaf = width <= WIDEST_LEAF ? width : Math.min(width / 2, WIDEST_LEAF);
    const start = pointBeside(span, width / 2, side * 0.02);
    const room = this.built.walls.cast(start, degreesToward(...span) + side * 90);
    return room >= LEAF_FITS * leaf ? leaf : 0;
  }
}

function isInFront(span: Segment, at: Point): boolean {
  return along(span, at) > 0 && along(span, at) < lengthOf(span);
}
