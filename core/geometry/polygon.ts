import { BoxIndex } from './box-index.ts';
import { boundingBox, type Point, type Segment } from './point.ts';
import { edgesOf, levelCrossing, perimeter, totalArea, type Polygon } from './ring.ts';
import { centresOfDisc } from './clip.ts';

export function outlineLength(polygon: Polygon): number {
  return polygon.reduce((sum, ring) => sum + perimeter(ring), 0);
}

/** Twice the area over the perimeter: the width of a long strip, and half the side of a square. */
export function thicknessOf(polygon: Polygon): number {
  return (2 * Math.abs(totalArea([polygon]))) / outlineLength(polygon);
}

export function holdsDisc(polygon: Polygon, diameter: number): boolean {
  if (totalArea([polygon]) < (Math.PI / 4) * diameter ** 2) return false;
  return thicknessOf(polygon) > 1.5 * diameter || centresOfDisc(polygon, diameter).length > 0;
}

/** A point well inside: the middle of the widest stretch on a few level lines. */
export function pointInside(polygon: Polygon): Point {
  const { minY, maxY } = boundingBox(polygon[0]);
  const edges = polygon.flatMap(edgesOf);
  let best = { point: polygon[0][0], width: 0 };
  for (const share of [0.501, 0.33, 0.67]) {
    const y = minY + share * (maxY - minY);
    const xs = edges.flatMap((edge) => levelCrossing(...edge, y) ?? []).sort((a, b) => a - b);
    for (let index = 1; index < xs.length; index += 2) {
      const width = xs[index] - xs[index - 1];
      if (width > 1.2 * best.width) best = { point: [xs[index] - width / 2, y], width };
    }
  }
  return best.point;
}

/** Finds which of some polygons that do not overlap holds a point, without a pass over all their edges. */
export class Locator<Item> {
  private readonly edges: BoxIndex<{ edge: Segment; item: Item }>;
  private readonly maxX: number;

  constructor(items: readonly Item[], polygonOf: (item: Item) => Polygon) {
    const edges = items.flatMap((item) =>
      polygonOf(item)
        .flatMap(edgesOf)
        .map((edge) => ({ edge, item })),
    );
    this.edges = new BoxIndex(edges, ({ edge }) => edge);
    this.maxX = boundingBox(edges.map(({ edge }) => edge[0])).maxX;
  }

  /** The first edge to the east has the inside on its left, so it rises if it bounds the polygon round the point. */
  at([x, y]: Point): Item | null {
    for (let reach = 1; x + reach / 4 <= this.maxX + 1; reach *= 4) {
      let [nearest, found]: [number, Item | null] = [Infinity, null];
      for (const { edge, item } of this.edges.near([
        [x, y],
        [x + reach, y],
      ])) {
        const rises = edge[1][1] > edge[0][1];
        // Of two edges that coincide, the rising one is met first.
        const hit = (levelCrossing(...edge, y) ?? -Infinity) + (rises ? 0 : 1e-7);
        if (hit >= x && hit < nearest) [nearest, found] = [hit, rises ? item : null];
      }
      if (nearest <= x + reach) return found;
    }
    return null;
  }
}
