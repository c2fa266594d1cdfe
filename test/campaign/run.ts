// usage: npm run campaign [-- FIRST_SEED COUNT]   Prints each floor that got no plan, then the counts.
import { trial } from './trial.ts';

const [first = 1, count = 10_000] = process.argv.slice(2).map(Number);
const counts = {};
let slowest = { seconds: 0 };
const tally = (kind, detail) => {
  counts[kind] = (counts[kind] ?? 0) + 1;
  if (detail) console.log(`${kind}: ${detail}`);
};
for (let seed = first; seed < first + count; seed++) {
  const start = performance.now();
  for (const fault of trial(seed, tally)) tally('FAULT', fault);
  const seconds = (performance.now() - start) / 1000;
  if (seconds > slowest.seconds) slowest = { seed, seconds };
}
console.log({ floors: count, ...counts, slowest });
process.exitCode = counts.FAULT ? 1 : 0;
