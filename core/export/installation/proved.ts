import { NoPlanError } from '../../support/errors.ts';
import { verify } from '../../proof/index.ts';
import type { Schedule } from '../../schedule/schedule.ts';

const provedCopies = new WeakSet<Schedule>();

/** Every writer calls this first: nothing is exported that the proof checker rejects. */
export function requireProof(schedule: Schedule, storey?: string): void {
  if (provedCopies.has(schedule)) return;
  const { cleared, problems } = verify(schedule);
  const subject = storey === undefined ? 'Not cleared' : `${storey} is not cleared`;
  if (!cleared) throw new NoPlanError(`${subject}, so nothing was exported. ${problems[0].message}`);
}

/** Lets many writers share one proof. It is a copy, so that the caller cannot change what was proved. */
export function provedCopy(schedule: Schedule, storey?: string): Schedule {
  const copy = structuredClone(schedule);
  requireProof(copy, storey);
  provedCopies.add(copy);
  return copy;
}
