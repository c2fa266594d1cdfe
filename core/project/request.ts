import { IDEAL_SITE } from '../placement/site-options.ts';
import { catalogueFor, type PlanOptions } from '../plan/plan-options.ts';
import { DEFAULT_TRAVEL_SPEED, type SimulationOptions } from '../plan/simulate.ts';
import { AGENT_STRATEGIES, STRATEGY_TRAITS, type Strategy } from '../plan/strategy-table.ts';
import { devicesIn, type Catalogue } from '../schedule/hardware/catalogue.ts';
import { NO_PRICES } from '../schedule/hardware/device-model.ts';
import { honoursSite } from './plan-terms.ts';
import type { Control, PlanInputs, SavedPlan } from './project.ts';

export type AgentOptions = Pick<SimulationOptions, 'strategy' | 'deploy' | 'travelSpeed' | 'sweepEarly'>;

export interface Request {
  options: PlanOptions;
  /** Null where a timetable moves the devices. */
  agents: AgentOptions | null;
}

/** All that a plan depends on, but for the floor. */
export type PlanTerms = PlanInputs & { catalogue: Catalogue | null };

const IN_PLACE = { deploy: 'none', travelSpeed: DEFAULT_TRAVEL_SPEED, sweepEarly: false } as const;

/** The plan was made for the devices, settings and catalogue that hold now. Its floor is for `fitsFloor` to judge. */
export function answersTerms({ madeFrom }: SavedPlan, terms: PlanTerms): boolean {
  return isSameRequest(requestOf(madeFrom), requestOf(terms));
}

export function isSameRequest(a: Request, b: Request): boolean {
  return keyOf(a) === keyOf(b);
}

/** Extras only price a plan. A project's file keeps the fields of a device or an item, but not their order. */
function keyOf({ options, agents }: Request): string {
  const catalogue = devicesIn(catalogueFor(options) ?? []);
  return JSON.stringify([{ ...options, catalogue }, agents], (_, value: unknown) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}

/** Plain data, fit for the worker. A plan is out of date when this differs from what it was: so no prices. */
export function requestOf(inputs: PlanTerms): Request {
  const [strategy, control] = [agentStrategyOf(inputs), controlOf(inputs)];
  const kept = heedsGiven(inputs.settings.strategy) ? inputs.given.guards : [];
  const guards = kept.map((guard) => ({ ...guard, isNew: inputs.given.added.includes(guard.id) }));
  const site = honoursSite(inputs) ? { catalogue: inputs.catalogue, previous: [] } : IDEAL_SITE;
  const options = { ...inputs.settings, ...NO_PRICES, solver: null, ...site, guards };
  if (!strategy || control === 'timetable') return { options, agents: null };
  const { deploy, travelSpeed, sweepEarly } = control === 'deployment' ? inputs.agents : IN_PLACE;
  return { options, agents: { strategy, deploy, travelSpeed, sweepEarly } };
}

export function usesGiven({ settings }: PlanInputs): boolean {
  return STRATEGY_TRAITS[settings.strategy].given === 'only';
}

function agentStrategyOf({ settings }: PlanInputs): (typeof AGENT_STRATEGIES)[number] | undefined {
  return AGENT_STRATEGIES.find((each) => each === settings.strategy);
}

export function offersControl(inputs: PlanInputs): boolean {
  return agentStrategyOf(inputs) !== undefined && !usesGiven(inputs);
}

export function controlOf(inputs: PlanInputs): Control {
  if (offersControl(inputs)) return inputs.agents.control;
  return agentStrategyOf(inputs) ? 'agents' : 'timetable';
}

export function heedsGiven(strategy: Strategy): boolean {
  return STRATEGY_TRAITS[strategy].given !== 'none';
}
