import { expose } from 'comlink';
import type { Progress } from '../../core/index.ts';
import { tasks } from './tasks.ts';

/** The only functions that cross to a worker are progress listeners. */
const thinned = Object.entries(tasks).map(([name, task]) => [
  name,
  (...inputs: unknown[]): unknown =>
    Reflect.apply(
      task,
      undefined,
      inputs.map((input) => (typeof input === 'function' ? sparingly(input as Progress) : input)),
    ),
]);

expose(Object.fromEntries(thinned));

/** Passes on whole percents only: each report is a message to the window. */
function sparingly(progress: Progress): Progress {
  let last = { phase: '', percent: 0 };
  return (phase, fraction) => {
    const percent = Math.floor(fraction * 100);
    if (phase === last.phase && percent === last.percent) return;
    last = { phase, percent };
    progress(phase, fraction);
  };
}
