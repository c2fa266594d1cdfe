import { valueTypeOf, type ValueType } from './group-codes.ts';
import { PairSource, type Pair } from './source.ts';

export const BINARY_SIGNATURE = 'AutoCAD Binary DXF\r\n\x1a\0';
const WIDE_CODE_FOLLOWS = 255;
const NUMBER_BYTES = { boolean: 1, int16: 2, int32: 4, int64: 8, double: 8 };

/** A binary DXF: a little-endian code, then a value whose type the code gives. */
export class BinarySource extends PairSource {
  private readonly view: DataView;
  /** R12 writes a code in one byte, later versions in two; the first code is 0, so its second byte tells. */
  private readonly wideCodes: boolean;

  constructor(bytes: Uint8Array) {
    super(bytes, BINARY_SIGNATURE.length);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.wideCodes = bytes[this.firstOffset] !== WIDE_CODE_FOLLOWS && bytes[this.firstOffset + 1] < 4;
  }

  pairAt(offset: number): Pair | null {
    const { bytes } = this;
    const codeBytes = this.wideCodes ? 2 : bytes[offset] === WIDE_CODE_FOLLOWS ? 3 : 1;
    const start = offset + codeBytes;
    if (start >= bytes.length) return null;
    const code = codeBytes === 1 ? bytes[offset] : this.view.getUint16(start - 2, true);
    const type = valueTypeOf(code);
    if (!type) throw this.damage(offset, `${code} is not a group code`);
    const end = this.valueEnd(type, start);
    if (end < 0 || end > bytes.length) return null;
    return { code, offset, start, end, next: type === 'text' ? end + 1 : end };
  }

  place(offset: number): string {
    return `byte ${offset}`;
  }

  parseNumber({ code, start }: Pair): number {
    switch (valueTypeOf(code)) {
      case 'double':
        return this.view.getFloat64(start, true);
      case 'int16':
        return this.view.getInt16(start, true);
      case 'int32':
        return this.view.getInt32(start, true);
      default:
        return NaN;
    }
  }

  private valueEnd(type: ValueType, start: number): number {
    if (type === 'text') return this.bytes.indexOf(0, start);
    return start + (type === 'chunk' ? 1 + this.bytes[start] : NUMBER_BYTES[type]);
  }
}
