import { fitMoves, InputError, testTurnsOf, type Ends, type Schedule, type StepList } from '../../core/index.ts';
import type { Camera } from './cameras.ts';
import type { Drive } from './drive.ts';
import { DeviceFault, formatDegrees } from './fault.ts';
import { cautionsOf, Fleet, type FleetOptions } from './fleet.ts';

export interface CheckOptions extends Omit<FleetOptions, 'settlingTime'> {
  print(line: string): void;
  /** Asks the installer a question of yes or no. Null if nobody is there. */
  confirm: ((question: string) => Promise<boolean>) | null;
}

/** Commissions the cameras one at a time, and goes on past one that fails. Returns the devices that are not fit. */
export async function checkCameras(
  cameras: readonly Camera[],
  schedule: Schedule,
  { installation, motors }: StepList,
  options: CheckOptions,
): Promise<string[]> {
  const { print } = options;
  const testTurns = testTurnsOf(schedule, motors);
  const unfit: string[] = [];
  for (const [index, camera] of cameras.entries()) {
    const fleet = new Fleet({ ...options, settlingTime: installation.model.settlingTime });
    print(`${camera.device}, at ${camera.url.host}: ${camera.motor.device.place}`);
    try {
      await fleet.prepare([camera]);
      if (fleet.failures.length > 0) throw fleet.failures[0];
      const [drive] = fleet.drives;
      for (const line of [...describe(drive), ...cautionsOf([drive])]) print(`  ${line}`);
      await fleet.unlessInterrupted(tryMoves(drive, testTurns[index], options));
      print(`  It can carry the guarantee${options.confirm ? '' : ', if its zero and sense are right'}.`);
    } catch (error) {
      await fleet.stop();
      if (!(error instanceof DeviceFault || error instanceof InputError)) throw error;
      print(`  It cannot carry the guarantee. ${error.message}`);
      unfit.push(camera.device);
    } finally {
      fleet.close();
    }
  }
  return unfit;
}

function describe({ scale, pose, motor, tolerance }: Drive): string[] {
  const range = ([atMin, atMax]: Ends): string => `${formatDegrees(atMin)} to ${formatDegrees(atMax)}`;
  const { least, greatest } = motor.device.pan;
  const space = scale.space === 'degrees' ? 'degrees' : 'the generic space';
  const zoom = scale.zoom === null ? 'no absolute zoom' : 'absolute zoom';
  return [
    `Offers: absolute moves in ${space}, pan ${range(scale.reach.pan)}, tilt ${range(scale.reach.tilt)}, ${zoom}.`,
    `Reports: pan ${formatDegrees(pose.pan)}, tilt ${formatDegrees(pose.tilt)}, zoom ${pose.zoom?.toFixed(2) ?? 'unknown'}.`,
    `Needed: pan ${range([least, greatest])} within ${formatDegrees(tolerance)}, tilt ${formatDegrees(motor.tilt)}.`,
  ];
}

/** To the landmark, off it, and then through the camera's own legs. */
async function tryMoves(drive: Drive, testTurn: { pan: number; words: string }, options: CheckOptions): Promise<void> {
  const { id, motor, scale } = drive;
  const { print, confirm, clock } = options;
  const fitted = fitMoves([0, testTurn.pan], motor.tilt, scale.reach);
  if ('fault' in fitted) throw new DeviceFault(id, `cannot be checked: for its landmark it ${fitted.fault}`);
  const [zero, off] = fitted.pans;

  await drive.aim(zero);
  print(`  At pan 0°, the middle of its picture must be in line with: ${motor.device.landmark.words}.`);
  if (confirm && !(await confirm('Is it?'))) {
    throw new DeviceFault(
      id,
      'is off its landmark: turn its mount, or give its true zero_bearing_deg with --mountings',
    );
  }

  await drive.aim(off);
  const side = testTurn.pan > 0 === (motor.device.sense === 'clockwise') ? 'right' : 'left';
  print(
    `  At pan ${formatDegrees(testTurn.pan)}, it must have turned to its ${side}, into line with: ${testTurn.words}.`,
  );
  if (confirm && !(await confirm('Has it?'))) {
    const ends = scale.space === 'generic' ? ', or correct its pan_min_deg and pan_max_deg' : '';
    throw new DeviceFault(id, `does not turn as planned: give its true sense with --mountings${ends}`);
  }

  const [first, ...rest] = drive.pans;
  await drive.aim(first);
  const start = clock.now();
  for (const pan of rest) await drive.turn(pan);
  await drive.watch();
  print(`  It ran its own legs, ${rest.length} in all, in ${(clock.now() - start).toFixed(1)} s.`);
  if (!drive.reportsOnTheWay) {
    print('  It reported no position on the way, so it may report its target. Each leg is given its planned time.');
  }
}
