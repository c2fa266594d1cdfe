import {
  boundingBox,
  distance,
  edgesOf,
  interpolate,
  nearestFraction,
  type Point,
  type Segment,
} from '../../core/index.ts';
import type { Survey } from '../worker/survey.ts';

/** The lines of those layers, in metres, whose boxes come within `margin` of the box round `points`. */
export function drawnNear(
  { origin: [x, y], linework }: Survey,
  layers: readonly { name: string }[],
  points: readonly Point[],
  margin: number,
): Segment[] {
  const { minX, minY, maxX, maxY } = boundingBox(points);
  const [left, bottom, right, top] = [minX - margin - x, minY - margin - y, maxX + margin - x, maxY + margin - y];
  const wanted = new Set(layers.map(({ name }) => name));
  const found: Segment[] = [];
  // A scan of the flat arrays takes less than a frame, whereas building an index would stall the window at each edit.
  for (const { layer, lines } of linework ?? []) {
    if (!wanted.has(layer)) continue;
    for (let at = 0; at < lines.length; at += 4) {
      if (Math.max(lines[at], lines[at + 2]) < left || Math.min(lines[at], lines[at + 2]) > right) continue;
      if (Math.max(lines[at + 1], lines[at + 3]) < bottom || Math.min(lines[at + 1], lines[at + 3]) > top) continue;
      found.push([
        [lines[at] + x, lines[at + 1] + y],
        [lines[at + 2] + x, lines[at + 3] + y],
      ]);
    }
  }
  return found;
}

export function linesThrough(points: readonly Point[]): Segment[] {
  return edgesOf(points).slice(0, -1);
}

export function rectangleOn([[x0, y0], [x1, y1]]: Segment): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

/** The point of the line that is nearest. */
export function footOn(line: Segment, point: Point): Point {
  return interpolate(...line, nearestFraction(point, ...line));
}

export function nearest<Item>(items: Iterable<Item>, away: (item: Item) => number, reach: number): Item | null {
  let [best, least]: [Item | null, number] = [null, reach];
  for (const item of items) {
    const gap = away(item);
    if (gap < least) [best, least] = [item, gap];
  }
  return best;
}

export function nearestLine(lines: readonly Segment[], point: Point, reach: number): Segment | null {
  return nearest(lines, (line) => (distance(...line) > 0 ? distance(footOn(line, point), point) : Infinity), reach);
}
