import {
  fitsFloor,
  isSameRequest,
  Playback,
  requestOf,
  savedPlan,
  type Floor,
  type PlanTerms,
  type Request,
  type Schedule,
  type Shortfall,
} from '../../../core/index.ts';
import type { Proved } from '../../worker/planning.ts';
import { doc } from '../document/document.svelte.ts';
import { project } from '../document/project.svelte.ts';
import { changesBetween, type Changes } from './changes.ts';
import { proofs } from './proofs.svelte.ts';

/** A proved schedule, and what was asked for. */
export interface Plan extends Request, Proved {
  playback: Playback;
}

interface Asked {
  floor: Floor;
  terms: PlanTerms;
  storeyId: number;
  mendedFrom?: Schedule;
  /** The plan follows from the last edit, and is undone with it. */
  joins?: boolean;
}

class Result {
  latestShortfall = $state.raw<(Request & Shortfall & { floor: Floor }) | null>(null);
  /** For each mended schedule, the one that it was mended from. */
  private readonly origins = new WeakMap<Schedule, Schedule>();
  private readonly saved = $derived(doc.storey.plan);
  private readonly proved = $derived(this.saved && proofs.of(this.saved.schedule));
  private readonly fits = $derived(this.saved !== null && doc.floor !== null && fitsFloor(this.saved, doc.floor));

  /** The storey's plan, once the proof checker has accepted it. It may be out of date. */
  readonly latest: Plan | null = $derived.by(() => {
    const { saved, proved } = this;
    return saved && proved && { ...requestOf(saved.madeFrom), ...proved, playback: new Playback(proved.schedule) };
  });
  /** The latest plan, while it still fits the floor and the settings. Only this may be called cleared or exported. */
  readonly current: Plan | null = $derived(this.fits && isStillAsked(this.latest) ? this.latest : null);
  /** Why the given devices, as they stand now, cannot clear the floor. */
  readonly shortfall: Shortfall | null = $derived(
    this.latestShortfall?.floor === doc.floor && isStillAsked(this.latestShortfall) ? this.latestShortfall : null,
  );

  /** What mending changed, if that is how the current plan came about. */
  readonly changes: Changes | null = $derived.by(() => {
    const schedule = this.current?.schedule;
    const origin = schedule && this.origins.get(schedule);
    return schedule && origin ? changesBetween(origin.devices, schedule.devices) : null;
  });

  get outOfDate(): boolean {
    return this.latest !== null && this.current === null && this.shortfall === null;
  }

  /** Makes a schedule that the worker has just proved the plan of the storey, as it was when asked. */
  keep(proved: Proved, { floor, terms, storeyId, mendedFrom, joins }: Asked): void {
    if (mendedFrom) this.origins.set(proved.schedule, mendedFrom);
    proofs.accept(proved);
    this.latestShortfall = null;
    doc.change('Plan the sweep', () => ({ plan: savedPlan(proved.schedule, floor, terms, terms.catalogue) }), {
      storeyId,
      joins,
    });
  }
}

function isStillAsked(answer: Request | null): boolean {
  return answer !== null && isSameRequest(answer, project.request);
}

export const result = new Result();
