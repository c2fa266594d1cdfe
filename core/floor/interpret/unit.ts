import type { Curve } from '../../drawing/drawing.ts';
import type { Segment } from '../../geometry/point.ts';
import { lengthOf, linesOf, thinOut, weightedMedian } from '../../geometry/segments.ts';
import { messageWording, phrase, wordPhrase, type Phrase, type Term } from '../phrase.ts';
import { InputError } from '../../support/errors.ts';
import { usualThickness } from './wall-faces.ts';
import type { Swing } from './swings.ts';

/** By metres per unit. */
export const UNIT_NAMES: ReadonlyMap<number, string> = new Map([
  [1, 'metres'],
  [0.001, 'millimetres'],
  [0.01, 'centimetres'],
  [0.0254, 'inches'],
  [0.3048, 'feet'],
]);
/** Half of real headers are wrong, so the header only outweighs weak evidence. */
const HEADER_WEIGHT = 2;
/** What it costs to assume a unit that is seldom used. Decimetres and 10 m come from plans that were drawn to a scale. */
const RARITY = new Map([
  [0.0254, 0.5],
  [0.3048, 0.5],
  [0.1, 4],
  [10, 4],
]);
const LONGEST_WALL_IN_DOORS = 60;
const DOORS_OVER_DETAILS = 4;
/** Metres. A few lines so far apart may be the fence of a large site. */
const ABSURD = { across: 1500, thickness: 3, lines: 100 };

export interface UnitGuess {
  metresPerUnit: number;
  reason: string;
  /** The reason as data, for the doubt. */
  evidence: Phrase;
  /** The next most likely unit, unless the header and the drawing agree. */
  rival: number | null;
}

/** A length measured on the drawing, and the range in metres that is usual for it. */
interface Clue {
  length: number;
  usual: readonly [least: number, most: number];
  /** The cost of being a factor of e outside that range. */
  weight: number;
  say: (size: Term) => Phrase;
}

export function unitName(metresPerUnit: number): string {
  return UNIT_NAMES.get(metresPerUnit) ?? `units of ${metresPerUnit} m`;
}

/** The unit in which the doors, the walls and the building come nearest to their usual sizes. */
export function guessUnit(walls: readonly Curve[], swings: readonly Swing[], header: number | null): UnitGuess {
  const lines = walls.filter(({ kind }) => kind !== 'dimension').flatMap(linesOf);
  const wallLength = lengthClue(lines);
  const doors = doorClues(swings, wallLength);
  const others = [thicknessClue(lines), sizeClue(lines), wallLength].filter((clue) => clue !== null);
  const cluesFor = (unit: number): Clue[] => [
    ...doors.toSorted((a, b) => misfit(a, unit) - misfit(b, unit)).slice(0, 1),
    ...others,
  ];
  const stated = [...UNIT_NAMES.keys()].find((unit) => Math.abs(unit / (header ?? 0) - 1) < 1e-4) ?? header;
  const cost = (unit: number): number =>
    cluesFor(unit).reduce(
      (sum, clue) => sum + misfit(clue, unit),
      unit === stated ? -HEADER_WEIGHT : (RARITY.get(unit) ?? 0),
    );
  const [best, next] = [...new Set([...UNIT_NAMES.keys(), ...RARITY.keys(), stated ?? 1])].sort(
    (a, b) => cost(a) - cost(b),
  );
  // A length that is far from usual in the chosen unit did not speak for it.
  const evidence = cluesFor(best)
    .filter((clue) => misfit(clue, best) < clue.weight)
    .slice(0, 3)
    .flatMap(({ length, say }, rank) => [
      rank > 0 ? ', ' : '',
      ...say({ metres: Number((length * best).toPrecision(2)) }),
    ]);
  const claim = stated === null ? 'the header names no unit' : `the header says ${unitName(stated)}`;
  const reason =
    evidence.length === 0
      ? [claim]
      : phrase`${claim}, ${best === stated || stated === null ? 'and' : 'but'} in ${unitName(best)} ${evidence}`;
  return {
    metresPerUnit: best,
    reason: wordPhrase(reason, messageWording(best)),
    evidence: reason,
    rival: best === stated ? null : next,
  };
}

/** Refuses a unit in which the walls are absurd, before minutes are spent on them. The lines are in metres. */
export function refuseAbsurdUnit(walls: readonly Segment[], metresPerUnit: number): void {
  if ((sizeClue(walls)?.length ?? 0) < ABSURD.across) return;
  const thickness = usualThickness(walls) ?? 0;
  if (thickness < ABSURD.thickness || walls.length < ABSURD.lines) return;
  throw new InputError(
    `In ${unitName(metresPerUnit)} the walls are ${thickness.toFixed(0)} m thick: choose another unit.`,
  );
}

function misfit({ length, usual: [least, most], weight }: Clue, unit: number): number {
  return weight * Math.max(0, Math.log(least / (length * unit)), Math.log((length * unit) / most));
}

/** Handles, hinges and seals have quarter circles too, and may outnumber the swings. So larger arcs get a say as well. */
function doorClues(all: readonly Swing[], wallLength: Clue | null): Clue[] {
  const swings = all.filter(({ width }) => width > (wallLength?.length ?? 0) / LONGEST_WALL_IN_DOORS);
  const commonest = doorClue(swings);
  if (!commonest) return [];
  const larger = doorClue(swings.filter(({ width }) => width > DOORS_OVER_DETAILS * commonest.length));
  return larger && larger.weight >= commonest.weight ? [commonest, larger] : [commonest];
}

function doorClue(swings: readonly Swing[]): Clue | null {
  const length = weightedMedian(swings.map(({ arc, width }) => ({ value: width, weight: arc.sweepDegrees })));
  if (length === null) return null;
  // Curved walls and furniture have arcs too, but not many alike that turn through a right angle.
  const alike = swings.filter(({ width }) => Math.abs(Math.log(width / length)) < 0.3);
  const quarters = alike.reduce((sum, { arc }) => sum + Math.min(1, arc.sweepDegrees / 90) ** 2, 0);
  return {
    length,
    usual: [0.65, 1.15],
    weight: Math.min(8, 3 * quarters),
    say: (size) => phrase`doors are ${size} wide`,
  };
}

function thicknessClue(lines: readonly Segment[]): Clue | null {
  const length = usualThickness(lines);
  return length === null
    ? null
    : { length, usual: [0.09, 0.45], weight: 1.5, say: (size) => phrase`walls are ${size} thick` };
}

/** Between the 10th and 90th percentile of the line ends, so that strays do not count. */
function sizeClue(lines: readonly Segment[]): Clue | null {
  const ends = thinOut(lines, 5000).flat();
  const cut = Math.floor(ends.length / 10);
  const spans = [0, 1].map((axis) => {
    const sorted = Float64Array.from(ends, (end) => end[axis]).sort();
    return sorted[sorted.length - 1 - cut] - sorted[cut];
  });
  const length = Math.max(...spans);
  return length > 0
    ? { length, usual: [6, 180], weight: 2.5, say: (size) => phrase`the plan is about ${size} across` }
    : null;
}

function lengthClue(lines: readonly Segment[]): Clue | null {
  const length = weightedMedian(
    thinOut(lines, 5000).map((line) => ({ value: lengthOf(line), weight: lengthOf(line) })),
  );
  return length === null
    ? null
    : { length, usual: [1.8, 16], weight: 1.5, say: (size) => phrase`walls are ${size} long` };
}
