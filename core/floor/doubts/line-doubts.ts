import { BoxIndex } from '../../geometry/box-index.ts';
import type { Point } from '../../geometry/point.ts';
import { grow, uniteEvenOdd } from '../../geometry/clip.ts';
import { pointInside } from '../../geometry/polygon.ts';
import { contains } from '../../geometry/ring.ts';
import { areaDoubt, type Findings } from './findings.ts';
import type { Doubt } from '../floor.ts';
import { phrase, type Phrase, type Term } from '../phrase.ts';
import { lengthOf, middleOf, pointBeside } from '../../geometry/segments.ts';

/** Metres. */
const SHORTEST_PARTITION = 1;
const THICKET = 0.8;

export function crossedOut({ frame, edits, clues }: Findings, isFloor: (point: Point) => boolean): Doubt[] {
  return clues.crosses
    .flatMap((cross) => uniteEvenOdd([cross]))
    .filter((outline) => isFloor(pointInside(outline)) && !edits.inside.some((point) => contains(outline, point)))
    .map((outline) =>
      areaDoubt(
        frame,
        'may-be-void',
        outline,
        'outside',
        (where) => phrase`The ${where} was kept as floor, but is crossed out like a shaft or a void.`,
      ),
    );
}

/** Lines that were taken for no barrier, though a beam would stop at them if they are one. */
export function passedOver({ frame, linework, doors }: Findings, isFloor: (point: Point) => boolean): Doubt[] {
  const doorIndex = new BoxIndex(doors, ({ span }) => span);
  const ignored = [
    ...linework.cluttered,
    ...linework.closures.filter(({ material }) => material === 'wall' || material === 'glass').map(({ line }) => line),
  ]
    .filter((line) => lengthOf(line) >= SHORTEST_PARTITION && doorIndex.near([middleOf(line)], 0.3).length === 0)
    .filter((line) => [-0.01, 0, 0.01].every((left) => isFloor(pointBeside(line, lengthOf(line) / 2, left))))
    .concat(
      linework.slashes.filter((line) =>
        [0.2, 0.4, 0.6, 0.8].some((share) => isFloor(pointBeside(line, share * lengthOf(line), 0))),
      ),
    )
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  if (ignored.length === 0) return [];
  const places = [...new Set(ignored)].map((line) => ({ at: frame.toMetres(middleOf(line)) }));
  const say = (place: Term): Phrase =>
    phrase`Lines on the floor (${places.length}, the longest ${place}) were taken for steps, fittings or open doors${{ advice: ': add a wall along any that is a partition' }}.`;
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
        phrase`The ${where} is so full of lines that it was left out as a wall${{ advice: ': erase them if they are steps or fittings' }}.`,
    ),
  );
}
