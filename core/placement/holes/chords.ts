import { degreesToward } from '../../geometry/angle.ts';
import { expand, hitFraction, seedsAtCorner } from '../../geometry/mesh/expansion.ts';
import { buildMesh, segmentOf, WALL, type Mesh } from '../../geometry/mesh/mesh.ts';
import { distance, distanceToSegment, interpolate, type Point, type Segment } from '../../geometry/point.ts';
import { crosses } from '../../geometry/predicates.ts';
import type { Polygon } from '../../geometry/ring.ts';
import { Visibility } from '../../geometry/mesh/visibility.ts';
import { UnionFind } from '../../geometry/union-find.ts';
import { Walls } from '../../geometry/walls.ts';
import { GRAZE, SAME_PLACE } from '../../geometry/tolerances.ts';

/** Metres. A chord keeps this far from corners that it does not end at, and a new corner this far from old ones. */
const CLEAR_OF_CORNERS = 1e-5;

/** A way to join two rings of the floor, which are given by their indices. */
export interface Link {
  chord: Segment;
  rings: readonly [number, number];
}

/** The floor with its holes still uncut, and what can be drawn across it. */
export class OpenFloor {
  readonly parts: readonly Polygon[];
  readonly walls: Walls;
  readonly mesh: Mesh;
  readonly visibility: Visibility;
  /** Rings that touch count as one. */
  private readonly rings = new Map<string, number>();
  private readonly wallsAt = new Map<string, number>();

  constructor(parts: readonly Polygon[]) {
    this.parts = parts;
    this.walls = new Walls(parts);
    this.mesh = buildMesh(parts);
    this.visibility = new Visibility(this.mesh);
    const touching = new Joins();
    parts.flat().forEach((ring, index) => {
      for (const corner of ring) {
        touching.join([this.rings.get(String(corner)) ?? index, index]);
        this.rings.set(String(corner), index);
      }
    });
    for (const [corner, ring] of this.rings) this.rings.set(corner, touching.leaderOf(ring));
    this.mesh.twin.forEach(
      (twin, edge) => twin === WALL && this.wallsAt.set(String(segmentOf(this.mesh, edge)[0]), edge),
    );
  }

  /** Of a corner, or of a point on a wall. */
  ringOf(point: Point): number {
    const onWall = (): Segment | undefined =>
      this.walls.near([point], SAME_PLACE).find((wall) => distanceToSegment(point, ...wall) <= SAME_PLACE);
    return this.rings.get(String(point)) ?? this.rings.get(String(onWall()?.[0])) ?? -1;
  }

  linkOf(chord: Segment): Link {
    return { chord, rings: [this.ringOf(chord[0]), this.ringOf(chord[1])] };
  }

  /** The gaps in the view from a corner that run from one ring to another. A beam from there lies exactly on each. */
  gapsFrom(corner: Point): Link[] {
    const { mesh } = this;
    const wall = this.wallsAt.get(String(corner));
    if (wall === undefined) return [];
    const seen: { at: Point; ray: number }[] = [];
    const seeds = seedsAtCorner(mesh, wall);
    expand(mesh, corner, seeds, GRAZE, {
      corner: (edge, ray) => seen.push({ at: segmentOf(mesh, edge)[0], ray }),
      wall(edge, ray) {
        const ends = segmentOf(mesh, edge);
        const hit = interpolate(...ends, hitFraction(mesh, corner, edge, ray));
        seen.push({ at: ends.find((end) => distance(end, hit) <= SAME_PLACE) ?? hit, ray });
      },
    });
    return seen
      .slice(1)
      .flatMap(({ at, ray }, index) => (ray === seen[index].ray ? this.linkOf([seen[index].at, at]) : []))
      .filter(({ rings }) => rings[0] !== rings[1]);
  }

  /** It runs across the floor, clear of other corners. */
  isFree({ chord, rings }: Link): boolean {
    const [from, to] = chord;
    const endsOn = (wall: Segment): boolean => chord.some((end) => distanceToSegment(end, ...wall) <= SAME_PLACE);
    const isInTheWay = (wall: Segment): boolean =>
      (!endsOn(wall) && crosses(wall, chord)) ||
      (distanceToSegment(wall[0], from, to) < CLEAR_OF_CORNERS && chord.every((end) => distance(end, wall[0]) > 0));
    if (rings.includes(-1) || this.walls.near(chord, CLEAR_OF_CORNERS).some(isInTheWay)) return false;
    return distance(...this.walls.beam(from, degreesToward(from, to), null)) > 0.99 * distance(from, to);
  }
}

/** Which rings have been joined, and by what chords. */
export class Joins {
  readonly chords: Segment[] = [];
  private readonly joined: UnionFind;

  /** Joins made on top of `base` leave it as it is. */
  constructor(base?: Joins) {
    this.joined = base?.joined.copy() ?? new UnionFind();
    this.chords.push(...(base?.chords ?? []));
  }

  leaderOf(ring: number): number {
    return this.joined.find(ring);
  }

  join(rings: readonly [number, number]): void {
    this.joined.join(rings[1], rings[0]);
  }

  /** Takes the link if its rings are still apart, it crosses no chord taken, and it passes the test. */
  take(link: Link, passes: (link: Link) => boolean): boolean {
    const { chord, rings } = link;
    if (this.leaderOf(rings[0]) === this.leaderOf(rings[1])) return false;
    if (this.chords.some((taken) => clash(taken, chord)) || !passes(link)) return false;
    this.join(rings);
    this.chords.push(chord);
    return true;
  }
}

function clash(a: Segment, b: Segment): boolean {
  const nearlyTouches = (end: Point, chord: Segment): boolean =>
    distanceToSegment(end, ...chord) < CLEAR_OF_CORNERS && chord.every((other) => distance(end, other) > 0);
  return crosses(a, b) || a.some((end) => nearlyTouches(end, b)) || b.some((end) => nearlyTouches(end, a));
}
