import { zipSync } from 'fflate';

/** A ZIP keeps local time, so this date gives the same bytes in every time zone. */
const STAMP = new Date(2000, 0, 1);

export type Content = string | Uint8Array;

/** The same files, by path, give the same bytes. */
export function zipOf(files: Record<string, Content>): Uint8Array {
  const entries = Object.entries(files).map(([path, content]) => [path, bytesOf(content)]);
  return zipSync(Object.fromEntries(entries), { level: 3, mtime: STAMP });
}

export function bytesOf(content: Content): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}
