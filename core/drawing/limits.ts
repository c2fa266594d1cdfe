import { InputError } from '../errors.ts';
import { anticlockwiseSweep, facetCount, TURN } from './arcs.ts';
import type { DxfRecord } from './records.ts';
import type { Block, Contents } from './survey.ts';

const MAX_MEGABYTES = 256;
const MAX_BLOCK_DEPTH = 64;
const MAX_ENTITIES = 5_000_000;
const MAX_POINTS = 20_000_000;
const MAX_GROUPS_PER_RECORD = 2_000_000;
const POINTS_PER_SPLINE_SPAN = 18;
const ADVICE = 'export only the floor that you need';

interface Size {
  entities: number;
  points: number;
  depth: number;
}

export function checkFileSize(byteCount: number): void {
  const megabytes = Math.ceil(byteCount / 2 ** 20);
  if (megabytes <= MAX_MEGABYTES) return;
  throw new InputError(`The file is ${megabytes} MB, past the limit of ${MAX_MEGABYTES} MB: ${ADVICE}.`);
}

export function checkRecordSize(record: DxfRecord, groupCount: number): void {
  if (groupCount <= MAX_GROUPS_PER_RECORD) return;
  const place = record.source.place(record.offset);
  throw new InputError(
    `The entity at ${place} is past the limit of ${formatCount(MAX_GROUPS_PER_RECORD)} groups: remove or simplify it.`,
  );
}

/** Works out what the model would expand to, in one step a block. Returns the number of entities. */
export function checkExpansion({ model, blocks }: Contents): number {
  const sizes = new Map<Block, Size>();
  const path: Block[] = [];

  const sizeOf = (block: Block): Size => {
    if (path.includes(block)) {
      throw new InputError(`The block "${block.name}" holds itself, so it has no end: mend it in your CAD program.`);
    }
    const known = sizes.get(block);
    if (path.length + (known?.depth ?? 0) > MAX_BLOCK_DEPTH) {
      throw new InputError(`Blocks are nested past the limit of ${MAX_BLOCK_DEPTH} levels, at "${block.name}".`);
    }
    if (known) return known;
    const size = { entities: block.entities, points: block.points, depth: 0 };
    path.push(block);
    for (const [key, copies] of block.uses) {
      const used = blocks.get(key);
      if (!used) continue;
      const inner = sizeOf(used);
      size.entities += copies * inner.entities;
      size.points += copies * inner.points;
      size.depth = Math.max(size.depth, inner.depth + 1);
    }
    path.pop();
    checkCount(block === model ? 'The drawing' : `The block "${block.name}"`, size);
    sizes.set(block, size);
    return size;
  };
  return sizeOf(model).entities;
}

/** About how many points an entity has once its curves are faceted, without faceting them. */
export function estimatePoints(record: DxfRecord): number {
  const { type, source } = record;
  if (type === 'CIRCLE' || type === 'ELLIPSE') return facetCount(TURN);
  if (type === 'ARC') return facetCount(anticlockwiseSweep(((record.number(51) - record.number(50)) / 360) * TURN));
  const hatch = type === 'HATCH';
  const bulges = hatch || type === 'LWPOLYLINE' || type === 'VERTEX';
  let points = 0;
  for (const pair of record.pairs) {
    const { code } = pair;
    if (code === 10 || code === 11) points += type === 'SPLINE' ? POINTS_PER_SPLINE_SPAN : 1;
    else if (code === 42 && bulges) points += facetCount(4 * Math.atan(source.number(pair))) - 1;
    else if (code === 40 && hatch) points += POINTS_PER_SPLINE_SPAN;
    else if (code === 41 && type === 'MLINE') points++;
  }
  return record.children.reduce((sum, child) => sum + estimatePoints(child), points);
}

function checkCount(subject: string, { entities, points }: Size): void {
  if (entities <= MAX_ENTITIES && points <= MAX_POINTS) return;
  const [count, noun, limit] =
    entities > MAX_ENTITIES ? [entities, 'entities', MAX_ENTITIES] : [points, 'points', MAX_POINTS];
  throw new InputError(
    `${subject} expands to ${formatCount(count)} ${noun}, past the limit of ${formatCount(limit)}: ${ADVICE}.`,
  );
}

function formatCount(count: number): string {
  return count.toLocaleString('en-US', { notation: count < 1e15 ? 'standard' : 'scientific' });
}
