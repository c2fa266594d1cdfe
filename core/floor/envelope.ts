import { boundingBox, type Point, type Segment } from '../geometry/point.ts';
import { contains, type Polygon } from '../geometry/ring.ts';
import { growChambers, type Chamber } from './chambers.ts';
import { Passages, triangleOf } from './passages.ts';
import { Locator } from './shape.ts';

/** Metres. */
const WIDEST_GAP = 8;
const WIDEST_CORRIDOR = 3;
const LEAST_ENCLOSED_AREA = 2;

export interface Envelope {
  isOutside: (point: Point) => boolean;
  /** The gaps that were closed. */
  seals: Segment[];
}

/** Tells the outdoors from what lies behind entrances. `spaces` begin with the open ground. */
export function findEnvelope(
  spaces: readonly Polygon[],
  inside: readonly Point[],
  outside: readonly Point[],
): Envelope {
  const [ground] = spaces;
  const locator = new Locator(spaces, (space) => space);
  const open = new Set([ground, ...outside.flatMap((point) => [locator.at(point) ?? ground])]);
  const passages = new Passages([...open], 3);
  const triangles = [...Array(passages.triangleCount).keys()];
  const seeds = new Map<number, Partial<Chamber>>();
  const seed = (point: Point, side: Chamber['side']): void => {
    const triangle = triangles.find((index) => contains([passages.triangle(index)], point));
    if (triangle !== undefined) seeds.set(side === 'outside' ? climb(passages, triangle) : triangle, { side });
  };
  for (const point of inside) seed(point, 'inside');
  for (const point of outside) seed(point, 'outside');
  const { minX, minY, maxX, maxY } = boundingBox(ground[0]);
  const isFarOut = ([x, y]: Point): boolean => Math.min(x - minX, maxX - x, y - minY, maxY - y) < 1;
  for (const triangle of triangles) {
    if (passages.triangle(triangle).some(isFarOut)) {
      seeds.set(triangle, { side: 'outside', area: Infinity, width: Infinity });
    }
  }
  const { chamberAt } = growChambers(passages, seeds, (a, b, link) => {
    if ((a.side === 'outside') === (b.side === 'outside')) return false;
    const other = a.side === 'outside' ? b : a;
    if (isEnclosed(other, passages.width(link))) other.side = 'inside';
    return other.side === 'inside';
  });
  const isOut = (triangle: number): boolean => chamberAt(triangle).side === 'outside';
  const outdoors = new Locator([passages.trace(triangles.filter(isOut))], (rings) => rings);
  const seals = passages.links.filter((link) => passages.sides(link).filter(isOut).length === 1);
  return { isOutside: (point) => outdoors.at(point) !== null, seals: seals.map((link) => passages.segment(link)) };
}

/** A recess in the facade is about as deep as its mouth is wide. A room or a corridor holds far more. */
function isEnclosed({ area, width }: Chamber, mouth: number): boolean {
  if (mouth > WIDEST_GAP || area < LEAST_ENCLOSED_AREA) return false;
  return area > 2.5 * mouth ** 2 && (mouth <= WIDEST_CORRIDOR || width > 1.3 * mouth);
}

/** The triangle in the middle of the chamber, so that a point near a wall marks the whole of it. */
function climb(passages: Passages, start: number): number {
  let [triangle, widest] = [start, 0];
  for (;;) {
    const wider = passages.exits(triangle).filter((edge) => passages.width(edge) > widest);
    if (wider.length === 0) return triangle;
    const exit = wider.reduce((a, b) => (passages.width(a) > passages.width(b) ? a : b));
    [triangle, widest] = [triangleOf(passages.mesh.twin[exit]), passages.width(exit)];
  }
}
