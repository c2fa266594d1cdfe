import { LEAST_RADIUS, roomFor } from '../../geometry/clearance.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import { poseAt } from '../../schedule/pose.ts';
import type { RestingBeams } from './beams.ts';
import { isSurelyBy } from '../clocks.ts';
import { formatTime, type Problem } from '../problem.ts';
import type { Scene } from './scene.ts';

/** At its moment, every point of a small pocket is too near to a wall or a beam for an intruder to stand there. */
export function* pocketProblems(scene: Scene, beams: RestingBeams): Generator<Problem> {
  const { pockets, sweeps, devices, intruderRadius: radius } = scene.schedule;
  for (const pocket of pockets) {
    const { sweep, t, ring: drawn } = pocket;
    const { device, start, end } = sweeps[sweep];
    const { id, range } = devices[device];
    const ring = drawn.map((point) => scene.local(point));
    const obstacles = scene.walls.near(ring, radius);
    const [closing, passing] = [beams.closing(pocket), [{ device, t }]];
    const isThere = isSurelyBy(beams.clocks, closing, passing) && isSurelyBy(beams.clocks, passing, closing);
    if (isThere && t >= start && t <= end) {
      obstacles.push(scene.walls.beam(scene.places[device], poseAt(devices[device], t).angle, range));
    }
    const findRoom = (resting: Segment[]): Point | null =>
      roomFor(radius, radius / 400, ring, [...obstacles, ...resting]);
    const room = radius < LEAST_RADIUS ? ring[0] : beams.weakSpot(ring, closing, closing, findRoom);
    if (!room) continue;
    yield scene.problem(room, (where) => `An intruder can hide at ${where} while ${id} passes at ${formatTime(t)}.`, {
      t,
      device: id,
    });
  }
}
