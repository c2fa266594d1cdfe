import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { answerRead } from '../../core/index.ts';

/** The build copies the libraries' files beside this bundle. */
const locate = (path: string): string => fileURLToPath(new URL(`libraries/${path}`, import.meta.url));

await answerRead(
  workerData,
  { locate, read: async (path) => new Uint8Array(await readFile(locate(path))) },
  (message) => parentPort?.postMessage(message),
);
