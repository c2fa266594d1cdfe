import type { Schedule } from '../../../core/index.ts';
import type { Proved } from '../../worker/planning.ts';
import { Job } from './job.svelte.ts';

/** The schedules that the proof checker has accepted since the app started. A file's word counts for nothing. */
class Proofs {
  /** Checks saved plans. */
  readonly job = new Job();
  private readonly accepted = new WeakMap<Schedule, Proved>();
  /** A WeakMap is not reactive, so its readers depend on this. */
  private count = $state(0);

  of(schedule: Schedule): Proved | null {
    return this.count > 0 ? (this.accepted.get(schedule) ?? null) : null;
  }

  accept(proved: Proved): void {
    this.accepted.set(proved.schedule, proved);
    this.count++;
  }
}

export const proofs = new Proofs();
