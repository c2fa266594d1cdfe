import { wrap, type Remote } from 'comlink';
import type { tasks } from './tasks.ts';

export type Tasks = Remote<typeof tasks>;

/** The core's own errors are sentences for the user. Any other is a fault of ours. */
const EXPECTED_ERRORS = ['InputError', 'NoPlanError'];

/** Comlink makes a worker deaf once its last proxy is collected, so each worker's proxy lives as long as it does. */
const remotes = new WeakMap<Worker, Tasks>();

/** Holds a worker between pieces of work, with what it has read. */
export interface Bench {
  idle: Worker | null;
}

/**
 * Gives each piece of work a worker of its own. The core never yields, so ending the worker is the only way to stop
 * it; that also hands its memory back. With a bench, a worker that finishes is kept. Resolves with null when aborted.
 */
export async function inWorker<Result>(
  work: (tasks: Tasks) => Promise<Result>,
  signal: AbortSignal,
  bench?: Bench,
): Promise<Result | null> {
  const worker = bench?.idle ?? new Worker(new URL('./entry.ts', import.meta.url), { type: 'module' });
  if (bench) bench.idle = null;
  const remote = remotes.get(worker) ?? wrap<typeof tasks>(worker);
  remotes.set(worker, remote);
  let finished = false;
  try {
    const result = await new Promise<Result | null>((resolve, reject) => {
      signal.addEventListener('abort', () => resolve(null));
      worker.onerror = () => reject(new Error('The planner could not run: start Searchlight again.'));
      work(remote).then(resolve, (error: Error) => reject(explained(error)));
    });
    finished = !signal.aborted;
    return finished ? result : null;
  } finally {
    if (finished && bench?.idle === null) bench.idle = worker;
    else worker.terminate();
  }
}

function explained(error: Error): Error {
  if (EXPECTED_ERRORS.includes(error.name)) return error;
  console.error(error);
  return new Error(`Searchlight met a fault of its own (${error.message.split('\n')[0]}).`, { cause: error });
}
