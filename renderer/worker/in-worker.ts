import { wrap, type Remote } from 'comlink';
import type { tasks } from './tasks.ts';

export type Tasks = Remote<typeof tasks>;

/** The core's own errors are sentences for the user. Any other is a fault of ours. */
const EXPECTED_ERRORS = ['InputError', 'NoPlanError'];

/**
 * Gives each piece of work a worker of its own. The core never yields, so ending the worker is the only way to stop
 * it; that also hands its memory back. Resolves with null when aborted.
 */
export async function inWorker<Result>(
  work: (tasks: Tasks) => Promise<Result>,
  signal: AbortSignal,
): Promise<Result | null> {
  const worker = new Worker(new URL('./entry.ts', import.meta.url), { type: 'module' });
  try {
    return await new Promise<Result | null>((resolve, reject) => {
      signal.addEventListener('abort', () => resolve(null));
      worker.onerror = () => reject(new Error('The planner could not run: start Searchlight again.'));
      work(wrap(worker)).then(resolve, (error: Error) => reject(explained(error)));
    });
  } finally {
    worker.terminate();
  }
}

function explained(error: Error): Error {
  if (EXPECTED_ERRORS.includes(error.name)) return error;
  console.error(error);
  return new Error(`Searchlight met a fault of its own (${error.message.split('\n')[0]}).`, { cause: error });
}
