import type { SweepTree } from '../../schedule/sweep-tree.ts';
import { grow } from '../cells/grow-tree.ts';
import { CellCutter, type Cell } from '../cells/cell.ts';
import type { Place } from '../holes/outline.ts';
import type { Pocket, Terrain } from '../cells/pockets.ts';
import type { Spot } from '../cells/rim.ts';

/** The roots tried, times the corners, stay under this. */
const ROOT_BUDGET = 1_000_000;

/** A device, and the size of the tree from it down. */
interface Subtree {
  eye: Place;
  devices: number;
  height: number;
}

/** Groups the rectangles of one outline into the cells of a PTSS partition. */
export class QuadCells {
  private readonly terrain: Terrain;
  /** For each corner at which a cut ends, the corner at its other end. */
  private readonly across: ReadonlyMap<number, number>;
  private readonly choices = new Map<string, Subtree>();

  constructor(terrain: Terrain, across: ReadonlyMap<number, number>) {
    this.terrain = terrain;
    this.across = across;
  }

  /** From the root that needs the fewest devices, and of those gives the lowest tree. */
  addTo(tree: SweepTree): void {
    const { outline } = this.terrain;
    const stride = Math.ceil(outline.size ** 2 / ROOT_BUDGET);
    const roots: Subtree[] = [];
    for (let corner = 0; corner < outline.size; corner += stride) {
      const cell = this.cellAt(outline.placeAt(corner), null);
      this.solve(gapsOf(cell));
      roots.push(this.measure(cell));
    }
    const childIn = (pocket: Pocket): Cell => this.cellAt(this.choiceFor(pocket).eye, pocket);
    grow(tree, outline, this.cellAt(bestOf(roots).eye, null), childIn);
  }

  /** Chooses an end of each gap, the deepest first. A long corridor would overflow the call stack. */
  private solve(pockets: Pocket[]): void {
    const open: { pocket: Pocket; cells?: Cell[] }[] = pockets.map((pocket) => ({ pocket }));
    for (let job = open.pop(); job; job = open.pop()) {
      const { pocket } = job;
      if (job.cells) this.choices.set(keyOf(pocket), bestOf(job.cells.map((cell) => this.measure(cell))));
      else if (!this.choices.has(keyOf(pocket))) {
        const corners = [pocket.from, pocket.to].filter(({ s }) => Number.isInteger(s));
        const cells = (corners.length > 0 ? corners : [pocket.from]).map((end) => this.cellAt(end, pocket));
        open.push({ pocket, cells }, ...cells.flatMap(gapsOf).map((inner) => ({ pocket: inner })));
      }
    }
  }

  private choiceFor(pocket: Pocket): Subtree {
    const choice = this.choices.get(keyOf(pocket));
    if (!choice) throw new Error('A pocket must be solved before its parent.');
    return choice;
  }

  private measure(cell: Cell): Subtree {
    const children = gapsOf(cell).map((pocket) => this.choiceFor(pocket));
    return {
      eye: cell.eye,
      devices: children.reduce((sum, { devices }) => sum + devices, 1),
      height: children.reduce((most, { height }) => Math.max(most, height + 1), 0),
    };
  }

  /**
   * The view, ended at each cut behind which lies a rectangle that is not seen whole. What rounding hides of the
   * device's own rectangle stays a pocket of the view.
   */
  private cellAt(eye: Place, entry: Pocket | null): Cell {
    const cutter = new CellCutter(this.terrain, eye);
    const view = entry ? cutter.cellFromEnd(entry) : cutter.cell(null);
    const { spots } = view;
    const hidden = new Map(view.pockets.map((pocket) => [pocket.from, pocket]));
    const indexOf = new Map(spots.map(({ s }, index) => [s, index]));
    const cutEnd = (index: number): number => indexOf.get(this.across.get(spots[index].s) ?? NaN) ?? -1;
    const holdsIntruder = (spot: Spot): boolean => hidden.get(spot)?.small === false;
    const isMerged = (first: number, last: number): boolean => {
      if (!spots.slice(first, last).some(holdsIntruder)) return true;
      for (let index = first; index < last;) {
        if (index > first && cutEnd(index) > index) index = cutEnd(index);
        else if (hidden.has(spots[index++])) return false;
      }
      return true;
    };

    const cell: Cell = { ...view, spots: [], pockets: [] };
    for (let index = 0; index < spots.length;) {
      const [from, end] = [spots[index], cutEnd(index)];
      const isGap = end > index && !isMerged(index, end);
      const pocket = isGap ? { from, to: spots[end], small: false } : hidden.get(from);
      cell.spots.push(from);
      if (pocket) cell.pockets.push(pocket);
      index = isGap ? end : index + 1;
    }
    return cell;
  }
}

function gapsOf({ pockets }: Cell): Pocket[] {
  return pockets.filter(({ small }) => !small);
}

function keyOf({ from, to }: Pocket): string {
  return `${from.s} ${to.s}`;
}

function bestOf(choices: Subtree[]): Subtree {
  return choices.reduce((best, next) => ((next.devices - best.devices || next.height - best.height) < 0 ? next : best));
}
