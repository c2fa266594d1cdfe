import { BoxIndex } from '../geometry/box-index.ts';
import { buildMesh } from '../geometry/mesh.ts';
import { distance } from '../geometry/point.ts';
import { edgesOf, type Polygon } from '../geometry/ring.ts';
import type { Progress } from '../progress.ts';
import { emptyTree, type SweepTree } from '../schedule/sweep-tree.ts';
import { cutFloor } from './cut-floor.ts';
import { placeRvs } from './rvs.ts';
import { Terrain } from './terrain.ts';

export function place(
  parts: readonly Polygon[],
  intruderRadius: number,
  offset: number,
  progress: Progress,
): SweepTree {
  const { outlines, chords } = cutFloor(buildMesh(parts));
  const tree = emptyTree();
  tree.fixedBeams = chords.filter((chord) => distance(...chord) >= 1.96 * intruderRadius);
  const barriers = new BoxIndex([...parts.flat().flatMap(edgesOf), ...tree.fixedBeams], (segment) => segment);
  for (const outline of outlines) placeRvs(tree, new Terrain(outline, intruderRadius, barriers), offset, progress);
  return tree;
}
