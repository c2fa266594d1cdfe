import { distance, interpolate, type Point } from '../../../geometry/point.ts';
import { coincide, joinCurves, line } from '../../arcs.ts';
import type { Curve } from '../../drawing.ts';
import type { Groups } from './groups.ts';

const CLOSED = 2;

/** Where one of the parallel lines passes a vertex. */
interface Crossing {
  at: Point;
  /** Distances towards the next crossing at which the line starts, stops, starts again… */
  switches: number[];
}

/** The parallel lines of an MLINE, with their cuts. Open ends are always capped: a wall has an end, drawn or not. */
export function multiline(groups: Groups): Curve[] | null {
  const vertices = groups.split(11).map(crossingsAt);
  const lineCount = vertices.at(0)?.length ?? 0;
  if (lineCount === 0 || vertices.some((crossings) => crossings.length !== lineCount)) return null;
  const closed = groups.hasFlag(71, CLOSED);
  const path = closed ? [...vertices, vertices[0]] : vertices;
  const lines = vertices[0].flatMap((_, index) => drawnRuns(path.map((crossings) => crossings[index])));
  const ends = closed ? [] : [vertices[0], vertices[vertices.length - 1]];
  return [...lines, ...ends.map((crossings) => line(crossings.map(({ at }) => at)))];
}

function crossingsAt(vertex: Groups): Crossing[] {
  const [x, y] = vertex.point(11);
  const [mitreX, mitreY] = vertex.point(13);
  return vertex.split(74).map((element) => {
    const [offset = 0, ...switches] = element.numbers(41);
    return { at: [x + mitreX * offset, y + mitreY * offset], switches: switches.length > 0 ? switches : [0] };
  });
}

function drawnRuns(crossings: Crossing[]): Curve[] {
  const runs: Point[][] = [];
  crossings.slice(1).forEach(({ at: to }, index) => {
    const { at: from, switches } = crossings[index];
    const length = distance(from, to);
    const along = (travel: number): Point => (travel >= length ? to : interpolate(from, to, travel / length));
    for (let step = 0; step < switches.length; step += 2) {
      const start = along(switches[step]);
      const stop = along(switches.at(step + 1) ?? length);
      const run = runs.at(-1);
      if (run && coincide(run[run.length - 1], start)) run.push(stop);
      else runs.push([start, stop]);
    }
  });
  return runs.map((run) => joinCurves([line(run)], false));
}
