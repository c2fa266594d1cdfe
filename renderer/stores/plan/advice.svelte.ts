import {
  pricesOf,
  savedPlan,
  type Comparison,
  type DoorAdvice,
  type Floor,
  type PricedPlan,
} from '../../../core/index.ts';
import { planSweep } from '../../actions/plan-actions.ts';
import { clock } from '../playback/clock.svelte.ts';
import { doc } from '../document/document.svelte.ts';
import { given } from './given.svelte.ts';
import { job } from './job.svelte.ts';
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
  private readonly options = $derived({ ...project.request.options, strategy: 'lean' as const, guards: given.guards });

  readonly choice: Comparison | null = $derived(ifStillAsked(this.compared, this.options));
  readonly doors: DoorAdvice[] | null = $derived(ifStillAsked(this.doorsTried, project.request.options));

  compare(): Promise<void> {
    return notice.attempt(async () => {
      const [{ floor }, { options }] = [doc, this];
      if (!floor) return;
      const priced = { ...options, ...pricesOf(doc.storey.settings) };
      const value = await job.run('Comparing', (tasks, progress) => tasks.compare(floor, priced, progress));
      if (value) this.compared = { floor, key: JSON.stringify(options), value };
    });
  }

  pick(priced: PricedPlan): void {
    const { floor } = doc;
    const { strategy, schedule } = priced;
    if (!floor || !this.choice) return;
    job.cancel();
    proofs.accept({ schedule, network: null });
    doc.change('Pick a plan', (storey) => {
      const settings = { ...storey.settings, strategy };
      const agents = { ...storey.agents, control: 'timetable' as const };
      return { settings, agents, plan: savedPlan(schedule, floor, { given: storey.given, settings, agents }) };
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

function ifStillAsked<Value>(answer: Answered<Value> | null, options: object): Value | null {
  return answer?.floor === doc.floor && answer.key === JSON.stringify(options) ? answer.value : null;
}

export const advice = new Advice();
