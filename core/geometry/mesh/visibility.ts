import type { BoxIndex } from '../box-index.ts';
import { expand, hitFraction, seedsAtCorner, seedsOnWall } from './expansion.ts';
import { buildMesh, nextEdge, segmentOf, trianglesOf, WALL, wallLeaving, type Mesh } from './mesh.ts';
import { distance, distanceToSegment, interpolate, type Point } from '../point.ts';
import { turn } from '../predicates.ts';
import type { Polygon, Ring } from '../ring.ts';
import { ON_WALL } from '../tolerances.ts';

/** What can be seen from any place on a floor with holes. */
export class Visibility {
  private readonly mesh: Mesh;
  /** The first half-edge of each triangle. */
  private readonly triangles: BoxIndex<number>;

  constructor(floor: readonly Polygon[] | Mesh) {
    this.mesh = 'twin' in floor ? floor : buildMesh(floor);
    this.triangles = trianglesOf(this.mesh);
  }

  /** The view from a corner, a wall or the open floor, counter-clockwise. Null for a place that is not floor. */
  from(place: Point): Ring | null {
    const { mesh } = this;
    const start = this.locate(place);
    if (!start) return null;
    const { eye, seeds, onWall } = start;
    const outline: Point[] = [];
    expand(mesh, eye, seeds, 0, {
      corner: (edge) => outline.push(mesh.points[mesh.origin[edge]]),
      wall: (edge, ray) => {
        const from = mesh.points[mesh.origin[edge]];
        outline.push(interpolate(from, mesh.points[mesh.origin[nextEdge(edge)]], hitFraction(mesh, eye, edge, ray)));
      },
    });
    if (onWall) outline.push(eye);
    else outline.pop();
    return outline;
  }

  private locate(place: Point): { eye: Point; seeds: number[]; onWall: boolean } | null {
    const { mesh } = this;
    let holder = -1;
    let wall = -1;
    for (const first of this.triangles.near([place], ON_WALL)) {
      let inside = true;
      for (let edge = first; edge < first + 3; edge++) {
        const from = mesh.points[mesh.origin[edge]];
        const to = mesh.points[mesh.origin[nextEdge(edge)]];
        if (distance(from, place) <= ON_WALL) {
          return { eye: from, seeds: seedsAtCorner(mesh, wallLeaving(mesh, edge)), onWall: true };
        }
        if (mesh.twin[edge] === WALL && distanceToSegment(place, ...segmentOf(mesh, edge)) <= ON_WALL) wall = edge;
        if (inside && turn(from, to, place) < 0) inside = false;
      }
      if (inside) holder = first;
    }
    if (wall >= 0) return { eye: place, seeds: seedsOnWall(wall), onWall: true };
    return holder < 0 ? null : { eye: place, seeds: [holder, holder + 1, holder + 2], onWall: false };
  }
}
