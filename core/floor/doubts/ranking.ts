import { totalArea } from '../../geometry/ring.ts';
import { groupBy } from '../../geometry/union-find.ts';
import type { Doubt, DoubtedPlace } from '../floor.ts';
import type { Frame } from '../local-frame.ts';
import { phrase } from '../phrase.ts';

/**
 * The harm of a wrong guess: how likely it is, times the square metres of floor that it would spoil. `each` counts once
 * for a place, and `share` for each square metre of its outline, or of the whole floor if it has none. Floor that is left
 * out is never swept, so that weighs more than floor that is kept for nothing.
 */
const HARM: Partial<Record<string, { each: number; share: number }>> = {
  'guessed-unit': { each: 15, share: 0.05 },
  'guessed-layer': { each: 15, share: 0 },
  'unused-layer': { each: 25, share: 0 },
  'several-plans': { each: 100, share: 0 },
  'not-a-plan': { each: 2, share: 0.1 },
  'taken-as-outdoors': { each: 2, share: 0.4 },
  'may-be-outdoors': { each: 2, share: 0.3 },
  'may-be-void': { each: 2, share: 0.2 },
  'no-door': { each: 2, share: 0.2 },
  'lost-room': { each: 10, share: 0 },
  'wide-gap': { each: 8, share: 0 },
  'door-joins-nothing': { each: 5, share: 0 },
  'ignored-lines': { each: 6, share: 0 },
  'bare-entrance': { each: 3, share: 0 },
  'full-of-lines': { each: 1, share: 0.5 },
  'left-out': { each: 0, share: 0.2 },
  'guessed-door': { each: 1, share: 0 },
  'may-be-archway': { each: 1, share: 0 },
};
/** Other kinds are about what could not be read or done. That is certain, so they come first. */
const CERTAIN = 1e9;
/** Each of these names a layer, which its message must keep. */
const NEVER_MERGED = ['unused-layer'];

/** The gravest first. Guesses of one kind become one doubt, which speaks of the gravest and keeps the places of all. */
export function rankDoubts(frame: Frame, doubts: readonly Doubt[], floorArea: number): Doubt[] {
  const harmOf = ({ kind, outline }: Doubt): number => {
    const harm = HARM[kind];
    return harm ? harm.each + harm.share * (outline ? totalArea([outline]) : floorArea) : CERTAIN;
  };
  const isMerged = ({ kind }: Doubt): boolean => kind in HARM && !NEVER_MERGED.includes(kind);
  const groups = [...groupBy(doubts, (doubt) => (isMerged(doubt) ? doubt.kind : doubt)).values()];
  return (
    groups
      .map((group) => group.toSorted((a, b) => harmOf(b) - harmOf(a)))
      // Many small guesses of a kind tend to be right or wrong together, so each further one adds less.
      .map((group) => ({ group, harm: group.reduce((sum, doubt, rank) => sum + harmOf(doubt) / (rank + 1), 0) }))
      .sort((a, b) => b.harm - a.harm)
      .map(({ group }) => merge(group, frame))
  );
}

function merge(group: readonly Doubt[], frame: Frame): Doubt {
  const [first] = group;
  if (group.length === 1) return first;
  const places = group.map(({ at, outline, phrase: own, mend }): DoubtedPlace => ({
    at,
    phrase: own,
    ...(outline && { outline }),
    ...(mend && { mend }),
  }));
  const others = group.length === 2 ? 'is 1 more' : `are ${group.length - 1} more`;
  return { ...first, ...frame.word(phrase`${first.phrase ?? first.message} There ${others} of this kind.`), places };
}
