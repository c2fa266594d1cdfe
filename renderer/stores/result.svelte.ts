import type { Floor, PlanOptions, Playback, Schedule } from '../../core/index.ts';
import { project } from './project.svelte.ts';

/** A proved schedule, with what it was made from. */
export interface Plan {
  floor: Floor;
  options: PlanOptions;
  schedule: Schedule;
  playback: Playback;
}

class Result {
  latest = $state.raw<Plan | null>(null);

  /** The latest plan, while it still fits the floor and the settings. Only this may be called cleared or exported. */
  readonly current: Plan | null = $derived.by(() => {
    const { latest } = this;
    if (!latest || latest.floor !== project.storey?.floor) return null;
    return JSON.stringify(latest.options) === JSON.stringify(project.options) ? latest : null;
  });

  get outOfDate(): boolean {
    return this.latest !== null && this.current === null;
  }
}

export const result = new Result();
