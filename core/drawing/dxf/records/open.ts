import { InputError } from '../../../support/errors.ts';
import { decodeText } from '../../../support/text.ts';
import { FORMAT_TRAITS } from '../../formats.ts';
import { BINARY_SIGNATURE, BinarySource } from './binary-source.ts';
import { Decoder } from './encoding.ts';
import { checkFileSize } from './limits.ts';
import { readRecords } from './records.ts';
import type { PairSource } from './source.ts';
import { TextSource } from './text-source.ts';

const SNIFFED_BYTES = 1024;
const UTF8_MARKS = /^(\xef\xbb\xbf)*/;
const STARTS_AS_UTF16 = /^(\xff\xfe|\xfe\xff|[^\0]\0[^\0]\0|\0[^\0]\0[^\0])/;
const STARTS_AS_DXF = /^\s*(999[ \t]*[\r\n]|0+[ \t]*[\r\n]\s*SECTION)/i;
const EXPORT_ADVICE = 'export the plan as DXF, DWG, PDF or IFC from the program that drew it';

const OTHER_FORMATS: [signature: RegExp, what: string, advice: string][] = [
  [FORMAT_TRAITS.dwg.signature, 'a DWG', 'use Save As DXF in your CAD program, or the free ODA File Converter'],
  [
    FORMAT_TRAITS.pdf.signature,
    'a PDF',
    'ask its author for a DXF, or import it into a CAD program and save that as DXF',
  ],
  [/^\(DWF/, 'a DWF', EXPORT_ADVICE],
  [/^(PK[^ -~]{2}|Rar!|7z\xbc\xaf|.\x8b[\b])/s, 'a compressed archive', 'unpack it and open the DXF inside'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|II\*\0|MM\0\*)/, 'a picture', EXPORT_ADVICE],
  [FORMAT_TRAITS.ifc.signature, 'an IFC or STEP model', EXPORT_ADVICE],
  [/^\xd0\xcf.\xe0/s, 'a Revit, MicroStation, Visio or Office file', EXPORT_ADVICE],
  [/^\s*<(!doctype html|html)/i, 'a web page', 'download the drawing itself'],
  [/<svg[\s>]/, 'an SVG picture', EXPORT_ADVICE],
];

/** By `$INSUNITS`. Units that no building is drawn in count as no claim. */
const METRES_PER_UNIT = new Map([
  [1, 0.0254],
  [2, 0.3048],
  [4, 0.001],
  [5, 0.01],
  [6, 1],
  [10, 0.9144],
  [14, 0.1],
  [21, 1200 / 3937],
]);

/** Tells what the bytes are, and reads the header for their encoding and unit. */
export function openDxf(bytes: Uint8Array): { source: PairSource; metresPerUnit: number | null } {
  checkFileSize(bytes.length);
  const binary = headOf(bytes).startsWith(BINARY_SIGNATURE);
  const source = binary ? new BinarySource(bytes) : openText(fromUtf16(bytes));
  const header = readHeader(source);
  source.decoder = new Decoder(header.get('$ACADVER'), header.get('$DWGCODEPAGE'));
  return { source, metresPerUnit: METRES_PER_UNIT.get(Number(header.get('$INSUNITS'))) ?? null };
}

function fromUtf16(bytes: Uint8Array): Uint8Array {
  return STARTS_AS_UTF16.test(headOf(bytes)) ? new TextEncoder().encode(decodeText(bytes)) : bytes;
}

function openText(bytes: Uint8Array): TextSource {
  const head = headOf(bytes);
  const text = head.replace(UTF8_MARKS, '');
  if (STARTS_AS_DXF.test(text)) return new TextSource(bytes, head.length - text.length);
  if (bytes.length < SNIFFED_BYTES && text.trim() === '') throw new InputError('The file is empty.');
  const other = OTHER_FORMATS.find(([signature]) => signature.test(text));
  if (other) throw new InputError(`This file is ${other[1]}, not a DXF: ${other[2]}.`);
  throw new InputError(`This file is not a DXF: ${EXPORT_ADVICE}.`);
}

function headOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
}

function readHeader(source: PairSource): Map<string, string> {
  const variables = new Map<string, string>();
  const [header] = readRecords(source, source.firstOffset);
  header?.pairs.forEach((pair, index) => {
    const value = header.pairs.at(index + 1);
    if (pair.code !== 9 || !value) return;
    const name = source.text(pair).toUpperCase();
    variables.set(name, name === '$INSUNITS' ? String(source.number(value)) : source.text(value).toUpperCase());
  });
  return variables;
}
