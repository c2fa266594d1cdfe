import { InputError } from '../../support/errors.ts';
import { ADVICE, formatCount } from './records/limits.ts';
import type { Block, Contents } from './survey.ts';

const MAX_BLOCK_DEPTH = 64;
const MAX_ENTITIES = 5_000_000;
const MAX_PLACEMENTS = 5_000_000;
const MAX_POINTS = 25_000_000;

interface Size {
  entities: number;
  placements: number;
  points: number;
  depth: number;
}

/** Works out what the model would expand to, in one step a block. Returns its entities and placements together. */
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
    const size = { entities: block.entities, placements: 0, points: block.points, depth: 0 };
    path.push(block);
    for (const [key, copies] of block.uses) {
      size.placements += copies;
      const used = blocks.get(key);
      if (!used) continue;
      const inner = sizeOf(used);
      size.entities += copies * inner.entities;
      size.placements += copies * inner.placements;
      size.points += copies * inner.points;
      size.depth = Math.max(size.depth, inner.depth + 1);
    }
    path.pop();
    checkCount(block === model ? 'The drawing' : `The block "${block.name}"`, size);
    sizes.set(block, size);
    return size;
  };
  const { entities, placements } = sizeOf(model);
  return entities + placements;
}

function checkCount(subject: string, { entities, placements, points }: Size): void {
  const counts: [count: number, noun: string, limit: number][] = [
    [entities, 'entities', MAX_ENTITIES],
    [placements, 'placed blocks', MAX_PLACEMENTS],
    [points, 'points', MAX_POINTS],
  ];
  for (const [count, noun, limit] of counts) {
    if (count <= limit) continue;
    throw new InputError(
      `${subject} expands to ${formatCount(count)} ${noun}, past the limit of ${formatCount(limit)}: ${ADVICE}.`,
    );
  }
}
