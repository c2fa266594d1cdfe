import { RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import {
  across,
  along,
  areParallel,
  bothWays,
  lengthOf,
  middleOf,
  pointBeside,
  thinOut,
} from '../../geometry/segments.ts';
import { areTooDense } from './wall-faces.ts';

/** Metres. */
const SHORTEST_CROSS = 2;
const SHORTEST_LEG = 1.5;
const JOINT = 0.02;
/** A leg may end at a column that stands out from the wall. */
const REACH_TO_RIM = 0.6;
const MOST_LINES = 20_000;
/** The shadow is meant to be seen, whereas the corner of an outline that was drawn by eye is only a little off square. */
const LEAST_SHADOW = 0.2;
const STEEPEST_LEG = Math.sin(25 * RADIANS_PER_DEGREE);

/** The sign for an opening in the slab: a shadow along two sides of it, whose edge bends just inside their corner. */
export interface HoleMark {
  legs: Segment[];
  knee: Point;
  /** The rectangle that the two sides span. */
  outline: Ring;
}

/** The rectangles of which two lines are the diagonals. */
export function findCrosses(lines: readonly Segment[]): Ring[] {
  const long = thinOut(
    lines.filter((line) => lengthOf(line) >= SHORTEST_CROSS),
    MOST_LINES,
  );
  const middles = new BoxIndex([...long.keys()], (rank) => [middleOf(long[rank])]);
  return long.flatMap((line, rank) => {
    const others = middles
      .near([middleOf(line)], 0.05)
      .filter((other) => other !== rank && !areParallel(line, long[other]));
    // More lines through one point make a star, such as a tree or a compass.
    if (others.length !== 1 || others[0] < rank) return [];
    const other = long[others[0]];
    return Math.abs(lengthOf(line) - lengthOf(other)) < 0.1 ? [[line[0], other[0], line[1], other[1]]] : [];
  });
}

export function findHoleMarks(lines: readonly Segment[]): HoleMark[] {
  const index = new BoxIndex(
    lines.filter((line) => lengthOf(line) >= SHORTEST_LEG),
    (line) => line,
  );
  if (areTooDense(index)) return [];
  return index.items.flatMap((line) =>
    bothWays(line).flatMap((leg): HoleMark[] => {
      const [knee] = leg;
      // The bend of a wall has its other face beside it.
      const others = index
        .near([knee], 0.1)
        .filter((other) => other !== line && distanceToSegment(knee, ...other) < 0.1);
      const mate = others.flatMap(bothWays).find(([end]) => distance(end, knee) < JOINT);
      if (!mate || others.length > 1 || across(leg, mate[1]) <= 0 || along(leg, mate[1]) >= 0) return [];
      const outline = rectangleRound(leg, mate, index);
      return outline ? [{ legs: [line, others[0]], knee, outline }] : [];
    }),
  );
}

/** Each leg runs from the knee, and `second` is to the left of `first`. The sides must be drawn, and meet square. */
function rectangleRound(first: Segment, second: Segment, lines: BoxIndex<Segment>): Ring | null {
  const sidesOf = (leg: Segment, outward: number): Segment[] =>
    lines
      .near(leg, REACH_TO_RIM)
      .flatMap(bothWays)
      .filter((side) => {
        const [atKnee, atEnd] = leg.map((point) => outward * -across(side, point));
        const tapers =
          atKnee > 2 * atEnd && atKnee - atEnd > LEAST_SHADOW && atKnee - atEnd < STEEPEST_LEG * lengthOf(leg);
        const runsAlong = along(side, leg[1]) > along(side, leg[0]);
        return runsAlong && atEnd > -JOINT && atEnd < REACH_TO_RIM && tapers;
      });
  const hasFace = (leg: Segment): boolean =>
    lines.near([middleOf(leg)], 0.5).some((other) => {
      const [from, to] = other.map((end) => across(leg, end));
      return Math.abs(from - to) < JOINT && Math.abs(from) > JOINT && distanceToSegment(middleOf(leg), ...other) < 0.5;
    });
  if (hasFace(first) || hasFace(second)) return null;
  const isSquare = (a: Segment, b: Segment): boolean => Math.abs(along(a, b[1]) - along(a, b[0])) < 0.01 * lengthOf(b);
  const seconds = sidesOf(second, 1);
  const side = sidesOf(first, -1).find((one) => seconds.some((other) => isSquare(one, other)));
  if (!side) return null;
  const [from, to] = [first[1], second[1]];
  const [corner, opposite] = [
    pointBeside(side, along(side, to), across(side, from)),
    pointBeside(side, along(side, from), across(side, to)),
  ];
  return [corner, from, opposite, to];
}
