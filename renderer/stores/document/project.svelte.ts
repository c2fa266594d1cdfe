import {
  AGENT_STRATEGIES,
  checkedModel,
  DEFAULT_PLAN_OPTIONS,
  DEFAULT_TRAVEL_SPEED,
  honoursSite,
  IDEAL_SITE,
  isAsBuilt,
  NO_PRICES,
  STRATEGY_TRAITS,
  type Catalogue,
  type Control,
  type PlanInputs,
  type Prices,
} from '../../../core/index.ts';
import { heedsGiven } from '../../text/strategies.ts';
import type { Request } from '../../worker/planning.ts';
import { doc } from './document.svelte.ts';

/** All that a plan depends on, but for the floor. */
export type PlanTerms = PlanInputs & { catalogue: Catalogue | null };

const IN_PLACE = { deploy: 'none', travelSpeed: DEFAULT_TRAVEL_SPEED, sweepEarly: false } as const;

/** The current storey's settings, for fields to bind to. Setting one is a change to the document. */
class Settings {
  readonly options = bindable(
    () => doc.storey.settings,
    (label, settings) => doc.change(label, () => ({ settings }), { merge: true }),
  );
  readonly deployment = bindable(
    () => doc.storey.agents,
    (label, agents) => doc.change(label, () => ({ agents }), { merge: true }),
  );

  readonly usesGiven: boolean = $derived(usesGiven(doc.storey));
  readonly offersControl: boolean = $derived(offersControl(doc.storey));
  /** What moves the devices. */
  readonly control: Control = $derived(controlOf(doc.storey));
  readonly inputs: PlanTerms = $derived({ ...doc.storey, catalogue: doc.project.catalogue });
  readonly request: Request = $derived(requestOf(this.inputs));
  /** The settings describe a real site, whether or not the strategy can plan for one. */
  readonly describesSite: boolean = $derived(
    isAsBuilt({ ...IDEAL_SITE, ...doc.storey.settings, catalogue: doc.project.catalogue }),
  );
  readonly honoursSite: boolean = $derived(honoursSite(doc.storey));
  readonly plansAsBuilt: boolean = $derived(this.honoursSite && isAsBuilt(this.request.options));

  /** For every storey. They are checked here, since no planner judges a price before it is added up. */
  setPrices(prices: Prices): void {
    checkedModel({ ...DEFAULT_PLAN_OPTIONS, ...prices });
    const storeys = doc.project.storeys.map((storey) => ({ ...storey, settings: { ...storey.settings, ...prices } }));
    doc.changeProject('Change the prices', () => ({ storeys }), { merge: true });
  }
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

function usesGiven({ settings }: PlanInputs): boolean {
  return STRATEGY_TRAITS[settings.strategy].given === 'only';
}

function agentStrategyOf({ settings }: PlanInputs): (typeof AGENT_STRATEGIES)[number] | undefined {
  return AGENT_STRATEGIES.find((each) => each === settings.strategy);
}

function offersControl(inputs: PlanInputs): boolean {
  return agentStrategyOf(inputs) !== undefined && !usesGiven(inputs);
}

function controlOf(inputs: PlanInputs): Control {
  if (offersControl(inputs)) return inputs.agents.control;
  return agentStrategyOf(inputs) ? 'agents' : 'timetable';
}

/** A live view of immutable data, with a setter for each field. */
function bindable<Data extends object>(read: () => Data, write: (label: string, data: Data) => void): Data {
  const view = {} as Data;
  for (const key of Object.keys(read()) as (keyof Data & string)[]) {
    const label = `Change the ${key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)}`;
    Object.defineProperty(view, key, {
      enumerable: true,
      get: () => read()[key],
      set(value: Data[typeof key]) {
        if (value !== read()[key]) write(label, { ...read(), [key]: value });
      },
    });
  }
  return view;
}

export const project = new Settings();
