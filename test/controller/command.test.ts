// The built command, on the real clock.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { serializeSchedule } from '../../core/index.ts';
import { COMMAND, workspace } from '../cli/command.ts';
import { GENERIC } from './mock-camera.ts';
import { buildSite, plannedFor, problemsOf } from './site.ts';

const PASSWORD = 'hunter2';

async function realSite(quirks = {}) {
  const start = performance.now();
  const usual = { password: PASSWORD, listed: { password: '' }, speed: 400, lag: 0.02 };
  const clock = { now: () => (performance.now() - start) / 1000 };
  const site = await buildSite(plannedFor(0), 0, (_, index) => ({ ...usual, ...(index === 1 && quirks) }), clock);
  const { folder } = workspace({ 'plan.json': serializeSchedule(site.schedule), 'cameras.csv': site.list });
  const launch = (flags = '') => {
    const args = [COMMAND, ...`run plan.json --cameras cameras.csv ${flags}`.trim().split(' ')];
    const child = spawn(process.execPath, args, {
      cwd: folder,
      env: { ...process.env, SEARCHLIGHT_PASSWORD: PASSWORD },
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const ended = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
    return { child, ended: ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })) };
  };
  const log = () =>
    readFileSync(join(folder, 'log'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { ...site, launch, log };
}

test('exit 0: the sweep is run, logged, and passed by the referee', async () => {
  const site = await realSite({ spaces: [GENERIC], login: 'Digest SHA-256' });
  expect(await site.launch('--log log').ended).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Sweep 1 was run as proved: \d{4}-.*Z to .*Z, [\d.]+ s\.\n$/),
    stderr: expect.stringContaining('detects nobody: alarms come from the cameras or the recorder'),
  });
  expect(problemsOf(site)).toEqual([]);
  expect(site.log()).toMatchObject([{ sweep: 1, outcome: 'run', schedule: expect.stringMatching(/^[\da-f]{64}$/) }]);
});

test('exit 1: the device is named, and its password is nowhere', async () => {
  const site = await realSite({ fails: { AbsoluteMove: 'fault' } });
  const result = await site.launch('--log log').ended;
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/error: S2 refused AbsoluteMove.*not run/s),
  });
  expect(site.log()).toMatchObject([{ outcome: 'not run', devices: ['S2'] }]);
  expect(JSON.stringify([result, site.log()])).not.toContain(PASSWORD);
});

test.skipIf(process.platform === 'win32')('Ctrl+C stops every camera, and the sweep is not run', async () => {
  const site = await realSite({ speed: 5, onMove: () => child.kill('SIGINT') });
  const { child, ended } = site.launch('--repeat');
  expect(await ended).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Sweep 1 was NOT run'),
    stderr: expect.stringMatching(/interrupted.*Every camera was stopped/s),
  });
  for (const { axes } of site.mocks) expect(axes.pan.restsAt).toBeLessThan(site.clock.now());
  expect(site.mocks.map((mock) => mock.named('Stop').length)).toEqual(site.mocks.map(() => 1));
});

test('a schedule that is not proved is exit 1, and bad input is exit 2', () => {
  const schedule = plannedFor(0);
  const { run } = workspace({
    'plan.json': serializeSchedule(schedule),
    'spoiled.json': serializeSchedule({ ...schedule, sweeps: schedule.sweeps.slice(0, -1) }),
    'cameras.csv': 'device,address,username,password\n',
  });
  const outcomes = [
    ['spoiled.json --cameras cameras.csv', 1, /Not cleared, so the sweep was not run/],
    ['plan.json --cameras cameras.csv', 2, /has no row for S1, S2/],
    ['plan.json', 2, /Give the camera list with --cameras/],
    ['plan.json --cameras cameras.csv --log cameras.csv', 2, /it is the input file/],
  ];
  for (const [line, status, words] of outcomes) {
    expect(run(`run ${line}`), line).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(words) });
  }
});

test('the export takes its generic ranges from the list, and nothing else', () => {
  const { run, read } = workspace({
    'plan.json': serializeSchedule(plannedFor(0)),
    'cameras.csv': `device,address,password,pan_min_deg,pan_max_deg,tilt_min_deg,tilt_max_deg\nS2,a.example,${PASSWORD},-180,180,-90,0`,
  });
  expect(run('export plan.json --cameras cameras.csv -o moves.xml').status).toBe(0);
  expect(read('moves.xml')).toMatch(/id="S1"[^>]*space="degrees".*id="S2"[^>]*space="generic"/s);
  expect(read('moves.xml')).not.toMatch(/hunter2|a\.example/);
});
