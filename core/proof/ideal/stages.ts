import { perimeter, signedArea, totalArea } from '../../geometry/ring.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import { sliceArea } from '../../schedule/slices.ts';
import type { Clocks } from '../clocks.ts';
import type { Problem, Stages } from '../problem.ts';
import { deviceProblem } from '../timelines.ts';
import { RestingBeams } from './beams.ts';
import { bordersOf } from './borders.ts';
import { Pass } from './pass.ts';
import { pocketProblems } from './pockets.ts';
import { Scene } from '../scene.ts';
import { seamProblems } from './seams.ts';
import { sightProblems } from './sight.ts';
import { TOLERANCE } from './tolerances.ts';

/**
 * The proof for ideal mounts. Count the unswept tiles at an intruder's place, each as often as its outline winds round
 * it. The borders pair off with each other and the walls, so the count starts at 1. It cannot change: a beam would
 * catch the intruder, a pocket closes only when nobody fits in it, and an open seam is swept on both sides or on
 * neither. At the end it is 0, so there is no intruder. No tile need be simple, or apart from the others, for this.
 */
export function* idealStages(schedule: Schedule, clocks: Clocks): Stages {
  const scene = new Scene(schedule);
  yield sightProblems(scene);
  const { devices, sweeps } = schedule;
  const passes = sweeps.map((sweep) => new Pass(devices[sweep.device], sweep, scene.effort));
  yield passProblems(passes);
  yield areaProblems(scene);
  const beams = new RestingBeams(scene, clocks);
  yield seamProblems(scene, bordersOf(scene, passes, beams), beams);
  yield pocketProblems(scene, beams);
}

function* passProblems(passes: Pass[]): Generator<Problem> {
  for (const pass of passes) {
    const fault = pass.fault();
    if (fault) yield deviceProblem(pass.device, ...fault);
  }
}

/** No tile is there twice. The seams would show that too, but could not name the cause. */
function* areaProblems({ schedule: { sweeps, pockets }, parts }: Scene): Generator<Problem> {
  const areas = [
    ...sweeps.flatMap(({ slices }) => slices.map(sliceArea)),
    ...pockets.map(({ ring }) => signedArea(ring)),
  ];
  const tiled = areas.reduce((sum, area) => sum + Math.abs(area), 0);
  const floor = totalArea(parts);
  const rounding = 10 * TOLERANCE * parts.flat().reduce((sum, ring) => sum + perimeter(ring), 0);
  if (tiled <= floor + rounding) return;
  yield { message: `The cells cover ${tiled.toFixed(3)} m², but the floor has ${floor.toFixed(3)} m².` };
}
