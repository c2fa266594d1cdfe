import { InputError } from '../../support/errors.ts';
import type { Point } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import { Clips } from './clips.ts';
import { estimatePoints } from './estimate.ts';
import { checkNameCounts } from './records/limits.ts';
import { readRecords, type DxfRecord } from './records/records.ts';
import type { PairSource } from './records/source.ts';
import { keyOf, Tables } from './tables.ts';

const EXTERNAL_REFERENCE = 4;
const RECORDS_PER_REPORT = 20_000;
/** Of each frozen layer in each block, and in the whole file. */
const MOST_FROZEN_PLACES = { layer: 500, file: 200_000 };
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
  /** Points on what it has on frozen layers, which is not read, by layer. */
  frozen: Map<string, Point[]>;
}

export interface Contents {
  tables: Tables;
  model: Block;
  blocks: Map<string, Block>;
  /** The boundaries of the INSERTs that are clipped, by handle: see `Clips`. */
  clips: Map<string, Ring | null>;
  /** The model is empty, and a layout is not. */
  isOnPaper: boolean;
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
  let frozenPlaces = 0;
  let hasPaper = false;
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
      hasPaper ||= isOnPaper(record, block) && record.type !== 'VIEWPORT';
      if (isShown(record, block, tables)) tally(record, block);
      else if (tables.isFrozen(record.layer) && !isOnPaper(record, block) && frozenPlaces < MOST_FROZEN_PLACES.file) {
        frozenPlaces += noteFrozen(record, block);
      }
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
  const drawn = modelBlock ?? model;
  return { tables, blocks, model: drawn, clips: clips.boundaries(), isOnPaper: hasPaper && isEmpty(drawn) };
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
  const content = { offsets: [], entities: 0, points: 0, uses: new Map(), frozen: new Map() };
  return { name, base: [0, 0], isModel, external: false, ...content };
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
  if (block.isModel && isOnPaper(record, block)) return false;
  // Layer 0 in a block stands for the layer that the block is placed on, which is not known yet.
  const { layer } = record;
  return (layer === '0' && !block.isModel) || !tables.isFrozen(layer);
}

function isOnPaper(record: DxfRecord, block: Block): boolean {
  if (!block.isModel) return /^[*$]paper_space/i.test(block.name);
  return record.number(67) === 1 || keyOf(record.text(410) || 'Model') !== 'MODEL';
}

/** Returns how many places it kept. */
function noteFrozen(record: DxfRecord, { frozen }: Block): number {
  const places = frozen.get(record.layer) ?? [];
  const start = record.children.at(0) ?? record;
  if (places.length >= MOST_FROZEN_PLACES.layer || !start.has(10)) return 0;
  const along = (axis: number): number =>
    record.type === 'LINE' ? (start.hint(10 + axis) + start.hint(11 + axis)) / 2 : start.hint(10 + axis);
  places.push([along(0), along(10)]);
  frozen.set(record.layer, places);
  return 1;
}

function tally(record: DxfRecord, block: Block): void {
  // An entity with NaN for a measure is not read.
  block.points += estimatePoints(record) || 0;
  if (record.type !== 'INSERT' && !record.type.endsWith('DIMENSION')) {
    block.entities++;
    return;
  }
  const copies = record.type === 'INSERT' ? Math.max(1, record.number(70)) * Math.max(1, record.number(71)) : 1;
  const key = keyOf(record.text(2));
  block.entities += record.children.length;
  block.uses.set(key, (block.uses.get(key) ?? 0) + copies);
}
