import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { across, along, lengthOf, middleOf } from '../../geometry/segments.ts';

/** Metres. */
const LONGEST_TICK = 0.2;
const DOORWAY = { least: 0.55, most: 1.3 };

/** Sketches mark a doorway in a single-line wall by a tick across it at each jamb. Ticks at `taken` have a door. */
export function tickedDoorways(lines: readonly Segment[], taken: readonly Point[]): Segment[] {
  const used = new BoxIndex(taken, (point) => [point]);
  const ticks = new BoxIndex(
    lines.filter((line) => lengthOf(line) <= LONGEST_TICK && used.near([middleOf(line)], 0.1).length === 0),
    (tick) => tick,
  );
  return lines
    .filter((wall) => lengthOf(wall) > DOORWAY.least)
    .flatMap((wall) => {
      const jambs = ticks
        .near(wall)
        .filter(
          ([a, b]) =>
            across(wall, a) * across(wall, b) < -(0.03 ** 2) && Math.abs(along(wall, a) - along(wall, b)) < 0.01,
        )
        .map(middleOf)
        .filter((jamb) => distanceToSegment(jamb, ...wall) < 0.02)
        .sort((a, b) => along(wall, a) - along(wall, b));
      return jambs.flatMap((jamb, index): Segment[] => {
        const width = index % 2 === 1 ? distance(jambs[index - 1], jamb) : 0;
        return width >= DOORWAY.least && width <= DOORWAY.most ? [[jambs[index - 1], jamb]] : [];
      });
    });
}
