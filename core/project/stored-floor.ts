import crc32 from 'crc-32';
import { unmountableStretches } from '../floor/assemble/unmountable.ts';
import type { Floor, FloorNotes, FloorOptions } from '../floor/index.ts';
import type { SourceFile, StoredFloor, Storey } from './project.ts';

const NOTES: Record<keyof FloorNotes, true> = { roomNames: true, checkedDoubts: true };

/** All that decides a storey's floor. */
export type FloorInputs = Pick<Storey, 'source' | 'edits'> & Partial<Pick<Storey, 'floor'>>;

const checksums = new WeakMap<Uint8Array, number>();

/** The edits that can change the floor's shape: no notes, and no empty lists. */
export function shapeEditsOf(edits: FloorOptions): FloorOptions {
  const isEmpty = (value: unknown): boolean => typeof value !== 'number' && Object.keys(value ?? {}).length === 0;
  return Object.fromEntries(Object.entries(edits).filter(([key, value]) => !(key in NOTES) && !isEmpty(value)));
}

/** Equal for the same drawing under the same edits. It is written in project files, so its recipe must not change. */
export function fingerprintInputs({ source, edits }: FloorInputs): string {
  const sorted = Object.entries(shapeEditsOf(edits)).sort(([a], [b]) => (a < b ? -1 : 1));
  const choices = crc32.str(JSON.stringify([source?.page ?? null, source?.storey ?? null, sorted]));
  return [source ? checksumOf(source) : 0, choices].map((sum) => (sum >>> 0).toString(16)).join('-');
}

/** `found` is the floor of these inputs, before `annotateFloor`. */
export function storeFloor(inputs: FloorInputs, found: Floor): StoredFloor {
  return { ...found, foundFrom: fingerprintInputs(inputs) };
}

/** The stored floor, unless the drawing or an edit has changed since it was found. */
export function keptFloorOf(inputs: FloorInputs): StoredFloor | null {
  return inputs.floor?.foundFrom === fingerprintInputs(inputs) ? inputs.floor : null;
}

/** A floor from a schedule says nothing of glass or layers, so it takes those from the floor that is found today. */
export function completeFloor(kept: StoredFloor, fresh: Floor | null): StoredFloor {
  if (!kept.isIncomplete || fresh?.metresPerUnit !== kept.metresPerUnit) return kept;
  const isSame = isSameOutline(kept, fresh);
  const unmountable = isSame ? fresh.unmountable : unmountableStretches(kept.parts, fresh.unmountable);
  const { unitReason, layers, plans } = fresh;
  return { ...kept, unitReason, layers, plans, unmountable, isIncomplete: undefined };
}

export function isSameOutline(a: Floor, b: Floor): boolean {
  return JSON.stringify(a.parts) === JSON.stringify(b.parts);
}

function checksumOf({ bytes }: SourceFile): number {
  const checksum = checksums.get(bytes) ?? crc32.buf(bytes);
  checksums.set(bytes, checksum);
  return checksum;
}
