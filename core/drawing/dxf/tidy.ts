import { CURVE_READERS } from './entities/handlers.ts';
import { VERTEX_START } from './entities/polyline.ts';
import type { DxfRecord } from './records/records.ts';

/** The groups that dxf-parser's own handler gets, in the order that it needs. */
interface Layout {
  /** The entity that it is parsed as. */
  as: string;
  required: number[];
  optional?: number[];
}

const SOLID: Layout = { as: 'SOLID', required: [10, 20, 11, 21, 12, 22], optional: [13, 23] };
const TEXT: Layout = { as: 'TEXT', required: [10, 20], optional: [11, 21, 40, 72, 73] };
const LAYOUTS = new Map<string, Layout>([
  ['LINE', { as: 'LINE', required: [10, 20, 11, 21] }],
  ['POINT', { as: 'POINT', required: [10, 20] }],
  ['CIRCLE', { as: 'CIRCLE', required: [10, 20, 40] }],
  ['ARC', { as: 'ARC', required: [10, 20, 40], optional: [50, 51] }],
  ['ELLIPSE', { as: 'ELLIPSE', required: [10, 20, 11, 21], optional: [31, 40, 41, 42] }],
  ['SOLID', SOLID],
  ['TRACE', SOLID],
  ['TEXT', TEXT],
  ['ATTRIB', TEXT],
  ['MTEXT', { as: 'MTEXT', required: [10, 20], optional: [40] }],
  ['INSERT', { as: 'INSERT', required: [], optional: [10, 20, 41, 42, 44, 45, 50, 70, 71] }],
]);

/**
 * An entity as text that dxf-parser cannot hang on or misread: only checked numbers, with each point whole.
 * Null if its type is unknown or it lacks a number.
 */
export function tidyEntity(record: DxfRecord): string | null {
  const text = neededGroups(record);
  return text?.includes('NaN') ? null : text;
}

function neededGroups(record: DxfRecord): string | null {
  if (CURVE_READERS.has(record.type)) {
    const vertices = record.children.map((vertex) => `${VERTEX_START}\n0\n${geometryGroups(vertex)}`);
    return `0\n${record.type}\n${geometryGroups(record)}${vertices.join('')}`;
  }
  const layout = LAYOUTS.get(record.type);
  if (!layout?.required.every((code) => record.has(code))) return null;
  let text = `0\n${layout.as}\n`;
  for (const code of layout.required) text += `${code}\n${record.number(code)}\n`;
  for (const code of layout.optional ?? []) {
    if (isWhole(record, code)) text += `${code}\n${record.number(code)}\n`;
  }
  return text;
}

/** A point's x and y go together or not at all. */
function isWhole(record: DxfRecord, code: number): boolean {
  return record.has(code) && (code >= 30 || record.has(code < 20 ? code + 10 : code - 10));
}

function geometryGroups({ pairs, source }: DxfRecord): string {
  let text = '';
  for (const pair of pairs) {
    const { code } = pair;
    const needed = (code >= 10 && code < 30) || (code >= 40 && code < 52) || (code >= 70 && code < 80);
    if (needed || (code >= 92 && code < VERTEX_START)) text += `${code}\n${source.number(pair)}\n`;
  }
  return text;
}
