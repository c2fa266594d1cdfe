import type { Ring } from '../../geometry/ring.ts';
import { apply } from '../transform.ts';
import { outlineOf } from './entities/outline.ts';
import type { DxfRecord } from './records/records.ts';

const LEADS_TO_CLIP = new Set(['ACAD_FILTER', 'SPATIAL']);
/** Three rows of four. */
const UNMOVED = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];

/** Finds the clipped INSERTs. A clip boundary hangs from its INSERT through two dictionaries. */
export class Clips {
  private readonly ownerOfDictionary = new Map<string, string>();
  private readonly clips: { owner: string; boundary: Ring | null }[] = [];

  get size(): number {
    return this.ownerOfDictionary.size + this.clips.length;
  }

  add(record: DxfRecord): void {
    const { type, pairs, source } = record;
    if (type === 'SPATIAL_FILTER' && record.number(71, 1) === 1) {
      this.clips.push({ owner: record.text(330), boundary: boundaryOf(record) });
    }
    if (type === 'DICTIONARY' && pairs.some((pair) => pair.code === 3 && LEADS_TO_CLIP.has(source.text(pair)))) {
      this.ownerOfDictionary.set(record.text(5), record.text(330));
    }
  }

  /** By the handle of the INSERT, in the coordinates of its block. Null for a boundary that is not understood. */
  boundaries(): Map<string, Ring | null> {
    const ownerOf = (handle: string): string => this.ownerOfDictionary.get(handle) ?? '';
    const owned = this.clips.map(({ owner, boundary }) => [ownerOf(ownerOf(owner)), boundary] as const);
    return new Map(owned.filter(([handle]) => handle !== ''));
  }
}

/** The filter ends in two matrices: from its points into the block, and then into its own plane. */
function boundaryOf(record: DxfRecord): Ring | null {
  const matrices = record.numbers(40).slice(-2 * UNMOVED.length);
  const [a, c, , e, b, d, , f] = matrices;
  const isLevel = UNMOVED.every((value, index) => Math.abs(matrices[UNMOVED.length + index] - value) < 1e-9);
  const ring = outlineOf(record, 10).map((point) => apply([a, b, c, d, e, f], point));
  return isLevel && record.number(230, 1) > 0 && ring.length > 2 && ring.flat().every(Number.isFinite) ? ring : null;
}
