import { InputError } from '../../../support/errors.ts';
import type { PairSource } from './source.ts';

const MAX_MEGABYTES = 256;
const MAX_DEFINITIONS = 500_000;
const MAX_REFERENCES = 1_000_000;
const MAX_GROUPS_PER_RECORD = 2_000_000;
export const ADVICE = 'export only the floor that you need';

export function checkFileSize(byteCount: number): void {
  const megabytes = Math.ceil(byteCount / 2 ** 20);
  if (megabytes <= MAX_MEGABYTES) return;
  throw new InputError(`The file is ${megabytes} MB, past the limit of ${MAX_MEGABYTES} MB: ${ADVICE}.`);
}

export function checkRecordSize(record: { source: PairSource; offset: number }, groupCount: number): void {
  if (groupCount <= MAX_GROUPS_PER_RECORD) return;
  const place = record.source.place(record.offset);
  throw new InputError(
    `The entity at ${place} is past the limit of ${formatCount(MAX_GROUPS_PER_RECORD)} groups: remove or simplify it.`,
  );
}

/** Names are all that the first pass keeps, so these bound its memory. */
export function checkNameCounts(definitions: number, references: number): void {
  if (definitions <= MAX_DEFINITIONS && references <= MAX_REFERENCES) return;
  const limit =
    definitions > MAX_DEFINITIONS
      ? `${formatCount(MAX_DEFINITIONS)} blocks, layers and line types`
      : `${formatCount(MAX_REFERENCES)} different block references and clips`;
  throw new InputError(`The drawing is past the limit of ${limit}: purge it, or ${ADVICE}.`);
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US', { notation: count < 1e15 ? 'standard' : 'scientific' });
}
