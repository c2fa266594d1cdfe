import type { Point, Segment } from '../../geometry/point.ts';
import { poseAt } from '../../schedule/pose.ts';
import { isSurelyBy } from '../clocks.ts';
import { formatTime, type Problem } from '../problem.ts';
import type { RestingBeams } from './beams.ts';
import { beamOf } from './rays.ts';
import { roomIn } from './room.ts';
import type { Scene } from '../scene.ts';

/** At its moment, every point of a small pocket is too near to a wall or a beam for an intruder to stand there. */
export function* pocketProblems(scene: Scene, beams: RestingBeams): Generator<Problem> {
  const { pockets, sweeps, devices, intruderRadius: radius } = scene.schedule;
  for (const pocket of pockets) {
    const { sweep, t, ring: drawn } = pocket;
    const { device, start, end } = sweeps[sweep];
    const { id } = devices[device];
    const ring = drawn.map((point) => scene.local(point));
    const obstacles = scene.walls.near(ring, radius);
    const [closing, passing] = [beams.closing(pocket), [{ device, t }]];
    const isThere = isSurelyBy(beams.clocks, closing, passing) && isSurelyBy(beams.clocks, passing, closing);
    if (isThere && t >= start && t <= end) obstacles.push(beamOf(scene, device, poseAt(devices[device], t).angle));
    const findRoom = (resting: Segment[]): Point | null => roomIn(scene, ring, [...obstacles, ...resting]);
    const room = beams.weakSpot(ring, closing, closing, findRoom);
    if (!room) continue;
    yield scene.problem(room, (where) => `An intruder can hide at ${where} while ${id} passes at ${formatTime(t)}.`, {
      t,
      device: id,
    });
  }
}
