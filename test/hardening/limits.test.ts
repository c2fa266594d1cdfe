import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { COMMAND, workspace } from '../cli/command.ts';
import { planFloor } from '../export/plans.ts';
import { block, dxf, insert, line } from '../support/dxf.ts';

const MEGABYTE = 2 ** 20;
const list = (item, count) => `[${`${item},`.repeat(count - 1)}${item}]`;
const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
const ring = (corners) => `{"type":"Polygon","coordinates":[${corners}]}`;
const zigzag = (count) => JSON.stringify(Array.from({ length: count }, (_, x) => [x, x % 2]));
const padded = (start, megabytes) => Buffer.alloc(megabytes * MEGABYTE, ' ').fill(start, 0, Buffer.byteLength(start));
const scheduleWith = (key, json) => JSON.stringify({ ...planFloor(), [key]: '@' }).replace('"@"', json);
const project = (manifest) => zipSync({ 'project.json': Buffer.from(manifest) }, { level: 1 });
const storeys = (json) => project(`{"format":"searchlight-project","version":1,"storeys":${json}}`);
const blockGrid = () =>
  dxf({ blocks: [block('B', [line([0, 0], [1, 0])])], entities: [insert('B', [0, 0], { 70: 30_000, 71: 30_000 })] });

const [PLAN, VERIFY] = ['plan big.json', 'verify big.json'];
const [GUARDS, MODEL] = ['plan hall.geojson --guards big.json', 'plan hall.geojson --model big.json'];
const MOUNTINGS = 'export plan.json -o out.csv --mountings big.json';

test.each([
  ['a DXF of too many entities', PLAN, blockGrid, /limit of 5,000,000/],
  ['GeoJSON of too many bytes', PLAN, () => padded('{"€":', 51), /limit of 50 MB/],
  ['GeoJSON of too many values', PLAN, () => ring(list('{}', 10e6)), /limit of 3,000,000 values/],
  ['GeoJSON of too many corners', PLAN, () => ring(zigzag(990_000)), /limit of 200000/],
  ['a schedule of too many bytes', VERIFY, () => padded('{"€":', 129), /limit of 128 MB/],
  ['a schedule of too many values', VERIFY, () => scheduleWith('devices', list('{}', 10e6)), /6,000,000 values/],
  ['a schedule nested too deep', VERIFY, () => scheduleWith('note', nested(1e5)), /limit of 64 levels/],
  ['a schedule with millions of faults', VERIFY, () => scheduleWith('devices', list('{}', 2e6)), /devices\[0\]/],
  ['a project of too many bytes', PLAN, () => project(padded('{', 65)), /limit of 64 MB/],
  ['a project of too many values', PLAN, () => storeys(list('{}', 10e6)), /6,000,000 values/],
  ['a project of too many storeys', PLAN, () => storeys(list('{}', 2e6)), /damaged/],
  ['guards of too many bytes', GUARDS, () => 'A,1,1\n'.repeat(1e6), /larger than 5 MB/],
  ['guards of too many rows', GUARDS, () => '1,1\n'.repeat(1.2e6), /limit of 100,000 rows/],
  ['guards among millions of blank rows', GUARDS, () => `x,y${'\n'.repeat(4.9e6)}`, /lists no devices/],
  ['a model of too many bytes', MODEL, () => padded('{', 2), /limit of 1 MB/],
  ['a model nested too deep', MODEL, () => `{"speed":${nested(1e5)}}`, /limit of 64 levels/],
  ['mountings of too many bytes', MOUNTINGS, () => padded('id', 6), /larger than 5 MB/],
  ['mountings among millions of blank rows', MOUNTINGS, () => '\n'.repeat(4.9e6), /heading row/],
])('%s: refused within a heap of 512 MB', (_, command, make, cause) => {
  const { folder } = workspace({ 'big.json': make(), 'plan.json': JSON.stringify(planFloor()) });
  const args = ['--max-old-space-size=512', COMMAND, ...command.split(' ')];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', timeout: 120_000 });
  expect(stderr).toMatch(cause);
  expect(status).toBe(2);
  expect(readdirSync(folder)).toEqual(['big.json', 'hall.geojson', 'plan.json']);
});
