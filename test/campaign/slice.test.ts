import { expect, test } from 'vitest';
import { builtTrial } from './built-trial.ts';
import { trial } from './trial.ts';

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** Every floor gets a plan, and proof and referee agree. Returns how many spoiled schedules were rejected. */
function rejectionsIn(seeds, run) {
  const kinds = [];
  expect(seeds.flatMap((seed) => run(seed, (kind) => kinds.push(kind), 20_000))).toEqual([]);
  expect(kinds.filter((kind) => kind.startsWith('proved'))).toHaveLength(seeds.length);
  return kinds.filter((kind) => kind === 'spoiled, rejected').length;
}

test('a slice of the campaign for ideal mounts', () => {
  expect(rejectionsIn(upTo(60), trial)).toBeGreaterThan(40);
});

test('a slice of the campaign as built', () => {
  expect(rejectionsIn(upTo(16), builtTrial)).toBeGreaterThan(10);
});

test('floors whose corners miss a line by about the tolerance get a plan', () => {
  const seeds = [2866, 3002, 3556, 4546, 5122, 5506, 5842, 6112, 8320, 9047, 9598, 9670];
  expect(rejectionsIn(seeds, trial)).toBeGreaterThan(0);
});

test('floors on which a barrier leaves a hair of its cut uncovered get a plan', () => {
  expect(rejectionsIn([800, 1058, 1141, 2336, 2648], builtTrial)).toBeGreaterThan(0);
});
