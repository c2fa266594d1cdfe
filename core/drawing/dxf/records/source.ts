import { InputError } from '../../../support/errors.ts';
import { Decoder } from './encoding.ts';

/** A group code, and the bytes of its value. Most values are never needed, so they are decoded on demand. */
export interface Pair {
  code: number;
  /** Where the pair begins. */
  offset: number;
  start: number;
  end: number;
  /** Where the next pair begins. */
  next: number;
}

/** How C libraries print a number that is none: `nan`, `-nan(ind)`, `inf`, `1.#QNAN`. */
const NOT_A_NUMBER = /^[+-]?(nan|inf|1\.#)/i;
/** The codes of sizes, scales and angles. */
const MEASURES = { first: 40, last: 59 };

/** The group pairs of a text or binary DXF. */
export abstract class PairSource {
  decoder = new Decoder();

  constructor(
    readonly bytes: Uint8Array,
    readonly firstOffset: number,
  ) {}

  /** Null where the file ends before the pair does. */
  abstract pairAt(offset: number, previousCode: number): Pair | null;

  /** An offset as the user can find it: "line 12". */
  abstract place(offset: number): string;

  /** NaN if the value is no number. */
  abstract parseNumber(pair: Pair): number;

  text(pair: Pair): string {
    return this.decoder.decode(this.bytes, pair.start, pair.end);
  }

  /** NaN where an exporter wrote that for a measure, which spoils one entity and not the file. */
  number(pair: Pair): number {
    const value = this.parseNumber(pair);
    if (Number.isFinite(value)) return value;
    if (pair.code >= MEASURES.first && pair.code <= MEASURES.last && NOT_A_NUMBER.test(this.text(pair))) return NaN;
    throw this.damage(pair.start, `group ${pair.code} should hold a number`);
  }

  damage(offset: number, fault: string): InputError {
    return new InputError(`The DXF is damaged at ${this.place(offset)}: ${fault}; export it again.`);
  }
}
