import type { DxfRecord } from './records/records.ts';

const FROZEN = 1;
const DASHED_NAME = /dash|hidden|center|phantom|dot|divide|border/i;

export interface LayerStyle {
  name: string;
  /** Hides the whole of any block placed on it. */
  frozen: boolean;
  /** Hides only what is drawn on it. */
  off: boolean;
  lineType: string;
}

/** Names of layers, blocks and line types ignore case. */
export function keyOf(name: string): string {
  return name.toUpperCase();
}

/** The layer and line type tables. */
export class Tables {
  private readonly layers = new Map<string, LayerStyle>();
  private readonly dashedByLineType = new Map<string, boolean>();

  get size(): number {
    return this.layers.size + this.dashedByLineType.size;
  }

  add(record: DxfRecord): void {
    const name = record.text(2);
    // The first entry of a name holds: thawing a layer later would show entities that were never counted.
    if (record.type === 'LAYER' && !this.layers.has(keyOf(name))) {
      const frozen = (record.number(70) & FROZEN) !== 0;
      this.layers.set(keyOf(name), { name, frozen, off: record.number(62) < 0, lineType: record.text(6) });
    } else if (record.type === 'LTYPE') {
      const hasGaps = record.numbers(49).some((dash) => dash < 0);
      this.dashedByLineType.set(keyOf(name), hasGaps);
    }
  }

  isFrozen(layer: string): boolean {
    return this.layers.get(keyOf(layer))?.frozen ?? false;
  }

  /** A layer that the table lacks is visible, and keeps the spelling that it is first used with. */
  layer(name: string): LayerStyle {
    let style = this.layers.get(keyOf(name));
    if (!style) this.layers.set(keyOf(name), (style = { name, frozen: false, off: false, lineType: '' }));
    return style;
  }

  isDashed(lineType: string): boolean {
    return this.dashedByLineType.get(keyOf(lineType)) ?? DASHED_NAME.test(lineType);
  }
}
