import type { Problem } from '../proof/problem.ts';
import type { Performance } from '../schedule/assemble.ts';
import { NoPlanError } from '../support/errors.ts';
import { seededRandom } from '../support/random.ts';
import type { Job } from './job.ts';
import type { Attempts } from './lean-attempts.ts';

const SECOND_TRIES = 8;

/**
 * Where rounding has put corners about a micrometre off one line, a sight along it can be misjudged, and a strategy
 * fails for no other reason. Another root, other chords or other added devices avoid that sight. So a strategy that has
 * found nothing is run again with its free choices shaken.
 */
export function withSecondTries(attemptsOf: (job: Job) => Attempts): (job: Job) => Attempts {
  return function* (job) {
    let firstError: NoPlanError | null = null;
    for (let round = 0; round <= SECOND_TRIES; round++) {
      try {
        const objections = yield* lastObjectionsTo(attemptsOf(round ? { ...job, shake: seededRandom(round) } : job));
        // An objection with no place is to a rule of the site, and a limit is not met by luck.
        if (objections.some(({ at }) => !at) || job.range !== null) break;
      } catch (error) {
        if (!(error instanceof NoPlanError) || (round === 0 && !job.mend)) throw error;
        if (round === 0) firstError = error;
      }
    }
    if (firstError) throw firstError;
  };
}

function* lastObjectionsTo(attempts: Attempts): Generator<Performance, Problem[], Problem[]> {
  let objections: Problem[] = [];
  for (let attempt = attempts.next([]); !attempt.done; attempt = attempts.next(objections)) {
    objections = yield attempt.value;
  }
  return objections;
}
