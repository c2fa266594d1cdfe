import { distance } from '../../geometry/point.ts';
import { seededRandom } from '../../support/random.ts';
import { emptyTree, type SweepTree } from '../../schedule/sweep-tree.ts';
import { shaken, type PlacementRequest } from '../request.ts';
import { prepareFloor } from '../cells/prepared-floor.ts';
import { grow } from '../cells/grow-tree.ts';
import { CellCutter, type Cell } from '../cells/cell.ts';
import type { Pocket, Terrain } from '../cells/pockets.ts';

/** The roots tried, times the corners, stay under this. */
const ROOT_BUDGET = 60_000;

/** Reflex vertex straddling, from the best of at most so many roots. */
export function placeRvs(request: PlacementRequest, mostRoots = Infinity): SweepTree {
  const { terrains, fixedBeams } = prepareFloor(request.parts, request.intruderRadius, (chord) =>
    shaken(distance(...chord), request),
  );
  const tree = { ...emptyTree(), fixedBeams };
  for (const terrain of terrains) {
    const cellFor = (pocket: Pocket): Cell => straddle(terrain, pocket, request);
    grow(tree, terrain.outline, bestRoot(terrain, mostRoots, cellFor, request), cellFor);
  }
  return tree;
}

/** It needs the fewest devices, and of those gives the lowest tree. */
function bestRoot(
  terrain: Terrain,
  mostRoots: number,
  cellFor: (pocket: Pocket) => Cell,
  request: PlacementRequest,
): Cell {
  const { outline } = terrain;
  const count = Math.min(mostRoots, outline.size, Math.ceil(ROOT_BUDGET / outline.size));
  const offset = (request.shake ?? seededRandom(request.seed))();
  const roots = Array.from({ length: count }, (_, step) => {
    request.progress('Placing devices', step / count);
    const corner = Math.floor(((step + offset) * outline.size) / count);
    const cell = new CellCutter(terrain, outline.placeAt(corner)).cell(null);
    let [forbidden, devices, height] = [0, 0, 0];
    for (let level = count > 1 ? [cell] : []; level.length > 0; height++) {
      devices += level.length;
      forbidden += level.filter(({ eye }) => !request.mayMount(eye.at)).length;
      level = level.flatMap(({ pockets }) => pockets.filter(({ small }) => !small)).map(cellFor);
    }
    return { cell, forbidden, devices, height };
  });
  return roots.sort((a, b) => a.forbidden - b.forbidden || a.devices - b.devices || a.height - b.height)[0].cell;
}

/** The child stands at the far end of the gap, or at its near end if the far one lies on a chord or is forbidden. */
function straddle(terrain: Terrain, pocket: Pocket, { mayMount }: PlacementRequest): Cell {
  const { from, to } = pocket;
  const [near, far] = from.reach < to.reach ? [from, to] : [to, from];
  const onChord = !Number.isInteger(far.s) && terrain.outline.isChord(Math.floor(far.s));
  return new CellCutter(terrain, onChord || !mayMount(far.at) ? near : far, pocket).cellFromEnd(pocket);
}
