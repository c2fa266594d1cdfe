import type { Command } from 'commander';
import {
  AGENT_STRATEGIES,
  IDEAL_SITE,
  InputError,
  STRATEGY_TRAITS,
  type Catalogue,
  type Strategy,
  type FloorOptions,
  type Storey,
} from '../core/index.ts';

const PLACES = ['inside', 'outside', 'securedDoors', 'forbidden'] as const;

/** By name, or by number from 1. Several storeys need a choice: a plan for the wrong one would look just as good. */
export function chooseStorey<Named extends { name: string }>(
  { storeys }: { storeys: readonly Named[] },
  wanted: string | undefined,
  holder = 'project',
): Named {
  if (wanted === undefined && storeys.length === 1) return storeys[0];
  const named = storeys.filter(({ name }) => name.trim().toLowerCase() === wanted?.trim().toLowerCase());
  const chosen = named.length === 1 ? named[0] : /^\d+$/.test(wanted ?? '') ? storeys[Number(wanted) - 1] : undefined;
  if (chosen) return chosen;
  const fault =
    wanted === undefined
      ? `${storeys.length} storeys`
      : `${named.length === 0 ? 'no storey' : 'more than one storey named'} "${wanted}"`;
  const list = storeys.map(({ name }, index) => `${index + 1} "${name}"`).join(', ');
  throw new InputError(`The ${holder} has ${fault}: choose with --storey from ${list}.`);
}

/** Gives each option that was not typed the project's value. Returns the storey, less any devices that go unused. */
export function adoptSettings(command: Command, storey: Storey, catalogue: Catalogue | null): Storey {
  const { control, ...deployment } = storey.agents;
  const { strategy, ...settings } = storey.settings;
  const runsAgents = command.name() === 'simulate';
  const adopt = (values: object): void => {
    for (const [key, value] of Object.entries(values)) {
      if (command.getOptionValueSource(key) !== 'cli') command.setOptionValueWithSource(key, value, 'config');
    }
  };
  const isTyped = (key: string): boolean => command.getOptionValueSource(key) === 'cli';
  // A typed catalogue asks for the cheapest design, as it does with a drawing.
  const takesStrategy = runsAgents ? AGENT_STRATEGIES.some((each) => each === strategy) : !isTyped('catalogue');
  const isIdeal =
    runsAgents ||
    (command.name() === 'plan' && takesStrategy && !isTyped('strategy') && !STRATEGY_TRAITS[strategy].asBuilt);
  const saved = { ...settings, catalogue, ...(isIdeal && IDEAL_SITE) };
  adopt(Object.fromEntries(Object.entries(saved).filter(([, value]) => value !== null)));
  if (takesStrategy) adopt({ strategy });
  const chosen: Strategy | undefined = command.getOptionValue('strategy');
  const placesOwn = chosen !== undefined && STRATEGY_TRAITS[chosen].given === 'none';
  if (runsAgents && placesOwn && control === 'deployment') {
    const staysPut = command.getOptionValueSource('deploy') === 'cli' && command.getOptionValue('deploy') === 'none';
    if (!staysPut) adopt(deployment);
  }
  return placesOwn ? { ...storey, given: { ...storey.given, guards: [] } } : storey;
}

/** Flags that name places add to the project's edits. The others replace them. */
export function overlaid(edits: FloorOptions, flags: FloorOptions): FloorOptions {
  const typed = Object.entries(flags).filter(([, value]) => value !== undefined);
  const places = PLACES.filter((key) => flags[key]).map((key) => [key, [...(edits[key] ?? []), ...(flags[key] ?? [])]]);
  const layerRoles = flags.wallLayers
    ? flags.layerRoles
    : (edits.layerRoles ?? flags.layerRoles) && { ...edits.layerRoles, ...flags.layerRoles };
  return { ...edits, ...Object.fromEntries([...typed, ...places]), layerRoles };
}
