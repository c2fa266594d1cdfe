import { edgesOf, type Polygon, type Ring } from '../geometry/ring.ts';
import type { Progress } from '../support/progress.ts';
import { fillRuns, gridOver, nodesInside, nodesNear, runsOf, type Grid, type Runs } from './grid.ts';
import type { Lights } from './lights.ts';

/** Metres. Keeps rounding, and the width of a beam, on the safe side. */
const SPARE = 0.003;

export interface Contamination {
  grid: Grid;
  stepSeconds: number;
  /** For each step of time, the nodes that an intruder can reach unseen, and stay on throughout that step. */
  steps: Runs[];
  /** The nodes of the last step, but for those in rooms that the guarantee leaves out. */
  left: Runs;
  /** 1 for each node that a beam has touched. */
  swept: Uint8Array;
}

/**
 * Follows intruders of any speed on a grid. It errs one way only: a node is barred for a whole step if a beam comes
 * near it at any moment of that step. So what it finds is real, but it can miss a narrow or brief opening.
 */
export function contaminate(
  lights: Lights,
  intruderRadius: number,
  progress: Progress,
  leftOut: readonly Polygon[] = [],
): Contamination {
  const walls = lights.walls.items;
  const grid = gridOver(walls);
  // If the corners of a square of the grid are this far from a thing, the intruder fits all over the square.
  const margin = Math.hypot(intruderRadius, grid.pitch / Math.SQRT2) + SPARE;
  const roomy = nodesInside(grid, walls);
  for (const wall of walls) fillRuns(roomy, nodesNear(grid, wall, margin), 0);

  const [open, reached, swept] = [roomy.slice(), roomy.slice(), new Uint8Array(roomy.length)];
  const steps: Runs[] = [];
  let lit = new Map<Ring, number[]>();
  for (let step = 0; step < lights.steps; step++) {
    progress('Looking for an escape', step / lights.steps);
    const before = lit;
    lit = new Map(lights.duringStep(step).map((shape) => [shape, before.get(shape) ?? nodesNear(grid, shape, margin)]));
    open.set(roomy);
    for (const [shape, runs] of lit) {
      fillRuns(open, runs, 0);
      if (before.has(shape)) continue;
      fillRuns(reached, runs, 0);
      fillRuns(swept, runs, 1);
    }
    // Intruders had gone as far as they could, so any new way leads over nodes that a beam has just left.
    for (const [shape, runs] of before) if (!lit.has(shape)) spreadOver(runs, open, reached, grid.columns);
    steps.push(runsOf(reached));
  }
  for (const room of leftOut) fillRuns(reached, runsOf(nodesInside(grid, room.flatMap(edgesOf))), 0);
  return { grid, stepSeconds: lights.stepSeconds, steps, left: runsOf(reached), swept };
}

function spreadOver(runs: number[], open: Uint8Array, reached: Uint8Array, columns: number): void {
  const waiting: number[] = [];
  const enter = (node: number): void => {
    if (open[node] <= reached[node]) return;
    reached[node] = 1;
    waiting.push(node);
  };
  for (let run = 0; run < runs.length; run += 2) {
    for (let node = runs[run]; node < runs[run + 1]; node++) {
      if (open[node] <= reached[node]) continue;
      if (reached[node - 1] || reached[node + 1] || reached[node - columns] || reached[node + columns]) enter(node);
    }
  }
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    enter(node - 1);
    enter(node + 1);
    enter(node - columns);
    enter(node + columns);
  }
}
