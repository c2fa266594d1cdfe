import { floorOf, totalArea, type Intruder, type Schedule } from '../../../core/index.ts';
import { clock } from './clock.svelte.ts';
import { Job } from '../plan/job.svelte.ts';
import { notice } from '../ui/notice.svelte.ts';
import { result } from '../plan/result.svelte.ts';

const SQUARE_METRES_EACH = 20;
const COUNTS = { least: 12, most: 100 };

/** The intruders who are let loose in the current plan. They illustrate the proof, and are no part of it. */
class Intruders {
  shown = $state(true);
  seed = $state(1);
  private released = $state.raw<{ schedule: Schedule; seed: number; all: Intruder[] } | null>(null);
  /** Apart from the user's work, which it must neither block nor cancel. */
  private readonly job = new Job();

  /** Empty until they are ready. */
  readonly all: Intruder[] = $derived(
    this.shown && this.released && this.released.schedule === result.current?.schedule ? this.released.all : [],
  );
  readonly caught: number = $derived(this.all.filter((each) => isCaught(each, clock.time)).length);

  async release(schedule: Schedule, seed: number): Promise<void> {
    if (this.released?.schedule === schedule && this.released.seed === seed) return this.job.cancel();
    const fitting = Math.round(totalArea(floorOf(schedule)) / SQUARE_METRES_EACH);
    const count = Math.max(COUNTS.least, Math.min(fitting, COUNTS.most));
    try {
      const all = await this.job.run('Releasing intruders', (tasks) => tasks.releaseIntruders(schedule, count, seed));
      if (all) this.released = { schedule, seed, all };
    } catch (error) {
      await notice.attempt(() => Promise.reject(error));
    }
  }
}

export function isCaught({ caughtAt }: Intruder, time: number): boolean {
  // The last step of a simulation may end a rounding error after the sweep.
  return caughtAt !== null && caughtAt <= time + 1e-9;
}

export const intruders = new Intruders();
