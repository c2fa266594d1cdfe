import Ajv from 'ajv/dist/2020.js';
import { afterEach, expect, test, vi } from 'vitest';
import { EXPORT_FORMATS, NoPlanError, parseSchedule, withMountings } from '../../core/index.ts';
import { timelineCsv } from '../../core/export/tables/csv.ts';
import { verify } from '../../core/proof/verify.ts';
import { geoJson, workspace } from '../cli/command.ts';
import { awkwardPlan, exported, planFloor, recordsOf, unzipped } from './plans.ts';

vi.mock('../../core/proof/verify.ts', { spy: true });
afterEach(() => vi.useRealTimers());

const ROOM = geoJson('0,0 8,0 8,6 0,6');
const schedule = awkwardPlan();
const pack = await exported(schedule, 'pack');
const files = unzipped(pack.bytes);
const timelines = Object.keys(files).filter((path) => path.startsWith('timelines/'));

test('holds every format, and its README names each file', async () => {
  const names = [...new Set(Object.keys(files).map((path) => path.replace(/\/.*/, '/')))];
  expect(names.join(' ')).toBe(
    'README.txt report.pdf tables.xlsx materials.csv plan.svg overlay.dxf devices.csv doors.csv timelines.csv ' +
      'timelines/ onvif/ schedule.json schedule.schema.json',
  );
  for (const name of names.slice(1)) expect(files['README.txt']).toContain(`\n${name} `);
  expect(files['overlay.dxf']).toBe((await exported(schedule, 'dxf')).text);
  expect(files['report.pdf']).toMatch(/^%PDF-/);
  expect(parseSchedule(files['schedule.json'])).toEqual(JSON.parse(JSON.stringify(schedule)));
});

test('each device has a timeline of its own, under a name that any disk takes', () => {
  expect(new Set(timelines.map((path) => path.toLowerCase())).size).toBe(schedule.devices.length);
  for (const path of timelines) expect(path).toMatch(/^timelines\/\d+-[\p{L}\d_-]{1,40}\.csv$/u);
  expect(timelines.map((path) => recordsOf(files[path]).map(({ time_s }) => time_s))).toEqual(
    schedule.devices.map(({ keyframes }) => keyframes.map(({ t }) => String(t))),
  );
});

test('its JSON Schema accepts its schedule, and not a damaged one', () => {
  const validate = new Ajv().compile(JSON.parse(files['schedule.schema.json']));
  const data = JSON.parse(files['schedule.json']);
  expect([validate(data), validate.errors]).toEqual([true, null]);
  data.devices[0].keyframes[0].on = 'yes';
  expect(validate(data)).toBe(false);
});

test('the same input gives the same bytes on another day', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2041, 5, 6) });
  expect(Buffer.compare((await exported(schedule, 'pack')).bytes, pack.bytes)).toBe(0);
});

test('proves once, and proves again a schedule that was changed since', async () => {
  const small = planFloor();
  verify.mockClear();
  await exported(small, 'pack');
  expect(verify).toHaveBeenCalledTimes(1);
  for (const keyframe of small.devices[0].keyframes) keyframe.on = false;
  for (const format of EXPORT_FORMATS) await expect(exported(small, format)).rejects.toThrow(NoPlanError);
  expect(() => timelineCsv(small)).toThrow(NoPlanError);
});

test('a step list that would run into a stop is left out, and both the notes and the README say so', async () => {
  const limited = planFloor(ROOM, { panLimit: 180 });
  const zeroBearing = (limited.devices[0].mounting.zeroBearing + 180) % 360;
  const { bytes, notes } = await exported(withMountings(limited, { S1: { zeroBearing } }), 'pack');
  expect(Object.keys(unzipped(bytes)).join()).not.toContain('onvif');
  expect(notes).toContainEqual(expect.stringMatching(/^The pack has no ONVIF files\. S1 would pan/));
  expect(unzipped(bytes)['README.txt']).toContain('The pack has no ONVIF files.');
});

test('the command writes each format, by its flag or by the extension, with the given mountings', () => {
  const { run, read } = workspace({ 'site.csv': 'id,zero bearing,sense,height\nS1,45,ccw,3.5\n' });
  run('plan hall.geojson -o plan.json');
  const starts = { 'a.xlsx': 'PK', 'a.dxf': '0\nSECTION', 'a.svg': '<svg', 'a.pdf': '%PDF', 'a.xml': '<?xml' };
  for (const [name, start] of Object.entries(starts)) {
    expect(run(`export plan.json --paper letter -o ${name}`).status).toBe(0);
    expect(read(name).slice(0, start.length)).toBe(start);
  }
  expect(run('export plan.json --format pack -o out').status).toBe(0);
  expect(read('out')).toContain('schedule.schema.json');
  run('export plan.json --format csv --table devices --mountings site.csv -o a.txt');
  expect(recordsOf(read('a.txt'))[0]).toMatchObject({
    zero_bearing_deg: '45',
    sense: 'counter-clockwise',
    height_m: '3.5',
  });
});

test.each([
  ['--format pdf --table devices -o out', /--table is for --format csv/],
  ['--format pdf --paper A7 -o out', /A4 or Letter/],
  ['--format pack --font site.csv -o out', /font/],
  ['--mountings site.csv -o out', /mounting height of S1 must be from 0 to 100/],
  ['--mountings site.csv -o site.csv', /it is the input file/],
])('the command refuses %s', (flags, message) => {
  const { run, read } = workspace({
    'site.csv': 'id,height\nS1,2500\n',
    'plan.json': JSON.stringify(planFloor()),
    out: 'old',
  });
  expect(run(`export plan.json ${flags}`)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(read('out')).toBe('old');
});
