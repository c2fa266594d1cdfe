/** What a strategy supports. Every front end asks this table, and none lists strategies itself. */
export interface StrategyTraits {
  /** `only`: it sweeps with the given devices. `kept`: it keeps them and places more. `none`: it has no use for them. */
  given: 'only' | 'kept' | 'none';
  /** What the paper's agents run for it, if they can. */
  agents: 'ptss' | 'dowss' | null;
  /** It plans better with the solver from `loadSolver`. */
  usesSolver: boolean;
  /** The seed changes its plan. */
  usesSeed: boolean;
  /** It can plan for the site as built: with a standoff, a position error, shut doors and the like. */
  asBuilt: boolean;
}

export const STRATEGIES = ['lean', 'fewest', 'rvs', 'quad', 'dowss', 'owss', 'cheapest'] as const;
export type Strategy = (typeof STRATEGIES)[number];

export const STRATEGY_TRAITS = {
  lean: { given: 'kept', agents: null, usesSolver: false, usesSeed: false, asBuilt: true },
  fewest: { given: 'kept', agents: null, usesSolver: true, usesSeed: false, asBuilt: false },
  rvs: { given: 'none', agents: 'ptss', usesSolver: false, usesSeed: true, asBuilt: true },
  quad: { given: 'none', agents: 'ptss', usesSolver: false, usesSeed: false, asBuilt: false },
  dowss: { given: 'only', agents: 'dowss', usesSolver: false, usesSeed: true, asBuilt: false },
  owss: { given: 'only', agents: null, usesSolver: false, usesSeed: false, asBuilt: true },
  cheapest: { given: 'kept', agents: null, usesSolver: true, usesSeed: false, asBuilt: true },
} as const satisfies Record<Strategy, StrategyTraits>;

export type AgentStrategy = {
  [Name in Strategy]: (typeof STRATEGY_TRAITS)[Name]['agents'] extends null ? never : Name;
}[Strategy];

export const AGENT_STRATEGIES = STRATEGIES.filter(
  (name): name is AgentStrategy => STRATEGY_TRAITS[name].agents !== null,
);

export function strategiesWhere(holds: (traits: StrategyTraits) => boolean): Strategy[] {
  return STRATEGIES.filter((name) => holds(STRATEGY_TRAITS[name]));
}
