import { BoxIndex } from '../../geometry/box-index.ts';
import type { DrawingPoint, LocalPoint } from '../../geometry/frames.ts';
import { distance, type Segment } from '../../geometry/point.ts';
import { crosses } from '../../geometry/predicates.ts';
import { contains, edgesOf, type Ring } from '../../geometry/ring.ts';
import { uniteEvenOdd } from '../../geometry/clip.ts';
import type { FloorOptions } from '../floor.ts';
import type { Frame } from '../local-frame.ts';
import { lengthOf, linesOf, sharedStretch, totalLength } from '../../geometry/segments.ts';
import { erase, ERASER_REACH } from './eraser.ts';
import type { Linework } from './linework.ts';

/** The places among the options, in local metres. */
export interface Edits {
  inside: LocalPoint[];
  outside: LocalPoint[];
  securedDoors: LocalPoint[];
  addedWalls: LocalPoint[][];
  erased: Segment[];
  openings: Segment[];
  forbidden: Segment[];
}

export function localEdits(options: FloorOptions, { toLocal }: Frame): Edits {
  const points = (given: DrawingPoint[] = []): LocalPoint[] => given.map(toLocal);
  const lines = (given: Segment[] = []): Segment[] =>
    given.map(([from, to]): Segment => [toLocal(from), toLocal(to)]).filter((line) => lengthOf(line) > 0);
  return {
    inside: points(options.inside),
    outside: points(options.outside),
    securedDoors: points(options.securedDoors),
    addedWalls: (options.addedWalls ?? []).map((wall) => points(wall)),
    erased: lines(options.erased),
    openings: lines(options.openings),
    forbidden: lines(options.forbidden),
  };
}

/** Erases first, so that a wall can be redrawn in its old place. */
export function applyEdits(drawn: Linework, { addedWalls, erased, inside, openings }: Edits): Linework {
  const eraser = new BoxIndex(erased, (line) => line);
  const rest = (line: Segment): Segment[] => erase(line, eraser);
  const loops = addedWalls
    .filter((wall) => wall.length > 3 && distance(wall[0], wall[wall.length - 1]) < 1e-3)
    .map((wall): Ring => wall.slice(1));
  // In a tracing, the outermost loop is the building itself.
  const isTracing = drawn.walls.length + drawn.solids.length === 0;
  const isMarked = (loop: Ring): boolean => inside.some((point) => contains([loop], point));
  const hasOpening = (loop: Ring): boolean =>
    edgesOf(loop).some((edge) =>
      openings.some((opening) => crosses(edge, opening) || sharedStretch(edge, opening, ERASER_REACH)),
    );
  const obstacles = loops
    .filter((loop) => !isTracing || loops.some((other) => other !== loop && isWithin(loop, other)))
    .filter((loop) => !isMarked(loop) && !hasOpening(loop));
  return {
    ...drawn,
    walls: [...drawn.walls.flatMap(rest), ...addedWalls.flatMap((points) => linesOf({ points, closed: false }))],
    glass: drawn.glass.flatMap(rest),
    closures: drawn.closures.flatMap(({ line, material }) => rest(line).map((piece) => ({ line: piece, material }))),
    doorLines: drawn.doorLines.flatMap(rest),
    leaves: drawn.leaves.flatMap(rest),
    solids: [
      ...drawn.solids.filter(([outer]) => !isErased(outer, eraser)),
      ...obstacles.flatMap((loop) => uniteEvenOdd([loop])),
    ],
    loops: [...drawn.loops, ...loops],
  };
}

/** The strokes that run along no line, as when a later revision has moved it. */
export function idleErasures({ drawn, leaves }: Linework, { erased }: Edits): Segment[] {
  if (erased.length === 0) return [];
  const index = new BoxIndex([...drawn, ...leaves], (line) => line);
  return erased.filter((stroke) =>
    index.near(stroke, ERASER_REACH).every((line) => sharedStretch(line, stroke, ERASER_REACH) === null),
  );
}

/** Most of it, since an obstacle may lean on the wall. */
function isWithin(loop: Ring, other: Ring): boolean {
  const centre = (axis: number): number => loop.reduce((sum, point) => sum + point[axis], 0) / loop.length;
  const [x, y] = [centre(0), centre(1)];
  return (
    loop.every((point) => contains([other], [point[0] + 0.05 * (x - point[0]), point[1] + 0.05 * (y - point[1])])) &&
    !other.every((point) => loop.some((own) => distance(own, point) < 1e-3))
  );
}

/** A filled wall goes as a whole, once most of its outline is erased. */
function isErased(outline: Ring, eraser: BoxIndex<Segment>): boolean {
  const lines = linesOf({ points: [...outline], closed: true });
  return totalLength(lines.flatMap((line) => erase(line, eraser))) < 0.5 * totalLength(lines);
}
