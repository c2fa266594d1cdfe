import { STRATEGY_TRAITS, type Strategy } from '../../core/index.ts';

interface StrategyFacts {
  name: string;
  /** For the chart. */
  shortName: string;
  hint: string;
}

const TABLE: Record<Strategy, StrategyFacts> = {
  lean: {
    name: 'Few devices, quick sweep (lean)',
    shortName: 'Few and quick',
    hint: 'Devices in corners, sweeping together.',
  },
  fewest: {
    name: 'Fewest devices, slow sweep',
    shortName: 'Fewest devices',
    hint: 'The least hardware; devices take turns.',
  },
  cheapest: {
    name: 'Lowest cost (cheapest)',
    shortName: 'Lowest cost',
    hint: 'Still cameras, contacts, beams and sweepers from the catalogue.',
  },
  rvs: {
    name: 'One behind each corner (RVS)',
    shortName: 'Behind each corner',
    hint: 'More devices, with simple hand-overs.',
  },
  quad: {
    name: 'Right-angled floors (quad)',
    shortName: 'Right-angled',
    hint: 'Only where all walls meet at right angles.',
  },
  dowss: {
    name: 'Given devices, as agents (DOWSS)',
    shortName: 'Given, as agents',
    hint: 'They work the sweep out by messages.',
  },
  owss: {
    name: 'Given devices, one controller (OWSS)',
    shortName: 'Given, one controller',
    hint: 'It knows the floor, and plans ahead.',
  },
};

export const GOALS = {
  sweep: {
    name: 'Sweep with rotating sensors',
    hint: 'Few devices turn in step, and find whoever is inside.',
    strategy: 'lean',
  },
  cost: {
    name: 'Lowest cost',
    hint: 'The cheapest mix of still, rotating and door sensors.',
    strategy: 'cheapest',
  },
  given: { name: 'Use my devices', hint: 'Sweep with the devices that you place or load.', strategy: 'owss' },
} satisfies Record<string, { name: string; hint: string; strategy: Strategy }>;
export type Goal = keyof typeof GOALS;

export function goalOf(strategy: Strategy): Goal {
  if (STRATEGY_TRAITS[strategy].given === 'only') return 'given';
  return strategy === GOALS.cost.strategy ? 'cost' : 'sweep';
}

/** Each strategy in the user's words. */
export function factsOf(strategy: Strategy): StrategyFacts {
  return TABLE[strategy];
}
