import { BoxIndex } from '../geometry/box-index.ts';
import { centreOf, overlap, sizeOf } from '../geometry/boxes.ts';
import { uniteEvenOdd, without } from '../geometry/clip.ts';
import {
  boundingBox,
  cross,
  distanceToSegment,
  interpolate,
  subtract,
  type Box,
  type Point,
  type Segment,
} from '../geometry/point.ts';
import { edgesOf, levelCrossing, type Ring } from '../geometry/ring.ts';
import { linesOf } from '../geometry/segments.ts';
import { groupBy } from '../geometry/union-find.ts';
import type { Curve } from './drawing.ts';

/** Clipper rounds to a fixed grid and the unit is not known yet, so fills are trimmed at this size. */
const WORKING_SIZE = 1000;

/** A clip shows what lies inside its rings, by the even-odd rule, and a mask shows what lies outside them. */
export class Stencil {
  readonly box: Box;
  private readonly edges: BoxIndex<Segment>;

  /** What lies within `slack` of the edge shows either way, as half of a line's width does. */
  constructor(
    private readonly rings: readonly Ring[],
    private readonly kind: 'clip' | 'mask',
    private readonly slack: number,
  ) {
    this.box = boundingBox(rings.flat());
    this.edges = new BoxIndex(rings.flatMap(edgesOf), (edge) => edge);
  }

  shows(point: Point): boolean {
    const isOnEdge = (edge: Segment): boolean => distanceToSegment(point, ...edge) <= this.slack;
    return this.holds(point) === (this.kind === 'clip') || this.edges.near([point], this.slack).some(isOnEdge);
  }

  holds(point: Point): boolean {
    const [x, y] = point;
    const eastward = this.edges.near([point, [Math.max(x, this.box.maxX), y]]);
    return eastward.filter((edge) => x < (levelCrossing(...edge, y) ?? -Infinity)).length % 2 === 1;
  }

  /** What shows of the curves. One that shows whole is returned as the same object. */
  trim(curves: readonly Curve[]): Curve[] {
    const groups = groupBy(curves, (curve) => (curve.kind === 'fill' ? (curve.fillGroup ?? curve) : curve));
    return [...groups.values()].flatMap((group) => {
      const points = group.flatMap((curve) => curve.points);
      if (!overlap(boundingBox(points), this.box, this.slack)) return this.kind === 'mask' ? group : [];
      if (this.edges.near(points).length === 0) return this.shows(points[0]) ? group : [];
      return group[0].kind === 'fill' ? this.trimFill(group) : this.trimLine(group[0]);
    });
  }

  private trimLine(curve: Curve): Curve[] {
    const pieces = linesOf(curve).flatMap((line) => this.split(line));
    const shown = pieces.filter(([from, to]) => this.shows(interpolate(from, to, 0.5)));
    if (shown.length === pieces.length) return [curve];
    const runs: Point[][] = [];
    for (const [from, to] of shown) {
      const run = runs.at(-1);
      if (run?.at(-1) === from) run.push(to);
      else runs.push([from, to]);
    }
    const { arcs = [], ...traits } = curve;
    return runs.map((points) => {
      const whole = arcs.filter(({ from, to }) => points.includes(from) && points.includes(to));
      return { ...traits, points, closed: false, ...(whole.length > 0 && { arcs: whole }) };
    });
  }

  /** At each crossing of an edge. */
  private split([from, to]: Segment): Segment[] {
    const heading = subtract(to, from);
    const fractions = this.edges.near([from, to]).flatMap(([start, end]) => {
      const [edge, offset] = [subtract(end, start), subtract(start, from)];
      const [onLine, onEdge] = [edge, heading].map((other) => cross(offset, other) / cross(heading, edge));
      return onLine > 0 && onLine < 1 && onEdge >= 0 && onEdge <= 1 ? [onLine] : [];
    });
    const stops = [from, ...[...new Set(fractions)].sort((a, b) => a - b).map((at) => interpolate(from, to, at)), to];
    return stops.slice(1).map((stop, index) => [stops[index], stop]);
  }

  private trimFill(loops: Curve[]): Curve[] {
    const box = boundingBox([...loops.flatMap(({ points }) => points), ...this.rings.flat()]);
    const [[x0, y0], scale] = [centreOf(box), WORKING_SIZE / Math.max(...sizeOf(box))];
    const areaOf = (rings: readonly Ring[]): Ring[] =>
      uniteEvenOdd(rings.map((ring) => ring.map(([x, y]): Point => [(x - x0) * scale, (y - y0) * scale]))).flat();
    const fill = areaOf(loops.map(({ points }) => points));
    const outside = without(fill, areaOf(this.rings)).flat();
    const shown = this.kind === 'mask' ? outside : without(fill, outside).flat();
    return shown.map((ring) => ({
      ...loops[0],
      arcs: undefined,
      points: ring.map(([x, y]): Point => [x / scale + x0, y / scale + y0]),
    }));
  }
}
