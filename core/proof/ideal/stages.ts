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
import { Scene, TOLERANCE } from './scene.ts';
import { seamProblems } from './seams.ts';
import { sightProblems } from './sight.ts';

/**
 * The proof for ideal mounts. An intruder starts in the unswept part of some tile. It cannot cross that tile's beam,
 * and it can cross a border only into another unswept part. At the end there is none.
 */
export function* idealStages(schedule: Schedule, clocks: Clocks): Stages {
  const scene = new Scene(schedule);
  yield sightProblems(scene);
  const { devices, sweeps } = schedule;
  const passes = sweeps.map((sweep) => new Pass(devices[sweep.device], sweep));
  yield passProblems(passes);
  const beams = new RestingBeams(scene, clocks);
  yield seamProblems(scene, bordersOf(scene, passes, beams), beams);
  yield areaProblems(scene);
  yield pocketProblems(scene, beams);
}

function* passProblems(passes: Pass[]): Generator<Problem> {
  for (const pass of passes) {
    const fault = pass.fault();
    if (fault) yield deviceProblem(pass.device, ...fault);
  }
}

/** Tiles that leave nothing out and add up to the floor do not overlap. */
function* areaProblems({ schedule: { sweeps, pockets }, parts }: Scene): Generator<Problem> {
  const areas = [
    ...sweeps.flatMap(({ slices }) => slices.map(sliceArea)),
    ...pockets.map(({ ring }) => signedArea(ring)),
  ];
  const tiled = areas.reduce((sum, area) => sum + Math.abs(area), 0);
  const floor = totalArea(parts);
  const rounding = 10 * TOLERANCE * parts.flat().reduce((sum, ring) => sum + perimeter(ring), 0);
  if (Math.abs(tiled - floor) <= rounding) return;
  yield { message: `The cells cover ${tiled.toFixed(3)} m², but the floor has ${floor.toFixed(3)} m².` };
}
