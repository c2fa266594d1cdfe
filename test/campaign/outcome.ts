// What every trial does once it has a floor: plan it, ask the referee, spoil the plan, and ask both again.
import { InputError, NoPlanError, verify } from '../../core/index.ts';
import { pick } from './spoils.ts';

/**
 * `tally` counts what happened. `objectionsTo` gives the referee's problems, or null where it cannot judge. Returns a
 * sentence for each thing that must never happen.
 */
export function outcomeOf({ name, strategy, makePlan, spoils, objectionsTo }, random, tally) {
  let schedule;
  try {
    schedule = makePlan();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof NoPlanError)) return [`${name} crashed: ${error.stack}`];
    tally(error instanceof InputError ? 'refused' : 'no plan', `${name}: ${error.message}`);
    return [];
  }
  tally(`proved (${strategy})`);
  const objection = (judged) => {
    const problems = objectionsTo(judged);
    tally(problems ? 'refereed' : 'not refereed');
    return problems?.[0];
  };
  const faults = [];
  const unsound = objection(schedule);
  if (unsound) faults.push(`${name} was proved, but the referee says: ${unsound}`);
  const text = JSON.stringify(schedule);
  for (const spoil of [pick(spoils, random), pick(spoils, random)]) {
    const spoiled = JSON.parse(text);
    spoil(pick(spoiled.devices, random), random, spoiled);
    if (JSON.stringify(spoiled) === text) continue;
    const { cleared } = verify(spoiled);
    tally(cleared ? 'spoiled, still proved' : 'spoiled, rejected');
    const missed = cleared && objection(spoiled);
    if (missed) faults.push(`${name}, spoiled as ${spoil.name}, was proved, but the referee says: ${missed}`);
  }
  return faults;
}
