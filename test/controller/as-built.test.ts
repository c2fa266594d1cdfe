// Schedules of version 2: the site as built, with devices that have no motor.
import { expect, test } from 'vitest';
import { CATALOGUES, distance, plan, serializeSchedule, stepListOf } from '../../core/index.ts';
import { onvifFiles, onvifXml } from '../../core/export/onvif/onvif.ts';
import { workspace } from '../cli/command.ts';
import { floorFrom, rectangle } from '../support/floors.ts';
import { GENERIC } from './mock-camera.ts';
import { buildSite, plannedFor, problemsOf, run } from './site.ts';

const SITE = { standoff: 0.1, positionError: 0.05 };
const SEEDS = Array.from({ length: Number(process.env.CAMERA_SEEDS ?? 1) }, (_, seed) => 2 * seed);

test.each(SEEDS)('motors that miss by most of their slack clear the site as built, seed %i', async (seed) => {
  const schedule = plannedFor(seed, { ...SITE, beamWidth: 4 });
  const site = await buildSite(schedule, seed, ({ slack }) => ({ spaces: [GENERIC], miss: 0.9 * slack }));
  expect(schedule.version).toBe(2);
  expect(await run(site)).toMatchObject({ wasRun: true });
  expect(problemsOf(site)).toEqual([]);
});

test("the slack is half the beam, less the error of setting zero and the device's own", () => {
  const { motors } = stepListOf(plannedFor(0, { ...SITE, beamWidth: 10, pointingError: 0.5 }), '');
  const zeroErrorOf = ({ at, landmark }) => (Math.asin(0.05 / distance(at, landmark.at)) * 180) / Math.PI;
  expect(motors.map(({ slack }) => slack)).toEqual(
    motors.map(({ device }) => expect.closeTo(4.5 - zeroErrorOf(device), 6)),
  );
  expect(motors.length).toBeGreaterThan(1);
});

test('a plan in which nothing turns needs no list, and has nothing to run or to send', () => {
  const schedule = plan(floorFrom([rectangle(0, 0, 4, 4)]), { catalogue: CATALOGUES.indoor });
  expect(new Set(schedule.devices.map(({ kind }) => kind))).toEqual(new Set(['view']));
  expect(onvifFiles(schedule)).toEqual({});
  expect(onvifXml(schedule)).toContain('there is nothing to send');
  expect(onvifXml(schedule)).not.toMatch(/<(step|tour) /);
  expect(workspace({ 'plan.json': serializeSchedule(schedule) }).run('run plan.json')).toMatchObject({
    status: 0,
    stdout: 'No device of this plan turns, so there is nothing to run.\n',
  });
});
