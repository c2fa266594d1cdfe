import { BoxIndex } from '../../geometry/box-index.ts';
import { buildMesh, nextEdge, trianglesOf } from '../../geometry/mesh/mesh.ts';
import { distance, type Point, type Segment } from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import { edgesOf, type Polygon } from '../../geometry/ring.ts';
import { degreesToward } from '../../geometry/angle.ts';
import { chordKey, cutFloor, type CutFloor } from '../holes/cut-floor.ts';
import { SAFE_SHARE, Terrain, type Pocket } from './pockets.ts';
import { rimThrough, type Spot } from './rim.ts';

/** A floor made ready for placement: its holes are cut, and beams hold the chords that an intruder could cross. */
export class PreparedFloor {
  readonly terrains: Terrain[];
  readonly fixedBeams: Segment[];
  private triangles: BoxIndex<number> | null = null;

  constructor({ outlines }: CutFloor, parts: readonly Polygon[], fixedBeams: Segment[], intruderRadius: number) {
    const barriers = new BoxIndex([...parts.flat().flatMap(edgesOf), ...fixedBeams], (segment) => segment);
    this.fixedBeams = fixedBeams;
    this.terrains = outlines.map((outline) => new Terrain(outline, intruderRadius, barriers));
  }

  /** The view all round from a place in the open, or of one pocket. Null for one that is not on the floor. */
  viewInOpen(eye: Point, within?: { terrain: Terrain; pocket: Pocket }): { terrain: Terrain; spots: Spot[] } | null {
    const { mesh } = this.terrains[0].outline;
    const pointOf = (edge: number): Point => mesh.points[mesh.origin[edge]];
    const isLeftOf = (edge: number): boolean => turn(pointOf(edge), pointOf(nextEdge(edge)), eye) >= 0;
    this.triangles ??= trianglesOf(mesh);
    const first = this.triangles.near([eye]).find((edge) => isLeftOf(edge) && isLeftOf(edge + 1) && isLeftOf(edge + 2));
    if (first === undefined) return null;
    const terrain = (within ? [within.terrain] : this.terrains).find(({ outline }) => outline.holds(first));
    if (!terrain) return null;
    const seeds = [first, first + 1, first + 2];
    return {
      terrain,
      spots: rimThrough(terrain.outline, eye, seeds, degreesToward(eye, pointOf(first)), within?.pocket),
    };
  }
}

/** Cuts the holes along the `held` chords, then along the cheapest, which are the shortest unless `costOf` differs. */
export function prepareFloor(
  parts: readonly Polygon[],
  intruderRadius: number,
  costOf: (chord: Segment) => number = (chord) => distance(...chord),
  held: readonly Segment[] = [],
): PreparedFloor {
  const heldKeys = new Set(held.map(chordKey));
  const isHeld = (chord: Segment): boolean => heldKeys.size > 0 && heldKeys.has(chordKey(chord));
  const cut = cutFloor(buildMesh(parts, held), (chord) => (isHeld(chord) ? -1 : costOf(chord)));
  const others = cut.chords.filter((chord) => !isHeld(chord) && needsBeam(chord, intruderRadius));
  return new PreparedFloor(cut, parts, [...held, ...others], intruderRadius);
}

export function needsBeam(chord: Segment, intruderRadius: number): boolean {
  return distance(...chord) >= 2 * SAFE_SHARE * intruderRadius;
}
