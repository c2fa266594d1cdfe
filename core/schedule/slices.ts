import { pointAt, RADIANS_PER_DEGREE } from '../geometry/angle.ts';
import type { Point } from '../geometry/point.ts';
import type { Ring } from '../geometry/ring.ts';
import type { Slice } from './schedule.ts';

export function sliceArea([from, to, fromFar, toFar, fromNear, toNear]: Slice): number {
  return (Math.sin((to - from) * RADIANS_PER_DEGREE) * (fromFar * toFar - fromNear * toNear)) / 2;
}

/** The least and the greatest angle of a cell. */
export function endsOf(slices: readonly Slice[]): [number, number] {
  return [slices[0][0], slices[slices.length - 1][1]];
}

/** The part of a cell between two angles. */
export function slicesBetween(slices: readonly Slice[], low: number, high: number): Slice[] {
  return slices.flatMap((slice): Slice[] => {
    const [from, to, fromFar, toFar, fromNear, toNear] = slice;
    if (from >= low && to <= high) return [slice];
    const [start, end] = [Math.max(from, low), Math.min(to, high)];
    if (start >= end) return [];
    const far = (angle: number): number => reachBetween(from, to, fromFar, toFar, angle);
    const near = (angle: number): number => reachBetween(from, to, fromNear, toNear, angle);
    return [[start, end, far(start), far(end), near(start), near(end)]];
  });
}

/** One ring for each run of slices that join. */
export function cellRings(device: Point, slices: readonly Slice[]): Ring[] {
  const runs: Slice[][] = [];
  slices.forEach((slice, index) => {
    if (index > 0 && slices[index - 1][1] === slice[0]) runs[runs.length - 1].push(slice);
    else runs.push([slice]);
  });
  return runs.map((run) => {
    const far = run.flatMap(([from, to, fromFar, toFar]) => [
      pointAt(device, from, fromFar),
      pointAt(device, to, toFar),
    ]);
    const near = run.flatMap((slice) => [pointAt(device, slice[0], slice[4]), pointAt(device, slice[1], slice[5])]);
    const ring = [...far, ...near.reverse()];
    return ring.filter(([x, y], index) => index === 0 || x !== ring[index - 1][0] || y !== ring[index - 1][1]);
  });
}

/** How far the ray at `angle` runs to the straight edge between two polar points. */
export function reachBetween(from: number, to: number, fromReach: number, toReach: number, angle: number): number {
  if (angle === from) return fromReach;
  if (angle === to) return toReach;
  const sine = (degrees: number): number => Math.sin(degrees * RADIANS_PER_DEGREE);
  const divisor = fromReach * sine(angle - from) + toReach * sine(to - angle);
  return divisor > 0 ? (fromReach * toReach * sine(to - from)) / divisor : 0;
}
