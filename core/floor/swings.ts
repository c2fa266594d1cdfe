import type { Arc, Curve } from '../drawing/drawing.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../geometry/point.ts';
import { across, lengthOf, linesOf } from './lines.ts';

/** The widths of a door leaf, in metres. */
export const LEAF = { least: 0.4, most: 1.6 };
/** As a share of the radius: leaves have a thickness, and hinges are drawn off centre. */
const SLACK = 0.12;

/** The arc that a door's leaf sweeps. */
export interface Swing {
  arc: Arc;
  /** The ends of the arc at which a leaf is drawn. One is the open position; two tell nothing. */
  leaves: Point[];
}

/** On a door layer any quarter circle is a swing. Elsewhere it needs its leaf. No unit is needed. */
export function findSwings(curves: readonly Curve[], isDoorLayer: boolean): Swing[] {
  const drawn = curves.filter(({ kind }) => kind !== 'dimension');
  const arcs = drawn
    .flatMap(({ arcs = [] }) => arcs)
    .filter(({ sweepDegrees }) => sweepDegrees > 8 && sweepDegrees < 125);
  if (arcs.length === 0) return [];
  const lines = new BoxIndex(drawn.flatMap(linesOf), (line) => line);
  return arcs.flatMap((arc) => {
    const slack = SLACK * arc.radius;
    const atHinge = lines.near([arc.centre], slack);
    const leaves = [arc.from, arc.to].filter((tip) =>
      atHinge.some(
        ([a, b]) =>
          Math.max(distance(a, arc.centre), distance(b, tip)) < slack ||
          Math.max(distance(b, arc.centre), distance(a, tip)) < slack,
      ),
    );
    return leaves.length > 0 || (isDoorLayer && arc.sweepDegrees > 60) ? [{ arc, leaves }] : [];
  });
}

export function isDoorSized({ arc }: Swing, metresPerUnit: number): boolean {
  return arc.radius * metresPerUnit >= LEAF.least && arc.radius * metresPerUnit <= LEAF.most;
}

/** Whether the line is a piece of the arc, or of the leaf that stands open at `tip`. */
export function isPartOfSwing(line: Segment, { centre, radius, from, to }: Arc, tip: Point): boolean {
  const slack = SLACK * radius;
  const onArc = (point: Point): boolean =>
    Math.abs(distance(point, centre) - radius) < 0.02 * radius &&
    across([centre, from], point) > -0.02 * radius &&
    across([centre, to], point) < 0.02 * radius;
  if (line.every(onArc) && lengthOf(line) < 0.6 * radius) return true;
  return (
    line.every((end) => distanceToSegment(end, centre, tip) < slack) &&
    line.some((end) => distance(end, centre) > 3 * slack)
  );
}
