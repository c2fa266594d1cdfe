import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, type Point, type Segment } from '../../geometry/point.ts';
import { grow } from '../../geometry/clip.ts';
import { areaDoubt, type Findings } from './findings.ts';
import type { Doubt } from '../floor.ts';
import { phrase, type Phrase, type Term } from '../phrase.ts';
import { areParallel, lengthOf, middleOf, pointBeside } from '../../geometry/segments.ts';

/** Metres. */
const SHORTEST_CROSS = 2;
const SHORTEST_PARTITION = 1;
const THICKET = 0.8;

export function crossedOut({ frame, edits, linework }: Findings, isFloor: (point: Point) => boolean): Doubt[] {
  return crossings(linework.drawn)
    .filter((at) => isFloor(at) && !edits.inside.some((point) => distance(point, at) < 1))
    .map((at) =>
      frame.doubt(
        'may-be-void',
        at,
        (place) => phrase`The space ${place} was kept as floor, but is crossed out like a shaft or a void.`,
        { mend: { outside: frame.toDrawing(at) } },
      ),
    );
}

/** The middles of the diagonals of rectangles. */
function crossings(lines: readonly Segment[]): Point[] {
  const long = lines.filter((line) => lengthOf(line) >= SHORTEST_CROSS);
  const middles = new BoxIndex([...long.keys()], (rank) => [middleOf(long[rank])]);
  return long
    .filter((line, rank) =>
      middles
        .near([middleOf(line)], 0.05)
        .some(
          (other) =>
            other > rank && !areParallel(line, long[other]) && Math.abs(lengthOf(line) - lengthOf(long[other])) < 0.1,
        ),
    )
    .map(middleOf);
}

/** Lines that were taken for no barrier, though a beam would stop at them if they are one. */
export function passedOver({ frame, linework, doors }: Findings, isFloor: (point: Point) => boolean): Doubt[] {
  const doorIndex = new BoxIndex(doors, ({ span }) => span);
  const ignored = [
    ...linework.cluttered,
    ...linework.closures.filter(({ material }) => material !== 'door').map(({ line }) => line),
  ]
    .filter((line) => lengthOf(line) >= SHORTEST_PARTITION && doorIndex.near([middleOf(line)], 0.3).length === 0)
    .filter((line) => [-0.01, 0, 0.01].every((left) => isFloor(pointBeside(line, lengthOf(line) / 2, left))))
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  if (ignored.length === 0) return [];
  const places = [...new Set(ignored)].map((line) => ({ at: frame.toMetres(middleOf(line)) }));
  const say = (place: Term): Phrase =>
    phrase`Lines on the floor (${places.length}, the longest ${place}) were taken for steps, fittings or open doors: add a wall along any that is a partition.`;
  return [{ ...frame.doubt('ignored-lines', middleOf(ignored[0]), say), places }];
}

/** Stairs, hatching or fittings on a wall layer cut an area into strips, each of which looks like the inside of a wall. */
export function thickets({ frame, slivers }: Findings): Doubt[] {
  const cores = grow(grow(slivers.flat(), 0.04).flat(), -THICKET / 2 - 0.04);
  return grow(cores.flat(), THICKET / 2).map((outline) =>
    areaDoubt(
      frame,
      'full-of-lines',
      outline,
      null,
      (where) =>
        phrase`The ${where} is so full of lines that it was left out as a wall: erase them if they are steps or fittings.`,
    ),
  );
}
