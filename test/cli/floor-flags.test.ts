import { expect, test } from 'vitest';
import { formatMend, parseRoles } from '../../cli/values.ts';
import { dxf, polyline, rectangle } from '../support/dxf.ts';
import { workspace } from './command.ts';

const outline = (from, to, layer = 'Walls') => polyline(rectangle(from, to), { 8: layer, 70: 1 });
const building = (x, width) => [outline([x - 0.2, -0.2], [x + width + 0.2, 8.2]), outline([x, 0], [x + width, 8])];
const FILES = {
  'room.dxf': dxf({ entities: [...building(0, 10), outline([4, 4], [5, 5], 'Things')] }),
  'sheet.dxf': dxf({ entities: [...building(0, 10), ...building(30, 9)] }),
};

test('each plan on a sheet is listed with the region that picks it', () => {
  const { run } = workspace(FILES);
  const { stderr } = run('floor sheet.dxf --units m');
  const plans = [...stderr.matchAll(/^(?:Plans)? +(\d+) m²: (--region \S+)$/gm)];
  expect(plans.map(([, area]) => area)).toEqual(['80', '72']);
  expect(stderr).toContain(`There is 1 more of this kind.\n${' '.repeat(15)}To change that: ${plans[0][2]}`);
  for (const [, area, option] of plans) {
    const picked = run(`floor sheet.dxf --units m ${option}`).stderr;
    expect(/^Area +([\d.]+) m², 1 part/m.exec(picked)[1] - area).toBeCloseTo(0, 0);
    expect(picked).not.toMatch(/^Plans/m);
  }
});

test('--role adds a wall layer, and leaves the others guessed', () => {
  const { run } = workspace(FILES);
  expect(run('floor room.dxf --units m --role Things=none').stderr).toContain('1 part, 0 holes');
  expect(run('floor room.dxf --units m --role Things=wall').stderr).toContain('1 part, 1 hole');
});

test('--forbid keeps devices off those walls', () => {
  const { run, read } = workspace(FILES);
  const flags = '--units m --wall Walls --forbid 0,0,10,0 --forbid 0,8,10,8 --forbid 0,0,0,8 --forbid 10,0,10,3';
  expect(run(`floor room.dxf ${flags}`).stderr).toMatch(/^No mounts +31\.0 m forbidden$/m);
  expect(run(`plan room.dxf ${flags} -o out.json`).status).toBe(0);
  const [{ x, y }] = JSON.parse(read('out.json')).devices;
  expect(x).toBeCloseTo(10, 1);
  expect(y).toBeGreaterThan(2.99);
});

test.each([
  [{ inside: [-1.23456789, 5_412_345] }, '--inside -1.2346,5412345'],
  [{ outside: [1, 2] }, '--outside 1,2'],
  [{ metresPerUnit: 0.0254 }, '--units in'],
  [{ metresPerUnit: 0.1 }, '--units 0.1'],
  [{ layerRoles: { 'A-COLS': ['wall'], Grid: [] } }, '--role A-COLS=wall --role Grid=none'],
  [{ layerRoles: { "Bob's $0$ wall": ['wall'] } }, String.raw`--role 'Bob'\''s $0$ wall=wall'`],
])('the mend %j is written as %s', (mend, flags) => {
  expect(formatMend(mend)).toBe(flags);
});

test('a layer may have several roles, and an equals sign in its name', () => {
  expect(parseRoles('h=2=Window, door')).toEqual(['h=2', ['door', 'window']]);
});
