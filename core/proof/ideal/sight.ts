import { pointAt } from '../../geometry/angle.ts';
import { distance, distanceToSegment, interpolate, type Point, type Segment } from '../../geometry/point.ts';
import { perimeter, signedArea } from '../../geometry/ring.ts';
import { across } from '../../geometry/segments.ts';
import type { Slice, Sweep } from '../../schedule/schedule.ts';
import type { Problem } from '../problem.ts';
import { deviceProblem } from '../timelines.ts';
import { beamOf, isOnFloor, wallsAt } from './rays.ts';
import { wayAcross } from './room.ts';
import type { Scene } from '../scene.ts';
import { halfAngleOver, halfWidthAt, TOLERANCE } from './tolerances.ts';

/** Every device stands on the floor, and sees the whole of each of its cells within its range. */
export function* sightProblems(scene: Scene): Generator<Problem> {
  const { devices, sweeps } = scene.schedule;
  for (const [index, place] of scene.places.entries()) {
    if (!isOnFloor(scene, place)) yield deviceProblem(devices[index], 0, 'stands outside the floor');
  }
  for (const sweep of sweeps) {
    const problem = cellProblem(scene, sweep);
    if (problem) yield problem;
  }
}

function cellProblem(scene: Scene, { device, slices, start }: Sweep): Problem | null {
  const { id, range } = scene.schedule.devices[device];
  const eye = scene.places[device];
  const problem = (place: Point, describe: (where: string) => string): Problem =>
    scene.problem(place, describe, { t: start, device: id });
  for (const [index, slice] of slices.entries()) {
    const [from, to, fromFar, toFar, fromNear, toNear] = slice;
    const inOrder = from < to && to - from < 180 && (index === 0 || slices[index - 1][1] <= from);
    if (!(inOrder && fromNear >= 0 && fromNear <= fromFar && toNear >= 0 && toNear <= toFar)) {
      return problem(eye, (where) => `The cell of ${id} at ${where} has a malformed slice.`);
    }
    const tip = fromFar > toFar ? pointAt(eye, from, fromFar) : pointAt(eye, to, toFar);
    if (range !== null && Math.max(fromFar, toFar) > range + TOLERANCE) {
      return problem(tip, (where) => `${id} must reach ${where}, which is past its range of ${range} m.`);
    }
    const wall = wallInside(scene, device, slice, tip);
    if (wall) return problem(wall, (where) => `A wall at ${where} hides part of its cell from ${id}.`);
  }
  return null;
}

/**
 * Walls may lie along a slice's edges, so the slice is shrunk first. Shrinking by a length would let off a wall near
 * the eye, which hides a wide angle, so it is also shrunk by an angle. One too thin to shrink is judged by its beam.
 */
function wallInside(scene: Scene, device: number, [from, to, fromFar, toFar]: Slice, tip: Point): Point | null {
  const eye = scene.places[device];
  const [right, left] = [pointAt(eye, from, fromFar), pointAt(eye, to, toFar)];
  const triangle = [eye, right, left];
  const inradius = (2 * signedArea(triangle)) / perimeter(triangle);
  if (!(inradius > TOLERANCE)) {
    const beams = [(from + to) / 2, fromFar > toFar ? from : to].map((angle) => beamOf(scene, device, angle));
    return wayAcross(scene, [eye, tip], beams, 0);
  }
  if (isBehindOwnWall(scene, eye, [right, left])) return eye;
  const inset = Math.min(TOLERANCE, inradius / 2);
  const reach = distance(eye, tip);
  const margin = Math.min(halfAngleOver(reach), 0.45 * (to - from));
  const farSide: Side = { line: [right, left], inset };
  const byLength: Side[] = [{ line: [eye, right], inset }, farSide, { line: [left, eye], inset }];
  const byAngle: Side[] = [
    { line: [eye, pointAt(eye, from + margin, reach)], inset: 0 },
    farSide,
    { line: [pointAt(eye, to - margin, reach), eye], inset: 0 },
  ];
  for (const wall of scene.walls.near(triangle)) {
    const isOwn = distanceToSegment(eye, ...wall) <= TOLERANCE;
    const inside = pointInside(wall, byLength) ?? (isOwn ? null : pointInside(wall, byAngle));
    if (inside) return inside;
  }
  return null;
}

/** A device on a wall looks to its floor side only. From a corner, a look into the wall meets the wall's other face. */
function isBehindOwnWall(scene: Scene, eye: Point, tips: Point[]): boolean {
  const own = wallsAt(scene, eye);
  if (own.length === 0 || own.flat().some((corner) => distance(corner, eye) <= TOLERANCE / 2)) return false;
  return tips.some((tip) => across(own[0], tip) < -TOLERANCE - halfWidthAt(distance(eye, tip)));
}

/** All that is more than `inset` to the left of a line. */
interface Side {
  line: Segment;
  inset: number;
}

function pointInside(wall: Segment, sides: Side[]): Point | null {
  let [enter, leave] = [0, 1];
  for (const { line, inset } of sides) {
    const [first, second] = [across(line, wall[0]) - inset, across(line, wall[1]) - inset];
    if (first <= 0 && second <= 0) return null;
    if (first < 0) enter = Math.max(enter, first / (first - second));
    if (second < 0) leave = Math.min(leave, first / (first - second));
  }
  return enter < leave ? interpolate(...wall, (enter + leave) / 2) : null;
}
