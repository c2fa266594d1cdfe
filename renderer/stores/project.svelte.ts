import { AGENT_STRATEGIES, DEFAULT_PLAN_OPTIONS, DEFAULT_TRAVEL_SPEED, type PlanOptions } from '../../core/index.ts';
import { factsOf } from '../strategies.ts';
import type { AgentOptions, Request } from '../worker/planning.ts';
import type { Storey } from '../worker/tasks.ts';
import { given } from './given.svelte.ts';

export const CONTROLS = ['timetable', 'agents', 'deployment'] as const;
export type Control = (typeof CONTROLS)[number];

const IN_PLACE = { deploy: 'none', travelSpeed: DEFAULT_TRAVEL_SPEED, sweepEarly: false } as const;

/** What the user has given. Plans are made from it, and from the given devices. */
class Project {
  storey = $state.raw<Storey | null>(null);
  options = $state<Omit<PlanOptions, 'guards'>>({ ...DEFAULT_PLAN_OPTIONS });
  /** It counts only where `offersControl`. */
  chosenControl = $state<Control>('timetable');
  deployment = $state<Omit<AgentOptions, 'strategy'>>({ ...IN_PLACE, deploy: 'depth-first' });

  readonly usesGiven: boolean = $derived(factsOf(this.options.strategy).usesGiven ?? false);
  private readonly agentStrategy = $derived(AGENT_STRATEGIES.find((each) => each === this.options.strategy));
  readonly offersControl: boolean = $derived(this.agentStrategy !== undefined && !this.usesGiven);
  /** What moves the devices. */
  readonly control: Control = $derived.by(() => {
    if (this.offersControl) return this.chosenControl;
    return this.agentStrategy ? 'agents' : 'timetable';
  });

  /** Plain data, fit for the worker. */
  readonly request: Request = $derived.by(() => {
    const { agentStrategy: strategy, control } = this;
    const options = { ...this.options, guards: this.usesGiven ? given.guards : [] };
    if (!strategy || control === 'timetable') return { options, agents: null };
    const deployment = control === 'deployment' ? this.deployment : IN_PLACE;
    return { options, agents: { strategy, ...deployment } };
  });
}

export const project = new Project();
