import { BoxIndex } from '../geometry/box-index.ts';
import { buildMesh, trianglesOf } from '../geometry/mesh.ts';
import { distance, type Point, type Segment } from '../geometry/point.ts';
import { turn } from '../geometry/predicates.ts';
import { edgesOf, type Polygon } from '../geometry/ring.ts';
import { degreesToward } from '../geometry/angle.ts';
import { cutFloor, type CutFloor } from './cut-floor.ts';
import { SAFE_SHARE, Terrain } from './terrain.ts';
import { viewThrough, type Spot } from './view.ts';

/** A floor made ready for placement: its holes are cut, and beams hold the chords that an intruder could cross. */
export class Ground {
  readonly terrains: Terrain[];
  readonly fixedBeams: Segment[];
  private triangles: BoxIndex<number> | null = null;

  constructor({ outlines }: CutFloor, parts: readonly Polygon[], fixedBeams: Segment[], intruderRadius: number) {
    const barriers = new BoxIndex([...parts.flat().flatMap(edgesOf), ...fixedBeams], (segment) => segment);
    this.fixedBeams = fixedBeams;
    this.terrains = outlines.map((outline) => new Terrain(outline, intruderRadius, barriers));
  }

  /** The view all round from a place in the open. Null for one that is not on the floor. */
  viewInOpen(eye: Point): { terrain: Terrain; spots: Spot[] } | null {
    const { mesh } = this.terrains[0].outline;
    const cornersOf = (first: number): Point[] => [0, 1, 2].map((side) => mesh.points[mesh.origin[first + side]]);
    this.triangles ??= trianglesOf(mesh);
    const first = this.triangles
      .near([eye])
      .find((edge) => edgesOf(cornersOf(edge)).every((side) => turn(...side, eye) >= 0));
    const terrain = this.terrains.find(({ outline }) => first !== undefined && outline.holds(first));
    if (first === undefined || !terrain) return null;
    const seeds = [first, first + 1, first + 2];
    return { terrain, spots: viewThrough(terrain.outline, eye, seeds, degreesToward(eye, cornersOf(first)[0])) };
  }
}

/** Cuts the holes along the `held` chords, then along the cheapest, which are the shortest unless `costOf` differs. */
export function groundOf(
  parts: readonly Polygon[],
  intruderRadius: number,
  costOf: (chord: Segment) => number = (chord) => distance(...chord),
  held: readonly Segment[] = [],
): Ground {
  const isHeld = (chord: Segment): boolean => held.some((each) => sameChord(each, chord));
  const cut = cutFloor(buildMesh(parts, held), (chord) => (isHeld(chord) ? -1 : costOf(chord)));
  const others = cut.chords.filter((chord) => !isHeld(chord) && needsBeam(chord, intruderRadius));
  return new Ground(cut, parts, [...held, ...others], intruderRadius);
}

export function needsBeam(chord: Segment, intruderRadius: number): boolean {
  return distance(...chord) >= 2 * SAFE_SHARE * intruderRadius;
}

function sameChord(a: Segment, b: Segment): boolean {
  return a.every((end) => b.some((other) => distance(end, other) === 0));
}
