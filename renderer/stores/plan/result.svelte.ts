import { fitsFloor, Playback, savedPlan, type Floor, type Shortfall, type Storey } from '../../../core/index.ts';
import type { Proved, Request } from '../../worker/planning.ts';
import { doc } from '../document/document.svelte.ts';
import { project, requestOf } from '../document/project.svelte.ts';
import { proofs } from './proofs.svelte.ts';

/** A proved schedule, and what was asked for. */
export interface Plan extends Request, Proved {
  playback: Playback;
}

class Result {
  latestShortfall = $state.raw<(Request & Shortfall & { floor: Floor }) | null>(null);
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

  get outOfDate(): boolean {
    return this.latest !== null && this.current === null && this.shortfall === null;
  }

  /** Makes a schedule that the worker has just proved the plan of the storey, as it was when asked. */
  keep(proved: Proved, floor: Floor, asked: Storey): void {
    proofs.accept(proved);
    this.latestShortfall = null;
    doc.change('Plan the sweep', () => ({ plan: savedPlan(proved.schedule, floor, asked) }), { storeyId: asked.id });
  }
}

function isStillAsked(answer: Request | null): boolean {
  const keyOf = ({ options, agents }: Request): string => JSON.stringify([options, agents]);
  return answer !== null && keyOf(answer) === keyOf(project.request);
}

export const result = new Result();
