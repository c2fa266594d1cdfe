import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import Papa from 'papaparse';
import { describe, expect, onTestFinished, test } from 'vitest';
import { COMMAND, HALL, workspace } from './command.ts';

const OFFICE = resolve('assets/samples/office.dxf');

/** A workspace with schedule.json, planned and then changed by `edit`. */
function planned(edit) {
  const space = workspace({ 'old.csv': 'old' });
  space.run('plan hall.geojson -o schedule.json');
  const schedule = JSON.parse(space.read('schedule.json'));
  edit(schedule);
  writeFileSync(join(space.folder, 'schedule.json'), JSON.stringify(schedule));
  return space;
}

test('a drawing becomes a proved schedule, then a timeline', () => {
  const { run, read } = workspace();
  const planning = run('plan -o schedule.json', OFFICE);
  expect(planning).toMatchObject({ status: 0, stdout: '' });
  expect(planning.stderr).toMatch(/^Area .* m².*\nDevices +\d+.*\nSweep time +[\d.]+ s.*\nVerdict +cleared/m);
  expect(run('verify schedule.json')).toMatchObject({ status: 0, stderr: expect.stringMatching(/Verdict +cleared/) });
  expect(run('export schedule.json --format csv -o timelines.csv').status).toBe(0);
  const { data } = Papa.parse(read('timelines.csv'), { header: true, dynamicTyping: true, skipEmptyLines: true });
  expect(data).toMatchObject(
    JSON.parse(read('schedule.json')).devices.flatMap(({ id, keyframes }) =>
      keyframes.map(({ t, angle, on }) => ({ device: id, time_s: t, angle_deg: angle, on: Number(on) })),
    ),
  );
});

describe('floor', () => {
  test('writes GeoJSON that opens again as the same floor', () => {
    const { run, read } = workspace();
    expect(run('floor -o first.geojson', OFFICE).stderr).toMatch(/^Unit +\w+[^]*^Layers[^]*^Area/m);
    expect(run('floor first.geojson -o second.geojson').status).toBe(0);
    expect(JSON.parse(read('second.geojson')).geometry).toEqual(JSON.parse(read('first.geojson')).geometry);
  });

  test('reports the area, and draws SVG', () => {
    const { run, read } = workspace();
    expect(run('floor hall.geojson -o hall.svg').stderr).toContain('99.0 m², 1 part, 1 hole');
    expect(read('hall.svg')).toContain('<svg');
  });
});

describe('plan', () => {
  test('the same input gives the same bytes', () => {
    const { run, read } = workspace();
    for (const name of ['a.json', 'b.json']) run(`plan -o ${name}`, OFFICE);
    expect(read('a.json')).toBe(read('b.json'));
  });

  test('a floor saved as UTF-16, or with a byte-order mark, gives the same plan', () => {
    const { run, read } = workspace({
      'wide.txt': Buffer.from(`\uFEFF${HALL}\r\n`, 'utf16le'),
      marked: `\uFEFF${HALL}`,
    });
    for (const name of ['hall.geojson', 'wide.txt', 'marked']) run(`plan ${name} -o ${name}.json`);
    expect(read('wide.txt.json')).toBe(read('hall.geojson.json'));
    expect(read('marked.json')).toBe(read('hall.geojson.json'));
  });

  test('its flags reach the schedule', () => {
    const { run, read } = workspace();
    run('plan hall.geojson --strategy rvs --timing ptss --speed 45 --intruder-radius 0 -o schedule.json');
    const schedule = JSON.parse(read('schedule.json'));
    expect(schedule).toMatchObject({ strategy: 'rvs', timing: 'ptss', intruderRadius: 0 });
    expect(schedule.devices.find(({ kind }) => kind === 'sweep').maxSpeed).toBe(45);
  });
});

test.each([
  ['a device dark', ({ devices }) => devices[0].keyframes.forEach((keyframe) => (keyframe.on = false))],
  ['a motor too slow', ({ devices }) => devices.forEach((device) => (device.maxSpeed /= 2))],
  ['a range too short', ({ devices }) => (devices[0].range = 0.5)],
])('verify and export refuse a schedule with %s', (_, spoil) => {
  const { run, read, folder } = planned(spoil);
  expect(run('verify schedule.json')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/NOT CLEARED\nProblems +\S/),
  });
  for (const name of ['old.csv', 'new.csv']) {
    expect(run(`export schedule.json -o ${name}`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: Not cleared, so nothing was exported\. .+\n$/),
    });
  }
  expect(read('old.csv')).toBe('old');
  expect(readdirSync(folder).sort()).toEqual(['hall.geojson', 'old.csv', 'schedule.json']);
});

test('a device id that looks like a formula is exported as text', () => {
  const { run, read } = planned(({ devices }) => (devices[0].id = '=1+1'));
  run('export schedule.json -o timelines.csv');
  expect(Papa.parse(read('timelines.csv')).data[1][0]).toBe("'=1+1");
});

test.each([
  '--help',
  'floor --help',
  'plan --help',
  'compare --help',
  'simulate --help',
  'verify --help',
  'export --help',
])('%s gives examples', (line) => {
  expect(workspace().run(line)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Examples:\n  searchlight '),
  });
});

test('--no-open prints an address that serves the app and the file', async () => {
  const child = spawn(process.execPath, [COMMAND, 'hall.geojson', '--no-open'], { cwd: workspace().folder });
  onTestFinished(() => void child.kill());
  const lines = createInterface(child.stdout);
  const [url] = await Promise.race([once(lines, 'line'), once(lines, 'close')]);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(url)).text()).toContain('Content-Security-Policy');
  expect(await (await fetch(`${url}launch-file`)).text()).toBe(HALL);
});
