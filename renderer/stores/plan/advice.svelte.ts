import {
  pricesOf,
  savedPlan,
  requestOf,
  type Comparison,
  type DoorAdvice,
  type Floor,
  type PlanOptions,
  type PricedPlan,
  type Strategy,
  type Schedule,
} from '../../../core/index.ts';
import { planSweep } from '../../actions/plan-actions.ts';
import { clock } from '../playback/clock.svelte.ts';
import { doc } from '../document/document.svelte.ts';
import { GOALS } from '../../text/strategies.ts';
import { Job, job } from './job.svelte.ts';
import { notice } from '../ui/notice.svelte.ts';
import { project } from '../document/project.svelte.ts';
import { proofs } from './proofs.svelte.ts';
import { view } from '../ui/view.svelte.ts';

/** An answer, with the floor and the options that it holds for. */
interface Answered<Value> {
  floor: Floor;
  key: string;
  value: Value;
}

/** What the planner says, on request, about other ways to clear the floor. It is not saved with the project. */
class Advice {
  private compared = $state.raw<Answered<Comparison> | null>(null);
  private doorsTried = $state.raw<Answered<DoorAdvice[]> | null>(null);
  /** Every strategy is tried, so the one that is chosen makes no difference. */
  private readonly options = $derived(optionsFor('lean'));
  private mixFound = $state.raw<Answered<Schedule | string> | null>(null);
  private readonly mixOptions = $derived(optionsFor(GOALS.cost.strategy));
  /** Apart from the user's work, which it must neither block nor cancel. */
  readonly mixJob = new Job();

  readonly choice: Comparison | null = $derived(ifStillAsked(this.compared, this.options));
  readonly doors: DoorAdvice[] | null = $derived(ifStillAsked(this.doorsTried, project.request.options));

  /** The cheapest mix on the same terms, or why there is none. */
  readonly mix: Schedule | string | null = $derived(ifStillAsked(this.mixFound, this.mixOptions));

  async findMix(): Promise<void> {
    const [{ floor }, options] = [doc, this.mixOptions];
    if (!floor) return;
    const answer = await this.mixJob
      .run('Pricing the cheapest mix', async (tasks, progress) =>
        tasks.plan(floor, { options, agents: null }, progress),
      )
      .catch((error: Error) => error.message);
    if (answer === null) return;
    const value = typeof answer === 'string' ? answer : 'schedule' in answer ? answer.schedule : 'No plan was found.';
    this.mixFound = { floor, key: JSON.stringify(options), value };
  }

  compare(): Promise<void> {
    return notice.attempt(async () => {
      const [{ floor }, { options }] = [doc, this];
      if (!floor) return;
      const priced = { ...options, ...pricesOf(doc.storey.settings) };
      const value = await job.run('Comparing', (tasks, progress) => tasks.compare(floor, priced, progress));
      if (value) this.compared = { floor, key: JSON.stringify(options), value };
    });
  }

  /** Takes a plan of the comparison, or the cheapest mix. */
  pick({ strategy, schedule }: Pick<PricedPlan, 'strategy' | 'schedule'>): void {
    const { floor } = doc;
    if (!floor) return;
    job.cancel();
    proofs.accept({ schedule, network: null });
    doc.change('Pick a plan', (storey) => {
      const settings = { ...storey.settings, strategy };
      const agents = { ...storey.agents, control: 'timetable' as const };
      return {
        settings,
        agents,
        plan: savedPlan(schedule, floor, { ...storey, settings, agents }, doc.project.catalogue),
      };
    });
    clock.seek(0);
    view.deselect();
    // A comparison keeps the agents' timelines, but not their states and messages.
    if (project.request.agents) void planSweep();
  }

  tryDoors(): Promise<void> {
    return notice.attempt(async () => {
      const [{ floor }, { source, edits }, { options }] = [doc, doc.storey, project.request];
      if (!floor || !source) return;
      const value = await job.run('Trying doors', (tasks, progress) =>
        tasks.adviseOnDoors(source, edits, floor, options, progress),
      );
      if (value) this.doorsTried = { floor, key: JSON.stringify(options), value };
    });
  }

  secure({ securedAt }: DoorAdvice): void {
    doc.change('Secure a door', ({ edits }) => ({
      edits: { ...edits, securedDoors: [...(edits.securedDoors ?? []), securedAt] },
    }));
  }
}

function optionsFor(strategy: Strategy): PlanOptions {
  const { inputs } = project;
  const agents = { ...inputs.agents, control: 'timetable' as const };
  return requestOf({ ...inputs, settings: { ...inputs.settings, strategy }, agents }).options;
}

function ifStillAsked<Value>(answer: Answered<Value> | null, options: object): Value | null {
  return answer?.floor === doc.floor && answer.key === JSON.stringify(options) ? answer.value : null;
}

export const advice = new Advice();
