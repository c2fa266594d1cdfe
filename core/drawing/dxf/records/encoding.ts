const SHORT_VALUE_BYTES = 32;
const SPACE = 32;
const FIRST_OF_THREE_UTF8_BYTES = 0xe0;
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

const UTF8 = new TextDecoder('utf-8');

/** Turns a value's bytes into trimmed text, with character escapes undone. */
export class Decoder {
  private readonly page;
  /** A Chinese or Korean character can be valid two-byte UTF-8 by chance; in real UTF-8 it takes three bytes. */
  private readonly distrustsTwoByteUtf8: boolean;

  constructor(version = '', codePage = '') {
    const encoding = encodingOfPage(codePage);
    this.page = new TextDecoder(encoding);
    this.distrustsTwoByteUtf8 = version < FIRST_UTF8_VERSION && [...DOUBLE_BYTE_PAGES.values()].includes(encoding);
  }

  decode(bytes: Uint8Array, start: number, end: number): string {
    while (start < end && bytes[start] <= SPACE) start++;
    while (start < end && bytes[end - 1] <= SPACE) end--;
    const text = shortAscii(bytes, start, end) ?? this.decodeAny(bytes.subarray(start, end));
    return text.includes('\\') ? unescapeCharacters(text) : text;
  }

  /** Editors and exporters change the encoding without changing the header, so each value's own bytes decide. */
  private decodeAny(bytes: Uint8Array): string {
    const text = UTF8.decode(bytes);
    const byChance = this.distrustsTwoByteUtf8 && bytes.every((byte) => byte < FIRST_OF_THREE_UTF8_BYTES);
    if (!byChance && !text.includes('\ufffd')) return text;
    // Streaming avoids a shortcut in some versions of Node that reads Windows-1252 as Latin-1.
    return this.page.decode(bytes, { stream: true }) + this.page.decode();
  }
}

function encodingOfPage(codePage: string): string {
  const number = /\d+/.exec(codePage)?.[0] ?? '';
  const isoPart = /8859[-_]([2-9])$/.exec(codePage)?.[1];
  if (isoPart) return `iso-8859-${isoPart}`;
  if (number === '866') return 'ibm866';
  return DOUBLE_BYTE_PAGES.get(number) ?? `windows-${/^(874|125[0-8])$/.test(number) ? number : '1252'}`;
}

/** Several times quicker than a `TextDecoder` on the numbers and names that make up most of a file. */
function shortAscii(bytes: Uint8Array, start: number, end: number): string | null {
  if (end - start > SHORT_VALUE_BYTES) return null;
  let text = '';
  for (let at = start; at < end; at++) {
    if (bytes[at] > 0x7f) return null;
    text += String.fromCharCode(bytes[at]);
  }
  return text;
}

function unescapeCharacters(text: string): string {
  return text
    .replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\\M\+([1235])([\da-f]{2})([\da-f]{2})/gi, (_, page: string, high: string, low: string) =>
      new TextDecoder(ESCAPE_PAGES[page]).decode(Uint8Array.of(parseInt(high, 16), parseInt(low, 16))),
    );
}
