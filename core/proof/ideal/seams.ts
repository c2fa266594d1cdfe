import { distance, distanceToSegment, interpolate, nearestFraction } from '../../geometry/point.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import { Lateness, timeOf, type Moment } from '../clocks.ts';
import { CountedIndex } from '../effort.ts';
import { formatTime, type Problem } from '../problem.ts';
import type { RestingBeams } from './beams.ts';
import type { Border, Tile } from './borders.ts';
import { wayAcross, type Stretch } from './room.ts';
import type { Scene } from '../scene.ts';
import { LOOSE, TOLERANCE } from './tolerances.ts';

/** A seam is kept, sorted and timed, which costs as much as this many comparisons. */
const SEAM_EFFORT = 40;

/** A stretch of a border along which another runs the opposite way. */
interface Seam {
  border: Border;
  other: Border;
  stretch: Stretch;
  /** Metres between the two. */
  gap: number;
}

/** A seam, from when one device leaves its side clear until another has cleared the other side. */
interface Opening {
  stretch: Segment;
  opens: Moment;
  closes: Moment;
  /** The ids of those devices. */
  cleared: string;
  late: string;
}

/**
 * Wherever one side of a seam is clear while the other is not, resting beams and walls bar the way across. And the
 * borders pair off along the seams, so the tiles cover the floor just once.
 */
export function* seamProblems(scene: Scene, borders: Border[], beams: RestingBeams): Generator<Problem> {
  const index = new CountedIndex(borders, ({ segment }) => segment, scene.effort);
  const seams = borders.flatMap((border) =>
    index.near(border.segment, TOLERANCE).flatMap((other) => seamOf(scene, border, other) ?? []),
  );
  const lateness = new Lateness(beams.clocks);
  let looseInAll = 0;
  for (const seam of seams) {
    const opening = openingOf(scene, seam);
    if (!opening) continue;
    const isInTime = lateness.forgive(opening.closes, opening.opens);
    if (isInTime) continue;
    const leak = leakThrough(scene, beams, opening);
    if (!leak) continue;
    if (isAllEnds(seam.stretch)) looseInAll += seam.stretch[1] - seam.stretch[0];
    if (!isAllEnds(seam.stretch) || looseInAll > LOOSE.inAll) yield leak;
  }
  const loose = new Map<Tile | Border, number>();
  for (const [border, stretches] of unpaired(scene, borders, seams)) {
    const owner = border.tile ?? border;
    for (const [from, to] of stretches) {
      const [before, beforeInAll] = [loose.get(owner) ?? 0, looseInAll];
      loose.set(owner, before + to - from);
      looseInAll += to - from;
      const passes = (sum: number, limit: number): boolean => sum <= limit && sum + to - from > limit;
      if (!passes(before, LOOSE.each) && !passes(beforeInAll, LOOSE.inAll)) continue;
      yield scene.problem(pointOn(border, (from + to) / 2), (where) => `No device sweeps the floor beside ${where}.`, {
        device: border.tile?.device,
      });
    }
  }
}

function seamOf({ effort }: Scene, border: Border, other: Border): Seam | null {
  const [[a, b], [c, d]] = [border.segment, other.segment];
  const [from, to] = [nearestFraction(d, a, b), nearestFraction(c, a, b)];
  if (from >= to) return null;
  const gapAt = (fraction: number): number => distanceToSegment(interpolate(a, b, fraction), c, d);
  const gap = Math.max(gapAt(from), gapAt(to));
  if (gap > TOLERANCE) return null;
  effort.spend(SEAM_EFFORT);
  return { border, other, stretch: [from * distance(a, b), to * distance(a, b)], gap };
}

/**
 * What is left of each border when every stretch has taken one partner, the nearest first. A partner serves once:
 * otherwise a tile of no width could back a border, and itself, with nothing behind them.
 */
function unpaired({ effort }: Scene, borders: Border[], seams: Seam[]): Map<Border, Stretch[]> {
  const free = new Map(borders.map((border): [Border, Stretch[]] => [border, [[0, distance(...border.segment)]]]));
  const freeIn = (border: Border, [low, high]: Stretch): Stretch[] => {
    const stretches = free.get(border) ?? [];
    effort.spend(stretches.length);
    return stretches
      .filter(([from, to]) => from < high && to > low)
      .map(([from, to]) => [Math.max(from, low), Math.min(to, high)]);
  };
  const take = (border: Border, [from, to]: Stretch): void => {
    if (from < to) free.set(border, [...freeIn(border, [0, from]), ...freeIn(border, [to, Infinity])]);
  };
  const facing = (from: Border, [start, end]: Stretch, onto: Border): Stretch => {
    const foot = (metres: number): number =>
      nearestFraction(pointOn(from, metres), ...onto.segment) * distance(...onto.segment);
    return [foot(end), foot(start)];
  };
  for (const { border, other, stretch } of seams.toSorted((a, b) => a.gap - b.gap)) {
    for (const mine of freeIn(border, stretch)) {
      for (const theirs of freeIn(other, facing(border, mine, other))) {
        take(other, theirs);
        take(border, facing(other, theirs, border));
      }
    }
  }
  return free;
}

/** At its very ends a seam is among other tiles, so they are left off. One that is all ends counts as loose if it leaks. */
function isAllEnds([from, to]: Stretch): boolean {
  return to - from <= 2 * TOLERANCE;
}

function openingOf({ effort }: Scene, seam: Seam): Opening | null {
  const { border, other } = seam;
  if (!border.tile || !other.tile) return null;
  const end = isAllEnds(seam.stretch) ? 0 : TOLERANCE;
  const stretch: Segment = [pointOn(border, seam.stretch[0] + end), pointOn(border, seam.stretch[1] - end)];
  const isMeeting = border.tile !== other.tile && border.tile.isCell && other.tile.isCell;
  const opens = border.tile.exposedFrom(border, stretch, isMeeting);
  const closes = other.tile.unclearUntil(other, stretch, isMeeting);
  effort.spend(opens.length * closes.length);
  return { stretch, opens, closes, cleared: border.tile.device, late: other.tile.device };
}

function leakThrough(
  scene: Scene,
  beams: RestingBeams,
  { stretch, opens, closes, cleared, late }: Opening,
): Problem | null {
  const { intruderRadius } = scene.schedule;
  const way = beams.weakSpot(stretch, opens, closes, (resting) => wayAcross(scene, stretch, resting, intruderRadius));
  if (!way) return null;
  return scene.problem(
    way,
    (where) =>
      `An intruder can slip behind the beam of ${cleared} at ${where} from ${formatTime(timeOf(opens))}: ` +
      `no beam holds that opening until ${late} clears its other side at ${formatTime(timeOf(closes))}.`,
    { t: timeOf(opens), device: cleared },
  );
}

function pointOn({ segment }: Border, metres: number): Point {
  return interpolate(...segment, metres / distance(...segment));
}
