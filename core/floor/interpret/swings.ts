import type { Arc, Curve } from '../../drawing/drawing.ts';
import { RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import {
  across,
  along,
  areParallel,
  bothWays,
  lengthOf,
  linesOf,
  middleOf,
  pointBeside,
} from '../../geometry/segments.ts';

/** The widths of a door leaf, in metres. */
const LEAF = { least: 0.4, most: 1.6 };
/** As a share of the width: leaves have a thickness, and hinges are drawn off centre. */
const SLACK = 0.12;
const AJAR_DEGREES = 60;

/** The arc that a door's leaf sweeps. */
export interface Swing {
  arc: Arc;
  hinge: Point;
  width: number;
  /** The ends of the arc at which a leaf is drawn. One is the open position; two tell nothing. */
  leaves: Point[];
}

/** A swing whose ends have been told apart. */
export interface HungDoor extends Swing {
  open: Point;
  closed: Point;
}

/** On a door layer any quarter circle is a swing. Elsewhere it needs its leaf. No unit is needed. */
export function findSwings(curves: readonly Curve[], isDoorLayer: boolean): Swing[] {
  const drawn = curves.filter(({ kind }) => kind !== 'dimension');
  // The rounded corner of a filled shape is a pier's, however much it looks like a swing.
  const arcs = drawn
    .filter(({ kind }) => kind !== 'fill' || isDoorLayer)
    .flatMap((curve) => (curve.arcs?.length ? curve.arcs : fittedArc(curve)))
    .filter(({ sweepDegrees }) => sweepDegrees > 8 && sweepDegrees < 125);
  if (arcs.length === 0) return [];
  const lines = new BoxIndex(drawn.flatMap(linesOf), (line) => line);
  return arcs.flatMap((arc): Swing[] => {
    const { centre: hinge, radius: width } = arc;
    const atHinge = lines.near([hinge], SLACK * width).flatMap(bothWays);
    const leaves = [arc.from, arc.to].filter((tip) =>
      atHinge.some(([a, b]) => Math.max(distance(a, hinge), distance(b, tip)) < SLACK * width),
    );
    const isAjar = arc.sweepDegrees < AJAR_DEGREES;
    if (leaves.length > 0 || (isDoorLayer && !isAjar)) return [{ arc, hinge, width, leaves }];
    return isAjar ? sketchedSwing(arc, lines) : [];
  });
}

/** Some programs export an arc as a polyline or a spline. */
function fittedArc({ points, closed }: Curve): Arc[] {
  if (closed || points.length < 5) return [];
  const [first, middle, last] = [points[0], points[points.length >> 1], points[points.length - 1]];
  const chord: Segment = across([first, last], middle) < 0 ? [first, last] : [last, first];
  const [half, ahead, left] = [lengthOf(chord) / 2, along(chord, middle), across(chord, middle)];
  const offset = ((ahead - half) ** 2 + left ** 2 - half ** 2) / (2 * left);
  const [centre, radius] = [pointBeside(chord, half, offset), Math.hypot(half, offset)];
  const isRound = points.every((point) => Math.abs(distance(point, centre) - radius) < 0.01 * radius);
  const sweepDegrees = (2 * Math.atan2(half, offset)) / RADIANS_PER_DEGREE;
  return isRound && sweepDegrees > AJAR_DEGREES ? [{ centre, radius, from: chord[0], to: chord[1], sweepDegrees }] : [];
}

/** A short arc that was drawn by eye is not centred on the hinge, but still starts at the tip of a leaf. */
function sketchedSwing(arc: Arc, lines: BoxIndex<Segment>): Swing[] {
  const chord = distance(arc.from, arc.to);
  for (const [open, closed] of bothWays([arc.from, arc.to])) {
    const leaf = lines
      .near([open], chord / 2)
      .flatMap(bothWays)
      .find(([hinge, tip]) => {
        const width = distance(hinge, tip);
        const isRound = [open, closed].every((end) => Math.abs(distance(hinge, end) - width) < SLACK * width);
        return isRound && distance(tip, open) < 0.45 * chord && chord > SLACK * width && chord < 0.7 * width;
      });
    if (leaf) return [{ arc, hinge: leaf[0], width: lengthOf(leaf), leaves: [open] }];
  }
  return [];
}

export function isDoorSized({ width }: Swing, metresPerUnit: number): boolean {
  return width * metresPerUnit >= LEAF.least && width * metresPerUnit <= LEAF.most;
}

/**
 * Tells each swing's closed end from its open one: by its leaf, by the other half of a double door, and by the wall
 * that runs on past the door. In metres.
 */
export function hangDoors(swings: readonly Swing[], walls: BoxIndex<Segment>): HungDoor[] {
  const positions = new BoxIndex(
    swings.flatMap(({ arc, hinge }): Segment[] => [
      [hinge, arc.from],
      [hinge, arc.to],
    ]),
    ([, tip]) => [tip],
  );
  return swings.map((swing) => {
    const { arc, hinge, width, leaves } = swing;
    const score = (tip: Point): number => {
      const span: Segment = [hinge, tip];
      const runsOn = [-0.25, width + 0.25]
        .map((ahead) => pointBeside(span, ahead, 0))
        .filter((point) =>
          walls.near([point], 0.15).some((wall) => areParallel(span, wall) && distanceToSegment(point, ...wall) < 0.15),
        );
      const hasMate = positions.near([tip], 0.1).some((other) => areMates(span, other));
      return runsOn.length + (hasMate ? 3 : 0) - (leaves.includes(tip) ? 1.5 : 0);
    };
    const [closed, open] = score(arc.from) >= score(arc.to) ? [arc.from, arc.to] : [arc.to, arc.from];
    return { ...swing, closed, open };
  });
}

/** Whether two leaves, each from its hinge, are the halves of a double door. */
export function areMates(leaf: Segment, other: Segment): boolean {
  return distance(leaf[1], other[1]) < 0.1 && distance(leaf[0], other[0]) > 0.95 * (lengthOf(leaf) + lengthOf(other));
}

/** Whether the line is a piece of the door's arc, or of its open leaf. */
export function isPartOfDoor(
  line: Segment,
  { arc: { centre, radius, from, to }, hinge, width, open, closed }: HungDoor,
): boolean {
  const onArc = (point: Point): boolean =>
    Math.abs(distance(point, centre) - radius) < 0.02 * radius &&
    across([centre, from], point) > -0.02 * radius &&
    across([centre, to], point) < 0.02 * radius;
  if (line.every(onArc) && lengthOf(line) < 0.6 * radius) return true;
  const slack = 1.5 * SLACK * width;
  const isOnWall = distanceToSegment(middleOf(line), hinge, closed) < 0.02 * width;
  return (
    !isOnWall &&
    line.every((end) => distanceToSegment(end, hinge, open) < slack) &&
    line.some((end) => distance(end, hinge) > 2 * slack)
  );
}
