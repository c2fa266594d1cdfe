import { boundingBox, distance, distanceToSegment, interpolate, type Point, type Segment } from './point.ts';
import { crossingFraction, turn } from './predicates.ts';
import { contains, edgesOf, type Ring } from './ring.ts';

/** Metres. The search for room grows too long below this, so a smaller intruder is taken for a point. */
export const LEAST_RADIUS = 1e-3;

interface Square {
  centre: Point;
  half: number;
  obstacles: readonly Segment[];
  edges: readonly Segment[];
}

/**
 * A place in the ring that may be `radius` or more from every obstacle, or null if there is surely none. Branch and
 * bound over squares: a place that falls short of the radius by up to `slack` may be returned too.
 */
export function roomFor(radius: number, slack: number, ring: Ring, obstacles: readonly Segment[]): Point | null {
  const { minX, minY, maxX, maxY } = boundingBox(ring);
  const half = Math.max(maxX - minX, maxY - minY) / 2;
  const outline = edgesOf(ring);
  const open: Square[] = [{ centre: [(minX + maxX) / 2, (minY + maxY) / 2], half, obstacles, edges: outline }];
  for (let square = open.pop(); square; square = open.pop()) {
    const { centre } = square;
    const spread = square.half * Math.SQRT2;
    let clearance = Infinity;
    const near = square.obstacles.filter(([from, to]) => {
      const away = distanceToSegment(centre, from, to);
      clearance = Math.min(clearance, away);
      return away < radius + spread;
    });
    if (clearance + spread < radius) continue;
    const edges = square.edges.filter(([from, to]) => distanceToSegment(centre, from, to) <= spread);
    const inside = contains([ring], centre);
    if (!inside && edges.length === 0) continue;
    if ((inside && clearance >= radius) || 2 * spread <= slack) return centre;
    const quarter = square.half / 2;
    for (const dx of [-quarter, quarter]) {
      for (const dy of [-quarter, quarter]) {
        open.push({ centre: [centre[0] + dx, centre[1] + dy], half: quarter, obstacles: near, edges });
      }
    }
  }
  return null;
}

/** A point well inside a counter-clockwise ring: the deepest of those halfway across from its longest edges. */
export function deepPoint(ring: Ring): { at: Point; depth: number } {
  const edges = edgesOf(ring);
  let best = { at: ring[0], depth: 0 };
  for (const edge of edges.toSorted((a, b) => distance(...b) - distance(...a)).slice(0, 8)) {
    const [[ax, ay], [bx, by]] = edge;
    const start = interpolate(...edge, 0.47);
    const across: Segment = [start, [start[0] - (by - ay), start[1] + (bx - ax)]];
    const hits = edges
      .filter((other) => other !== edge && turn(...across, other[0]) > 0 !== turn(...across, other[1]) > 0)
      .map((other) => crossingFraction(across, other))
      .filter((fraction) => fraction > 0);
    const at = interpolate(...across, Math.min(...hits) / 2);
    const depth = edges.reduce((least, other) => Math.min(least, distanceToSegment(at, ...other)), Infinity);
    if (depth > best.depth) best = { at, depth };
  }
  return best;
}
