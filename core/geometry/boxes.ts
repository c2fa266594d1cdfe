import { boundingBox, type Box, type Point, type Segment } from './point.ts';
import { turn } from './predicates.ts';

export function boxAt(x: number, y: number, width: number, height: number): Box {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}

export function boxAround([x, y]: Point, width: number, height = width): Box {
  return boxAt(x - width / 2, y - height / 2, width, height);
}

export function grown({ minX, minY, maxX, maxY }: Box, by: number): Box {
  return { minX: minX - by, minY: minY - by, maxX: maxX + by, maxY: maxY + by };
}

export function sizeOf({ minX, minY, maxX, maxY }: Box): [width: number, height: number] {
  return [maxX - minX, maxY - minY];
}

export function boxArea({ minX, minY, maxX, maxY }: Box): number {
  return (maxX - minX) * (maxY - minY);
}

export function centreOf({ minX, minY, maxX, maxY }: Box): Point {
  return [(minX + maxX) / 2, (minY + maxY) / 2];
}

export function cornersOf({ minX, minY, maxX, maxY }: Box): Point[] {
  return [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
}

export function holds({ minX, minY, maxX, maxY }: Box, [x, y]: Point): boolean {
  return x >= minX && x <= maxX && y >= minY && y <= maxY;
}

export function overlap(a: Box, b: Box, margin = 0): boolean {
  return a.minX < b.maxX + margin && b.minX < a.maxX + margin && a.minY < b.maxY + margin && b.minY < a.maxY + margin;
}

export function crosses(line: Segment, box: Box): boolean {
  if (!overlap(boundingBox(line), box)) return false;
  return new Set(cornersOf(box).map((corner) => turn(...line, corner) > 0)).size > 1;
}

export function clamped([x, y]: Point, { minX, minY, maxX, maxY }: Box): Point {
  return [Math.min(maxX, Math.max(minX, x)), Math.min(maxY, Math.max(minY, y))];
}
