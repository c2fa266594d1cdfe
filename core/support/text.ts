import { InputError } from './errors.ts';

const TABLE_LIMITS = { megabytes: 5, rows: 100_000 };

/** Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return new TextDecoder().decode(bytes);
    // Streaming avoids a shortcut in some versions of Node that reads Windows-1252 as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The text of a CSV file, with plain line ends. */
export function decodeTable(bytes: Uint8Array, subject: string): string {
  const { megabytes, rows } = TABLE_LIMITS;
  if (bytes.length > megabytes * 1e6) throw new InputError(`${subject} is larger than ${megabytes} MB.`);
  const text = decodeText(bytes).replace(/\r\n?/g, '\n').replaceAll('\x1a', '');
  // A spreadsheet may save a million empty rows under the last one that is filled.
  const filled = text.split('\n').findLastIndex((row) => /[^\s,;|]/.test(row)) + 1;
  if (filled > rows) throw new InputError(`${subject} is over the limit of ${rows.toLocaleString('en-US')} rows.`);
  return text.split('\n', filled).join('\n');
}

/** One spelling for names that look alike, so that a model in a list finds its item in the catalogue. */
export function plainName(name: string): string {
  return name.normalize('NFC').replace(/\s+/g, ' ').trim();
}

/** A value of the user's, as a message shows it: on one line, and cut short. */
export function quoted(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return `"${text.replace(/\s+/g, ' ').slice(0, 40)}"`;
}

/**
 * Whether text looks like another code page that was read as Windows-1252: a run of accented letters as Cyrillic, Greek
 * and Chinese give, the lead bytes of Japanese, or the signs that Polish letters become.
 */
function isGarbled(text: string): boolean {
  const isAllAccents = /(?<![a-z])[À-ÿ]{3}|[À-ÿ]{4}|(?=[¡-¿]*[À-ÿ])[¡-ÿ]{4}/i.test(text);
  return isAllAccents || /[\x81\x8d\x8f\x90\x9dƒ†‡ˆ]|[a-z][³¹¿][a-z]/i.test(text);
}

/** A file does not say which code page it is in, and a name or two are too little to tell it from. */
export function checkLegible(name: string, place: string): void {
  if (!isGarbled(name)) return;
  throw new InputError(
    `The name ${quoted(name)} in ${place} is in a code page other than the Western one: save the file as CSV UTF-8.`,
  );
}

/** Without a mark, the zero half of the first character tells: all our formats start in ASCII. */
function utf16Encoding([first, second]: Uint8Array): string | null {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return null;
}
