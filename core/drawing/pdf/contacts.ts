import { BoxIndex } from '../../geometry/box-index.ts';
import { distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { linesOf } from '../../geometry/segments.ts';
import { UnionFind } from '../../geometry/union-find.ts';
import type { Curve } from '../drawing.ts';

/** Points. */
const TOUCHING = 0.2;

/** Which curves of a page touch. What is built ends on its neighbours, where a note only happens to cross them. */
export class Contacts {
  private readonly lines: BoxIndex<{ line: Segment; rank: number }>;

  constructor(private readonly curves: readonly Curve[]) {
    const lines = curves.flatMap((curve, rank) => linesOf(curve).map((line) => ({ line, rank })));
    this.lines = new BoxIndex(lines, ({ line }) => line);
  }

  /** Whether an end of a curve rests on no other. */
  isFree(end: Point, curve: Curve): boolean {
    return this.ranksAt(end).every((rank) => this.curves[rank] === curve);
  }

  /** The groups of curves in which each has a corner on another. */
  figures(): Curve[][] {
    const groups = new UnionFind(this.curves.length);
    this.curves.forEach(({ points, fillGroup }, rank) => {
      // The loops of one fill come in a row.
      if (fillGroup !== undefined && fillGroup === this.curves[rank - 1]?.fillGroup) groups.join(rank - 1, rank);
      for (const point of points) for (const other of this.ranksAt(point)) groups.join(other, rank);
    });
    return groups.list().map((ranks) => ranks.map((rank) => this.curves[rank]));
  }

  private ranksAt(point: Point): number[] {
    return this.lines
      .near([point], TOUCHING)
      .filter(({ line }) => distanceToSegment(point, ...line) <= TOUCHING)
      .map(({ rank }) => rank);
  }
}
