import { NoPlanError } from './errors.ts';
import type { Floor } from './floor/floor.ts';
import { nearOrigin } from './geometry/origin.ts';
import { place } from './placement/place.ts';
import { checkedOptions, type PlanOptions } from './plan-options.ts';
import { silently, type Progress } from './progress.ts';
import { seededRandom } from './random.ts';
import { verify } from './proof/verify.ts';
import { assemble, perform } from './schedule/assemble.ts';
import type { Schedule } from './schedule/schedule.ts';
import { timeTree } from './schedule/timing.ts';

/** Places devices on the floor and times their sweep. Returns only what the proof checker has accepted. */
export function plan(floor: Floor, given: Partial<PlanOptions> = {}, progress: Progress = silently): Schedule {
  const options = checkedOptions(given);
  const { origin, parts } = nearOrigin(floor.parts);
  const tree = place(parts, options.intruderRadius, seededRandom(options.seed)(), progress);
  progress('Timing the sweep', 0);
  const timed = timeTree(tree, options.timing, options);
  if (!timed) throw new NoPlanError('The devices would wait for each other in a circle.');
  const { parts: drawn, metresPerUnit } = floor;
  const schedule = assemble(perform(timed), { ...options, parts: drawn, metresPerUnit, origin, range: null });
  progress('Proving the sweep', 0);
  const { cleared, problems } = verify(schedule);
  if (!cleared) throw new NoPlanError(`No plan was proved. ${problems[0].message}`);
  return schedule;
}
