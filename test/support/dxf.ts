import { valueTypeOf } from '../../core/drawing/dxf/records/group-codes.ts';
import type { Point } from '../../core/geometry/point.ts';

export type Pairs = [code: number, value: string | number][];
/** Groups whose order does not matter, by code. */
export type Fields = Record<number, string | number>;

export interface DxfParts {
  header?: Record<string, [code: number, value: string | number]>;
  tables?: Pairs[];
  blocks?: Pairs[];
  entities?: Pairs[];
  objects?: Pairs[];
}

/** An entity or a table entry: its fields, then the groups whose order matters. */
export function record(type: string, fields: Fields = {}, ...ordered: Pairs[]): Pairs {
  return [[0, type], ...pairs(fields), ...ordered.flat()];
}

export function pairs(fields: Fields): Pairs {
  return Object.entries(fields).map(([code, value]) => [Number(code), value]);
}

export function at([x, y]: Point, code = 10): Pairs {
  return pairs({ [code]: x, [code + 10]: y });
}

export function line(from: Point, to: Point, fields: Fields = {}): Pairs {
  return record('LINE', fields, at(from), at(to, 11));
}

/** An LWPOLYLINE. A third number is the bulge of the edge that leaves the vertex. */
export function polyline(vertices: readonly (readonly number[])[], fields: Fields = {}): Pairs {
  const groups = vertices.map(([x, y, bulge]) => pairs({ 10: x, 20: y, ...(bulge ? { 42: bulge } : {}) }));
  return record('LWPOLYLINE', { 90: vertices.length, ...fields }, ...groups);
}

export function rectangle([x0, y0]: Point, [x1, y1]: Point): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

export function block(name: string, entities: Pairs[], fields: Fields = {}): Pairs {
  return [...record('BLOCK', { 2: name, ...fields }), ...entities.flat(), ...record('ENDBLK')];
}

export function insert(name: string, position: Point = [0, 0], fields: Fields = {}): Pairs {
  return record('INSERT', { 2: name, ...fields }, at(position));
}

export function dxfPairs({ header = {}, tables = [], blocks = [], entities = [], objects = [] }: DxfParts): Pairs {
  const section = (name: string, content: Pairs[]): Pairs => [
    ...record('SECTION', { 2: name }, content.flat()),
    [0, 'ENDSEC'],
  ];
  return [
    ...section(
      'HEADER',
      Object.entries(header).map(([name, value]) => [[9, name], value]),
    ),
    ...section('TABLES', tables),
    ...section('BLOCKS', blocks),
    ...section('ENTITIES', entities),
    ...section('OBJECTS', objects),
    [0, 'EOF'],
  ];
}

export function toText(groups: Pairs): string {
  return groups.map(([code, value]) => `${String(code).padStart(3)}\n${value}\n`).join('');
}

export function dxf(parts: DxfParts): Buffer {
  return Buffer.from(toText(dxfPairs(parts)));
}

/** R12 writes a group code in one byte, later versions in two. */
export function toBinary(groups: Pairs, codeBytes: 1 | 2 = 2): Buffer {
  const chunks = groups.flatMap(([code, value]) => [binaryCode(code, codeBytes), binaryValue(code, value)]);
  return Buffer.concat([Buffer.from('AutoCAD Binary DXF\r\n\x1a\0'), ...chunks]);
}

function binaryCode(code: number, codeBytes: number): Uint8Array {
  if (codeBytes === 2) return Uint8Array.of(code, code >> 8);
  return code < 255 ? Uint8Array.of(code) : Uint8Array.of(255, code, code >> 8);
}

function binaryValue(code: number, value: string | number): Uint8Array {
  const arrays: Record<string, { of(value: number): { buffer: ArrayBuffer } } | undefined> = {
    double: Float64Array,
    int16: Int16Array,
    int32: Int32Array,
  };
  const array = arrays[valueTypeOf(code) ?? 'text'];
  return array ? new Uint8Array(array.of(Number(value)).buffer) : Buffer.from(`${value}\0`);
}
