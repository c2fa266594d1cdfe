import { pointAt } from '../../geometry/angle.ts';
import { distance, distanceToSegment, interpolate, type Point, type Segment } from '../../geometry/point.ts';
import { turn } from '../../geometry/predicates.ts';
import { contains, perimeter, signedArea } from '../../geometry/ring.ts';
import type { Slice, Sweep } from '../../schedule/schedule.ts';
import { wayAcross } from './beams.ts';
import type { Problem } from '../problem.ts';
import { TOLERANCE, type Scene } from './scene.ts';
import { deviceProblem } from '../timelines.ts';

/** Metres. */
const BESIDE_EYE = 100 * TOLERANCE;

/** Every device stands on the floor, and sees the whole of each of its cells within its range. */
export function* sightProblems(scene: Scene): Generator<Problem> {
  const { devices, sweeps } = scene.schedule;
  for (const [index, place] of scene.places.entries()) {
    if (scene.walls.touches(place) || scene.parts.some((part) => contains(part, place))) continue;
    yield deviceProblem(devices[index], 0, 'stands outside the floor');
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
    const wall = wallInside(scene, eye, slice, tip);
    if (wall) return problem(wall, (where) => `A wall at ${where} hides part of its cell from ${id}.`);
  }
  return null;
}

/** Walls may lie along a slice's edges, so the slice is shrunk first. One too thin for that is judged by its beam. */
function wallInside(scene: Scene, eye: Point, [from, to, fromFar, toFar]: Slice, tip: Point): Point | null {
  const triangle = [eye, pointAt(eye, from, fromFar), pointAt(eye, to, toFar)];
  const inradius = (2 * signedArea(triangle)) / perimeter(triangle);
  if (!(inradius > TOLERANCE)) {
    const beams = [(from + to) / 2, fromFar > toFar ? from : to].map((angle) => scene.walls.beam(eye, angle, null));
    return wayAcross(scene, [eye, tip], beams, 0);
  }
  const atEye = blockAtEye(scene, triangle);
  if (atEye) return atEye;
  const inset = Math.min(TOLERANCE, inradius / 2);
  for (const wall of scene.walls.near(triangle)) {
    const inside = pointInside(wall, triangle, inset);
    if (inside) return inside;
  }
  return null;
}

/** Shrinking a slice hides a wall right beside the eye, which can block a wide angle. A device at a corner has none. */
function blockAtEye({ walls }: Scene, triangle: Point[]): Point | null {
  const [eye, ...tips] = triangle;
  const near = walls.near([eye], BESIDE_EYE);
  const corners = near.flat().filter((corner) => distance(corner, eye) <= BESIDE_EYE);
  if (near.length === 0 || corners.some((corner) => distance(corner, eye) <= TOLERANCE / 2)) return null;
  const [a, b] = near.reduce((best, wall) =>
    distanceToSegment(eye, ...wall) < distanceToSegment(eye, ...best) ? wall : best,
  );
  if (distanceToSegment(eye, a, b) > TOLERANCE) return corners.find((corner) => contains([triangle], corner)) ?? null;
  const isBehindWall = (tip: Point): boolean =>
    turn(a, b, tip) / distance(a, b) < -TOLERANCE - distance(eye, tip) * 1e-5;
  return tips.some(isBehindWall) ? eye : null;
}

function pointInside(wall: Segment, triangle: Point[], inset: number): Point | null {
  let [enter, leave] = [0, 1];
  for (let side = 0; side < 3 && enter < leave; side++) {
    const [a, b] = [triangle[side], triangle[(side + 1) % 3]];
    const length = distance(a, b);
    const depth = ([x, y]: Point): number => ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / length - inset;
    const [first, second] = [depth(wall[0]), depth(wall[1])];
    if (first <= 0 && second <= 0) return null;
    if (first < 0) enter = Math.max(enter, first / (first - second));
    if (second < 0) leave = Math.min(leave, first / (first - second));
  }
  return enter < leave ? interpolate(...wall, (enter + leave) / 2) : null;
}
