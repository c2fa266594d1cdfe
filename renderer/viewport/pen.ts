import { earcut } from 'pixi.js';
import {
  distance,
  interpolate,
  pointAt,
  type Box,
  type Point,
  type Polygon,
  type Ring,
  type Segment,
} from '../../core/index.ts';

const DISC_SIDES = 12;
const DASH_PERIOD_PX = 10;
const MOST_DASHES = 200;
const ARC_STEP_DEGREES = 20;
const UNIT_DISC = Array.from({ length: DISC_SIDES }, (_, side) => pointAt([0, 0], (360 * side) / DISC_SIDES, 1));
const UNIT_SQUARE = [45, 135, 225, 315].map((degrees) => pointAt([0, 0], degrees, Math.SQRT2));
const UNIT_DIAMOND = [0, 90, 180, 270].map((degrees) => pointAt([0, 0], degrees, 1.2));
const MARKERS = { disc: UNIT_DISC, square: UNIT_SQUARE, diamond: UNIT_DIAMOND };

/** Turns shapes on the floor into triangles near the origin. Places are in metres; widths and radii in pixels. */
export class Pen {
  /** x and y of each corner of each triangle. */
  readonly corners: number[] = [];
  private readonly origin: Point;
  /** A function, so that only figures with widths depend on the zoom and are redrawn with it. */
  private readonly readScale: () => number;
  private scale: number | undefined;

  constructor(origin: Point, readPixelsPerMetre: () => number) {
    this.origin = origin;
    this.readScale = readPixelsPerMetre;
  }

  fill(polygon: Polygon): void {
    const flat: number[] = [];
    const ringStarts = polygon.map((ring) => {
      const start = flat.length / 2;
      for (const [x, y] of ring) flat.push(x - this.origin[0], y - this.origin[1]);
      return start;
    });
    for (const corner of earcut(flat, ringStarts.slice(1))) this.corners.push(flat[2 * corner], flat[2 * corner + 1]);
  }

  box({ minX, minY, maxX, maxY }: Box): void {
    const [x, y] = this.origin;
    const [left, bottom, right, top] = [minX - x, minY - y, maxX - x, maxY - y];
    this.corners.push(left, bottom, right, bottom, right, top, left, bottom, right, top, left, top);
  }

  /** Square ends, half a width long, close the corners of an outline. */
  line([from, to]: Segment, width: number): void {
    const length = distance(from, to);
    if (length === 0) return;
    const half = this.metres(width) / 2 / length;
    const [dx, dy] = [(to[0] - from[0]) * half, (to[1] - from[1]) * half];
    const [ax, ay] = [from[0] - this.origin[0] - dx, from[1] - this.origin[1] - dy];
    const [bx, by] = [to[0] - this.origin[0] + dx, to[1] - this.origin[1] + dy];
    this.corners.push(ax - dy, ay + dx, ax + dy, ay - dx, bx + dy, by - dx);
    this.corners.push(ax - dy, ay + dx, bx + dy, by - dx, bx - dy, by + dx);
  }

  dashes([from, to]: Segment, width: number): void {
    const count = Math.min(MOST_DASHES, Math.ceil(distance(from, to) / this.metres(DASH_PERIOD_PX)));
    for (let dash = 0; dash < count; dash++) {
      this.line([interpolate(from, to, (dash + 0.3) / count), interpolate(from, to, (dash + 0.7) / count)], width);
    }
  }

  path(points: readonly Point[], width: number): void {
    for (let index = 1; index < points.length; index++) this.line([points[index - 1], points[index]], width);
  }

  outline(ring: Ring, width: number): void {
    ring.forEach((point, index) => this.line([point, ring[(index + 1) % ring.length]], width));
  }

  /** Upright at 0°. */
  cross(centre: Point, degrees: number, radius: number, width: number): void {
    const tip = (turn: number): Point => pointAt(centre, degrees + turn, this.metres(radius));
    for (const turn of [0, 90]) this.line([tip(turn), tip(turn + 180)], width);
  }

  /** From a place outwards. */
  tick(from: Point, degrees: number, length: number, width: number): void {
    this.line([from, this.beside(from, degrees, length)], width);
  }

  arc(centre: Point, angles: readonly [number, number], radius: number, width: number): void {
    this.path(this.arcPoints(centre, angles, radius), width);
  }

  sector(centre: Point, angles: readonly [number, number], radius: number): void {
    const rim = this.arcPoints(centre, angles, radius);
    for (let corner = 1; corner < rim.length; corner++) {
      for (const [x, y] of [centre, rim[corner - 1], rim[corner]]) {
        this.corners.push(x - this.origin[0], y - this.origin[1]);
      }
    }
  }

  /** The place that lies so many pixels away. */
  beside(from: Point, degrees: number, pixels: number): Point {
    return pointAt(from, degrees, this.metres(pixels));
  }

  marker(shape: keyof typeof MARKERS, centre: Point, radius: number): void {
    const rim = MARKERS[shape];
    const [x, y, size] = [centre[0] - this.origin[0], centre[1] - this.origin[1], this.metres(radius)];
    for (let corner = 2; corner < rim.length; corner++) {
      const [a, b, c] = [rim[0], rim[corner - 1], rim[corner]];
      this.corners.push(x + size * a[0], y + size * a[1], x + size * b[0], y + size * b[1]);
      this.corners.push(x + size * c[0], y + size * c[1]);
    }
  }

  private arcPoints(centre: Point, [from, to]: readonly [number, number], radius: number): Point[] {
    const turn = Math.min(360, to - from);
    const count = Math.max(1, Math.ceil(turn / ARC_STEP_DEGREES));
    return Array.from({ length: count + 1 }, (_, step) => this.beside(centre, from + (turn * step) / count, radius));
  }

  private metres(pixels: number): number {
    return pixels / (this.scale ??= this.readScale());
  }
}
