import { BoxIndex } from '../../geometry/box-index.ts';
import { buildMesh, nextEdge, previousEdge, segmentOf, WALL, type Mesh } from '../../geometry/mesh/mesh.ts';
import { distance, interpolate, nearestFraction, type Point, type Segment } from '../../geometry/point.ts';
import { edgesOf, signedArea, type Polygon, type Ring } from '../../geometry/ring.ts';
import { across, along, lengthOf, pointBeside } from '../../geometry/segments.ts';

const SPACING = 0.8;
const MOST_POINTS_AN_EDGE = 200;
const FEET_A_CORNER = 3;

/**
 * Free space in triangles, with a point added wherever a corner faces a wall. The edge between two triangles, a link,
 * is then as long as the passage there is wide, and the narrowest link of a doorway runs from jamb to jamb.
 */
export class Passages {
  readonly mesh: Mesh;
  readonly triangleCount: number;
  /** One half-edge of each link. */
  readonly links: number[];
  private readonly corners: Set<Point>;
  private readonly reflexCorners = new Set<Point>();

  /** Widths are exact up to `reach`, and nearly so beyond. */
  constructor(polygons: readonly Polygon[], reach: number) {
    const rings = polygons.flat();
    const edges = rings.map(edgesOf);
    const walls = new BoxIndex(edges.flat(), (edge) => edge);
    const feet = new Map<Segment, number[]>(walls.items.map((wall) => [wall, []]));
    for (const ring of edges) {
      ring.forEach((leaving, index) => {
        const arriving = ring[(index + ring.length - 1) % ring.length];
        if (across(arriving, leaving[1]) >= 0) return;
        this.reflexCorners.add(leaving[0]);
        for (const { wall, fraction } of feetOf(arriving, leaving, walls, reach)) feet.get(wall)?.push(fraction);
      });
    }
    this.corners = new Set(rings.flat());
    this.mesh = buildMesh([edges.map((ring) => ring.flatMap((wall) => subdivide(wall, feet.get(wall) ?? [])))]);
    this.triangleCount = this.mesh.origin.length / 3;
    this.links = [...this.mesh.twin.keys()].filter((edge) => this.mesh.twin[edge] > edge);
  }

  segment(edge: number): Segment {
    return segmentOf(this.mesh, edge);
  }

  width(edge: number): number {
    return lengthOf(this.segment(edge));
  }

  /** The two triangles of a link. */
  sides(link: number): [number, number] {
    return [triangleOf(link), triangleOf(this.mesh.twin[link])];
  }

  triangle(index: number): Ring {
    return [0, 1, 2].map((side) => this.mesh.points[this.mesh.origin[3 * index + side]]);
  }

  centre(triangle: number): Point {
    const [a, b, c] = this.triangle(triangle);
    return interpolate(interpolate(a, b, 0.5), c, 1 / 3);
  }

  area(triangle: number): number {
    return signedArea(this.triangle(triangle));
  }

  /** How many ends of the link are corners that jut into the free space. */
  jambs(link: number): number {
    return this.segment(link).filter((end) => this.reflexCorners.has(end)).length;
  }

  /** The rings round these triangles, which also run along both sides of every link that `isCut`. */
  trace(triangles: readonly number[], isCut: (edge: number) => boolean = () => false): Ring[] {
    const { twin } = this.mesh;
    const chosen = new Set(triangles);
    const isBorder = (edge: number): boolean =>
      twin[edge] === WALL || !chosen.has(triangleOf(twin[edge])) || isCut(edge);
    const waiting = new Set(triangles.flatMap((index) => [3 * index, 3 * index + 1, 3 * index + 2]).filter(isBorder));
    const rings: Ring[] = [];
    for (let edge of waiting) {
      const ring: Point[] = [];
      while (waiting.delete(edge)) {
        let following = nextEdge(edge);
        while (!isBorder(following)) following = nextEdge(twin[following]);
        const [point] = this.segment(following);
        if (this.corners.has(point) || twin[edge] !== WALL || twin[following] !== WALL) ring.push(point);
        edge = following;
      }
      rings.push(ring);
    }
    return rings.sort((a, b) => signedArea(b) - signedArea(a));
  }

  /** The links out of a triangle. */
  exits(triangle: number): number[] {
    return [3 * triangle, nextEdge(3 * triangle), previousEdge(3 * triangle)].filter(
      (edge) => this.mesh.twin[edge] !== WALL,
    );
  }
}

export function triangleOf(edge: number): number {
  return Math.floor(edge / 3);
}

/** The nearest places on other walls that face the corner between two edges. */
function feetOf(
  arriving: Segment,
  leaving: Segment,
  walls: BoxIndex<Segment>,
  reach: number,
): { wall: Segment; fraction: number }[] {
  const [corner] = leaving;
  return walls
    .near([corner], reach)
    .flatMap((wall) => {
      const fraction = nearestFraction(corner, ...wall);
      if (fraction === 0 || fraction === 1) return [];
      const away = across(wall, corner);
      const foot = interpolate(...wall, fraction);
      const isFaced = along(leaving, foot) < 0.2 * away && along([corner, arriving[0]], foot) < 0.2 * away;
      return away > 0 && away < reach && isFaced ? [{ wall, fraction, away }] : [];
    })
    .sort((a, b) => a.away - b.away)
    .slice(0, FEET_A_CORNER);
}

/** The wall's start, the feet on it, and evenly spaced points that keep clear of those. */
function subdivide(wall: Segment, fractions: number[]): Point[] {
  const length = lengthOf(wall);
  const spacing = Math.max(SPACING, length / MOST_POINTS_AN_EDGE);
  const points = [wall[0]];
  for (const fraction of [...fractions.sort((a, b) => a - b), 1]) {
    const [last, stop] = [points[points.length - 1], pointBeside(wall, fraction * length, 0)];
    if (distance(last, stop) < 0.02 || (fraction < 1 && distance(stop, wall[1]) < 0.02)) continue;
    const count = Math.ceil(distance(last, stop) / spacing);
    for (let step = 1; step < count; step++) points.push(interpolate(last, stop, step / count));
    if (fraction < 1) points.push(stop);
  }
  return points;
}
