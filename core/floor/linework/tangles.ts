import { InputError } from '../../support/errors.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { distanceToSegment, formatPoint, type Point, type Segment } from '../../geometry/point.ts';
import type { Frame } from '../local-frame.ts';
import { middleOf } from '../../geometry/segments.ts';
import type { Linework } from './linework.ts';
import { areTooDense, cutsThrough, MOST_OVERLAPS } from '../interpret/wall-faces.ts';
import type { RoledLayer } from '../interpret/layer-evidence.ts';

/** Each crossing makes a space to judge, and each loose line a hole in one. Walls make few of either. */
const MOST_CROSSINGS = 20_000;
const MOST_LOOSE_LINES = 4000;
/** Metres. */
const TOUCHING = 0.032;

/** Refuses scribble, hatching or planting on a layer in use, which would take minutes and give no floor worth having. */
export function refuseTangles({ walls, glass, closures }: Linework, layers: readonly RoledLayer[], frame: Frame): void {
  const lines = [...walls, ...glass, ...closures.map(({ line }) => line)];
  const tangle = findTangle(lines);
  if (!tangle) return;
  const { name, near } = worstLayer(tangle.culprits, layers, frame);
  throw new InputError(
    `${name} has ${tangle.fault}, as near ${formatPoint(frame.toDrawing(near))}, too many for walls: ignore the layer, or choose a smaller region.`,
  );
}

function findTangle(lines: readonly Segment[]): { fault: string; culprits: Segment[] } | null {
  const index = new BoxIndex(lines, (line) => line);
  if (areTooDense(index)) return { fault: 'hundreds of lines in one place', culprits: [...lines] };
  // A large building has an overshoot at many a corner. Every crossing is counted from both of its lines.
  const mostCrossings = Math.max(MOST_CROSSINGS, lines.length);
  const [crossed, loose]: Segment[][] = [[], []];
  let [crossings, neighbours] = [0, 0];
  for (const line of lines) {
    const others = index.near(line, TOUCHING).filter((other) => other !== line);
    // Profiles and layers of a facade overlap by millimetres, which makes no space.
    const met = others.filter((other) => cutsThrough(line, other, TOUCHING));
    crossings += met.length / 2;
    neighbours += others.length;
    if (met.length > 0) crossed.push(...met.slice(0, 3));
    if (line.every((end) => others.every((other) => distanceToSegment(end, ...other) > TOUCHING))) loose.push(line);
    if (crossings > mostCrossings) return { fault: `lines that cross over ${mostCrossings} times`, culprits: crossed };
    if (loose.length > MOST_LOOSE_LINES)
      return { fault: `over ${MOST_LOOSE_LINES} lines that join nothing`, culprits: loose };
    if (neighbours > MOST_OVERLAPS) return { fault: 'thousands of lines on top of one another', culprits: others };
  }
  return null;
}

/** The lines no longer know their layer, so it is told by where they start. */
function worstLayer(
  culprits: readonly Segment[],
  layers: readonly RoledLayer[],
  { toLocal }: Frame,
): { name: string; near: Point } {
  const byStart = new Map(culprits.map((line) => [line[0].join(), line]));
  const worst = layers
    .filter(({ roles }) => roles.length > 0)
    .map(({ name, layer }) => ({
      name,
      own: layer.curves
        .flatMap(({ points }) => points.map((point) => byStart.get(toLocal(point).join())))
        .filter((line) => line !== undefined),
    }))
    .sort((a, b) => b.own.length - a.own.length)
    .at(0);
  return worst?.own.length
    ? { name: `Layer "${worst.name}"`, near: middleOf(worst.own[0]) }
    : { name: 'The drawing', near: middleOf(culprits[0]) };
}
