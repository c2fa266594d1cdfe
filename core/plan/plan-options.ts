import { InputError } from '../support/errors.ts';
import type { CoverSolver } from '../placement/given/art-gallery.ts';
import type { GivenDevice } from '../placement/given-device.ts';
import { HELPER_CHOICES, type HelperChoice } from '../placement/given/owss.ts';
import { DOOR_STATES, IDEAL_SITE, isAsBuilt, ROOM_RULES, type SiteOptions } from '../placement/site-options.ts';
import { CATALOGUES } from '../schedule/hardware/bundled-catalogues.ts';
import { devicesIn } from '../schedule/hardware/catalogue.ts';
import { between, checked, checkedModel, IDEAL_MODEL, type DeviceModel } from '../schedule/hardware/device-model.ts';
import { TIMINGS, type Timing } from '../schedule/timing/timing.ts';
import { STRATEGIES, type Strategy } from './strategy-table.ts';

export { HELPER_CHOICES, TIMINGS };

/** Metres. Where doors stand open and no height is given, devices go just low enough to look through the doorways. */
const UNDER_DOOR_HEADS = 2;

export interface PlanOptions extends DeviceModel, SiteOptions {
  strategy: Strategy;
  timing: Timing;
  /** Metres. 0 is the paper's point. */
  intruderRadius: number;
  /** Seconds by which each device's clock may be early or late. */
  margin: number;
  /** Sweep forth and back. */
  patrol: boolean;
  seed: number;
  /** Degrees. The least angle at which a beam may meet a wall of its cell. */
  leastAngle: number;
  /** Allow devices on the floor's unmountable stretches. */
  mountAnywhere: boolean;
  /** From `loadSolver`. Without it, `fewest` makes do with a greedy cover. */
  solver: CoverSolver | null;
  /** Devices whose places are given. `dowss` and `owss` sweep with these; `lean` and `fewest` keep them and add more. */
  guards: readonly GivenDevice[];
  /** Add the proposed devices where the given ones cannot clear the floor. */
  mend: boolean;
  /** Whom a device asks for help in `dowss` and `owss`. Agents cannot look ahead, and take `most` instead. */
  helper: HelperChoice;
  /** Seconds that a message between the agents of `dowss` may take. */
  delay: number;
}

export const DEFAULT_PLAN_OPTIONS: PlanOptions = {
  ...IDEAL_MODEL,
  ...IDEAL_SITE,
  strategy: 'lean',
  timing: 'fastest',
  intruderRadius: 0.15,
  margin: 0,
  patrol: false,
  seed: 1,
  leastAngle: 0,
  mountAnywhere: false,
  solver: null,
  guards: [],
  mend: false,
  helper: 'lookahead',
  delay: 0.02,
};

export function checkedOptions(given: Partial<PlanOptions>): PlanOptions {
  const stated = Object.entries(given).filter(([key, value]) => key in DEFAULT_PLAN_OPTIONS && value !== undefined);
  const options = withDefaults(Object.fromEntries(stated));
  requireOneOf('strategy', options.strategy, STRATEGIES);
  requireOneOf('timing', options.timing, TIMINGS);
  requireOneOf('helper choice', options.helper, HELPER_CHOICES);
  requireBetween('delay', options.delay, 0, 60, 'seconds');
  checkedModel(options);
  requireBetween('intruder radius', options.intruderRadius, 0, 10, 'metres');
  requireBetween('least angle', options.leastAngle, 0, 45, 'degrees');
  requireBetween('margin', options.margin, 0, 3600, 'seconds');
  checkSite(options);
  if (!Number.isSafeInteger(options.seed))
    throw new InputError(`The seed must be a whole number, not ${options.seed}.`);
  return options;
}

/** Some defaults follow from what else is given. */
function withDefaults(stated: Partial<PlanOptions>): PlanOptions {
  const catalogue = catalogueFor(stated);
  const options: PlanOptions = { ...DEFAULT_PLAN_OPTIONS, ...stated, catalogue };
  const asBuilt = isAsBuilt(options);
  const forGiven = asBuilt ? 'owss' : 'dowss';
  const strategy = catalogue ? 'cheapest' : options.guards.length > 0 ? forGiven : options.strategy;
  const mountingHeight = asBuilt && !options.shutDoors ? UNDER_DOOR_HEADS : options.mountingHeight;
  return { ...options, strategy, mountingHeight, ...stated, catalogue };
}

/** A list of nothing but extras, such as cable and labour, prices a plan and leaves its devices to the device model. */
export function catalogueFor({ catalogue = null, strategy }: Partial<PlanOptions>): PlanOptions['catalogue'] {
  if (strategy === 'cheapest') return catalogue ?? CATALOGUES.indoor;
  return strategy && catalogue && devicesIn(catalogue).length === 0 ? null : catalogue;
}

function checkSite({
  standoff,
  positionError,
  near,
  verticalView,
  contactPrice,
  doorStates,
  roomRules,
}: SiteOptions): void {
  requireBetween('standoff', standoff, 0, 2, 'metres');
  requireBetween('position error', positionError, 0, 2, 'metres');
  requireBetween('blind patch', near, 0, 1000, 'metres');
  if (verticalView !== null) requireBetween('vertical view', verticalView, 1, 180, 'degrees');
  if (contactPrice !== null) requireBetween('price of a contact', contactPrice, 0, 1e12, '');
  for (const { state } of doorStates) requireOneOf('state of a door', state, DOOR_STATES);
  for (const { rule } of roomRules) requireOneOf('rule of a room', rule, ROOM_RULES);
}

export function requireOneOf(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw new InputError(`The ${name} must be one of ${choices.join(', ')}, not "${value}".`);
}

export function requireBetween(name: string, value: number, least: number, most: number, unit: string): void {
  checked(between(name, least, most, unit), value);
}
