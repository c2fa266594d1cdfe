import {
  CadFileFormat,
  DwgReader,
  DwgReaderConfiguration,
  DxfWriter,
  DxfWriterConfiguration,
  UnknownEntity,
  type CadDocument,
} from '@node-projects/acad-ts';
import { InputError } from '../../support/errors.ts';
import type { Progress } from '../../support/progress.ts';
import type { Drawing, SkippedEntities } from '../drawing.ts';
import { readDxf } from '../dxf/read-dxf.ts';
import { keyOf } from '../dxf/tables.ts';
import { damaged } from '../formats.ts';

const [RELEASE_14, RELEASE_2000, RELEASE_2018] = ['AC1014', 'AC1015', 'AC1032'];
/** Where a file of R14 or 2000 counts its sections. Each then has a number of 1 byte, an offset and a size. */
const SECTION_COUNT_AT = 21;
const SECTION_BYTES = 9;
/** The header, the classes and the map of objects. */
const NEEDED_SECTIONS = 3;
/** The numbers of the entities that may be walls: INSERT to LINE, FACE to SPLINE, MLINE, LWPOLYLINE and HATCH. */
const UNREAD_LINEWORK = /^Could not read ([78]|1\d|2[89]|3[0-6]|47|7[78]|LWPOLYLINE|HATCH) /;
const FROZEN = 1;
const LINES_PER_CHUNK = 50_000;

/** Turns a DWG into a DXF and reads that, so that both formats of a drawing give the same floor. */
export function readDwg(bytes: Uint8Array, progress: Progress): Drawing {
  checkHeader(bytes);
  const { dxf, unread, lost } = convert(bytes, progress);
  const drawing = readDxf(dxf, progress);
  const placed = new Set(['*MODEL_SPACE', ...drawing.inserts.map(({ block }) => keyOf(block))]);
  const skipped = new Map<string, SkippedEntities>();
  for (const { type, layer } of unread.filter(({ block }) => placed.has(keyOf(block)))) {
    const key = `${type}\n${layer}`;
    skipped.set(key, { type, layer, count: (skipped.get(key)?.count ?? 0) + 1 });
  }
  const damage = lost > 0 ? [{ type: 'DAMAGED', layer: '0', count: lost }] : [];
  return { ...drawing, skipped: [...drawing.skipped, ...skipped.values(), ...damage] };
}

function checkHeader(bytes: Uint8Array): void {
  const version = String.fromCharCode(...bytes.subarray(0, RELEASE_14.length));
  if (version < RELEASE_14 || version > RELEASE_2018) {
    const age = version.startsWith('AC10') && version > RELEASE_2018 ? 'newer than the 2018 format' : 'older than R14';
    throw new InputError(
      `The DWG is ${age}: save it as a 2018 DWG or as DXF, in a CAD program or the free ODA File Converter.`,
    );
  }
  if (version > RELEASE_2000) return;
  // The library reads past the end of such a file without noticing, and may never return.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let section = 0; section < NEEDED_SECTIONS; section++) {
    const at = SECTION_COUNT_AT + 4 + section * SECTION_BYTES;
    if (view.getUint32(at + 1, true) + view.getUint32(at + 5, true) > bytes.length)
      throw damaged('dwg', 'is cut short');
  }
}

interface Unread {
  type: string;
  layer: string;
  block: string;
}

/** The library's document lives only in here, so that its memory is free while the DXF is read. */
function convert(bytes: Uint8Array, progress: Progress): { dxf: Uint8Array; unread: Unread[]; lost: number } {
  const configuration = new DwgReaderConfiguration();
  configuration.keepUnknownEntities = true;
  configuration.readSummaryInfo = false;
  configuration.ignoreProxyGraphics = true;
  let lost = 0;
  const document = DwgReader.readFromStreamWithConfig(new Uint8Array(bytes).buffer, configuration, (_, { message }) => {
    if (UNREAD_LINEWORK.test(message)) lost++;
  });
  progress('Reading the DWG', 0.6);
  return { unread: unwritable(document), dxf: writeDxf(document), lost };
}

/** The visible entities that the writer drops without a trace, such as the walls of architectural add-ons. */
function unwritable({ blockRecords, header }: CadDocument): Unread[] {
  if (!blockRecords || !header) throw damaged('dwg');
  return [...blockRecords].flatMap((block) =>
    [...block.entities]
      .filter(({ layer, isInvisible }) => layer.isOn && (layer.layerFlags & FROZEN) === 0 && !isInvisible)
      .filter((each) => each instanceof UnknownEntity || each.validate(CadFileFormat.DXF, header.version).length > 0)
      .map(({ objectName, layer }) => ({ type: objectName, layer: layer.name, block: block.name })),
  );
}

function writeDxf(document: CadDocument): Uint8Array {
  // The writer drops a table entry whose name it dislikes, and a hidden layer would then show.
  for (const entry of [...(document.layers ?? []), ...(document.lineTypes ?? [])]) entry.validate = () => [];
  // The text is written as UTF-8, which a double-byte code page in the header would cast doubt on.
  if (document.header) document.header.codePage = 'ANSI_1252';
  const configuration = new DxfWriterConfiguration();
  // With no precision the writer cuts zeros from exponents, so that 7.2e-20 becomes 7.2e-2.
  configuration.decimalPrecision = 12;
  configuration.writeXData = false;

  const chunks: Uint8Array[] = [];
  const lines: string[] = [];
  const flush = (): void => void chunks.push(new TextEncoder().encode(lines.splice(0).join('')));
  const write = (line: string): void => {
    // A line break within a value would put codes and values out of step.
    lines.push(line.length > 2 ? line.replace(/[\r\n](?!$)/g, ' ') : line);
    if (lines.length >= LINES_PER_CHUNK) flush();
  };
  DxfWriter.writeToStream({ write }, document, false, configuration, () => {});
  flush();

  const dxf = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    dxf.set(chunk, filled);
    filled += chunk.length;
  }
  return dxf;
}
