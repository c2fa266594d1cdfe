import { BoxIndex } from '../../geometry/box-index.ts';
import type { Point } from '../../geometry/point.ts';
import type { Doubt } from '../floor.ts';
import { phrase, type Phrase, type Term } from '../phrase.ts';
import type { Frame } from '../local-frame.ts';
import { lengthOf, middleOf, totalLength } from '../../geometry/segments.ts';
import { areTooDense, THIN_WALL, wallFaces } from '../interpret/wall-faces.ts';
import { longLines, postsAmong, type RoledLayer } from '../interpret/layer-evidence.ts';

const LEAST_WALL_METRES = 6;

/** Layers that were passed over for want of a telling name, but that put walls or columns on the floor, by their looks. */
export function unusedLayerDoubts(
  layers: readonly RoledLayer[],
  frame: Frame,
  isFloor: (local: Point) => boolean,
): Doubt[] {
  return layers
    .filter(({ source }) => source === 'open')
    .flatMap(({ name, layer }) => {
      const lines = longLines(layer, frame.toLocal).filter((line) => isFloor(middleOf(line)));
      if (areTooDense(new BoxIndex(lines, (line) => line))) {
        const warn = (place: Term): Phrase =>
          phrase`Layer "${name}" was ignored: its lines, such as those ${place}, are too dense to tell whether any are walls.`;
        return [frame.doubt('unused-layer', middleOf(lines[0]), warn)];
      }
      const faces = [...wallFaces(lines, THIN_WALL)].sort((a, b) => lengthOf(b) - lengthOf(a));
      const posts = postsAmong(layer.curves, frame.metresPerUnit)
        .map(({ points }) => frame.toLocal(points[0]))
        .filter(isFloor);
      const hasWalls = totalLength(faces) > Math.max(LEAST_WALL_METRES, totalLength(lines) / 2);
      if (!hasWalls && posts.length <= 0.8 * layer.curves.length) return [];
      const say = (place: Term): Phrase =>
        phrase`Layer "${name}" was ignored, but what it has ${place} looks like ${hasWalls ? 'walls' : 'columns'}.`;
      return [
        frame.doubt('unused-layer', hasWalls ? middleOf(faces[0]) : posts[0], say, {
          mend: { layerRoles: { [name]: ['wall'] } },
        }),
      ];
    });
}
