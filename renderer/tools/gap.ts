import { distance, type Point, type Segment } from '../../core/index.ts';
import { footOn, nearest } from './lines.ts';

/** In metres, the widest opening that one click closes. */
export const WIDEST_GAP = 10;
const NARROWEST_GAP = 0.05;
/** The cosine of the least angle that the two sides make at the point. */
const OPPOSITE = -0.7;
const SIDES_TRIED = 40;

/** The shortest line from wall to wall that has the point about midway between its ends. */
export function gapAt(point: Point, walls: readonly Segment[]): Segment | null {
  const sides = walls
    .map((wall) => ({ wall, foot: footOn(wall, point) }))
    .sort((a, b) => distance(a.foot, point) - distance(b.foot, point));
  const gaps = sides.slice(0, SIDES_TRIED).flatMap((near): Segment[] => {
    const far = sides.find(({ foot }) => cosineAt(point, near.foot, foot) < OPPOSITE);
    if (!far) return [];
    // Square to whichever side is a face, so that the line is no longer than it must be.
    const end = footOn(far.wall, near.foot);
    return [[footOn(near.wall, end), end]];
  });
  return nearest(
    gaps.filter((gap) => distance(...gap) > NARROWEST_GAP),
    (gap) => distance(...gap) + distance(footOn(gap, point), point),
    WIDEST_GAP,
  );
}

function cosineAt(corner: Point, a: Point, b: Point): number {
  const dot = (a[0] - corner[0]) * (b[0] - corner[0]) + (a[1] - corner[1]) * (b[1] - corner[1]);
  return dot / distance(a, corner) / distance(b, corner);
}
