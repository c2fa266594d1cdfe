import { pointAt } from '../../geometry/angle.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { crossingFraction, turn } from '../../geometry/predicates.ts';
import type { Scene } from '../scene.ts';
import { halfAngleOver, TOLERANCE } from './tolerances.ts';

/** From a device to where a wall or its range stops the longer side of its beam. */
export function beamOf(scene: Scene, device: number, degrees: number): Segment {
  const eye = scene.places[device];
  const longerSide = (half: number): number =>
    Math.max(reachOf(scene, eye, degrees - half), reachOf(scene, eye, degrees + half));
  const widest = halfAngleOver(0);
  let reach = longerSide(widest);
  if (halfAngleOver(reach) < widest) reach = Math.min(reach, longerSide(halfAngleOver(reach)));
  return [eye, pointAt(eye, degrees, Math.min(reach, scene.schedule.devices[device].range ?? Infinity))];
}

export function isOnFloor(scene: Scene, point: Point): boolean {
  return wallsAt(scene, point).length > 0 || reachOf(scene, point, 0) > 0;
}

/** The walls on which a point stands, the nearest first. */
export function wallsAt({ walls }: Scene, point: Point): Segment[] {
  const away = (wall: Segment): number => distanceToSegment(point, ...wall);
  return walls
    .near([point], TOLERANCE)
    .filter((wall) => away(wall) <= TOLERANCE)
    .sort((a, b) => away(a) - away(b));
}

/** The distance to the first wall; 0 if the ray does not start out across the floor. */
function reachOf(scene: Scene, eye: Point, degrees: number): number {
  const { walls, diameter } = scene;
  const own = wallsAt(scene, eye);
  const ray: Segment = [eye, pointAt(eye, degrees, diameter)];
  const isAtCorner = own.flat().some((corner) => distance(corner, eye) <= TOLERANCE);
  if (own.length > 0 && !isAtCorner && turn(...own[0], ray[1]) < 0) return 0;
  // Legs that double in length find a near wall without a look at the far ones.
  for (let from = 0, to = diameter / Math.sqrt(walls.items.length); from <= diameter; from = to, to *= 2) {
    const [first] = walls
      .near([pointAt(eye, degrees, from), pointAt(eye, degrees, to)], TOLERANCE)
      .filter((wall) => turn(...ray, wall[0]) > 0 !== turn(...ray, wall[1]) > 0)
      .map((wall) => ({ wall, reach: diameter * crossingFraction(ray, wall) }))
      .filter(({ wall, reach }) => reach > 0 && reach <= to && distanceToSegment(eye, ...wall) > TOLERANCE)
      .sort((a, b) => a.reach - b.reach);
    if (first) return turn(...first.wall, eye) > 0 ? first.reach : 0;
  }
  return 0;
}
