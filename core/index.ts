export { InputError, NoPlanError } from './errors.ts';
export type { Progress } from './progress.ts';
export * from './geometry/index.ts';
export * from './drawing/index.ts';
export * from './floor/index.ts';
export * from './schedule/index.ts';
export * from './proof/index.ts';
export * from './evasion/index.ts';
export * from './network/index.ts';
export * from './export/index.ts';
export * from './project/index.ts';
export { ShortfallError, type Shortfall } from './placement/shortfall.ts';
export { loadSolver } from './placement/solver.ts';
export { lowerBound, type LowerBound } from './placement/lower-bound.ts';
export { choosePlans, type Choice, type PricedPlan } from './choice.ts';
export { doorsWorthSecuring, type DoorAdvice } from './door-advice.ts';
export { plan } from './plan.ts';
export {
  checkedOptions,
  DEFAULT_PLAN_OPTIONS,
  HELPER_CHOICES,
  STRATEGIES,
  TIMINGS,
  type PlanOptions,
} from './plan-options.ts';
export {
  AGENT_STRATEGIES,
  checkedSimulationOptions,
  DEFAULT_TRAVEL_SPEED,
  DEPLOYMENTS,
  simulate,
  type Simulation,
  type SimulationOptions,
} from './simulate.ts';
