import { BoxIndex } from '../../geometry/box-index.ts';
import { uncovered, type Interval } from '../../geometry/cover.ts';
import { distance, distanceToSegment, interpolate, nearestFraction, type Segment } from '../../geometry/point.ts';
import { wayAcross, type RestingBeams } from './beams.ts';
import type { Border, Tile } from './borders.ts';
import { isSurelyBy, timeOf } from '../clocks.ts';
import { formatTime, type Problem } from '../problem.ts';
import { TOLERANCE, type Scene } from './scene.ts';

/** Metres of a tile's whole outline that rounding may leave without a neighbour. */
const LOOSE_OUTLINE = 1e-4;

/**
 * Every border lies against another tile or a wall, so the tiles leave no floor out. And wherever one side of a border
 * is clear while the other is not, resting beams and walls bar the way across.
 */
export function* seamProblems(scene: Scene, borders: Border[], beams: RestingBeams): Generator<Problem> {
  const index = new BoxIndex(borders, ({ segment }) => segment);
  const loose = new Map<Tile | Border, number>();
  for (const border of borders) {
    const length = distance(...border.segment);
    const shared: Interval[] = [];
    for (const other of index.near(border.segment, TOLERANCE)) {
      const overlap = overlapOf(border.segment, length, other.segment);
      if (!overlap) continue;
      shared.push(overlap);
      const leak = leakBetween(scene, beams, border, other, [overlap[0] + TOLERANCE, overlap[1] - TOLERANCE]);
      if (leak) yield leak;
    }
    for (const [from, to] of uncovered(length, shared)) {
      const owner = border.tile ?? border;
      const before = loose.get(owner) ?? 0;
      loose.set(owner, before + to - from);
      if (before > LOOSE_OUTLINE || before + to - from <= LOOSE_OUTLINE) continue;
      const middle = interpolate(...border.segment, (from + to) / 2 / length);
      yield scene.problem(middle, (where) => `No device sweeps the floor beside ${where}.`, {
        device: border.tile?.device,
      });
    }
  }
}

/** The stretch of a segment, in metres from its start, along which the other runs the opposite way. */
function overlapOf([a, b]: Segment, length: number, [c, d]: Segment): Interval | null {
  const [from, to] = [nearestFraction(d, a, b), nearestFraction(c, a, b)];
  if (from >= to) return null;
  const touches = (fraction: number): boolean => distanceToSegment(interpolate(a, b, fraction), c, d) <= TOLERANCE;
  return touches(from) && touches(to) ? [from * length, to * length] : null;
}

function leakBetween(
  scene: Scene,
  beams: RestingBeams,
  clear: Border,
  other: Border,
  [from, to]: Interval,
): Problem | null {
  if (!clear.tile || !other.tile || from >= to) return null;
  const length = distance(...clear.segment);
  const stretch: Segment = [interpolate(...clear.segment, from / length), interpolate(...clear.segment, to / length)];
  const isMeeting = clear.tile !== other.tile && clear.tile.isCell && other.tile.isCell;
  const opens = clear.tile.exposedFrom(clear, stretch, isMeeting);
  const closes = other.tile.unclearUntil(other, stretch, isMeeting);
  if (isSurelyBy(beams.clocks, closes, opens)) return null;
  const { intruderRadius } = scene.schedule;
  const way = beams.weakSpot(stretch, opens, closes, (resting) => wayAcross(scene, stretch, resting, intruderRadius));
  if (!way) return null;
  const [cleared, late] = [clear.tile.device, other.tile.device];
  return scene.problem(
    way,
    (where) =>
      `An intruder can slip behind the beam of ${cleared} at ${where} from ${formatTime(timeOf(opens))}: ` +
      `no beam holds that opening until ${late} clears its other side at ${formatTime(timeOf(closes))}.`,
    { t: timeOf(opens), device: cleared },
  );
}
