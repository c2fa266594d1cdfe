import { expect, test } from 'vitest';
import { trial } from './trial.ts';

test('a slice of the campaign: every floor gets a plan, and proof and referee agree', () => {
  const kinds = [];
  const faults = Array.from({ length: 60 }, (_, index) => trial(index + 1, (kind) => kinds.push(kind), 20_000)).flat();
  expect(faults).toEqual([]);
  expect(kinds.filter((kind) => kind.startsWith('proved'))).toHaveLength(60);
  expect(kinds.filter((kind) => kind === 'spoiled, rejected').length).toBeGreaterThan(40);
});
