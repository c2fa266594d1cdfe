import type { Curve } from '../../drawing/drawing.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { across, areParallel, lengthOf, middleOf } from '../../geometry/segments.ts';
import { extentOf } from '../interpret/local-curves.ts';
import { areTooDense, cutsThrough } from '../interpret/wall-faces.ts';

/** Metres. Lines are drawn fatter than this when the spaces are cut, so nothing finer can show. */
const GRAIN = 0.015;
const SMALLEST_FRAME = 0.04;
/** A layer with more corners shows profiles in full. The slot that one leaves is too narrow for an intruder. */
const MOST_PLAIN_CORNERS = 20_000;
const LARGEST_PROFILE = 0.2;
const LEAST_CUTS = 4;

/** The curves of doors and windows without their handles, seals and profiles, which may be thousands of lines each. */
export function withoutDetail(curves: readonly Curve[]): Curve[] {
  const least = countCorners(curves) > MOST_PLAIN_CORNERS ? LARGEST_PROFILE : SMALLEST_FRAME;
  return curves
    .filter(({ points }) => extentOf(points) >= least)
    .map((curve) => {
      const points: Point[] = [];
      curve.points.forEach((point, rank) => {
        const isEnd = rank === 0 || rank === curve.points.length - 1;
        if (isEnd || distance(point, points[points.length - 1]) > 2 * GRAIN) points.push(point);
      });
      return { ...curve, points };
    });
}

function countCorners(curves: readonly Curve[]): number {
  return curves.reduce((sum, { points }) => sum + points.length, 0);
}

/** One of each set of lines that lie on top of one another. */
export function withoutRepeats(lines: readonly Segment[]): Segment[] {
  const keyOf = (line: Segment): string =>
    line
      .map(([x, y]) => `${Math.round(x / GRAIN)},${Math.round(y / GRAIN)}`)
      .sort()
      .join();
  return [...new Map(lines.map((line) => [keyOf(line), line])).values()];
}

/** Lone lines that cut aslant through several walls: leaders, break lines, and the stray edges of a broken hatch. */
export function findSlashes(lines: readonly Segment[]): Set<Segment> {
  const index = new BoxIndex(
    lines.filter((line) => lengthOf(line) > 1),
    (line) => line,
  );
  if (areTooDense(index)) return new Set();
  const isSlash = (line: Segment): boolean => {
    const isAslant = (wall: Segment): boolean =>
      Math.abs(across(line, wall[0]) - across(line, wall[1])) < 0.995 * lengthOf(wall);
    const cut = index.near(line).filter((wall) => cutsThrough(line, wall, 0.1) && isAslant(wall));
    if (cut.length < LEAST_CUTS) return false;
    const middle = middleOf(line);
    return !index
      .near([middle], 0.5)
      .some((other) => other !== line && areParallel(line, other) && distanceToSegment(middle, ...other) < 0.5);
  };
  return new Set(index.items.filter(isSlash));
}
