import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { AWKWARD_NAMES, awkwardPlan, exported, unzipped } from '../plans.ts';

const schedule = awkwardPlan();
const { bytes } = await exported(schedule, 'xlsx', { title: '=HYPERLINK("x")' });
const sheets = Object.fromEntries((await readWorkbook(Buffer.from(bytes))).map(({ sheet, data }) => [sheet, data]));

test('has a sheet a table, and numbers are numbers at full precision', () => {
  expect(Object.keys(sheets)).toEqual(['Devices', 'Timelines', 'Materials', 'Doors', 'Notes']);
  const [header, ...rows] = sheets.Timelines;
  expect(header.slice(0, 5)).toEqual(['Device', 'Time (s)', 'Plan angle (°)', 'Beam on', 'Pan (°)']);
  expect(rows.map((row) => row.slice(1, 4))).toEqual(
    schedule.devices.flatMap(({ keyframes }) => keyframes.map(({ t, angle, on }) => [t + 0, angle + 0, Number(on)])),
  );
  expect(sheets.Materials.at(-1)).toEqual(['Total', schedule.devices.length, null, null]);
  expect(sheets.Notes.flat()).toContain('No real camera has been tried with these exports.');
});

test('names stay as they were typed, and no cell is a formula', () => {
  expect(sheets.Devices.slice(1, AWKWARD_NAMES.length + 1).map(([id]) => id)).toEqual(AWKWARD_NAMES);
  expect(sheets.Notes[1]).toEqual(['Title', '=HYPERLINK("x")']);
  expect(Object.values(unzipped(bytes)).join()).not.toMatch(/<f[ >]|<script/);
});

test('a column is as wide as its longest cell', () => {
  const [, width] = /<col min="1" max="1" width="(\d+)"/.exec(unzipped(bytes)['xl/worksheets/sheet1.xml']);
  expect(Number(width)).toBeGreaterThan(Math.max(...AWKWARD_NAMES.map(({ length }) => length)));
});
