import type { DxfRecord } from './records/records.ts';

const LEADS_TO_CLIP = new Set(['ACAD_FILTER', 'SPATIAL']);

/** Finds the clipped INSERTs. A clip boundary hangs from its INSERT through two dictionaries. */
export class Clips {
  private readonly ownerOfDictionary = new Map<string, string>();
  private readonly ownersOfClips: string[] = [];

  get size(): number {
    return this.ownerOfDictionary.size + this.ownersOfClips.length;
  }

  add(record: DxfRecord): void {
    const { type, pairs, source } = record;
    if (type === 'SPATIAL_FILTER' && record.number(71, 1) === 1) this.ownersOfClips.push(record.text(330));
    if (type === 'DICTIONARY' && pairs.some((pair) => pair.code === 3 && LEADS_TO_CLIP.has(source.text(pair)))) {
      this.ownerOfDictionary.set(record.text(5), record.text(330));
    }
  }

  insertHandles(): Set<string> {
    const ownerOf = (handle: string): string => this.ownerOfDictionary.get(handle) ?? '';
    return new Set(this.ownersOfClips.map((handle) => ownerOf(ownerOf(handle))).filter(Boolean));
  }
}
