import { boundingBox, distance, type Box, type Point, type Segment } from '../geometry/point.ts';
import { edgesOf, type Ring } from '../geometry/ring.ts';
import { countWhile } from './route.ts';

const MOST_NODES = 1_200_000;
/** Metres. */
const FINEST_PITCH = 0.05;

/** Nodes are numbered along the rows. Those on the rim are off the floor, so no run wraps round. */
export interface Grid {
  corner: Point;
  /** Metres between nodes. */
  pitch: number;
  columns: number;
  rows: number;
}

/** A set of nodes: the first of each run and the one after its last, in rising order. */
export type Runs = Int32Array;

export function gridOver(walls: readonly Segment[]): Grid {
  const { minX, minY, maxX, maxY } = boundingBox(walls.flat());
  const [width, height] = [maxX - minX, maxY - minY];
  const pitch = Math.max(FINEST_PITCH, Math.sqrt((width * height) / MOST_NODES), (10 * (width + height)) / MOST_NODES);
  const [columns, rows] = [width, height].map((side) => Math.ceil(side / pitch) + 4);
  return { corner: [minX - 1.5 * pitch, minY - 1.5 * pitch], pitch, columns, rows };
}

export function placeOfNode({ corner, pitch, columns }: Grid, node: number): Point {
  return [corner[0] + (node % columns) * pitch, corner[1] + Math.floor(node / columns) * pitch];
}

/** 1 for each node inside the walls, by the even-odd rule. */
export function nodesInside({ corner, pitch, columns, rows }: Grid, walls: readonly Segment[]): Uint8Array {
  const inside = new Uint8Array(columns * rows);
  for (const wall of walls) {
    const [[ax, ay], [bx, by]] = wall.map(([x, y]) => [(x - corner[0]) / pitch, (y - corner[1]) / pitch]);
    for (let row = Math.ceil(Math.min(ay, by)); row < Math.max(ay, by); row++) {
      inside[row * columns + Math.ceil(ax + ((row - ay) / (by - ay)) * (bx - ax))] ^= 1;
    }
  }
  for (let node = 1; node < inside.length; node++) inside[node] ^= inside[node - 1];
  return inside;
}

/** The nodes within `margin` metres of a convex shape: a run, as its first node and the one after, for each row. */
export function nodesNear({ corner, pitch, columns, rows }: Grid, shape: Ring, margin: number): number[] {
  const points = shape.map(([x, y]): Point => [(x - corner[0]) / pitch, (y - corner[1]) / pitch]);
  const radius = margin / pitch;
  const { minY, maxY } = boundingBox(points);
  const [bottom, top] = [Math.max(0, Math.ceil(minY - radius)), Math.min(rows - 1, Math.floor(maxY + radius))];
  const left = new Array<number>(Math.max(0, top - bottom + 1)).fill(Infinity);
  const right = left.map(() => -Infinity);
  const reach = (row: number, x: number): void => {
    if (x < left[row - bottom]) left[row - bottom] = x;
    if (x > right[row - bottom]) right[row - bottom] = x;
  };
  // The grown outline is made of an arc at each corner and of each edge moved outward.
  for (const [a, b] of edgesOf(points)) {
    for (let row = Math.max(bottom, Math.ceil(a[1] - radius)); row <= Math.min(top, a[1] + radius); row++) {
      const half = Math.sqrt(Math.max(0, radius ** 2 - (row - a[1]) ** 2));
      reach(row, a[0] - half);
      reach(row, a[0] + half);
    }
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    if (dy === 0) continue;
    const scale = radius / distance(a, b);
    const [x, y] = [a[0] + dy * scale, a[1] - dx * scale];
    const last = Math.min(top, Math.max(y, y + dy));
    for (let row = Math.max(bottom, Math.ceil(Math.min(y, y + dy))); row <= last; row++) {
      reach(row, x + ((row - y) / dy) * dx);
    }
  }
  const runs: number[] = [];
  for (let row = bottom; row <= top; row++) {
    const first = Math.max(0, Math.ceil(left[row - bottom]));
    const end = Math.min(columns, Math.floor(right[row - bottom]) + 1);
    if (first < end) runs.push(row * columns + first, row * columns + end);
  }
  return runs;
}

export function fillRuns(nodes: Uint8Array, runs: ArrayLike<number>, value: number): void {
  for (let run = 0; run < runs.length; run += 2) nodes.fill(value, runs[run], runs[run + 1]);
}

export function runsOf(nodes: Uint8Array): Runs {
  const runs: number[] = [];
  for (let first = nodes.indexOf(1); first >= 0; first = nodes.indexOf(1, runs[runs.length - 1])) {
    runs.push(first, nodes.indexOf(0, first));
  }
  return Int32Array.from(runs);
}

export function areaOf({ pitch }: Grid, runs: Runs): number {
  return pitch ** 2 * runs.reduce((nodes, bound, index) => nodes + (index % 2 === 0 ? -bound : bound), 0);
}

export function holds(runs: Runs, node: number): boolean {
  return countWhile(runs.length, (index) => runs[index] <= node) % 2 === 1;
}

/** Rectangles that cover the nodes with a margin in metres. Equal runs in successive rows share one. */
export function boxesOf({ corner, pitch, columns }: Grid, runs: Runs, margin: number): Box[] {
  const boxes: Box[] = [];
  const latest = new Array<{ box: Box; end: number } | undefined>(columns);
  for (let run = 0; run < runs.length; run += 2) {
    const [column, end] = [runs[run] % columns, runs[run + 1]];
    const y = corner[1] + Math.floor(runs[run] / columns) * pitch;
    const below = latest[column];
    if (below?.end === end - columns) {
      below.end = end;
      below.box.maxY = y + margin;
      continue;
    }
    const x = corner[0] + column * pitch;
    const maxX = x + (end - 1 - runs[run]) * pitch + margin;
    const box = { minX: x - margin, minY: y - margin, maxX, maxY: y + margin };
    latest[column] = { box, end };
    boxes.push(box);
  }
  return boxes;
}
