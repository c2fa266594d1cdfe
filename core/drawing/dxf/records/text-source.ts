import { PairSource, type Pair } from './source.ts';

const LF = 10;
const CR = 13;
const SPACE = 32;
const ZERO = 48;
const BLANK = -1;
const NOT_A_CODE = -2;
const LARGEST_CODE = 9999;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A text DXF: a line with the code, then a line with the value. */
export class TextSource extends PairSource {
  pairAt(from: number, previousCode: number): Pair | null {
    const { length } = this.bytes;
    for (let offset = from; offset < length;) {
      const codeEnd = this.lineEnd(offset);
      const start = this.nextLine(codeEnd);
      if (start >= length) return null;
      const code = this.codeIn(offset, codeEnd);
      if (code >= 0) {
        const end = this.lineEnd(start);
        return { code, offset, start, end, next: this.nextLine(end) };
      }
      // Some exporters leave raw line breaks in a label or a comment.
      const continuesText = previousCode === 1 || previousCode === 3 || previousCode === 999;
      if (code === NOT_A_CODE && !continuesText) throw this.damage(offset, 'a group code should stand there');
      offset = start;
    }
    return null;
  }

  place(offset: number): string {
    let line = 1;
    for (let end = this.lineEnd(0); end < offset; end = this.lineEnd(this.nextLine(end))) line++;
    return `line ${line}`;
  }

  parseNumber(pair: Pair): number {
    // DXF has no thousands separator, so a comma can only be a decimal one.
    const text = this.text(pair).replace(',', '.');
    return DECIMAL.test(text) ? Number(text) : NaN;
  }

  private codeIn(start: number, end: number): number {
    const { bytes } = this;
    while (start < end && bytes[start] <= SPACE) start++;
    while (start < end && bytes[end - 1] <= SPACE) end--;
    if (start === end) return BLANK;
    let code = 0;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - ZERO;
      code = code * 10 + digit;
      if (digit < 0 || digit > 9 || code > LARGEST_CODE) return NOT_A_CODE;
    }
    return code;
  }

  private lineEnd(at: number): number {
    const { bytes } = this;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    return at;
  }

  private nextLine(end: number): number {
    const { bytes } = this;
    if (bytes[end] !== CR) return end + 1;
    if (bytes[end + 1] === LF) return end + 2;
    // CR CR LF is what converting Windows line ends a second time leaves.
    return bytes[end + 1] === CR && bytes[end + 2] === LF ? end + 3 : end + 1;
  }
}
