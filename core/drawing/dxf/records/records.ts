import type { Point } from '../../../geometry/point.ts';
import { checkRecordSize } from './limits.ts';
import type { Pair, PairSource } from './source.ts';

const EMBEDDED_OBJECT = 101;
const BINARY_DATA = 310;
const COMMENT = 999;
const CHILD_TYPES = new Map([
  ['POLYLINE', 'VERTEX'],
  ['INSERT', 'ATTRIB'],
]);

/** The pairs from one group 0 to the next: an entity, a table entry, or a marker such as ENDSEC. */
export class DxfRecord {
  readonly pairs: Pair[] = [];
  /** The vertices of a POLYLINE, or the attributes of an INSERT. */
  readonly children: DxfRecord[] = [];

  constructor(
    readonly source: PairSource,
    readonly type: string,
    readonly offset: number,
  ) {}

  get layer(): string {
    return this.text(8) || '0';
  }

  text(code: number): string {
    const pair = this.find(code);
    return pair ? this.source.text(pair) : '';
  }

  /** The text of an MTEXT, whose pieces may be cut at a space or inside an escape. */
  longText(): string {
    const pieces = [3, 1].flatMap((code) => this.pairs.filter((pair) => pair.code === code));
    const bytes = new Uint8Array(pieces.reduce((sum, { start, end }) => sum + end - start, 0));
    let filled = 0;
    for (const { start, end } of pieces) {
      bytes.set(this.source.bytes.subarray(start, end), filled);
      filled += end - start;
    }
    return this.source.decoder.decode(bytes, 0, bytes.length);
  }

  number(code: number, fallback = 0): number {
    const pair = this.find(code);
    return pair ? this.source.number(pair) : fallback;
  }

  /** For a value that no line depends on, and whose damage must not refuse the file: it then counts as 0. */
  hint(code: number): number {
    const pair = this.find(code);
    return (pair && this.source.parseNumber(pair)) || 0;
  }

  numbers(code: number): number[] {
    return this.pairs.filter((pair) => pair.code === code).map((pair) => this.source.number(pair));
  }

  /** By the code of its x. */
  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  has(code: number): boolean {
    return this.find(code) !== undefined;
  }

  private find(code: number): Pair | undefined {
    return this.pairs.find((pair) => pair.code === code);
  }
}

/** Streams the records up to EOF, without comments, extended data and embedded objects, whose codes would mislead. */
export function* readRecords(source: PairSource, offset: number): Generator<DxfRecord> {
  let parent: DxfRecord | undefined;
  let record: DxfRecord | undefined;
  let embedded = false;
  let size = 0;
  for (let pair = source.pairAt(offset, 0); pair; pair = source.pairAt(pair.next, pair.code)) {
    if (pair.code === 0) {
      record = new DxfRecord(source, source.text(pair).toUpperCase(), pair.offset);
      embedded = false;
      if (parent && CHILD_TYPES.get(parent.type) === record.type) {
        parent.children.push(record);
        // A record takes about the memory of four pairs.
        size += 4;
      } else {
        if (parent) yield parent;
        parent = record;
        size = 0;
        if (record.type === 'EOF') break;
      }
    } else if (pair.code === EMBEDDED_OBJECT) {
      embedded = true;
    } else if (!embedded && pair.code < COMMENT && pair.code !== BINARY_DATA) {
      record?.pairs.push(pair);
      size++;
    }
    if (parent) checkRecordSize(parent, size);
  }
  if (parent) yield parent;
}
