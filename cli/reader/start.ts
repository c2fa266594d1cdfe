import { Worker } from 'node:worker_threads';
import type { StartReader } from '../../core/index.ts';

/** The bundle of `worker.ts`. */
const SCRIPT = 'reader.js';
const HEAP_MEGABYTES = 1400;

export const startReader: StartReader = (request, hear) => {
  const worker = new Worker(new URL(SCRIPT, import.meta.url), {
    workerData: request,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, maxYoungGenerationSizeMb: 96 },
    // The libraries print warnings that mean nothing to a user.
    stdout: true,
    stderr: true,
  });
  worker.on('message', hear);
  worker.on('error', ({ code, message }: NodeJS.ErrnoException) =>
    hear(code === 'ERR_WORKER_OUT_OF_MEMORY' ? { is: 'outOfMemory' } : { is: 'crash', message }),
  );
  return () => void worker.terminate();
};
