import { unite } from '../../geometry/clip.ts';
import { distance, distanceToSegment, subtract, translate, type Point, type Segment } from '../../geometry/point.ts';
import { signedArea, type Polygon, type Ring } from '../../geometry/ring.ts';
import type { Mesh, Model } from './model.ts';

/** Metres. Exported meshes are seldom quite watertight. */
const WELDING = { weld: 1e-5, closeGap: 0.01 };
/** Metres. A point this near to the line between its neighbours is no corner. */
const STRAIGHT = 5e-4;

/** Where a level plane meets some solids. */
export interface Section {
  areas: Polygon[];
  /** The cut of each solid that does not close round an area, such as a pane with no thickness. */
  lines: Segment[];
}

export function heightRange(meshes: readonly Mesh[]): { bottom: number; top: number } {
  let [bottom, top] = [Infinity, -Infinity];
  for (const { positions } of meshes) {
    for (let at = 2; at < positions.length; at += 3) {
      bottom = Math.min(bottom, positions[at]);
      top = Math.max(top, positions[at]);
    }
  }
  return { bottom, top };
}

export function cutAt({ api }: Model, meshes: readonly Mesh[], height: number): Section {
  const plane = { point: [0, 0, height], normal: [0, 0, 1] };
  const triangles: Ring[] = [];
  const lines: Segment[] = [];
  for (const mesh of meshes) {
    const { bottom, top } = heightRange([mesh]);
    if (height <= bottom || height >= top) continue;
    const cut = api.SectionMesh(mesh.positions, mesh.indices, plane, WELDING);
    for (let at = 0; at < cut.capIndices.length; at += 3) {
      const corners = Array.from(cut.capIndices.subarray(at, at + 3), (index) => pointAt(cut.capPositions, index));
      triangles.push(signedArea(corners) < 0 ? corners.reverse() : corners);
    }
    if (cut.openChains + cut.earcutFailures === 0) continue;
    for (let end = 0; end < cut.lines.length / 3; end += 2) {
      lines.push([pointAt(cut.lines, end), pointAt(cut.lines, end + 1)]);
    }
  }
  // Survey coordinates would overflow Clipper's integers.
  const origin: Point = [Math.round(triangles.at(0)?.[0][0] ?? 0), Math.round(triangles.at(0)?.[0][1] ?? 0)];
  const areas = unite(triangles.map((ring) => ring.map((point) => subtract(point, origin))));
  return {
    areas: areas.map((polygon) => polygon.map((ring) => withoutBreaks(ring).map((point) => translate(point, origin)))),
    lines,
  };
}

/** The cut breaks each face where it crosses from one triangle to the next, and the pieces of a leaf are no door. */
function withoutBreaks(ring: Ring): Ring {
  const away = (point: Point): number => distance(point, ring[0]);
  const first = ring.reduce((farthest, point, index) => (away(point) > away(ring[farthest]) ? index : farthest), 0);
  const corners = [ring[first]];
  for (let step = 1; step < ring.length; step++) {
    const [point, next] = [step, step + 1].map((ahead) => ring[(first + ahead) % ring.length]);
    if (distanceToSegment(point, corners[corners.length - 1], next) > STRAIGHT) corners.push(point);
  }
  return corners.length >= 3 ? corners : ring;
}

function pointAt(positions: Float64Array, index: number): Point {
  return [positions[3 * index], positions[3 * index + 1]];
}
