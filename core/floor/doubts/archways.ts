import { BoxIndex } from '../../geometry/box-index.ts';
import { distanceToSegment } from '../../geometry/point.ts';
import { middleOf } from '../../geometry/segments.ts';
import type { Doubt } from '../floor.ts';
import { phrase } from '../phrase.ts';
import type { Findings } from './findings.ts';

/** Metres from the middle of a doorway within which a line may be its leaf. */
const LEAF_REACH = 0.35;

/** Every doorway is taken for a door, but an archway cannot be shut and takes no contact. */
export function archways({ frame, doors, linework, edits }: Findings): Doubt[] {
  const drawn = [
    ...linework.leaves,
    ...linework.doorLines,
    ...linework.closures.map(({ line }) => line),
    ...edits.openings,
  ];
  const leaves = new BoxIndex(drawn, (line) => line);
  const middles = doors.filter(({ entrance, secured }) => !entrance && !secured).map(({ span }) => middleOf(span));
  const bare = middles.filter((middle) =>
    leaves.near([middle], LEAF_REACH).every((leaf) => distanceToSegment(middle, ...leaf) > LEAF_REACH),
  );
  // Where most doorways are bare, the drawing just shows no doors.
  if (bare.length >= middles.length / 2) return [];
  return bare.map((middle) =>
    frame.doubt(
      'may-be-archway',
      middle,
      (place) =>
        phrase`The doorway ${place} was taken for a door, though no leaf is drawn${{ advice: ': if it is an archway, mark it as held open, so that it gets no contact' }}.`,
    ),
  );
}
