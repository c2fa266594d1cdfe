import type { Progress } from '../progress.ts';
import { seededRandom } from '../random.ts';
import { emptyTree, type SweepTree } from '../schedule/sweep-tree.ts';
import type { Brief } from './brief.ts';
import { groundOf } from './ground.ts';
import { grow } from './grow.ts';
import { Lookout, type Cell } from './lookout.ts';
import type { Pocket, Terrain } from './terrain.ts';

/** The roots tried, times the corners, stay under this. */
const ROOT_BUDGET = 60_000;

/** Reflex vertex straddling. */
export function placeRvs({ parts, intruderRadius, seed, progress }: Brief): SweepTree {
  const { terrains, fixedBeams } = groundOf(parts, intruderRadius);
  const tree = { ...emptyTree(), fixedBeams };
  const offset = seededRandom(seed)();
  for (const terrain of terrains) growFromBestRoot(tree, terrain, offset, progress);
  return tree;
}

/** The best root needs the fewest devices, and of those gives the lowest tree. */
function growFromBestRoot(tree: SweepTree, terrain: Terrain, offset: number, progress: Progress): void {
  const { outline } = terrain;
  const count = Math.min(outline.size, Math.ceil(ROOT_BUDGET / outline.size));
  const rootAt = (corner: number): Cell => new Lookout(terrain, outline.placeAt(corner)).cell(null);
  let best = { corner: 0, devices: Infinity, height: Infinity };
  for (let step = 0; step < count; step++) {
    progress('Placing devices', step / count);
    const corner = Math.floor(((step + offset) * outline.size) / count) % outline.size;
    const size = count > 1 ? measure(terrain, rootAt(corner)) : { devices: 0, height: 0 };
    if ((size.devices - best.devices || size.height - best.height) < 0) best = { corner, ...size };
  }
  grow(tree, outline, rootAt(best.corner), (pocket) => straddle(terrain, pocket));
}

/** The child stands at the far end of the gap, or at its near end if the far one lies on a chord. */
function straddle(terrain: Terrain, pocket: Pocket): Cell {
  const { from, to } = pocket;
  const [near, far] = from.reach < to.reach ? [from, to] : [to, from];
  const onChord = !Number.isInteger(far.s) && terrain.outline.isChord(Math.floor(far.s));
  return new Lookout(terrain, onChord ? near : far).cellFromEnd(pocket);
}

function measure(terrain: Terrain, root: Cell): { devices: number; height: number } {
  let [devices, height] = [0, -1];
  for (let level = [root]; level.length > 0; height++) {
    devices += level.length;
    const pockets = level.flatMap((cell) => cell.pockets.filter(({ small }) => !small));
    level = pockets.map((pocket) => straddle(terrain, pocket));
  }
  return { devices, height };
}
