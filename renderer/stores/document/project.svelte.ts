import {
  checkedModel,
  controlOf,
  DEFAULT_PLAN_OPTIONS,
  honoursSite,
  IDEAL_SITE,
  isAsBuilt,
  offersControl,
  requestOf,
  usesGiven,
  type Control,
  type PlanTerms,
  type Prices,
  type Request,
} from '../../../core/index.ts';
import { doc } from './document.svelte.ts';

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
