import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { NoPlanError, openInput, plan, timelineCsv } from '../../core/index.ts';
import { geoJson, HALL } from '../cli/command.ts';

const planFloor = (text = HALL) => plan(openInput(new TextEncoder().encode(text), 'floor.geojson').floor, {});
const rowsOf = (schedule) => Papa.parse(timelineCsv(schedule), { skipEmptyLines: true, newline: '\r\n' }).data;

test('has a row a keyframe, at full precision', () => {
  const schedule = planFloor();
  const [header, ...rows] = rowsOf(schedule);
  expect(header).toEqual(['device', 'time_s', 'angle_deg', 'on', 'kind', 'x_m', 'y_m']);
  expect(rows).toEqual(
    schedule.devices.flatMap(({ id, kind, x, y, keyframes }) =>
      keyframes.map(({ t, angle, on }) => [id, t, angle, on ? 1 : 0, kind, x, y].map(String)),
    ),
  );
});

test('negative numbers stay numbers', () => {
  const schedule = planFloor(geoJson('-9,-9 -1,-9 -1,-1'));
  expect(Number(rowsOf(schedule)[1][5])).toBeLessThan(0);
});

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1', "'-1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['\t=1', "'\t=1"],
  [' =1', "' =1"],
  ['=1\n+1', "'=1\n+1"],
  ['Hall, "north"', 'Hall, "north"'],
])('the id %j stays text', (id, cell) => {
  const schedule = planFloor();
  schedule.devices[0].id = id;
  expect(rowsOf(schedule)[1][0]).toBe(cell);
});

test('a schedule that the proof checker rejects is not exported', () => {
  const schedule = planFloor();
  for (const keyframe of schedule.devices[0].keyframes) keyframe.on = false;
  expect(() => timelineCsv(schedule)).toThrow(NoPlanError);
});
