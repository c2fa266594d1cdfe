import type { Schedule } from '../../schedule/schedule.ts';
import { countOf, isAlwaysWatched, termsOf } from '../../schedule/terms.ts';
import type { Building, InstalledStorey } from './building.ts';
import type { Installation } from './installation.ts';
import { isSweeper } from './installed-device.ts';

const BEARINGS =
  'North is +y of the drawing. A zero bearing is in degrees clockwise from north, and is where pan 0 points.';
const TURNS = [
  "Pan is the angle to send to a device: degrees from its zero, rising in the device's sense as seen from above.",
  'The plan angle (angle_deg) is the same direction, in degrees counter-clockwise from +x.',
  'Between two rows of a timeline a device turns evenly. On or off holds until the next row, and the last row to the end.',
];

export function verdictOf(schedule: Schedule, { devices, units }: Installation): string {
  const count = devices.filter(({ idle }) => !idle).length;
  const verb = (stem: string): string => `${countOf(count, 'device')} ${stem}${count === 1 ? 's' : ''}`;
  const outcome = isAlwaysWatched(schedule)
    ? `${verb('keep')} the floor watched at all times`
    : `${verb('clear')} the floor in ${(schedule.patrol?.turnsAt ?? schedule.duration).toFixed(1)} s`;
  return `Proved: ${outcome}, ${termsOf(schedule, units)}.`;
}

/** A sentence for each storey, those without a plan included. */
export function verdictsOf({ storeys, unplanned, hasStoreys }: Building): string[] {
  return [
    ...storeys.map(
      ({ name, schedule, installation }) => `${hasStoreys ? `${name}. ` : ''}${verdictOf(schedule, installation)}`,
    ),
    ...unplanned.map(({ name, reason }) => `${name}. NOT covered: ${reason}.`),
  ];
}

/** The sentences of all storeys, each once. One that does not hold for all of them names those for which it does. */
export function gathered({ storeys }: Building, sentencesOf: (storey: InstalledStorey) => string[]): string[] {
  const holders = new Map<string, Set<string>>();
  for (const storey of storeys) {
    for (const sentence of sentencesOf(storey))
      holders.set(sentence, (holders.get(sentence) ?? new Set()).add(storey.name));
  }
  const commonFirst = [...holders].sort(([, a], [, b]) => b.size - a.size);
  return commonFirst.map(([sentence, names]) =>
    names.size === storeys.length ? sentence : `${[...names].join(', ')}: ${sentence}`,
  );
}

/** Each open doubt, under the number that marks it on the plan of its storey. */
export function doubtsOf({ storeys, hasStoreys }: Building): string[] {
  return storeys.flatMap(({ name, installation }) =>
    installation.doubts.map(({ words }, index) => `${hasStoreys ? `${name}, ` : ''}?${index + 1}: ${words}`),
  );
}

/** What must travel with the tables, for a reader who has nothing else. No topic is empty. */
export function briefingOf(building: Building): [topic: string, sentences: string[]][] {
  const turns = building.storeys.some(({ installation }) => installation.devices.some(isSweeper));
  const topics = {
    Job: jobFactsOf(building).flatMap(([term, value]) => (value ? [`${term}: ${value}`] : [])),
    Verdict: verdictsOf(building),
    Warnings: gathered(building, ({ installation }) => installation.cautions),
    'Open doubts': doubtsOf(building),
    Assumptions: gathered(building, ({ installation }) => installation.assumptions),
    Bill: building.billNotes,
    Angles: [BEARINGS, ...(turns ? TURNS : [])],
  };
  return Object.entries(topics).filter(([, sentences]) => sentences.length > 0);
}

/** What is not given is blank, to be written in. */
export function jobFactsOf({ details }: Building): [term: string, value: string][] {
  const { client, site, author, date, revision } = details;
  const facts = { Client: client, Site: site, 'Prepared by': author, Date: date, Revision: revision };
  return Object.entries(facts).map(([term, value]) => [term, value?.trim() ?? '']);
}
