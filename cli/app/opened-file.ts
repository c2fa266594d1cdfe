import { basename } from 'node:path';
import type { OpenedFile } from '../../bridge.d.ts';
import { readInputFile } from '../files.ts';

/** A file as the page gets it: a name without its folder, and the bytes. */
export async function readOpenedFile(path: string): Promise<OpenedFile & { bytes: Uint8Array<ArrayBuffer> }> {
  // A copy: a small Buffer is a view on a pool that holds other data, and IPC would send the whole pool.
  return { name: basename(path), bytes: new Uint8Array(await readInputFile(path)) };
}
