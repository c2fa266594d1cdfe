import type { Point, Segment } from '../../geometry/point.ts';
import { edgesOf, type Polygon } from '../../geometry/ring.ts';
import { across, areParallel, lengthOf } from '../../geometry/segments.ts';

/** Metres. */
const THICKEST_WALL = 2.5;
const SHORTEST_WALL = 1.2;

/** The corners of free space at which a wall stops, as opposed to those of posts and of the building's wings. */
export class WallEnds {
  private readonly faces = new Map<Point, Segment>();

  constructor(polygons: readonly Polygon[]) {
    for (const edges of polygons.flat().map(edgesOf)) {
      const edgeAt = (index: number): Segment => edges[(index + 2 * edges.length) % edges.length];
      const jutsBefore = (index: number): boolean => across(edgeAt(index - 1), edgeAt(index)[1]) < 0;
      edges.forEach((end, index) => {
        const [before, after] = [edgeAt(index - 1), edgeAt(index + 1)];
        if (
          lengthOf(end) > THICKEST_WALL ||
          !jutsBefore(index) ||
          !jutsBefore(index + 1) ||
          !areParallel(before, after)
        )
          return;
        const isLong = Math.max(lengthOf(before), lengthOf(after)) > Math.max(SHORTEST_WALL, lengthOf(end));
        const isAttached = !jutsBefore(index - 1) || !jutsBefore(index + 2);
        if (isLong || isAttached) this.faces.set(end[0], before).set(end[1], after);
      });
    }
  }

  /** How many ends of the line are the ends of walls that run on in line with it. */
  inLineWith(line: Segment): number {
    return line.filter((end) => {
      const face = this.faces.get(end);
      return face !== undefined && areParallel(face, line);
    }).length;
  }
}
