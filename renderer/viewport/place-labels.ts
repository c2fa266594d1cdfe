import type { Box, Point } from '../../core/index.ts';

/** All lengths here are pixels, with y down. */
export interface Label {
  at: Point;
  width: number;
  height: number;
  /** It lies over its place, as a room's name does. Otherwise it stands beside the symbol that is there. */
  centred: boolean;
  /** From its symbol to the tip of that symbol's fan. The label goes there if it can, and so into the device's own room. */
  lead?: Point;
}

/** Steps from a symbol to its label, the best first. */
const SIDES: Point[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];
/** Lines by which a centred label may move up or down. */
const SHIFTS = [0, 1, -1, 2, -2];
const GRID_PX = 48;

/** A box for each label, or null where there is no room. None overlaps another or a symbol; the earlier ones win. */
export function placeLabels(
  labels: readonly Label[],
  symbols: { places: readonly Point[]; radius: number },
  [width, height]: Point,
): (Box | null)[] {
  const taken = new TakenSpace();
  for (const place of symbols.places) taken.add(boxRound(place, 2 * symbols.radius, 2 * symbols.radius));
  const isInView = ({ minX, minY, maxX, maxY }: Box): boolean =>
    minX >= 0 && minY >= 0 && maxX <= width && maxY <= height;
  return labels.map((label) => {
    const box = boxesFor(label, symbols.radius).find((each) => isInView(each) && taken.isFree(each));
    if (box) taken.add(box);
    return box ?? null;
  });
}

function boxesFor({ at: [x, y], width, height, centred, lead }: Label, radius: number): Box[] {
  if (centred) return SHIFTS.map((lines) => boxRound([x, y + lines * (height + 1)], width, height));
  const [across, up] = [radius + width / 2 + 1, radius + height / 2 + 1];
  const beside = SIDES.map(([right, down]) => boxRound([x + right * across, y + down * up], width, height));
  if (!lead) return beside;
  const [right, down] = lead.map((part) => Math.round((Math.SQRT2 * part) / Math.hypot(...lead)));
  return [boxRound([x + lead[0] + (right * width) / 2, y + lead[1] + (down * height) / 2], width, height), ...beside];
}

function boxRound([x, y]: Point, width: number, height: number): Box {
  return { minX: x - width / 2, minY: y - height / 2, maxX: x + width / 2, maxY: y + height / 2 };
}

/** Boxes in a grid, so that placing labels takes time in proportion to their number. */
class TakenSpace {
  private readonly squares = new Map<string, Box[]>();

  add(box: Box): void {
    for (const key of squaresOf(box)) this.squares.set(key, [...(this.squares.get(key) ?? []), box]);
  }

  isFree(box: Box): boolean {
    const overlaps = (other: Box): boolean =>
      box.minX < other.maxX && other.minX < box.maxX && box.minY < other.maxY && other.minY < box.maxY;
    return !squaresOf(box).some((key) => this.squares.get(key)?.some(overlaps));
  }
}

function squaresOf({ minX, minY, maxX, maxY }: Box): string[] {
  const keys: string[] = [];
  for (let column = Math.floor(minX / GRID_PX); column <= maxX / GRID_PX; column++) {
    for (let row = Math.floor(minY / GRID_PX); row <= maxY / GRID_PX; row++) keys.push(`${column} ${row}`);
  }
  return keys;
}
