import { readDxf, type Drawing } from '../drawing/index.ts';
import { libraryFormatOf, type DrawingFile, type LibraryFormat, type ListedPlan } from '../drawing/formats.ts';
import { formatScale, METRES_PER_POINT } from '../drawing/pdf/scale-text.ts';
import { readApart, type StartReader } from '../drawing/read-apart.ts';
import { pointInside } from '../geometry/polygon.ts';
import { InputError } from '../support/errors.ts';
import { readGeoJsonFloor } from '../floor/geojson.ts';
import { findFloor, type Floor, type FloorOptions } from '../floor/index.ts';
import { interpret } from '../floor/interpret/interpret.ts';
import { silently, type Progress } from '../support/progress.ts';
import { decodeText } from '../support/text.ts';
import type { StoredFile } from './project.ts';

const SNIFFED_BYTES = 4096;
/** 1:100. A page with no clue to its scale is shown at this one, and gives no floor until it has a true one. */
const USUAL_SCALE = 100 * METRES_PER_POINT;
const BLANK_METRIC_SHEET: Drawing = { layers: [], headerMetresPerUnit: 1, inserts: [], skipped: [] };

export interface OpenedInput {
  /** Null for GeoJSON, which is the floor itself. */
  drawing: Drawing | null;
  floor: Floor;
}

/** A file that has been read, before any edit. `traced` is a storey that has no file. */
export type Source =
  { kind: 'dxf' | LibraryFormat | 'traced'; drawing: Drawing } | { kind: 'geojson'; drawing: null; floor: Floor };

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

/** Reads a file of any format. Those that need a library are read in a worker, which `start` provides. */
export async function loadSource(
  file: (StoredFile & DrawingFile) | null,
  start: StartReader,
  progress: Progress = silently,
): Promise<Source> {
  const format = file && libraryFormatOf(file.bytes);
  if (!format) return readSource(file, progress);
  return { kind: format, drawing: await readApart({ wanted: 'drawing', format, file }, start, progress) };
}

/** The pages of a PDF, or the storeys of an IFC model. Other formats have no list. */
export async function listPlans(
  { bytes }: StoredFile,
  start: StartReader,
  progress: Progress = silently,
): Promise<ListedPlan[]> {
  const format = libraryFormatOf(bytes);
  if (format !== 'pdf' && format !== 'ifc') return [];
  return readApart({ wanted: 'plans', format, file: { bytes } }, start, progress);
}

/** The content tells a DXF from GeoJSON; the name only breaks a tie. */
export function readSource(file: StoredFile | null, progress: Progress = silently): Source {
  if (!file) return { kind: 'traced', drawing: BLANK_METRIC_SHEET };
  const { name, bytes } = file;
  const start = decodeText(bytes.subarray(0, SNIFFED_BYTES)).trimStart();
  if (start === '' && bytes.length <= SNIFFED_BYTES) throw new InputError(`${name} is empty.`);
  if (/^\p{Cc}?[{[]/u.test(start) || (/json$/i.test(name) && !/SECTION/.test(start)))
    return { kind: 'geojson', drawing: null, floor: readGeoJsonFloor(decodeText(bytes)) };
  return { kind: 'dxf', drawing: readDxf(bytes, progress) };
}

export function floorOfSource(source: Source, edits: FloorOptions, progress: Progress = silently): Floor {
  if (source.kind === 'geojson') return source.floor;
  if (source.kind === 'traced' && !edits.addedWalls?.length)
    throw new InputError('This storey has no walls yet: draw them, or give it a drawing.');
  const { page } = source.drawing;
  if (page?.isPicture) {
    throw new InputError(
      'The plan on this page is a picture, as a scan is, and has no lines: ask for a DWG, or trace over it in the app.',
    );
  }
  const isUnscaled = page !== undefined && edits.metresPerUnit === undefined;
  if (isUnscaled && !page.scales.at(0)?.isSure) throw new InputError('The scale of this page is not sure: give it.');
  const floor = findFloor(source.drawing, optionsFor(source, edits), progress);
  const unitReason = unitReasonOf(source, edits) ?? floor.unitReason;
  if (!isUnscaled) return { ...floor, unitReason };
  const message = `The scale was taken to be ${formatScale(floor.metresPerUnit)}: ${unitReason}.`;
  const doubt = { kind: 'guessed-unit', message, at: pointInside(floor.parts[0]) };
  return { ...floor, unitReason, doubts: [doubt, ...floor.doubts] };
}

export function readingOf(source: Source, edits: FloorOptions): Reading {
  if (source.kind === 'geojson') return source.floor;
  const { unit, layers } = interpret(source.drawing, optionsFor(source, edits));
  return {
    metresPerUnit: unit.metresPerUnit,
    unitReason: unitReasonOf(source, edits) ?? unit.reason,
    layers: layers.map(({ name, roles, reason }) => ({ name, roles, reason })),
  };
}

/** Only the unit of a DXF or a DWG is left for the floor finder to guess. */
function optionsFor({ kind, drawing }: Source, edits: FloorOptions): FloorOptions {
  if (edits.metresPerUnit !== undefined) return edits;
  if (drawing?.page) return { ...edits, metresPerUnit: drawing.page.scales.at(0)?.metresPerUnit ?? USUAL_SCALE };
  return kind === 'traced' || kind === 'ifc' ? { ...edits, metresPerUnit: 1 } : edits;
}

/** Why the unit is what it is, where neither the user nor the floor finder chose it. */
function unitReasonOf({ kind, drawing }: Source, edits: FloorOptions): string | undefined {
  if (edits.metresPerUnit !== undefined) return undefined;
  if (drawing?.page) return drawing.page.scales.at(0)?.reason ?? 'the page gives no clue to its scale';
  return kind === 'ifc' ? 'a model states its own unit' : undefined;
}
