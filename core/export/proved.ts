import { NoPlanError } from '../errors.ts';
import { verify } from '../proof/index.ts';
import { serializeSchedule } from '../schedule/format.ts';
import type { Schedule } from '../schedule/schedule.ts';

/** Every writer calls this first: nothing is exported that the proof checker rejects. */
export function requireProof(schedule: Schedule): void {
  const { cleared, problems } = verify(schedule);
  if (!cleared) throw new NoPlanError(`Not cleared, so nothing was exported. ${problems[0].message}`);
}

export function provedJson(schedule: Schedule): string {
  requireProof(schedule);
  return serializeSchedule(schedule);
}
