// usage: npm run campaign [-- ideal|built FIRST_SEED COUNT]   Prints each floor that got no plan, then the counts.
// A seed is a trial by itself, so a campaign can be run in pieces and the counts added up.
import { builtTrial } from './built-trial.ts';
import { trial } from './trial.ts';

const CAMPAIGNS = { ideal: { run: trial, floors: 10_000 }, built: { run: builtTrial, floors: 5000 } };

const [chosen, ...range] = process.argv.slice(2);
if (chosen && !(chosen in CAMPAIGNS)) throw new Error(`The campaigns are ideal and built, not "${chosen}".`);
for (const name of chosen ? [chosen] : Object.keys(CAMPAIGNS)) {
  const { run, floors } = CAMPAIGNS[name];
  const [first = 1, count = floors] = range.map(Number);
  const counts = {};
  const tally = (kind, detail) => {
    counts[kind] = (counts[kind] ?? 0) + 1;
    if (detail) console.log(`${kind}: ${detail}`);
  };
  const start = process.cpuUsage();
  for (let seed = first; seed < first + count; seed++) for (const fault of run(seed, tally)) tally('FAULT', fault);
  const cpuSeconds = Math.round(process.cpuUsage(start).user / 1e6);
  console.log(JSON.stringify({ campaign: name, first, floors: count, ...counts, cpuSeconds }));
  if (counts.FAULT) process.exitCode = 1;
}
