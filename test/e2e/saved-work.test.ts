import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fitsFloor, readProject, storeFloor, writeProject } from '../../core/index.ts';
import { floorOfStorey, hall, planned, projectOf, room } from '../project/sample.ts';
import { button, chooseFromMenu, exportedSchedule, pickFile, useApp } from './app.ts';
import { dxfOf } from './floor-sheets.ts';

const startApp = useApp();
const shows = (page, text) => page.getByText(text).first().waitFor();

async function savedProject(page) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Control+s')]);
  return readProject(readFileSync(await file.path()));
}

test('a version 1 project opens whole, with its plans still proved, and saves with its floors', async () => {
  const bytes = readFileSync('test/fixtures/version-1-samples.searchlight');
  const { storeys } = readProject(bytes);
  const page = await startApp();
  await pickFile(page, 'old.searchlight', bytes);
  await shows(page, 'Proved.');
  for (const { name, plan } of storeys) {
    await chooseFromMenu(page, /^Storey/, name);
    await button(page, 'Devices').click();
    await shows(page, 'Proved.');
    const { floor, devices } = await exportedSchedule(page);
    expect(floor).toEqual(plan.schedule.floor);
    expect(devices.map(({ keyframes }) => keyframes)).toEqual(plan.schedule.devices.map(({ keyframes }) => keyframes));
  }
  const saved = await savedProject(page);
  expect(saved.storeys.map(({ plan, floor }) => fitsFloor(plan, floor))).toEqual([true, true]);
  expect(saved.storeys.map(({ settings }) => settings)).toEqual(storeys.map(({ settings }) => settings));
});

test('a saved floor stays until it is found afresh, and undo brings it back with its plan', async () => {
  // As if an older floor finder had made the hall's 99 m² of the room's drawing.
  const storey = room({ plan: planned(hall()).plan, floor: storeFloor(room(), floorOfStorey(hall())) });
  const page = await startApp();
  await pickFile(page, 'site.searchlight', Buffer.from(writeProject(projectOf(storey))));
  await shows(page, 'Proved.');
  await button(page, 'Floor').click();
  await shows(page, /^99.* m²/);
  await button(page, 'Find the floor afresh').click();
  await shows(page, /^(60|59).* m²/);
  await button(page, 'Place devices').waitFor();
  await page.keyboard.press('Control+z');
  await button(page, 'See the devices').waitFor();
  expect((await savedProject(page)).storeys[0].floor.parts).toEqual(storey.floor.parts);
});

test('a sheet of several plans asks which are storeys', async () => {
  const page = await startApp();
  const plans = ['0,0 10,0 10,7 0,7 0,0', '30,0 42,0 42,8 30,8 30,0', '60,0 68,0 68,7 60,7 60,0'];
  await pickFile(page, 'sheet.dxf', dxfOf({ WALL: plans }));
  await page.getByLabel(/^Plan 2, 9\d/).uncheck();
  await button(page, 'Make storeys').click();
  await shows(page, /^(70|69).* m²/);
  const { storeys } = await savedProject(page);
  expect(storeys.map(({ name }) => name)).toEqual(['Plan 1', 'Plan 3']);
  expect(storeys[0].floor.parts).toHaveLength(1);
});
