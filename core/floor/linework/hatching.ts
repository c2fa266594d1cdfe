import { BoxIndex } from '../../geometry/box-index.ts';
import { distanceToSegment, type Segment } from '../../geometry/point.ts';
import { across, areParallel, lengthOf, middleOf } from '../../geometry/segments.ts';
import { crowdOf, MOST_OVERLAPS } from '../interpret/wall-faces.ts';

/** Metres. */
const LONGEST_STROKE = 1.2;
const WIDEST_SPACING = 0.15;
const TOUCHING = 0.01;

/**
 * Leaves out the strokes of an exploded hatch: short, close together, and running aslant from one face of a wall to
 * another. The faces say all that the strokes do, which would only cut the wall into thousands of spaces.
 */
export function withoutHatching(lines: readonly Segment[]): Segment[] {
  const index = new BoxIndex(lines, (line) => line);
  // No hatch is this thick. The lines are left to be refused as a tangle.
  if (crowdOf(lines, ([end]) => index.near([end], TOUCHING)) * lines.length > MOST_OVERLAPS) return [...lines];
  const isStroke = (line: Segment): boolean => {
    const isAslant = (face: Segment): boolean => {
      const sine = Math.abs(across(face, line[1]) - across(face, line[0])) / lengthOf(line);
      return lengthOf(face) > lengthOf(line) && sine > 0.4 && sine < 0.92;
    };
    const endsOnFaces = line.every((end) =>
      index.near([end], TOUCHING).some((face) => isAslant(face) && distanceToSegment(end, ...face) < TOUCHING),
    );
    return (
      endsOnFaces && index.near([middleOf(line)], WIDEST_SPACING).filter((other) => areParallel(line, other)).length > 2
    );
  };
  return lines.filter((line) => lengthOf(line) > LONGEST_STROKE || !isStroke(line));
}
