export { InputError, NoPlanError } from './support/errors.ts';
export type { Progress } from './support/progress.ts';
export * from './geometry/index.ts';
export * from './drawing/index.ts';
export * from './floor/index.ts';
export * from './schedule/index.ts';
export * from './proof/index.ts';
export * from './evasion/index.ts';
export * from './network/index.ts';
export * from './export/index.ts';
export * from './project/index.ts';
export { ShortfallError, type Shortfall } from './placement/given/shortfall.ts';
export { doorStatesOf, roomRulesOf, suggestedRule, type DoorState } from './placement/as-built/site/rules.ts';
export { IDEAL_SITE, isAsBuilt, ROOM_RULES, type RoomRule, type SiteOptions } from './placement/site-options.ts';
export { loadSolver } from './placement/given/solver.ts';
export { lowerBound, type LowerBound } from './placement/bound/lower-bound.ts';
export { choosePlans, type Comparison, type PricedPlan } from './plan/compare.ts';
export { doorsWorthSecuring, type DoorAdvice } from './plan/door-advice.ts';
export { AGENT_STRATEGIES, STRATEGIES, STRATEGY_TRAITS, type Strategy } from './plan/strategy-table.ts';
export { plan } from './plan/plan.ts';
export {
  checkedOptions,
  DEFAULT_PLAN_OPTIONS,
  HELPER_CHOICES,
  TIMINGS,
  type PlanOptions,
} from './plan/plan-options.ts';
export {
  checkedSimulationOptions,
  DEFAULT_TRAVEL_SPEED,
  DEPLOYMENTS,
  simulate,
  type Simulation,
  type SimulationOptions,
} from './plan/simulate.ts';

// These names were released, so they stay. New code uses the names on the left.
export type { Comparison as Choice } from './plan/compare.ts';
export type { GivenDevice as Guard } from './placement/given-device.ts';
export { BeamReach as FieldOfView } from './evasion/index.ts';
