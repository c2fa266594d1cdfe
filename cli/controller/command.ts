import { createHash } from 'node:crypto';
import { appendFile } from 'node:fs/promises';
import { createInterface } from 'node:readline/promises';
import { InputError, NoPlanError, readMountings, serializeSchedule, stepListOf } from '../../core/index.ts';
import { termsOf, verify, withMountings, type Schedule, type StepList } from '../../core/index.ts';
import { checkOutput, readInputFile } from '../files.ts';
import { loadSchedule } from '../input.ts';
import { EXIT_NOT_CLEARED, print, say } from '../terminal.ts';
import { camerasFor, type Camera } from './cameras.ts';
import { checkCameras } from './check.ts';
import { REAL_CLOCK } from './clock.ts';
import { connect } from './link.ts';
import { runSweeps, type SweepRecord } from './run.ts';

const DETECTS_NOBODY =
  'Searchlight moves the cameras and detects nobody: alarms come from the cameras or the recorder.';
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;

export interface RunFlags {
  cameras?: string;
  check?: true;
  /** True for no end. */
  repeat?: number | true;
  log?: string;
  mountings?: string;
}

export async function runFile(path: string, flags: RunFlags): Promise<void> {
  const { log, mountings } = flags;
  for (const input of [path, flags.cameras, mountings]) {
    if (log !== undefined && input !== undefined) await checkOutput(log, input);
  }
  let schedule = await loadSchedule(path);
  if (mountings !== undefined) {
    schedule = withMountings(schedule, readMountings(await readInputFile(mountings), schedule));
  }
  const list = flags.cameras === undefined ? null : await readInputFile(flags.cameras);
  const { cleared, problems } = verify(schedule);
  if (!cleared) throw new NoPlanError(`Not cleared, so the sweep was not run. ${problems[0].message}`);
  const stepList = stepListOf(schedule, 'the sweep was not run');
  const cameras = list ? camerasFor(stepList.motors, list, process.env) : [];
  if (cameras.length < stepList.motors.length) {
    throw new InputError('Give the camera list with --cameras. The pack has one to fill in: onvif/cameras.csv.');
  }
  say(
    `The plan holds for an intruder of radius ${schedule.intruderRadius} m, ${termsOf(schedule)}.`,
    DETECTS_NOBODY,
    ...cautionsAbout(stepList).map((sentence) => `note: ${sentence}`),
  );
  if (cameras.length === 0) return print('No device of this plan turns, so there is nothing to run.');
  const isGood = await (flags.check ? check(cameras, schedule, stepList) : sweep(cameras, schedule, stepList, flags));
  if (!isGood) process.exitCode = EXIT_NOT_CLEARED;
}

/** What a run rests on and cannot see. */
function cautionsAbout({ installation: { devices, doubts, cautions } }: StepList): string[] {
  const still = devices.filter(({ kind, idle }) => kind !== 'sweep' && !idle);
  const hasContacts = still.some(({ kind }) => kind === 'contact');
  return [
    ...(still.length > 0
      ? [`Devices with no motor (${still.length}) are not checked. They must be on throughout.`]
      : []),
    ...(hasContacts ? ['Every door that has a contact must be shut when the sweep starts.'] : []),
    ...(doubts.length > 0 ? [`Doubts about the floor (${doubts.length}) are still open. The report lists them.`] : []),
    ...cautions,
  ];
}

function sweep(cameras: Camera[], schedule: Schedule, stepList: StepList, { repeat, log }: RunFlags): Promise<boolean> {
  // The digest ties each line of the log to the plan that was run, mountings included.
  const digest = createHash('sha256').update(serializeSchedule(schedule)).digest('hex');
  return runSweeps(cameras, stepList, {
    clock: REAL_CLOCK,
    connect,
    interrupt: catchStopSignals().signal,
    sweeps: repeat === true ? Infinity : (repeat ?? 1),
    caution: (sentence) => say(`note: ${sentence}`),
    async record(record) {
      report(record);
      if (log === undefined) return;
      // A full disk is no reason to leave a building unswept.
      await appendFile(log, `${JSON.stringify({ ...record, schedule: digest })}\n`).catch((error: Error) =>
        say(`warning: Sweep ${record.sweep} is missing from the log: ${error.message}`),
      );
    },
  });
}

function report({ sweep, outcome, started, ended, seconds, reasons = [], notStopped }: SweepRecord): void {
  const verdict = outcome === 'run' ? 'was run as proved' : 'was NOT run';
  print(`Sweep ${sweep} ${verdict}: ${started} to ${ended}, ${seconds.toFixed(1)} s.`);
  if (outcome === 'run') return;
  say(...reasons.map((reason) => `error: ${reason}`), 'The sweep was not run, and the floor is not cleared.');
  if (!notStopped) say('Nothing was moved.');
  else if (notStopped.length === 0) say('Every camera was stopped.');
  else say(`The order to stop was not confirmed by ${notStopped.join(', ')}. Any other camera was stopped.`);
}

async function check(cameras: Camera[], schedule: Schedule, stepList: StepList): Promise<boolean> {
  const stop = catchStopSignals();
  const terminal = process.stdin.isTTY ? createInterface({ input: process.stdin, output: process.stderr }) : null;
  // While it is open, the terminal takes Ctrl+C and Ctrl+D for itself, and closes.
  terminal?.on('close', () => stop.abort(interruption()));
  const confirm = async (question: string): Promise<boolean> => {
    for (;;) {
      const answer = (await terminal?.question(`  ${question} (y/n) `)) ?? '';
      if (/^\s*(y|yes|n|no)\s*$/i.test(answer)) return /y/i.test(answer);
    }
  };
  try {
    const options = { clock: REAL_CLOCK, connect, interrupt: stop.signal, print, confirm: terminal && confirm };
    const unfit = await checkCameras(cameras, schedule, stepList, options);
    if (unfit.length > 0) say(`error: ${unfit.join(', ')} cannot carry the guarantee.`);
    if (!terminal) say('note: Nobody confirmed zero and sense. Run the check in a terminal, and watch each picture.');
    say('This was a check: no sweep was run.');
    return unfit.length === 0;
  } finally {
    terminal?.close();
  }
}

/** The handlers stay, so that a second Ctrl+C does not end the program before the cameras are stopped. */
function catchStopSignals(): AbortController {
  const stop = new AbortController();
  for (const name of STOP_SIGNALS) process.on(name, () => stop.abort(interruption()));
  return stop;
}

function interruption(): Error {
  return new NoPlanError('The run was interrupted.');
}
