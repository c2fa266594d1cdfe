import { InputError } from '../support/errors.ts';

const SNIFFED_BYTES = 1024;

/** The formats that a library reads. Each library is loaded when it is needed, in a worker that can be ended. */
export type LibraryFormat = 'dwg' | 'pdf' | 'ifc';

interface FormatTraits {
  signature: RegExp;
  megabytes: number;
  seconds: number;
  /** What to do about a file that is too large. */
  lighten: string;
  /** What to do about a file that cannot be read. */
  repair: string;
}

export const FORMAT_TRAITS: Record<LibraryFormat, FormatTraits> = {
  dwg: {
    signature: /^AC(10\d\d|[12]\.\d)/,
    megabytes: 16,
    seconds: 120,
    lighten: 'purge it, keep only the floor that you need, or save it as DXF',
    repair: 'copy it again, or run RECOVER on it in a CAD program and save it as DXF',
  },
  pdf: {
    // Readers accept stray bytes before the signature. A DXF or a GeoJSON file may only mention one.
    signature: /^(?!\W*(0+\s+SECTION|999\s|AutoCAD Binary)|\W*[{[]|PK).*%PDF-\d/s,
    megabytes: 128,
    seconds: 120,
    lighten: 'print only the page and the layers that you need',
    repair: 'copy it again, or ask for it to be printed again',
  },
  ifc: {
    signature: /^(\xef\xbb\xbf)?\s*ISO-10303-21/,
    megabytes: 200,
    seconds: 180,
    lighten: 'export only the architecture, or only the storey that you need',
    repair: 'copy it again, or export it again as IFC2X3 or IFC4',
  },
};

/** By content, whatever the file's name. */
export function libraryFormatOf(bytes: Uint8Array): LibraryFormat | null {
  const head = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
  const formats = Object.keys(FORMAT_TRAITS) as LibraryFormat[];
  return formats.find((format) => FORMAT_TRAITS[format].signature.test(head)) ?? null;
}

/** `fault` continues "The DWG ...". */
export function damaged(format: LibraryFormat, fault = 'is damaged or cut short'): InputError {
  return new InputError(`The ${format.toUpperCase()} ${fault}: ${FORMAT_TRAITS[format].repair}.`);
}

/** `limit` continues "the limit of ...". */
export function pastLimit(format: LibraryFormat, limit: string): InputError {
  return new InputError(`The ${format.toUpperCase()} is past the limit of ${limit}: ${FORMAT_TRAITS[format].lighten}.`);
}

/** A file's bytes, and which of its plans is meant. */
export interface DrawingFile {
  readonly bytes: Uint8Array;
  /** Of a PDF, from 1. */
  readonly page?: number;
  /** Of an IFC model, from 1 at the lowest. */
  readonly storey?: number;
}

/** A page of a PDF, or a storey of an IFC model. */
export interface ListedPlan {
  name: string;
  /** False for a storey with neither doors nor rooms, such as a foundation or a roof. */
  isOccupied: boolean;
}

/** The files that the libraries load, by their paths within their packages, such as `web-ifc/web-ifc.wasm`. */
export interface LibraryFiles {
  /** As a path or an address, whichever the platform opens. */
  locate(path: string): string;
  read(path: string): Promise<Uint8Array>;
}

/** The item that a number from 1 picks. It may be left out only where there is no choice. */
export function pickNumbered<Item>(items: readonly Item[], wanted: number | undefined, noun: string): Item {
  const item = wanted === undefined && items.length === 1 ? items[0] : items[(wanted ?? 0) - 1];
  if (item !== undefined) return item;
  const count = `${items.length} ${noun}${items.length === 1 ? '' : 's'}`;
  throw new InputError(`The file has ${count}${wanted === undefined ? ': choose one' : `, so no ${noun} ${wanted}`}.`);
}
