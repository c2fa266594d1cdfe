import type { BoxIndex } from '../../geometry/box-index.ts';
import type { Segment } from '../../geometry/point.ts';
import { lengthOf, pointBeside, sharedStretch } from '../../geometry/segments.ts';

/** How near to a line, in metres, an eraser's stroke must run. */
export const ERASER_REACH = 0.04;

/** What is left of the line where no stroke runs along it. */
export function erase(line: Segment, eraser: BoxIndex<Segment>): Segment[] {
  const stretches = eraser
    .near(line, ERASER_REACH)
    .map((other) => sharedStretch(line, other, ERASER_REACH))
    .filter((stretch) => stretch !== null);
  if (stretches.length === 0) return [line];
  const pieces: Segment[] = [];
  let kept = 0;
  for (const [start, end] of [...stretches.sort((a, b) => a[0] - b[0]), [lengthOf(line), Infinity]]) {
    if (start - kept > ERASER_REACH) pieces.push([pointBeside(line, kept, 0), pointBeside(line, start, 0)]);
    kept = Math.max(kept, end);
  }
  return pieces;
}
