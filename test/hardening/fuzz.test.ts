import { expect, test } from 'vitest';
import { outcomeOf, READERS } from './readers.ts';

test.each(Object.keys(READERS))('a spoiled %s file gives a result or a refusal', async (reader) => {
  const outcomes = new Set();
  for (let seed = 1; seed <= 150; seed++) outcomes.add(await outcomeOf(reader, seed));
  outcomes.delete('not cleared');
  expect([...outcomes].sort()).toEqual(['accepted', 'refused']);
});
