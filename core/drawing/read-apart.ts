import { InputError } from '../support/errors.ts';
import type { Progress } from '../support/progress.ts';
import type { Drawing } from './drawing.ts';
import {
  damaged,
  FORMAT_TRAITS,
  pastLimit,
  type DrawingFile,
  type LibraryFiles,
  type LibraryFormat,
  type ListedPlan,
} from './formats.ts';

interface Results {
  drawing: Drawing;
  plans: ListedPlan[];
}

export interface ReadRequest<Wanted extends keyof Results = keyof Results> {
  wanted: Wanted;
  format: LibraryFormat;
  file: DrawingFile;
}

/** From the worker to its host. The host itself reports `outOfMemory`, and `crash` for a worker that cannot run. */
export type ReadMessage =
  | { is: 'progress'; phase: string; fraction: number }
  | { is: 'result'; result: Results[keyof Results] }
  | { is: 'refusal'; message: string }
  | { is: 'crash'; message: string }
  | { is: 'outOfMemory' };

/** Starts a worker that calls `answerRead`, and returns the function that ends it. */
export type StartReader = (request: ReadRequest, hear: (message: ReadMessage) => void) => () => void;

/** Reads in a worker, within the format's limits: a library may hang or fill the memory on a damaged file. */
export async function readApart<Wanted extends keyof Results>(
  request: ReadRequest<Wanted>,
  start: StartReader,
  progress: Progress,
): Promise<Results[Wanted]> {
  const { format, file } = request;
  const { megabytes, seconds, lighten } = FORMAT_TRAITS[format];
  if (file.bytes.length > megabytes * 2 ** 20) throw pastLimit(format, `${megabytes} MB`);
  let [end, timer]: [() => void, ReturnType<typeof setTimeout>?] = [() => {}];
  try {
    return await new Promise((resolve, reject) => {
      const tooSlow = `The ${format.toUpperCase()} was not read within the limit of ${seconds} s, so it is damaged or too detailed: ${lighten}.`;
      timer = setTimeout(() => reject(new InputError(tooSlow)), 1000 * seconds);
      end = start(request, (message) => {
        switch (message.is) {
          case 'progress':
            return progress(message.phase, message.fraction);
          case 'result':
            return resolve(message.result as Results[Wanted]);
          case 'refusal':
            return reject(new InputError(message.message));
          case 'crash':
            return reject(new Error(message.message));
          case 'outOfMemory':
            return reject(pastLimit(format, 'the memory'));
        }
      });
    });
  } finally {
    clearTimeout(timer);
    end();
  }
}

interface Reader {
  read(file: DrawingFile, files: LibraryFiles, progress: Progress): Promise<Drawing>;
  list(bytes: Uint8Array, files: LibraryFiles): Promise<ListedPlan[]>;
}

const READERS: Record<LibraryFormat, () => Promise<Reader>> = {
  async dwg() {
    const { readDwg } = await import('./dwg/read-dwg.ts');
    return { read: async ({ bytes }, _, progress) => readDwg(bytes, progress), list: async () => [] };
  },
  async pdf() {
    const { readPdf, listPages } = await import('./pdf/read-pdf.ts');
    return { read: readPdf, list: listPages };
  },
  async ifc() {
    const { readIfc, listStoreys } = await import('./ifc/read-ifc.ts');
    return { read: readIfc, list: listStoreys };
  },
};

/** The worker's side of `readApart`. */
export async function answerRead(
  { wanted, format, file }: ReadRequest,
  files: LibraryFiles,
  tell: (message: ReadMessage) => void,
): Promise<void> {
  const progress: Progress = (phase, fraction) => tell({ is: 'progress', phase, fraction });
  progress(`Reading the ${format.toUpperCase()}`, 0);
  const reader = await READERS[format]();
  try {
    const result = await (wanted === 'drawing' ? reader.read(file, files, progress) : reader.list(file.bytes, files));
    tell({ is: 'result', result });
  } catch (error) {
    // The libraries meet damage with whatever error comes first, such as a bare TypeError.
    tell({ is: 'refusal', message: (error instanceof InputError ? error : damaged(format)).message });
  }
}
