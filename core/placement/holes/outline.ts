import { nextEdge, previousEdge, WALL, wallLeaving, type Mesh } from '../../geometry/mesh/mesh.ts';
import { cross, distance, interpolate, type Point } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';

/** A point of an outline. Corner i is at s = i, and wall i runs from there to s = i + 1. */
export interface Place {
  s: number;
  at: Point;
}

/**
 * The single boundary, counter-clockwise, of a part of the floor whose holes have been cut. A corner at the end of a
 * chord appears in it twice, so corners are told apart by their index.
 */
export class Outline {
  readonly mesh: Mesh;
  readonly size: number;
  /** The half-edge of each wall. Each side of a chord counts as a wall. */
  readonly walls: number[] = [];
  readonly corners: Point[];
  /** For each half-edge of the mesh, the corner at which it starts. */
  readonly cornerOf: Int32Array;
  private readonly chordEdges: ReadonlySet<number>;
  /** Running sums along the walls, twice round. */
  private readonly twiceAreas = [0];
  private readonly lengths = [0];
  private readonly chordCounts = [0];

  constructor(mesh: Mesh, firstWall: number, cornerOf: Int32Array, chordEdges: ReadonlySet<number>) {
    this.mesh = mesh;
    this.cornerOf = cornerOf;
    this.chordEdges = chordEdges;
    let wall = firstWall;
    do {
      for (let edge = wall; edge !== WALL; edge = mesh.twin[previousEdge(edge)]) cornerOf[edge] = this.walls.length;
      this.walls.push(wall);
      wall = wallLeaving(mesh, nextEdge(wall));
    } while (wall !== firstWall);
    this.size = this.walls.length;
    this.corners = this.walls.map((edge) => mesh.points[mesh.origin[edge]]);
    for (let index = 0; index < 2 * this.size; index++) {
      const [from, to] = [this.corner(index), this.corner(index + 1)];
      this.twiceAreas.push(this.twiceAreas[index] + cross(from, to));
      this.lengths.push(this.lengths[index] + distance(from, to));
      this.chordCounts.push(this.chordCounts[index] + Number(this.isChord(index % this.size)));
    }
  }

  corner(index: number): Point {
    return this.corners[index % this.size];
  }

  placeAt(s: number): Place {
    const wall = Math.floor(s);
    return { s, at: s === wall ? this.corner(wall) : interpolate(this.corner(wall), this.corner(wall + 1), s - wall) };
  }

  /** Whether the half-edge lies in this part of the floor. */
  holds(edge: number): boolean {
    return this.walls[this.cornerOf[edge]] === wallLeaving(this.mesh, edge);
  }

  isChord(wall: number): boolean {
    return this.chordEdges.has(this.walls[wall]);
  }

  /** How far round from one position the other lies. */
  ahead(from: number, to: number): number {
    return to >= from ? to - from : to - from + this.size;
  }

  /** The first and the last corner strictly between two positions, unwrapped. With none, the last is the lower. */
  cornersBetween(from: number, to: number): [first: number, last: number] {
    return [Math.floor(from) + 1, Math.ceil(to) - 1 + (to < from ? this.size : 0)];
  }

  hidesCorner(from: number, to: number): boolean {
    const [first, last] = this.cornersBetween(from, to);
    return first <= last;
  }

  /** Tells the half-edges behind which lies nothing of the stretch from one position to another. */
  awayFrom(from: number, to: number): (edge: number) => boolean {
    const [first, last] = this.cornersBetween(from, to);
    const [start, length] = [(last + 1) % this.size, this.size - (last - first + 2)];
    return (edge) => {
      const [a, b] = [this.cornerOf[edge], this.cornerOf[nextEdge(edge)]];
      return this.ahead(start, a) + this.ahead(a, b) <= length;
    };
  }

  /** The outline from one place to another. */
  path(from: Place, to: Place): Point[] {
    const [first, last] = this.cornersBetween(from.s, to.s);
    const path = [from.at];
    for (let index = first; index <= last; index++) path.push(this.corner(index));
    path.push(to.at);
    return path;
  }

  /** Of the space between that path and a way back through `closing`, in constant time. The path must have a corner. */
  measure(from: Place, to: Place, closing: Ring): { area: number; length: number; hasChord: boolean } {
    const [first, last] = this.cornersBetween(from.s, to.s);
    const back = [this.corner(last), to.at, ...closing, from.at, this.corner(first)];
    let twiceArea = this.twiceAreas[last] - this.twiceAreas[first];
    let length = this.lengths[last] - this.lengths[first];
    for (let index = 1; index < back.length; index++) {
      twiceArea += cross(back[index - 1], back[index]);
      length += distance(back[index - 1], back[index]);
    }
    return { area: twiceArea / 2, length, hasChord: this.chordCounts[last + 1] > this.chordCounts[first - 1] };
  }
}
