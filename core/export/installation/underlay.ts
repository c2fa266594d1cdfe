import type { Curve, Drawing } from '../../drawing/drawing.ts';
import type { Floor, Role } from '../../floor/floor.ts';
import { grown, holds, sizeOf } from '../../geometry/boxes.ts';
import { boundingBox, type Point } from '../../geometry/point.ts';

/** Metres round the floor in which walls, doors and windows are still shown. */
const MARGIN = 1.5;
/** Metres. A longer line on a layer with no role is an axis, a section mark or a dimension, and would pass for a beam. */
const LARGEST_FITTING = 4;
/** Layers with no role are added, the sparsest first, up to this many points. More would bury the devices. */
const MOST_FITTING_POINTS = 40_000;

/** The architect's lines, in metres, to draw under a plan. Fittings are stairs, furniture and the like. */
export type Underlay = Record<Role | 'fitting', Point[][]>;

export function underlayOf({ layers }: Drawing, floor: Pick<Floor, 'parts' | 'layers' | 'metresPerUnit'>): Underlay {
  const bounds = boundingBox(floor.parts.flatMap(([outer]) => outer));
  const around = grown(bounds, MARGIN);
  const roles = new Map(floor.layers.map(({ name, roles: [role] }) => [name, role]));
  const lineOf = ({ points, closed }: Curve): Point[] =>
    (closed ? [...points, points[0]] : points).map(([x, y]) => [x * floor.metresPerUnit, y * floor.metresPerUnit]);
  const isFitting = (line: Point[]): boolean =>
    line.every((point) => holds(bounds, point)) && Math.max(...sizeOf(boundingBox(line))) <= LARGEST_FITTING;
  const underlay: Underlay = { wall: [], door: [], window: [], fitting: [] };
  const fittings: { lines: Point[][]; points: number }[] = [];
  for (const { name, curves } of layers) {
    const role = roles.get(name);
    if (role) {
      const lines = curves.filter(({ kind }) => kind !== 'dimension').map(lineOf);
      underlay[role] = underlay[role].concat(lines.filter((line) => line.some((point) => holds(around, point))));
    } else {
      const lines = curves
        .filter(({ kind, dashed }) => kind === 'line' && !dashed)
        .map(lineOf)
        .filter(isFitting);
      fittings.push({ lines, points: lines.reduce((sum, line) => sum + line.length, 0) });
    }
  }
  let spare = MOST_FITTING_POINTS;
  for (const { lines, points } of fittings.sort((a, b) => a.points - b.points)) {
    spare -= points;
    if (spare >= 0) underlay.fitting = underlay.fitting.concat(lines);
  }
  return underlay;
}
