import type { Floor, Playback, Shortfall } from '../../core/index.ts';
import type { Proved, Request } from '../worker/planning.ts';
import { project } from './project.svelte.ts';

/** What an answer was made from. */
interface Question extends Request {
  floor: Floor;
}

/** A proved schedule. */
export interface Plan extends Question, Proved {
  playback: Playback;
}

class Result {
  latest = $state.raw<Plan | null>(null);
  latestShortfall = $state.raw<(Question & Shortfall) | null>(null);

  /** The latest plan, while it still fits the floor and the settings. Only this may be called cleared or exported. */
  readonly current: Plan | null = $derived(ifStillAsked(this.latest));
  /** Why the given devices, as they stand now, cannot clear the floor. */
  readonly shortfall: Shortfall | null = $derived(ifStillAsked(this.latestShortfall));

  get outOfDate(): boolean {
    return this.latest !== null && this.current === null;
  }
}

function ifStillAsked<Answer extends Question>(answer: Answer | null): Answer | null {
  if (!answer || answer.floor !== project.storey?.floor) return null;
  const keyOf = ({ options, agents }: Request): string => JSON.stringify([options, agents]);
  return keyOf(answer) === keyOf(project.request) ? answer : null;
}

export const result = new Result();
