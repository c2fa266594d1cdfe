// usage: npm run fuzz [-- FIRST_SEED COUNT READER...]   Prints each fault, then the counts for each reader.
import { outcomeOf, READERS } from './readers.ts';

const [first = 1, count = 10_000] = process.argv.slice(2, 4).map(Number);
const named = process.argv.slice(4);
for (const reader of named.length > 0 ? named : Object.keys(READERS)) {
  const counts = {};
  let slowest = { seconds: 0 };
  for (let seed = first; seed < first + count; seed++) {
    const start = performance.now();
    const outcome = await outcomeOf(reader, seed);
    const seconds = (performance.now() - start) / 1000;
    if (seconds > slowest.seconds) slowest = { seed, seconds };
    const kind = outcome.startsWith('FAULT') ? 'FAULT' : outcome;
    counts[kind] = (counts[kind] ?? 0) + 1;
    if (kind === 'FAULT') console.log(outcome);
  }
  console.log(reader, JSON.stringify({ ...counts, slowest }));
  if (counts.FAULT) process.exitCode = 1;
}
