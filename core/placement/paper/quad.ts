import { buildMesh, nextEdge, previousEdge, segmentOf, WALL } from '../../geometry/mesh/mesh.ts';
import { distance, type Segment } from '../../geometry/point.ts';
import { edgesOf, perimeter } from '../../geometry/ring.ts';
import { deviceCount, emptyTree, type SweepTree } from '../../schedule/sweep-tree.ts';
import type { PlacementRequest } from '../request.ts';
import { cutFloor } from '../holes/cut-floor.ts';
import { PreparedFloor, needsBeam } from '../cells/prepared-floor.ts';
import type { Outline } from '../holes/outline.ts';
import { axesOf } from './quad-axes.ts';
import { QuadCells } from './quad-cells.ts';
import { cutIntoRectangles, type Partition } from './quad-cuts.ts';

/**
 * The quadrilateral deployment: each part is cut into rectangles, and those that one device sees whole make a cell.
 * Throws an `InputError` at a slanted wall. Rank 1 is the runner-up, cut along the other axis, for when
 * the proof checker rejects the best.
 */
export function placeQuad({ parts, intruderRadius, describe }: PlacementRequest, rank: 0 | 1 = 0): SweepTree {
  const candidates = parts.map((part) => {
    const { directions, drift } = axesOf(part.flatMap(edgesOf), describe);
    return directions.map((axis) => cutIntoRectangles(part, axis, drift));
  });
  const tree = emptyTree();
  for (const partitions of candidates) {
    const [first, second] = partitions.map((partition) => deviceCount(deploy(emptyTree(), partition, intruderRadius)));
    deploy(tree, partitions[second < first ? 1 - rank : rank], intruderRadius);
  }
  return tree;
}

function deploy(tree: SweepTree, { part, cuts }: Partition, intruderRadius: number): SweepTree {
  const keys = new Set(cuts.flatMap(([from, to]) => [String([from, to]), String([to, from])]));
  const isCut = (segment: Segment): boolean => keys.has(String(segment));
  // Fixed beams go on cuts, which leaves the rectangles whole.
  const penalty = perimeter(part[0]);
  const costOf = (chord: Segment): number => distance(...chord) + (isCut(chord) ? 0 : penalty);
  const cut = cutFloor(buildMesh([part], cuts), costOf);
  const beams = cut.chords.filter((chord) => needsBeam(chord, intruderRadius));
  tree.fixedBeams.push(...beams);
  for (const terrain of new PreparedFloor(cut, [part], beams, intruderRadius).terrains) {
    new QuadCells(terrain, cutEnds(terrain.outline, isCut)).addTo(tree);
  }
  return tree;
}

function cutEnds({ mesh, walls, cornerOf }: Outline, isCut: (segment: Segment) => boolean): Map<number, number> {
  const across = new Map<number, number>();
  for (const wall of walls) {
    for (let edge = mesh.twin[previousEdge(wall)]; edge !== WALL; edge = mesh.twin[previousEdge(edge)]) {
      if (isCut(segmentOf(mesh, edge))) across.set(cornerOf[edge], cornerOf[nextEdge(edge)]);
    }
  }
  return across;
}
