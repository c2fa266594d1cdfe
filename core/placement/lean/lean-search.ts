import { distance, type Point } from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import type { PreparedFloor } from '../cells/prepared-floor.ts';
import { withinLimits } from '../cells/trim-to-limits.ts';
import type { Limits } from '../request.ts';
import { CellCutter, type Cell } from '../cells/cell.ts';
import type { Place } from '../holes/outline.ts';
import { crossesGap, type Pocket, type Terrain } from '../cells/pockets.ts';

/** The most corners tried for one pocket, which keeps a long corridor from costing its square. */
const MOST_CANDIDATES = 40;

/** Further roots get half the work of the first, and this much more, counted in the spots of the cells looked at. */
const ROOT_BUDGET = 150_000;
const NEXT_ROOTS = 12;

/** Bounds the memory of the views that are kept for other pockets. */
const MOST_SPOTS_KEPT = 1_000_000;

/** A pocket with less than one in so many of the corners is a small room. */
const SMALL_SHARE = 100;

/** A device costs 1. These break ties toward a short sweep: a degree turned while a parent waits, and any other. */
const WAITING_COST = 2e-5;
const TURNING_COST = 1e-6;

interface Root {
  cost: number;
  cell: Cell;
}

interface BestCorner {
  cost: number;
  corner: number;
}

/** Yields each pocket whose cost it needs, and is given that cost. */
type Solving<Result> = Generator<Pocket, Result, number>;

/**
 * The fewest devices for one part of the floor, where a child may stand at any corner that sees its gap. The cost of a
 * pocket is the least, over such corners, of the corner's own cost and those of the pockets that it leaves.
 */
export class LeanSearch {
  readonly terrain: Terrain;
  private readonly prepared: PreparedFloor;
  private readonly limits: Limits;
  /** For each corner. Infinite where nothing may be mounted. */
  private readonly prices: number[];
  private readonly leastPrice: number;
  private readonly cutters = new Map<number, CellCutter>();
  private spotsKept = 0;
  /** By the pocket's two ends. */
  private readonly choices = new Map<number, Map<number, BestCorner>>();
  private work = 0;

  constructor(prepared: PreparedFloor, terrain: Terrain, limits: Limits, priceAt: (corner: Point) => number) {
    this.prepared = prepared;
    this.terrain = terrain;
    this.limits = limits;
    this.prices = terrain.outline.corners.map(priceAt);
    this.leastPrice = this.prices.reduce((least, price) => Math.min(least, price), 1);
  }

  /**
   * The cells of the roots tried, cheapest first. None if the limits cannot be met. With a corner that
   * was a good root on a like floor, the search starts there and is request.
   */
  roots(proven: readonly Point[], report: (fraction: number) => void): Root[] {
    const { corners } = this.terrain.outline;
    const start = corners.findIndex((corner, index) => proven.includes(corner) && this.prices[index] < Infinity);
    const open = this.ranked([...this.prices.keys()]).reverse();
    if (start >= 0) open.push(start);
    const tried = new Set<number>();
    const roots: Root[] = [];
    let [best, budget] = [Infinity, Infinity];
    for (let corner = open.pop(); corner !== undefined && this.work < budget; corner = open.pop()) {
      if (tried.has(corner)) continue;
      report(Math.max(tried.add(corner).size / this.prices.length, this.work / budget));
      const cell = this.cellAt(corner, null);
      const cost = cell ? this.run(this.costOf(corner, cell, best + 0.01)) : Infinity;
      if (!cell || cost === Infinity) continue;
      if (roots.push({ cost, cell }) === 1) budget = start >= 0 ? 1.1 * this.work : 1.5 * this.work + ROOT_BUDGET;
      // A poor root is best replaced by a corner near it, so the next roots tried are the places of its children.
      if (cost < best - 0.01) open.push(...this.descendants(cell).reverse());
      best = Math.min(best, cost);
    }
    return roots.sort((a, b) => a.cost - b.cost);
  }

  /** For a pocket of one of those roots, or of a cell that this gave. */
  cellFor(pocket: Pocket): Cell {
    const cell = this.cellAt(this.choiceFor(pocket)?.corner ?? -1, pocket);
    if (!cell) throw new Error('This pocket has not been solved.');
    return cell;
  }

  /** The corners of the first few devices below a root, breadth first. */
  private descendants(root: Cell): number[] {
    const cells = [root];
    for (const { pockets } of cells) {
      for (const pocket of pockets) if (!pocket.small && cells.length < NEXT_ROOTS) cells.push(this.cellFor(pocket));
    }
    return cells.map(({ eye }) => eye.s);
  }

  /** Recursion on a stack of its own: a tree may be thousands of sweeps tall. */
  private run(top: Solving<number>): number {
    const stack = [top];
    for (let cost = 0; ;) {
      const step = stack[stack.length - 1].next(cost);
      if (!step.done) stack.push(this.solve(step.value));
      else if (stack.pop() === top) return step.value;
      else cost = step.value;
    }
  }

  private *solve(pocket: Pocket): Solving<number> {
    const best: BestCorner = { cost: Infinity, corner: -1 };
    const offers = this.candidates(pocket).flatMap((corner) => {
      const cell = this.cellAt(corner, pocket);
      return cell ? [{ corner, cell, bound: this.boundOf(corner, cell) }] : [];
    });
    for (const { corner, cell } of offers.sort((a, b) => a.bound - b.bound)) {
      const cost = yield* this.costOf(corner, cell, best.cost);
      if (cost < best.cost && this.terrain.areSmall(cell.nooks)) Object.assign(best, { cost, corner });
    }
    const byEnd = this.choices.get(pocket.from.s) ?? new Map<number, BestCorner>();
    this.choices.set(pocket.from.s, byEnd.set(keyOf(pocket), best));
    return best.cost;
  }

  /** Infinite as soon as it is sure not to be under the limit. */
  private *costOf(corner: number, cell: Cell, limit: number): Solving<number> {
    let cost = this.boundOf(corner, cell);
    const unknown = cell.pockets.filter((pocket) => !pocket.small && !this.choiceFor(pocket));
    for (const pocket of unknown) {
      if (cost >= limit) break;
      cost += (this.choiceFor(pocket)?.cost ?? (yield pocket)) - this.leastPrice;
    }
    return cost < limit ? cost : Infinity;
  }

  /** The cost, with the least possible for each pocket that has not been solved. */
  private boundOf(corner: number, { spots, pockets, gap }: Cell): number {
    let cost = this.prices[corner] + TURNING_COST * (spots[spots.length - 1].angle - spots[0].angle);
    if (gap) cost += WAITING_COST * (gap[1] - gap[0]);
    for (const pocket of pockets) if (!pocket.small) cost += this.choiceFor(pocket)?.cost ?? this.leastPrice;
    return cost;
  }

  private choiceFor(pocket: Pocket): BestCorner | undefined {
    return this.choices.get(pocket.from.s)?.get(keyOf(pocket));
  }

  private cellAt(corner: number, pocket: Pocket | null): Cell | null {
    const { terrain } = this;
    const eye = terrain.outline.placeAt(corner);
    // From the door of a small room, the whole view would take in all of a long corridor.
    const isDoor =
      pocket !== null &&
      (corner === pocket.from.s || corner === pocket.to.s) &&
      terrain.outline.ahead(pocket.from.s, pocket.to.s) < terrain.outline.size / SMALL_SHARE;
    const cutter = isDoor ? new CellCutter(terrain, eye, pocket) : this.cutterAt(eye);
    this.work += cutter.spots.length;
    const trim = pocket && cutter.trimTo(pocket);
    return pocket && !trim ? null : withinLimits(cutter.cell(trim), this.limits, terrain);
  }

  private cutterAt(eye: Place): CellCutter {
    const known = this.cutters.get(eye.s);
    if (known) return known;
    if (this.spotsKept > MOST_SPOTS_KEPT) {
      this.cutters.clear();
      this.spotsKept = 0;
    }
    const cutter = new CellCutter(this.terrain, eye);
    this.spotsKept += cutter.spots.length;
    this.cutters.set(eye.s, cutter);
    return cutter;
  }

  /** The gap's own ends, and the corners that see where an intruder would cross it. */
  private candidates(pocket: Pocket): number[] {
    const { from, to } = pocket;
    const { outline } = this.terrain;
    const ends = [from.s, to.s].filter((s) => Number.isInteger(s) && this.prices[s] < Infinity);
    if (crossesGap(pocket)) return ends;
    const middle = this.terrain.wayThrough(pocket);
    const length = outline.ahead(from.s, to.s);
    const inside = (this.prepared.viewInOpen(middle, { terrain: this.terrain, pocket })?.spots ?? []).flatMap(
      ({ s, at }) => {
        const ahead = outline.ahead(from.s, s);
        return Number.isInteger(s) && ahead > 0 && ahead < length && distance(at, middle) <= this.limits.range ? s : [];
      },
    );
    return [...ends, ...this.ranked([...new Set(inside)]).slice(0, MOST_CANDIDATES)];
  }

  /** The cheapest first, then the convex, and spread evenly among equals. Leaves out those that are forbidden. */
  private ranked(all: number[]): number[] {
    const { outline } = this.terrain;
    const corners = all.filter((corner) => this.prices[corner] < Infinity);
    const rank = (corner: number): number => {
      const isConvex =
        turn(outline.corner(corner + outline.size - 1), outline.corner(corner), outline.corner(corner + 1)) > 0;
      return this.prices[corner] + ((corner * 0.618034) % 1) * (isConvex ? 0.3 : 0.6);
    };
    return corners
      .map((corner) => [corner, rank(corner)])
      .sort((a, b) => a[1] - b[1])
      .map(([corner]) => corner);
  }
}

function keyOf(pocket: Pocket): number {
  return crossesGap(pocket) ? -1 - pocket.to.s : pocket.to.s;
}
