import type { PlanOptions } from '../core/index.ts';

interface StrategyFacts {
  name: string;
  hint: string;
  /** It sweeps with the given devices, and places none. */
  usesGiven?: true;
}

const TABLE = {
  lean: { name: 'Few devices, quick sweep (lean)', hint: 'Devices in corners, sweeping together.' },
  fewest: { name: 'Fewest devices, slow sweep', hint: 'The least hardware; devices take turns.' },
  rvs: { name: 'One behind each corner (RVS)', hint: 'More devices, with simple hand-overs.' },
  quad: { name: 'Right-angled floors (quad)', hint: 'Only where all walls meet at right angles.' },
  dowss: { usesGiven: true, name: 'Given devices, as agents (DOWSS)', hint: 'They work the sweep out by messages.' },
  owss: { usesGiven: true, name: 'Given devices, one controller (OWSS)', hint: 'It knows the floor, and plans ahead.' },
} satisfies Record<string, StrategyFacts>;

/** Each strategy in the user's words. */
export function factsOf(strategy: PlanOptions['strategy']): StrategyFacts {
  return TABLE[strategy];
}
