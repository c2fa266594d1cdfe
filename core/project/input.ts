import { readDxf, type Drawing } from '../drawing/index.ts';
import { InputError } from '../support/errors.ts';
import { readGeoJsonFloor } from '../floor/geojson.ts';
import { findFloor, type Floor, type FloorOptions } from '../floor/index.ts';
import { interpret } from '../floor/interpret/interpret.ts';
import { silently, type Progress } from '../support/progress.ts';
import { decodeText } from '../support/text.ts';
import type { StoredFile } from './project.ts';

const SNIFFED_BYTES = 4096;
const BLANK_METRIC_SHEET: Drawing = { layers: [], headerMetresPerUnit: 1, inserts: [], skipped: [] };

export interface OpenedInput {
  /** Null for GeoJSON, which is the floor itself. */
  drawing: Drawing | null;
  floor: Floor;
}

/** A file that has been read, before any edit. `traced` is a storey that has no file. */
export type Source = { kind: 'dxf' | 'traced'; drawing: Drawing } | { kind: 'geojson'; drawing: null; floor: Floor };

/** How a drawing is understood. It is known even where the walls enclose no floor. */
export type Reading = Pick<Floor, 'metresPerUnit' | 'unitReason' | 'layers'>;

/** Opens a DXF or a GeoJSON file. */
export function openInput(
  bytes: Uint8Array,
  fileName: string,
  options: FloorOptions = {},
  progress: Progress = silently,
): OpenedInput {
  const source = readSource({ name: fileName, bytes }, progress);
  return { drawing: source.drawing, floor: floorOfSource(source, options, progress) };
}

/** The content tells a DXF from GeoJSON; the name only breaks a tie. */
export function readSource(file: StoredFile | null, progress: Progress = silently): Source {
  if (!file) return { kind: 'traced', drawing: BLANK_METRIC_SHEET };
  const { name, bytes } = file;
  const start = decodeText(bytes.subarray(0, SNIFFED_BYTES)).trimStart();
  if (start === '' && bytes.length <= SNIFFED_BYTES) throw new InputError(`${name} is empty.`);
  if (/^[{[]/.test(start) || (/json$/i.test(name) && !/SECTION/.test(start)))
    return { kind: 'geojson', drawing: null, floor: readGeoJsonFloor(decodeText(bytes)) };
  return { kind: 'dxf', drawing: readDxf(bytes, progress) };
}

export function floorOfSource(source: Source, edits: FloorOptions, progress: Progress = silently): Floor {
  if (source.kind === 'geojson') return source.floor;
  if (source.kind === 'traced' && !edits.addedWalls?.length)
    throw new InputError('This storey has no walls yet: draw them, or give it a drawing.');
  return findFloor(source.drawing, optionsFor(source, edits), progress);
}

export function readingOf(source: Source, edits: FloorOptions): Reading {
  if (source.kind === 'geojson') return source.floor;
  const { unit, layers } = interpret(source.drawing, optionsFor(source, edits));
  return {
    metresPerUnit: unit.metresPerUnit,
    unitReason: unit.reason,
    layers: layers.map(({ name, roles, reason }) => ({ name, roles, reason })),
  };
}

function optionsFor({ kind }: Source, edits: FloorOptions): FloorOptions {
  return kind === 'traced' ? { ...edits, metresPerUnit: edits.metresPerUnit ?? 1 } : edits;
}
