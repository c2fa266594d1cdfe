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

  protected abstract parseNumber(pair: Pair): number;

  text(pair: Pair): string {
    return this.decoder.decode(this.bytes, pair.start, pair.end);
  }

  number(pair: Pair): number {
    const value = this.parseNumber(pair);
    if (Number.isFinite(value)) return value;
    throw this.damage(pair.start, `group ${pair.code} should hold a number`);
  }

  damage(offset: number, fault: string): InputError {
    return new InputError(`The DXF is damaged at ${this.place(offset)}: ${fault}; export it again.`);
  }
}
