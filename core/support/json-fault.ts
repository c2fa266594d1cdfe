import { quoted } from './text.ts';

const SPACE = /[ \t\r\n]*/y;
const WORD = /true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
/** A piece of a string. Matching the whole at once would overflow the stack on a long one. */
const PIECE = /[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** What the grammar allows next. */
type Next = 'value' | 'value or end' | 'key' | 'key or end' | 'colon' | 'comma or end';

/** Where text stops being JSON. Engines word this differently, and for some faults give no place at all. */
export function describeJsonFault(text: string): string {
  const at = findFault(text);
  const isCutShort = text.slice(at).trim() === '';
  const before = isCutShort ? text.trimEnd() : text.slice(0, at);
  let [line, lineStart] = [1, 0];
  for (const { index, 0: lineEnd } of before.matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = index + lineEnd.length;
  }
  const place = `line ${line}, column ${before.length - lineStart + 1}`;
  if (isCutShort) return `it is cut short at ${place}`;
  const found = text.slice(at, at + 12).split(/[\r\n]/)[0];
  return `${found ? quoted(found) : 'a line break'} is out of place at ${place}`;
}

/** The offset of the first character that RFC 8259 does not allow. */
function findFault(text: string): number {
  const closers: string[] = [];
  const endOf = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : from;
  };
  let next: Next = 'value';
  let at = endOf(SPACE, 0);
  while (at < text.length) {
    const mark = text[at];
    const wantsValue: boolean = next.startsWith('value');
    let end = at + 1;
    if (mark === closers.at(-1) && next.endsWith('end')) {
      closers.pop();
      next = 'comma or end';
    } else if (mark === ',' && next === 'comma or end' && closers.length > 0) {
      next = closers.at(-1) === '}' ? 'key' : 'value';
    } else if (mark === ':' && next === 'colon') {
      next = 'value';
    } else if (wantsValue && (mark === '[' || mark === '{')) {
      closers.push(mark === '[' ? ']' : '}');
      next = mark === '[' ? 'value or end' : 'key or end';
    } else if (mark === '"' && (wantsValue || next.startsWith('key'))) {
      while (endOf(PIECE, end) > end) end = endOf(PIECE, end);
      if (text[end] !== '"') return end;
      end++;
      next = wantsValue ? 'comma or end' : 'colon';
    } else {
      end = endOf(WORD, at);
      if (!wantsValue || end === at) return at;
      next = 'comma or end';
    }
    at = endOf(SPACE, end);
  }
  return at;
}
