import { distance, type Point } from '../geometry/point.ts';
import type { Contamination } from './contamination.ts';
import { holds, placeOfNode, type Grid, type Runs } from './grid.ts';
import type { Route } from './route.ts';

/** Metres from the failed device at which the escape should end: near enough to be seen with it. */
const TELLING_DISTANCE = 5;
/** Metres a second. The intruder goes faster only where the beams leave no more time. */
const PACE = 3;

/** One intruder's way through the whole sweep, traced back from its end. Null if nobody is left by then. */
export function traceEscape(contamination: Contamination, failedAt: Point): Route | null {
  const { grid, steps, stepSeconds } = contamination;
  let node = lastPlace(contamination, failedAt);
  if (node === null) return null;
  const legs: number[][] = [[steps.length * stepSeconds, ...placeOfNode(grid, node)]];
  let nextDash = steps.length;
  for (let step = steps.length - 1; step > 0; step--) {
    if (holds(steps[step - 1], node)) continue;
    const way = wayIn(grid, steps[step - 1], steps[step], node);
    const line = straightened(grid, steps[step], way);
    const along = [0];
    line
      .slice(1)
      .forEach((to, leg) => along.push(along[leg] + distance(placeOfNode(grid, line[leg]), placeOfNode(grid, to))));
    const length = along[along.length - 1];
    const isClear = (runs: Runs): boolean => line.slice(1).every((to, leg) => joins(grid, runs, line[leg], to));
    let end = step + 1;
    while (end < nextDash && (end - step) * stepSeconds * PACE < length && isClear(steps[end])) end++;
    const timeAt = (index: number): number => (step + ((end - step) * along[index]) / length) * stepSeconds;
    legs.push(line.flatMap((each, index) => [timeAt(index), ...placeOfNode(grid, each)]));
    [node, nextDash] = [way[0], step];
  }
  return Float64Array.from([0, ...placeOfNode(grid, node), ...legs.reverse().flat()]);
}

/** An escape onto floor that has been swept says more than one that only hides. */
function lastPlace({ grid, left, swept }: Contamination, failedAt: Point): number | null {
  const penalty = (grid.columns + grid.rows) * grid.pitch + TELLING_DISTANCE;
  let [best, least]: [number | null, number] = [null, Infinity];
  for (let run = 0; run < left.length; run += 2) {
    // The middle of a run is well away from the walls.
    const node = (left[run] + left[run + 1] - 1) >> 1;
    const cost = Math.abs(distance(placeOfNode(grid, node), failedAt) - TELLING_DISTANCE) + (swept[node] ? 0 : penalty);
    if (cost < least) [best, least] = [node, cost];
  }
  return best;
}

/** The shortest chain of neighbours in `now` from a node of `before` to the goal. */
function wayIn({ columns }: Grid, before: Runs, now: Runs, goal: number): number[] {
  const onward = new Map<number, number | undefined>([[goal, undefined]]);
  for (const node of onward.keys()) {
    if (holds(before, node)) {
      const way: number[] = [];
      for (let at: number | undefined = node; at !== undefined; at = onward.get(at)) way.push(at);
      return way;
    }
    for (const next of [node - 1, node + 1, node - columns, node + columns]) {
      if (!onward.has(next) && holds(now, next)) onward.set(next, node);
    }
  }
  throw new Error('A node was reached from nowhere.');
}

function straightened(grid: Grid, runs: Runs, way: number[]): number[] {
  const line = [way[0]];
  for (let from = 0; from < way.length - 1;) {
    let to = from + 1;
    while (to + 1 < way.length && joins(grid, runs, way[from], way[to + 1])) to++;
    line.push(way[(from = to)]);
  }
  return line;
}

/** The set holds every corner of every square that the straight line between two nodes passes through. */
function joins({ columns }: Grid, runs: Runs, from: number, to: number): boolean {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const [x, y] = [low % columns, Math.floor(low / columns)];
  const [dx, dy] = [(high % columns) - x, Math.floor(high / columns) - y];
  for (let row = 0; row <= dy; row++) {
    const [a, b] = dy === 0 ? [0, dx] : [Math.max(0, row - 1), Math.min(dy, row + 1)].map((each) => (dx * each) / dy);
    for (let column = Math.floor(Math.min(a, b)); column <= Math.ceil(Math.max(a, b)); column++) {
      if (!holds(runs, (y + row) * columns + x + column)) return false;
    }
  }
  return true;
}
