// Every run must move the motors in a way that the referee passes, or say that it did not.
import { describe, expect, test } from 'vitest';
import { withMountings } from '../../core/index.ts';
import { DEGREES, GENERIC } from './mock-camera.ts';
import { LOGINS } from './mock-login.ts';
import { buildSite, plannedFor, problemsOf, run } from './site.ts';

/** Each case takes one seed, or as many as CAMERA_SEEDS says. Cases take different ones. */
const SEEDS = Number(process.env.CAMERA_SEEDS ?? 1);
const casesOf = (table) =>
  Object.entries(table).flatMap(([name, row], index) =>
    Array.from({ length: SEEDS }, (_, seed) => [name, index + seed, row]),
  );
const DOME = { beamWidth: 4, pointingError: 0.3, settlingTime: 0.2 };

/** By name: what every camera does, and the options of the plan. */
const HARMLESS = {
  ...Object.fromEntries(Object.keys(LOGINS).map((login) => [`login by ${login}`, [{ login, username: 'a&b' }]])),
  'an empty password': [{ password: '' }],
  'a clock that is hours off': [{ skew: -40_000 }],
  'generic positions only': [{ spaces: [GENERIC], pan: [-175, 175], endless: false }],
  'generic positions that count from 0° to 360°': [{ spaces: [GENERIC], pan: [0, 360] }],
  'a generic range of 0 to 360 and 0 to 180': [{ spaces: [GENERIC], genericX: [0, 360], genericY: [0, 180] }],
  'axes that run backwards': [{ spaces: [GENERIC], pan: [178, -178], tilt: [5, -90], endless: false }],
  'moves in degrees and reports in the generic space': [{ spaces: [GENERIC, DEGREES] }],
  'an unbounded range in degrees': [{ unbounded: true, spaces: [DEGREES] }],
  'readings that name no space': [{ spaces: [GENERIC, DEGREES], namesSpace: false }],
  'numbers such as 1.5E-4': [{ spaces: [GENERIC], formatNumber: (value) => value.toExponential(6).toUpperCase() }],
  'positions in tenths of a degree': [{ step: 0.1 }],
  'MOVING for ever': [{ moveStatus: () => 'MOVING' }],
  'IDLE that comes late': [{ moveStatus: (rested) => (rested < 3 ? 'MOVING' : 'IDLE') }],
  'IDLE throughout, and a long lag': [{ moveStatus: () => 'IDLE', lag: 0.6 }],
  'UNKNOWN throughout': [{ moveStatus: () => 'UNKNOWN', error: 'NO error' }],
  'readings that are renewed twice a second': [{ stale: 0.5 }],
  'its target as its position': [
    { reportsTarget: true, speed: 400, lag: 0.02 },
    { settlingTime: 0.2, speed: 60 },
  ],
  'a zoom that a bare pan changes': [{ panZooms: 'unless stated' }],
  'no zoom': [{ hasZoom: false }],
  'the second media service only': [{ services: 'media2', token: '1.10' }],
  'no GetServices': [{ services: 'capabilities', token: 'a<b' }],
  'jitter and a miss within the tolerance': [{ noise: 0.2, miss: 1, overshoot: 0.5 }, DOME],
};

/** What one camera starts to do with its second move, which is its first leg. */
const onLeg = (quirks) => ({ onMove: (mock, count) => count === 2 && Object.assign(mock, quirks) });
const beforeLeg = (quirks) => ({ onMove: (mock) => Object.assign(mock, quirks) });
const pushed = (axis, by) => ({ onMove: (mock, count) => count === 1 && mock.push(axis, by, 0.35) });

/** By name: what one camera does, and what must be said of it. */
const REFUSED = {
  'continuous moves only': [{ spaces: [] }, /offers no absolute pan and tilt/],
  'no position': [{ reportsPosition: false }, /does not report its position/],
  'too short a pan': [
    { spaces: [GENERIC], pan: [-5, 5], endless: false },
    /must pan to .* outside its range of -5° to 5°/,
  ],
  'too short a tilt': [{ tilt: [-2, 30] }, /must tilt to -\d+°, outside its range of -2° to 30°/],
  'limits set on its pan': [{ limits: [-0.02, 0.02] }, /outside its range of -3.6° to 3.6°/],
  'a wrong password by WS-Security': [{ listed: { password: 'wrong' } }, /refused the login/],
  'a wrong password by Digest': [{ login: 'Digest MD5', listed: { password: 'wrong' } }, /refused the login/],
  'a web page for an answer': [{ fails: { GetSystemDateAndTime: 'web page' } }, /gave no ONVIF reply/],
};
const STOPPED = {
  'no AbsoluteMove': [
    { fails: { AbsoluteMove: 'fault' } },
    /refused AbsoluteMove: "ActionNotSupported .* with \*\*\*"/,
  ],
  'a move refused on the way': [beforeLeg({ fails: { AbsoluteMove: 'fault' } }), /refused AbsoluteMove/],
  'a stalled motor': [{ ...beforeLeg({ stallsAfter: 0.5 }), moveStatus: () => 'IDLE' }, /stalled: its pan reads/],
  'a motor that never starts': [beforeLeg({ stallsAfter: 0 }), /stalled/],
  'a miss beyond the tolerance': [{ miss: 2.5 }, /stalled: .* within 1.7°/, DOME],
  'an overshoot': [beforeLeg({ overshoot: 25, speed: 60 }), /left its leg/],
  'a motor that turns the wrong way': [beforeLeg({ stallsAfter: -1 }), /left its leg/],
  'a position that goes missing': [onLeg({ reportsPosition: false }), /does not report its position/],
  'an error in its status': [onLeg({ error: 'Motor overheated' }), /reports a fault: "Motor overheated"/],
  'a dropped connection': [onLeg({ fails: { GetStatus: 'drop' } }), /dropped the connection/],
  'a push on its tilt': [pushed('tilt', 6), /its tilt reads/],
  'a zoom that every pan changes': [beforeLeg({ panZooms: 'always' }), /drifted: its zoom reads/],
  'an operator who turns it after its last leg': [null, /drifted at rest/],
};

describe('cameras that can carry the guarantee', () => {
  test.each(casesOf(HARMLESS))('%s, seed %i', async (_, seed, [quirks, options]) => {
    const site = await buildSite(plannedFor(seed, options), seed, () => quirks);
    const { wasRun, reasons, records } = await run(site);
    expect({ wasRun, reasons }).toEqual({ wasRun: true });
    expect(problemsOf(site, records[0].at - records[0].seconds + records[0].steps[0].ended)).toEqual([]);
    site.mocks.forEach(({ axes }, index) => {
      expect(axes.tilt.at(Infinity)).toBeCloseTo(site.stepList.motors[index].tilt, 3);
      expect(axes.zoom.at(Infinity)).toBe(0);
    });
  });
});

/** The motor that has done its legs soonest, so that it has time to be watched. */
const firstToRest = (motors) => motors.toSorted((a, b) => a.device.steps.at(-1).step - b.device.steps.at(-1).step)[0];

async function runWithOneBad(seed, quirks, options) {
  let culprit;
  const site = await buildSite(plannedFor(seed, options), seed, (motor, index, motors) => {
    const turning = motors.filter(({ pans }) => Math.abs(pans[1] - pans[0]) > 10);
    if (motor !== (quirks ? turning[seed % turning.length] : firstToRest(motors))) return quirks ? {} : { lag: 1 };
    culprit = motor.device.id;
    return quirks ?? { onMove: (mock, count) => count === motor.pans.length && mock.push('pan', 8, 0.4) };
  });
  return { site, culprit, ...(await run(site)) };
}

describe('a camera that cannot is named before anything moves', () => {
  test.each(casesOf(REFUSED))('%s, seed %i', async (_, seed, [quirks, words]) => {
    const { site, culprit, wasRun, records, reasons } = await runWithOneBad(seed, quirks);
    expect(reasons).toMatch(words);
    expect([wasRun, records[0].outcome, records[0].devices]).toEqual([false, 'not run', [culprit]]);
    expect(site.mocks.flatMap((mock) => mock.named('AbsoluteMove'))).toEqual([]);
    expect(Math.max(...site.mocks.map(({ refusedLogins }) => refusedLogins))).toBeLessThanOrEqual(2);
  });
});

describe('a camera that fails on the way is named, and all are stopped', () => {
  test.each(casesOf(STOPPED))('%s, seed %i', async (_, seed, [quirks, words, options]) => {
    const { site, culprit, wasRun, records, reasons } = await runWithOneBad(seed, quirks, options);
    expect(reasons).toMatch(words);
    expect(reasons.startsWith(`${culprit} `)).toBe(true);
    expect({ wasRun, ...records[0] }).toMatchObject({ wasRun: false, outcome: 'not run', notStopped: [] });
    expect(records[0].at).toBeLessThan(60);
    for (const { requests, axes } of site.mocks) {
      expect(requests.findLast(({ name }) => name !== 'GetStatus').name).toBe('Stop');
      expect(axes.pan.restsAt).toBeLessThanOrEqual(records[0].at);
    }
  });
});

describe('a leg across the end of the range, on a camera with a stop there', () => {
  const stopped = { spaces: [GENERIC], pan: [0, 360], endless: false };

  test('is seen to go the long way', async () => {
    const { wasRun, reasons, cautions } = await run(await buildSite(plannedFor(0), 0, () => stopped));
    expect(wasRun).toBe(false);
    expect(reasons).toMatch(/left its leg .* it needs endless pan, or another zero/);
    expect(cautions).toContainEqual(expect.stringMatching(/takes endless pan/));
  });

  test('is not believed if it was over between two readings', async () => {
    const site = await buildSite(plannedFor(0), 0, () => ({ ...stopped, speed: 1000, lag: 0.01 }));
    expect((await run(site, { delay: 1 })).reasons).toMatch(/may have gone the long way round/);
  });
});

test('a camera that is mounted askew and turns the other way is run as mounted', async () => {
  const planned = plannedFor(1);
  const askew = planned.devices.map(({ id, mounting }) => [
    id,
    { zeroBearing: (mounting.zeroBearing + 20) % 360, sense: 'counter-clockwise' },
  ]);
  const site = await buildSite(withMountings(planned, Object.fromEntries(askew)), 1);
  expect((await run(site)).wasRun).toBe(true);
  expect(problemsOf(site)).toEqual([]);
});

test('the referee fails the motors if the controller is told that they arrive before they do', async () => {
  const liar = (_, index) => ({
    reportsTarget: true,
    moveStatus: () => 'IDLE',
    lag: 0.01,
    speed: index === 0 ? 3 : 400,
  });
  const site = await buildSite(plannedFor(1), 1, liar);
  await run(site);
  expect(problemsOf(site)).not.toEqual([]);
});
