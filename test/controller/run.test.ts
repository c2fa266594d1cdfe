import { describe, expect, test } from 'vitest';
import { camerasFor } from '../../cli/controller/cameras.ts';
import { checkCameras } from '../../cli/controller/check.ts';
import { connect } from '../../cli/controller/link.ts';
import { InputError, stepListOf } from '../../core/index.ts';
import { canValidate, schemaFaults } from '../export/onvif/schema.ts';
import { DEGREES, GENERIC, MockCamera } from './mock-camera.ts';
import { buildSite, plannedFor, problemsOf, run, surroundings } from './site.ts';

const mixed = (_, index) => (index % 2 === 0 ? { spaces: [GENERIC] } : { hasZoom: false });

test.skipIf(!canValidate)("the PTZ requests, and the mock's replies, are valid by the ONVIF schema", async () => {
  const last = { onMove: (mock, count) => count === 2 && (mock.error = 'Jammed') };
  const site = await buildSite(plannedFor(0), 0, (motor, index) => ({ ...mixed(motor, index), ...last }));
  await run(site);
  const requests = site.mocks.flatMap((mock) => mock.requests).filter(({ body }) => body.includes('/ptz/wsdl'));
  expect(new Set(requests.map(({ name }) => name))).toEqual(
    new Set(['GetConfigurations', 'GetConfigurationOptions', 'GetStatus', 'AbsoluteMove', 'Stop']),
  );
  expect(schemaFaults([...new Set(requests.flatMap(({ body, reply }) => [body, reply]))])).toBeNull();
});

test('degrees are used where they are offered, and the zoom of the list is sent with every move', async () => {
  const site = await buildSite(plannedFor(0), 0, () => ({ spaces: [GENERIC, DEGREES], listed: { zoom: '0.25' } }));
  expect((await run(site)).wasRun).toBe(true);
  for (const { body } of site.mocks.flatMap((mock) => mock.named('AbsoluteMove'))) {
    expect(body).toMatch(/SphericalPositionSpaceDegrees.*<Zoom x="0.25"/);
  }
});

test('only the listed addresses are reached, whatever a camera says of its services', async () => {
  const decoy = await new MockCamera(() => 0, Math.random, { login: 'none' }).start();
  const { wasRun } = await run(await buildSite(plannedFor(0), 0, () => ({ decoy: decoy.address })));
  decoy.close();
  expect([wasRun, decoy.requests]).toEqual([true, []]);
});

test('a camera with no degrees and no ends in the list is bad input, and nothing moves', async () => {
  const listed = { pan_min_deg: '', pan_max_deg: '', tilt_min_deg: '', tilt_max_deg: '' };
  const site = await buildSite(plannedFor(0), 0, (_, index) => (index === 1 ? { spaces: [GENERIC], listed } : {}));
  await expect(run(site)).rejects.toEqual(
    new InputError(
      'S2 offers no degrees: give pan_min_deg, pan_max_deg, tilt_min_deg and tilt_max_deg in row 3 of the camera list.',
    ),
  );
  expect(site.mocks.flatMap((mock) => mock.named('AbsoluteMove'))).toEqual([]);
});

test.each([false, true])('each repeat clears the floor by itself, with --patrol %s', async (patrol) => {
  const site = await buildSite(plannedFor(0, { patrol }), 0, mixed);
  const { wasRun, records } = await run(site, { sweeps: 2 });
  expect(wasRun).toBe(true);
  expect(records.map(({ steps }) => steps[0].step)).toEqual([0, patrol ? 1 : 0]);
  for (const { at, seconds, steps, longestUnread } of records) {
    expect(steps.at(-1).step).toBe(site.stepList.steps.length - 1);
    expect(longestUnread).toBeLessThan(0.3);
    expect(problemsOf(site, at - seconds, at)).toEqual([]);
  }
});

test('a patrol ends at its first fault, and a camera that cannot be stopped is named', async () => {
  const failing = ({ pans }) => ({
    onMove: (mock, count) => count > pans.length && (mock.fails = { GetStatus: 'drop', Stop: 'drop' }),
  });
  const site = await buildSite(plannedFor(0), 0, (motor, index) => (index === 1 ? failing(motor) : {}));
  expect((await run(site, { sweeps: Infinity })).records).toMatchObject([
    { sweep: 1, outcome: 'run' },
    { sweep: 2, outcome: 'not run', devices: ['S2'], notStopped: ['S2'] },
  ]);
});

test('a sweep during which the controller was held up does not count', async () => {
  const holdUp = { onMove: (_, count) => count === 2 && (site.clock.time += 40) };
  const site = await buildSite(plannedFor(0), 0, () => holdUp);
  expect((await run(site)).reasons).toMatch(/went unread for \d+ s/);
});

test('a leg that is shorter than the tolerance is waited for all the same', async () => {
  const site = await buildSite(plannedFor(1, { beamWidth: 180 }), 1, (_, index) => ({ lag: index === 0 ? 0.9 : 0.02 }));
  expect((await run(site)).wasRun).toBe(true);
  expect(problemsOf({ ...site, schedule: plannedFor(1) })).toEqual([]);
});

test.each(['hang', 'cut short'])('a reply that ends in "%s" is given up on', async (failure) => {
  const site = await buildSite(plannedFor(0), 0);
  const closing = new AbortController();
  // One second is too short for a slow machine, so an earlier request may be the one that is given up on.
  site.mocks[0].fails = { GetStatus: failure };
  const status = connect(site.cameras()[0], closing.signal, 1).then((link) => link.status());
  await expect(status).rejects.toThrow(/^S1 did not answer \w+ within 1 s\.$/);
  closing.abort();
});

describe('the rows of the list', () => {
  const { motors } = stepListOf(plannedFor(0), '');
  const read = (rows, environment = {}) =>
    camerasFor(motors.slice(0, 2), Buffer.from(`device,address,username,password\n${rows}`), environment);

  test('a blank password comes from the environment: first that of the device, then the common one', () => {
    const environment = { SEARCHLIGHT_PASSWORD: 'common', SEARCHLIGHT_PASSWORD_S2: 'own' };
    const passwordsOf = (rows) => read(rows, environment).map(({ password }) => password);
    expect(passwordsOf('S1,a,me,\nS2,b,me,')).toEqual(['common', 'own']);
    expect(passwordsOf('S1,a,me,x\nS2,b,me,y')).toEqual(['x', 'y']);
  });

  test.each([
    ['192.0.2.1:8080', 'http://192.0.2.1:8080/'],
    ['[2001:db8::1]:81', 'http://[2001:db8::1]:81/'],
    ['https://camera.example/onvif/device', 'https://camera.example/onvif/device'],
  ])('%s is an address', (address, url) => expect(read(`S1,${address}\nS2,b`)[0].url.href).toBe(url));

  test.each([
    ['S1,a', /no row for S2/],
    ['S1,\nS2,b', /S1 has no address in row 2/],
    ['S1,a,,hunter2\nS2,b', /S1 has no username in row 2/],
    ['S1,a:80\nS2,A', /S1 and S2 have the same address/],
    ['S1,me:hunter2@a\nS2,b', /^The address of S1, in row 2 of the camera list, holds a login: put that in the col/],
    ['S1,rtsp://a\nS2,b', /must be a host and a port/],
    ['S1,a:99999\nS2,b', /must be a host and a port/],
    ['S1,192.0.2.010\nS2,b', /no leading zeros/],
    ['S1,8080\nS2,b', /four numbers/],
  ])('%j is refused', (rows, words) => expect(() => read(rows)).toThrow(words));
});

describe('the check', () => {
  async function check(site, confirm) {
    const lines = [];
    const options = { ...surroundings(site), print: (line) => lines.push(line), confirm };
    return { unfit: await checkCameras(site.cameras(), site.schedule, site.stepList, options), text: lines.join('\n') };
  }

  test('asks with each camera on its landmark, and then turned the way that it says', async () => {
    const site = await buildSite(plannedFor(0), 0, mixed);
    const asked = [];
    const { unfit, text } = await check(site, async () => {
      const mock = site.mocks[Math.floor(asked.length / 2)];
      asked.push(mock.counted(mock.axes.pan.at(site.clock.now())));
      return true;
    });
    const turns = [...text.matchAll(/At pan (\S+)°, it must have turned to its (\w+)/g)];
    expect(unfit).toEqual([]);
    expect(asked).toEqual(turns.flatMap(([, pan]) => [expect.closeTo(0, 3), expect.closeTo(Number(pan), 1)]));
    expect(turns.map(([, , side]) => side)).toEqual(turns.map(([, pan]) => (pan > 0 ? 'right' : 'left')));
    expect(turns).toHaveLength(site.mocks.length);
    for (const { device } of site.stepList.motors) expect(text).toContain(device.landmark.words);
    expect(text).toMatch(/absolute moves in the generic space.*absolute moves in degrees/s);
  });

  test('goes on past a camera that is unfit, and believes an installer who says no', async () => {
    const site = await buildSite(plannedFor(0), 0, (_, index) => (index === 0 ? { spaces: [] } : {}));
    const answers = [true, false];
    const { unfit, text } = await check(site, async () => answers.shift() ?? true);
    expect(unfit).toEqual(['S1', 'S2']);
    expect(text).toMatch(/S1 offers no absolute pan and tilt.*S2 does not turn as planned/s);
  });
});
