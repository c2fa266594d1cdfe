const CHUNK_BYTES = 1 << 20;
const SHORT_VALUE_BYTES = 32;
const SPACE = 32;
const FIRST_UTF8_VERSION = 'AC1021';
const DOUBLE_BYTE_PAGES = new Map([
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['2312', 'gbk'],
  ['949', 'euc-kr'],
  ['5601', 'euc-kr'],
  ['950', 'big5'],
  ['5', 'big5'],
]);
/** By the digit in a `\M+nXXXX` escape. */
const ESCAPE_PAGES: Record<string, string> = { 1: 'shift_jis', 2: 'big5', 3: 'euc-kr', 5: 'gbk' };

/** Turns a value's bytes into trimmed text, with character escapes undone. */
export class Decoder {
  private readonly decoder;

  constructor(encoding: string) {
    this.decoder = new TextDecoder(encoding);
  }

  decode(bytes: Uint8Array, start: number, end: number): string {
    while (start < end && bytes[start] <= SPACE) start++;
    while (start < end && bytes[end - 1] <= SPACE) end--;
    const text = shortAscii(bytes, start, end) ?? this.decoder.decode(bytes.subarray(start, end));
    return text.includes('\\') ? unescapeCharacters(text) : text;
  }
}

/** The encoding that the header declares. */
export function declaredEncoding(version: string, codePage: string): string {
  return version >= FIRST_UTF8_VERSION ? 'utf-8' : encodingOfPage(codePage);
}

/** The encoding of a text DXF. Editors and exporters change it without changing the header, so the bytes decide. */
export function actualEncoding(bytes: Uint8Array, version: string, codePage: string): string {
  const page = encodingOfPage(codePage);
  if (!isUtf8(bytes)) return page;
  // A few Chinese or Korean characters can be valid UTF-8 by chance; in real UTF-8 they take three bytes.
  const byChance = [...DOUBLE_BYTE_PAGES.values()].includes(page) && !bytes.some((byte) => byte >= 0xe0);
  return byChance ? declaredEncoding(version, codePage) : 'utf-8';
}

/** UTF-16, with or without its mark, as UTF-8; anything else as it is. */
export function fromUtf16(bytes: Uint8Array): Uint8Array {
  const [a, b, c, d] = bytes;
  const little = (a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0);
  const big = (a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0);
  if (!little && !big) return bytes;
  return new TextEncoder().encode(new TextDecoder(little ? 'utf-16le' : 'utf-16be').decode(bytes));
}

function encodingOfPage(codePage: string): string {
  const number = /\d+/.exec(codePage)?.[0] ?? '';
  const isoPart = /8859[-_]([2-8])$/.exec(codePage)?.[1];
  if (isoPart) return `iso-8859-${isoPart}`;
  if (number === '866') return 'ibm866';
  return DOUBLE_BYTE_PAGES.get(number) ?? `windows-${/^(874|125[0-8])$/.test(number) ? number : '1252'}`;
}

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
    }
    return true;
  } catch {
    return false;
  }
}

/** Several times quicker than a `TextDecoder` on the numbers and names that make up most of a file. */
function shortAscii(bytes: Uint8Array, start: number, end: number): string | null {
  if (end - start > SHORT_VALUE_BYTES) return null;
  const codes = new Array<number>(end - start);
  for (let at = start; at < end; at++) {
    if (bytes[at] > 0x7f) return null;
    codes[at - start] = bytes[at];
  }
  return String.fromCharCode(...codes);
}

function unescapeCharacters(text: string): string {
  return text
    .replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\\M\+([1235])([\da-f]{2})([\da-f]{2})/gi, (_, page: string, high: string, low: string) =>
      new TextDecoder(ESCAPE_PAGES[page]).decode(Uint8Array.of(parseInt(high, 16), parseInt(low, 16))),
    );
}
