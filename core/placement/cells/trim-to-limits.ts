import { RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import type { Cell } from './cell.ts';
import type { Terrain } from './pockets.ts';
import type { Spot } from './rim.ts';
import type { Limits } from '../request.ts';
import { NEEDLE } from '../../geometry/tolerances.ts';

export const NO_LIMITS: Limits = { range: Infinity, panLimit: Infinity, leastAngle: 0 };

/** Metres. The least angle is not asked of shorter walls: jambs, and the facets of round columns. */
const SHORT_WALL = 0.3;

/** How many spots beyond those that must go are given up, at most, to find a cut that a beam can span. */
const MOST_GIVEN_UP = 24;

/**
 * The cell, with what its device cannot reach cut off from corner to corner. Each cut is the gap of a new pocket.
 * Null if no cuts will do.
 */
export function withinLimits(cell: Cell, limits: Limits, terrain: Terrain): Cell | null {
  const { eye, gap, spots } = cell;
  const span = spots[spots.length - 1].angle - spots[0].angle;
  if (span <= limits.panLimit && limits.range === Infinity && limits.leastAngle === 0) return cell;
  const barred = barredSpots(cell, limits, terrain);
  if (!barred.includes(true)) return cell;

  // The eye stands at both ends of the outline, so that a cut may start from it.
  const outline = [spots[0], ...spots, spots[spots.length - 1]];
  const [first, last] = [0, outline.length - 1];
  const needed = (index: number): boolean => index > first && index < last && cell.onGap.includes(outline[index]);
  const endAt = (index: number, other: number): Spot =>
    index === first || index === last ? { ...eye, angle: outline[other].angle, reach: 0 } : outline[index];
  const kept: number[] = [first];
  for (let index = 1; index < last; index++) {
    if (!barred[index - 1]) {
      kept.push(index);
      continue;
    }
    const cut = findCut(index);
    if (!cut) return null;
    kept.length = cut.keep;
    kept.push((index = cut.to));
  }
  if (kept[kept.length - 1] !== last) kept.push(last);

  const pockets = kept.slice(1).flatMap((to, step) => {
    const from = kept[step];
    if (to > from + 1) return terrain.pocketBetween(endAt(from, to), endAt(to, from)) ?? [];
    return cell.pockets.filter((pocket) => pocket.from === outline[from] && pocket.to === outline[to]);
  });
  const left = kept.slice(1, -1).map((index) => outline[index]);
  return left.length > 1 && left[left.length - 1].angle - left[0].angle > NEEDLE
    ? { eye, gap, onGap: cell.onGap, nooks: cell.nooks, spots: left, pockets }
    : null;

  /** From the last of the first `keep` kept spots to the spot `to`, giving up as few as possible. */
  function findCut(barredAt: number): { keep: number; to: number } | null {
    for (let extra = 0; extra <= MOST_GIVEN_UP; extra++) {
      for (let back = 0; back <= extra && back < kept.length; back++) {
        const [from, to] = [kept[kept.length - 1 - back], nextOpen(barredAt, extra - back)];
        if (to <= last && isCut(from, to)) return { keep: kept.length - back, to };
      }
    }
    return null;
  }

  function nextOpen(index: number, skipped: number): number {
    while (index <= last && (barred[index - 1] || skipped-- > 0)) index++;
    return index;
  }

  function isCut(from: number, to: number): boolean {
    const [a, b] = [endAt(from, to), endAt(to, from)];
    if ((from === first && to === last) || distance(a.at, b.at) > limits.range || b.angle - a.angle > 179) return false;
    const isRadial = b.angle - a.angle <= NEEDLE;
    if (!isRadial && Math.min(meetsAt(eye.at, a.at, b.at), meetsAt(eye.at, b.at, a.at)) < limits.leastAngle)
      return false;
    if (!isRadial && !(Number.isInteger(a.s) && Number.isInteger(b.s))) return false;
    for (let index = from + 1; index < to; index++) {
      if (needed(index)) return false;
      if (isRadial ? outline[index].angle === a.angle : turn(a.at, b.at, outline[index].at) > -1e-4) return false;
    }
    return true;
  }
}

function barredSpots({ eye, spots, gap }: Cell, { range, panLimit, leastAngle }: Limits, terrain: Terrain): boolean[] {
  const [start, end] = [spots[0].angle, spots[spots.length - 1].angle];
  const low = gap && gap[1] > start + panLimit ? Math.min(gap[0], end - panLimit) : start;
  const isWall = (from: number): boolean => {
    const [a, b] = [spots[from], spots[from + 1]];
    if (!a || !b || b.angle - a.angle <= NEEDLE || terrain.outline.isChord(Math.floor(a.s))) return false;
    return !terrain.outline.hidesCorner(a.s, b.s);
  };
  return spots.map(({ at, angle, reach }, index) => {
    if (reach > range || angle < low || angle > low + panLimit) return true;
    const grazes = (other: number): boolean =>
      isWall(Math.min(index, other)) && meetsAt(eye.at, at, spots[other].at) < leastAngle;
    return leastAngle > 0 && (grazes(index - 1) || grazes(index + 1));
  });
}

/** Degrees, up to 90, at which the beam to a point meets the wall that runs from there to `along`. */
export function meetsAt(eye: Point, point: Point, along: Point): number {
  const length = distance(point, along);
  if (length < SHORT_WALL) return 90;
  return (
    Math.asin(Math.min(1, Math.abs(turn(eye, point, along)) / (distance(eye, point) * length))) / RADIANS_PER_DEGREE
  );
}
