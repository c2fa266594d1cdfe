import { InputError } from '../../support/errors.ts';
import type { Point } from '../../geometry/point.ts';
import { Clips } from './clips.ts';
import { estimatePoints } from './estimate.ts';
import { checkNameCounts } from './records/limits.ts';
import { readRecords, type DxfRecord } from './records/records.ts';
import type { PairSource } from './records/source.ts';
import { keyOf, Tables } from './tables.ts';

const EXTERNAL_REFERENCE = 4;
const RECORDS_PER_REPORT = 20_000;
const ENDS_A_BLOCK = new Set(['ENDBLK', 'BLOCK', 'ENDSEC', 'SECTION', 'EOF']);

/** A block, or the model: where its entities lie in the file, and how much they come to before expansion. */
export interface Block {
  name: string;
  base: Point;
  isModel: boolean;
  /** Its content is in another file. */
  external: boolean;
  /** Where each run of its entities is opened, by a BLOCK or a SECTION. */
  offsets: number[];
  /** Other than those that place blocks. */
  entities: number;
  points: number;
  /** How many times it places other blocks, by their keys. */
  uses: Map<string, number>;
}

export interface Contents {
  tables: Tables;
  model: Block;
  blocks: Map<string, Block>;
  /** The handles of the INSERTs that are clipped to a boundary. */
  clipped: Set<string>;
}

/** One pass over the file that checks its structure and keeps no geometry. */
export function survey(source: PairSource, report: (fraction: number) => void): Contents {
  const tables = new Tables();
  const blocks = new Map<string, Block>();
  const model = emptyBlock('model space', true);
  const clips = new Clips();
  let section = '';
  let block: Block | null = null;
  let count = 0;
  let references = 0;
  for (const record of readRecords(source, source.firstOffset)) {
    if (count++ % RECORDS_PER_REPORT === 0) report(record.offset / source.bytes.length);
    if (ENDS_A_BLOCK.has(record.type)) {
      if (record.type === 'SECTION') section = keyOf(record.text(2));
      else if (record.type === 'ENDSEC' || record.type === 'EOF') section = '';
      block = null;
      if (record.type === 'SECTION' && section === 'ENTITIES') block = model;
      else if (record.type === 'BLOCK' && section === 'BLOCKS') block = defineBlock(record, blocks);
      else if (section === 'ENTITIES') throw source.damage(record.offset, `${record.type} stands among the entities`);
      block?.offsets.push(record.offset);
      if (record.type === 'EOF' && model.offsets.length === 0) {
        throw new InputError('The DXF is empty: it has no ENTITIES section.');
      }
    } else if (block) {
      const known = block.uses.size;
      if (isShown(record, block, tables)) tally(record, block);
      references += block.uses.size - known;
    } else if (section === 'TABLES') tables.add(record);
    else if (section === 'OBJECTS') clips.add(record);
    else if (section === '' && record.has(10))
      throw source.damage(record.offset, 'an entity stands outside any section');
    checkNameCounts(blocks.size + tables.size, references + clips.size);
  }
  if (model.offsets.length === 0 || section === 'ENTITIES' || section === 'BLOCKS') {
    const place = source.place(source.bytes.length - 1);
    throw new InputError(
      `The DXF is incomplete: it ends at ${place}, before its entities do; copy or export it again.`,
    );
  }
  // A few exporters write the plan into the model's own block, and leave ENTITIES empty.
  const modelBlock = isEmpty(model) ? blocks.get('*MODEL_SPACE') : undefined;
  return { tables, blocks, model: modelBlock ?? model, clipped: clips.insertHandles() };
}

/** The very records that the survey counted. */
export function* shownRecords(source: PairSource, block: Block, tables: Tables): Generator<DxfRecord> {
  for (const offset of block.offsets) {
    for (const record of readRecords(source, offset)) {
      if (record.offset === offset) continue;
      if (ENDS_A_BLOCK.has(record.type)) break;
      if (isShown(record, block, tables)) yield record;
    }
  }
}

export function isEmpty(block: Block): boolean {
  return block.entities === 0 && block.uses.size === 0;
}

function emptyBlock(name: string, isModel: boolean): Block {
  return { name, base: [0, 0], isModel, external: false, offsets: [], entities: 0, points: 0, uses: new Map() };
}

function defineBlock(record: DxfRecord, blocks: Map<string, Block>): Block {
  const block = emptyBlock(record.text(2) || record.text(3), false);
  block.base = record.point(10);
  block.external = (record.number(70) & EXTERNAL_REFERENCE) !== 0;
  blocks.set(keyOf(block.name), block);
  return block;
}

function isShown(record: DxfRecord, block: Block, tables: Tables): boolean {
  if (record.type === 'SEQEND' || record.type === 'ATTDEF' || record.number(60) === 1) return false;
  if (block.isModel && (record.number(67) === 1 || keyOf(record.text(410) || 'Model') !== 'MODEL')) return false;
  // Layer 0 in a block stands for the layer that the block is placed on, which is not known yet.
  const { layer } = record;
  return (layer === '0' && !block.isModel) || !tables.isFrozen(layer);
}

function tally(record: DxfRecord, block: Block): void {
  block.points += estimatePoints(record);
  if (record.type !== 'INSERT' && !record.type.endsWith('DIMENSION')) {
    block.entities++;
    return;
  }
  const copies = record.type === 'INSERT' ? Math.max(1, record.number(70)) * Math.max(1, record.number(71)) : 1;
  const key = keyOf(record.text(2));
  block.entities += record.children.length;
  block.uses.set(key, (block.uses.get(key) ?? 0) + copies);
}
