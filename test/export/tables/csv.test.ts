import { expect, test } from 'vitest';
import { readMountings, withMountings } from '../../../core/index.ts';
import { timelineCsv } from '../../../core/export/tables/csv.ts';
import { geoJson } from '../../cli/command.ts';
import { awkwardPlan, exported, planFloor, recordsOf } from '../plans.ts';

const ROOM = geoJson('-9,-9 -1,-9 -1,-3 -9,-3');
const read = (table: string | Buffer, schedule = planFloor()) => readMountings(Buffer.from(table), schedule);

test('has a row a keyframe, at full precision', async () => {
  const schedule = planFloor();
  const { text } = await exported(schedule, 'csv');
  expect(text).toBe(timelineCsv(schedule));
  expect(text).toMatch(/^device,time_s,angle_deg,on,pan_deg,kind,x_m,y_m\r\n/);
  expect(recordsOf(text).map((row) => [row.device, +row.time_s, +row.angle_deg, row.on, +row.x_m, +row.y_m])).toEqual(
    schedule.devices.flatMap(({ id, x, y, keyframes }) =>
      keyframes.map(({ t, angle, on }) => [id, t + 0, angle + 0, on ? '1' : '0', x, y]),
    ),
  );
});

test.each([
  ['clockwise', 1],
  ['counter-clockwise', -1],
])('the zero bearing plus a %s pan gives the direction of the beam', (sense, sign) => {
  const schedule = withMountings(planFloor(ROOM), { S1: { zeroBearing: 30, sense } });
  for (const { angle_deg, pan_deg } of recordsOf(timelineCsv(schedule))) {
    const bearing = 30 + sign * pan_deg;
    expect(Math.cos(((bearing - (90 - angle_deg)) * Math.PI) / 180)).toBeCloseTo(1, 12);
  }
});

test('the device schedule and the bill of materials of one room', async () => {
  const schedule = planFloor(ROOM, { mountingHeight: 3.1, sweeperPrice: 249.5 });
  const [device, ...others] = recordsOf((await exported(schedule, 'csv', { table: 'devices' })).text);
  expect(others).toEqual([]);
  expect(device).toMatchObject({
    device: 'S1',
    room: schedule.devices[0].mounting.room,
    height_m: '3.1',
    pan_span_deg: '90',
    longest_throw_m: '10',
  });
  expect([+device.x_m, +device.y_m]).toEqual([schedule.devices[0].x, schedule.devices[0].y]);
  expect((await exported(schedule, 'csv', { table: 'materials' })).text).toBe(
    'item,quantity,unit_price,price\r\nSweeping device (ideal),1,249.5,249.5\r\nTotal,1,,249.5\r\n',
  );
});

test('other scripts get a byte-order mark, and a reader that keeps it still finds the device', () => {
  const schedule = planFloor(ROOM);
  schedule.devices[0].id = '大厅';
  const [header, first] = timelineCsv(schedule)
    .split('\r\n')
    .map((line) => line.split(','));
  expect(header.slice(0, 2)).toEqual(['\uFEFFdevice', 'time_s']);
  expect([first[0], first[header.indexOf('device')]]).toEqual(['大厅', '大厅']);
});

test.each([
  ['=1+1', "'=1+1"],
  ["'=1+1", "''=1+1"],
  ['+1', "'+1"],
  ['-1', "'-1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['\t=1', "'\t=1"],
  [' =1', "' =1"],
  ['=1\n+1', "'=1\n+1"],
  ['Hall, "north"', 'Hall, "north"'],
])('the name %j stays text, and a change to it is noted', async (name, cell) => {
  const schedule = planFloor(ROOM);
  schedule.devices[0].id = schedule.devices[0].mounting.room = name;
  const { text, notes } = await exported(schedule, 'csv', { table: 'devices' });
  expect(recordsOf(text)[0]).toMatchObject({ device: cell, room: cell });
  expect(notes).toHaveLength(name === cell ? 0 : 1);
});

test('a name with a semicolon is quoted, for spreadsheets that split there', () => {
  const schedule = planFloor(ROOM);
  schedule.devices[0].id = 'a;=1';
  expect(timelineCsv(schedule)).toContain('\r\n"a;=1",0,');
});

test('the exported devices, read back as mountings, change nothing', async () => {
  const schedule = awkwardPlan();
  expect(readMountings((await exported(schedule, 'csv', { table: 'devices' })).bytes, schedule)).toEqual({});
});

test.each([
  ['plain', 'id,zero_bearing_deg,sense,height_m\nS1,1.25E+01,counter-clockwise,3.2\nS2,,,\n'],
  ['by a German Excel', '\uFEFFsep=;\r\nDevice;Height (m);Zero bearing (°);Sense\r\nS1;3,2;12,5°;CCW\r\n;;;\r\n'],
  ['under other headings', 'id,Heading,Direction,Height\nS1,12.5,ccw,3.2'],
  ['as Unicode text', Buffer.from('\uFEFFID\tBearing\tSense\tHeight\r S1 \t12.5\tAnticlockwise\t3.2 m', 'utf16le')],
])('reads mountings saved %s', (_, table) => {
  expect(read(table)).toEqual({ S1: { zeroBearing: 12.5, sense: 'counter-clockwise', height: 3.2 } });
});

test.each([
  ['S1,12,cw,3', /must be CSV with a heading row/],
  ['id,height\nS99,3', /no device named "S99", as in row 2/],
  ['id,height\nS1,3\nS1,4', /S1 is listed a second time in row 3/],
  ['id,height\nS1,3,5', /more values than columns in row 2/],
  ['id,height\nS1,high', /The height in row 2 .* is "high", not a number/],
  ['id,sense\nS1,left', /The sense in row 2 .* is "left"/],
  ['id,sense,height (ft)\nS1,cw,9', /has a column "height \(ft\)"/],
  ['id,height,Turn\nS1,3,ccw', /has a column "Turn"/],
  ['id,height,Facing\nS1,3,90', /has a column "Facing"/],
  ['id,height\nS1,"3', /row 2 .* is never closed/],
])('refuses the mountings %j', (table, message) => {
  expect(() => read(table)).toThrow(message);
});
