import type { BoxIndex } from '../../geometry/box-index.ts';
import { distanceToSegment, type Segment } from '../../geometry/point.ts';
import { across, along, areParallel, bothWays, lengthOf, middleOf, pointBeside } from '../../geometry/segments.ts';

/** Metres. */
const TOUCHING = 0.03;
const THICKEST_WALL = 0.7;
const WIDEST_WINDOW = 8;
const BESIDE_JAMB = 0.05;

/** How many of the lines end square against the middle of a face, as a partition does against a wall. In metres. */
export function countAbutting(lines: readonly Segment[], faces: BoxIndex<Segment>): number {
  const abuts = (line: Segment, face: Segment): boolean =>
    !areParallel(line, face) &&
    distanceToSegment(line[1], ...face) < TOUCHING &&
    along(face, line[1]) > THICKEST_WALL &&
    along(face, line[1]) < lengthOf(face) - THICKEST_WALL;
  return lines.flatMap(bothWays).filter((line) => faces.near([line[1]], TOUCHING).some((face) => abuts(line, face)))
    .length;
}

/**
 * Whether the first thing that a line meets, run on each way, is the end of a wall or a mullion. So it is with each pane
 * of a window, while a step or a counter meets the long face of a wall. In metres.
 */
export function liesBetweenJambs(line: Segment, walls: BoxIndex<Segment>): boolean {
  const half = lengthOf(line) / 2;
  const isInWall = walls
    .near([middleOf(line)], BESIDE_JAMB)
    .some((wall) => areParallel(line, wall) && distanceToSegment(middleOf(line), ...wall) < BESIDE_JAMB);
  const meetsJamb = (ray: Segment): boolean => {
    const [first] = walls
      .near([middleOf(ray), pointBeside(ray, half + WIDEST_WINDOW, 0)], BESIDE_JAMB)
      .filter((wall) => !areParallel(ray, wall))
      .map((wall) => ({ wall, sides: wall.map((end) => across(ray, end)), ahead: along(ray, middleOf(wall)) }))
      .filter(
        ({ sides, ahead }) => Math.min(...sides) < BESIDE_JAMB && Math.max(...sides) > -BESIDE_JAMB && ahead > half,
      )
      .sort((a, b) => a.ahead - b.ahead);
    return first !== undefined && first.ahead > 2 * half - 0.1 && lengthOf(first.wall) < THICKEST_WALL;
  };
  return !isInWall && bothWays(line).every(meetsJamb);
}
