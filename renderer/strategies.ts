import type { PlanOptions } from '../core/index.ts';

interface StrategyFacts {
  name: string;
  /** For the chart. */
  shortName: string;
  hint: string;
  /** It sweeps with the given devices, and places none. */
  usesGiven?: true;
  /** It keeps the given devices where they are, and places more. */
  pinsGiven?: true;
}

const TABLE: Record<PlanOptions['strategy'], StrategyFacts> = {
  lean: {
    name: 'Few devices, quick sweep (lean)',
    shortName: 'Few and quick',
    hint: 'Devices in corners, sweeping together.',
    pinsGiven: true,
  },
  fewest: {
    name: 'Fewest devices, slow sweep',
    shortName: 'Fewest devices',
    hint: 'The least hardware; devices take turns.',
    pinsGiven: true,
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
    usesGiven: true,
  },
  owss: {
    name: 'Given devices, one controller (OWSS)',
    shortName: 'Given, one controller',
    hint: 'It knows the floor, and plans ahead.',
    usesGiven: true,
  },
};

/** Each strategy in the user's words. */
export function factsOf(strategy: PlanOptions['strategy']): StrategyFacts {
  return TABLE[strategy];
}

export function heedsGiven(strategy: PlanOptions['strategy']): boolean {
  return Boolean(TABLE[strategy].usesGiven ?? TABLE[strategy].pinsGiven);
}
