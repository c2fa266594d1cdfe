import { InputError, type StepList } from '../../core/index.ts';
import type { Camera } from './cameras.ts';
import { DeviceFault } from './fault.ts';
import { cautionsOf, Fleet, type FleetOptions } from './fleet.ts';
import { runSteps } from './sweep.ts';

/** One line of the log. */
export interface SweepRecord {
  /** Counted from 1. */
  sweep: number;
  outcome: 'run' | 'not run';
  /** ISO 8601, in UTC. */
  started: string;
  ended: string;
  seconds: number;
  /** When each step that was completed ended, in seconds from the start. */
  steps: { step: number; ended: number }[];
  /** The most seconds between two readings of one camera, once it was aimed. */
  longestUnread: number;
  /** For a sweep that was not run: the devices at fault, and sentences that say why. */
  devices?: string[];
  reasons?: string[];
  /** The cameras that did not confirm the order to stop. Absent if nothing had moved. */
  notStopped?: string[];
}

export interface RunOptions extends Omit<FleetOptions, 'settlingTime'> {
  /** May be Infinity. */
  sweeps: number;
  caution(sentence: string): void;
  record(record: SweepRecord): Promise<void>;
}

/** Runs the sweeps, and records each. Returns whether all were run as proved. The first that is not ends the run. */
export async function runSweeps(cameras: readonly Camera[], stepList: StepList, options: RunOptions): Promise<boolean> {
  const fleet = new Fleet({ ...options, settlingTime: stepList.installation.model.settlingTime });
  try {
    const connecting = startRecord(1, fleet, options);
    const failures: unknown[] = await fleet.prepare(cameras).then(
      () => fleet.failures,
      (error: unknown) => [error],
    );
    const badInput = failures.filter((error) => error instanceof InputError);
    if (badInput.length > 0) throw new InputError(badInput.map(({ message }) => message).join(' '));
    if (failures.length > 0) {
      await options.record(connecting.finish(failures));
      return false;
    }
    cautionsOf(fleet.drives).forEach((sentence) => options.caution(sentence));
    for (let sweep = 1; sweep <= options.sweeps; sweep++) {
      const record = await runSweep(sweep, fleet, stepList, options);
      await options.record(record);
      if (record.outcome === 'not run') return false;
    }
    return true;
  } finally {
    fleet.close();
  }
}

async function runSweep(sweep: number, fleet: Fleet, stepList: StepList, options: RunOptions): Promise<SweepRecord> {
  const { endStep, finish } = startRecord(sweep, fleet, options);
  try {
    options.interrupt.throwIfAborted();
    await fleet.unlessInterrupted(runSteps(fleet.drives, stepList, sweep === 1 ? 0 : stepList.repeatFrom, endStep));
    return finish([]);
  } catch (error) {
    // Whatever went wrong, even in this program, the motors must not be left turning.
    const record = finish([error]);
    return { ...record, notStopped: await fleet.stop() };
  }
}

function startRecord(
  sweep: number,
  { drives }: Fleet,
  { clock }: RunOptions,
): { endStep(step: number): void; finish(failures: unknown[]): SweepRecord } {
  const [started, start] = [new Date().toISOString(), clock.now()];
  const rounded = (seconds: number): number => Number(seconds.toFixed(3));
  const steps: SweepRecord['steps'] = [];
  return {
    endStep: (step) => steps.push({ step, ended: rounded(clock.now() - start) }),
    finish: (failures) => ({
      sweep,
      outcome: failures.length === 0 ? 'run' : 'not run',
      started,
      ended: new Date().toISOString(),
      seconds: rounded(clock.now() - start),
      steps: [...steps],
      longestUnread: rounded(Math.max(0, ...drives.map(({ longestUnread }) => longestUnread))),
      ...(failures.length > 0 && {
        devices: failures.flatMap((error) => (error instanceof DeviceFault ? error.device : [])),
        reasons: failures.map((error) => (error instanceof Error ? error.message : String(error))),
      }),
    }),
  };
}
