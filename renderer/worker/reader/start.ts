import type { ReadMessage, ReadRequest } from '../../../core/index.ts';
import type { PictureMessage, PictureRequest } from './page-pictures.ts';

/** Starts a worker for one request, and returns the function that ends it. It also ends with whoever started it. */
export function startReader(request: ReadRequest, hear: (message: ReadMessage) => void): () => void;
export function startReader(request: PictureRequest, hear: (message: PictureMessage) => void): () => void;
export function startReader(request: unknown, hear: (message: ReadMessage & PictureMessage) => void): () => void {
  const worker = new Worker(new URL('./entry.ts', import.meta.url), { type: 'module' });
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }) => hear(data);
  worker.onerror = () => hear({ is: 'crash', message: 'The reader could not run.' });
  worker.postMessage(request, [port2]);
  return () => {
    port1.close();
    worker.terminate();
  };
}
