import type { Progress } from '../core/index.ts';

export const EXIT_NOT_CLEARED = 1;
export const EXIT_BAD_INPUT = 2;

const QUIET_MS = 1000;
const TERMINAL_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 5000;
const ERASE_LINE = process.stderr.isTTY ? '\r\x1b[K' : '';

/** Prints messages, on stderr. */
export function say(...lines: string[]): void {
  for (const line of lines) process.stderr.write(`${ERASE_LINE}${printable(line)}\n`);
}

/** Prints results, on stdout. */
export function print(...lines: string[]): void {
  process.stderr.write(ERASE_LINE);
  for (const line of lines) process.stdout.write(`${printable(line)}\n`);
}

/** Names come from users' files, so their control characters must not reach the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ');
}

/** Silent on quick work. Then one line that a terminal rewrites in place, or a line now and then in a log. */
export function showProgress(): Progress {
  const { isTTY } = process.stderr;
  let due = performance.now() + QUIET_MS;
  return (phase, fraction) => {
    const now = performance.now();
    if (now < due) return;
    due = now + (isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS);
    process.stderr.write(`${ERASE_LINE}${phase}: ${Math.floor(fraction * 100)}%${isTTY ? '' : '\n'}`);
  };
}

/** The closing section of a command's help. */
export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  ${command}`).join('\n')}`;
}
