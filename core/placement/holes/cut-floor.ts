import { segmentOf, WALL, type Mesh } from '../../geometry/mesh/mesh.ts';
import { distance, type Segment } from '../../geometry/point.ts';
import { UnionFind } from '../../geometry/union-find.ts';
import { Outline } from './outline.ts';

/** A floor without holes: chords join each hole to the outer wall, directly or through other holes. */
export interface CutFloor {
  outlines: Outline[];
  chords: Segment[];
}

/** Cuts along the cheapest edges of the mesh. The edges left open form a spanning forest of its triangles. */
export function cutFloor(mesh: Mesh, costOf: (chord: Segment) => number = (chord) => distance(...chord)): CutFloor {
  const cut: Mesh = { ...mesh, twin: mesh.twin.slice() };
  const inner = [...mesh.twin.keys()].filter((edge) => mesh.twin[edge] > edge);
  const costs = new Map(inner.map((edge) => [edge, costOf(segmentOf(mesh, edge))]));
  const joined = new UnionFind();
  const leaderOf = (edge: number): number => joined.find(Math.floor(edge / 3));
  const chords: Segment[] = [];
  const chordEdges = new Set<number>();
  for (const [edge] of [...costs].sort((a, b) => b[1] - a[1])) {
    const twin = mesh.twin[edge];
    const [here, there] = [leaderOf(edge), leaderOf(twin)];
    joined.join(there, here);
    if (here !== there) continue;
    chords.push(segmentOf(mesh, edge));
    chordEdges.add(edge).add(twin);
    cut.twin[edge] = cut.twin[twin] = WALL;
  }
  const cornerOf = new Int32Array(mesh.twin.length).fill(-1);
  const outlines: Outline[] = [];
  cut.twin.forEach((twin, edge) => {
    if (twin === WALL && cornerOf[edge] < 0) outlines.push(new Outline(cut, edge, cornerOf, chordEdges));
  });
  return { outlines, chords };
}

/** The same for a chord given from either end. */
export function chordKey(chord: Segment): string {
  return chord.map(String).sort().join();
}
