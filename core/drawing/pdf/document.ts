import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { InputError } from '../../support/errors.ts';
import type { LibraryFiles } from '../formats.ts';

export type PdfLibrary = typeof import('pdfjs-dist/legacy/build/pdf.mjs');
type OpenOptions = NonNullable<Parameters<PdfLibrary['getDocument']>[0]>;

/**
 * Opens a PDF for the length of `use`, in this thread. Its scripts never run: the library's sandbox, which alone runs
 * them, is not loaded. Nothing is fetched but the library's own files.
 */
export async function withPdf<Result>(
  bytes: Uint8Array,
  files: LibraryFiles,
  options: OpenOptions,
  use: (document: PDFDocumentProxy, library: PdfLibrary) => Promise<Result>,
): Promise<Result> {
  const library = await loadLibrary();
  const task = library.getDocument({
    // The library takes the buffer for itself.
    data: new Uint8Array(bytes),
    verbosity: library.VerbosityLevel.ERRORS,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
    enableXfa: false,
    BinaryDataFactory: class {
      fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
        const folder = { cMapUrl: 'cmaps', wasmUrl: 'wasm' }[kind];
        return folder
          ? files.read(`pdfjs-dist/${folder}/${filename}`)
          : Promise.reject(new Error('No fonts are kept.'));
      }
    },
    ...options,
  });
  try {
    return await use(await task.promise, library);
  } catch (error) {
    if (!(error instanceof Error && error.name === 'PasswordException')) throw error;
    throw new InputError('The PDF is locked with a password: ask for a copy without one.');
  } finally {
    await task.destroy();
  }
}

async function loadLibrary(): Promise<PdfLibrary> {
  supplyForNode20();
  const { push } = Array.prototype;
  // @ts-expect-error The package has no types for this half, which announces itself as `globalThis.pdfjsWorker`.
  await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
  const library = await import('pdfjs-dist/legacy/build/pdf.mjs');
  // For the sake of frozen arrays, the library's polyfills replace this method with one that is many times slower.
  Array.prototype.push = push;
  return library;
}

/** The library asks for Node 22. These two methods are all that it misses in Node 20. */
function supplyForNode20(): void {
  const supply = (owner: object, name: string, value: unknown): void => {
    if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  };
  supply(Promise, 'withResolvers', () => {
    const resolvers = {};
    const promise = new Promise((resolve, reject) => Object.assign(resolvers, { resolve, reject }));
    return { ...resolvers, promise };
  });
  supply(ArrayBuffer.prototype, 'transferToFixedLength', function (this: ArrayBuffer, length = this.byteLength) {
    const copy = new Uint8Array(length);
    copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
    return copy.buffer;
  });
}
