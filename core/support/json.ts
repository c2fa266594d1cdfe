import { InputError } from './errors.ts';
import { describeJsonFault } from './json-fault.ts';

/** Copying and writing JSON recurse, so deeper data would overflow the stack. */
const MOST_LEVELS = 64;
const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('"\\,[]{}', (mark) =>
  mark.charCodeAt(0),
);

/** Makes Zod stop at the first fault. By default it lists all, and a million of them fill the memory. */
export const FIRST_FAULT = { abortEarly: true, reportInput: false };

export function checkMegabytes(subject: string, bytes: number, most: number): void {
  if (bytes > most * 2 ** 20) throw new InputError(`${subject} is over the limit of ${most} MB.`);
}

/** To be called before parsing: a value of three characters can take sixty bytes once it is built. */
export function checkJsonSize(subject: string, text: string, mostValues: number): void {
  let [values, level, isQuoted] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) isQuoted = !isQuoted;
    else if (isQuoted) at += code === BACKSLASH ? 1 : 0;
    else if (code === COMMA) values++;
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) level--;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      values++;
      if (++level > MOST_LEVELS) throw new InputError(`${subject} is nested past the limit of ${MOST_LEVELS} levels.`);
    }
  }
  if (values > mostValues) {
    throw new InputError(`${subject} is over the limit of ${mostValues.toLocaleString('en-US')} values.`);
  }
}

/** `refuse` is given the fault and its place, as in "it is cut short at line 3, column 9", and words the whole message. */
export function parseJson(text: string, refuse: (fault: string) => string): unknown {
  const unmarked = text.replace(/^\uFEFF/, '');
  try {
    return JSON.parse(unmarked);
  } catch {
    throw new InputError(refuse(describeJsonFault(unmarked)));
  }
}
