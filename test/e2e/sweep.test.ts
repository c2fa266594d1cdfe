import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseSchedule, plan, verify } from '../../core/index.ts';
import { openInput } from '../../core/project/input.ts';
import { timelineCsv } from '../../core/export/tables/csv.ts';
import { button, download, exportedSchedule, pickFile, placeDevices, useApp } from './app.ts';
import { comb } from './floors.ts';
import { countInks, paintedShare } from './pixels.ts';

const startApp = useApp();
const percentShown = async (page) => parseInt(await page.getByText(/^\d+%$/).innerText());

test('opens a DXF, plans, plays to the end under WebGL and downloads the timelines', async () => {
  const drawing = readFileSync('assets/samples/office.dxf');
  const page = await startApp();
  await pickFile(page, 'first floor.dxf', drawing);
  await placeDevices(page);

  await button(page, 'Sweep').click();
  expect(await paintedShare(page)).toBeLessThan(0.01);
  await page.getByLabel('Playback speed').selectOption('4×');
  await button(page, 'Play').click();
  await page.getByText('100% cleared').waitFor();
  await button(page, 'Play').waitFor();
  expect(await paintedShare(page)).toBeGreaterThan(0.999);
  const hasDrawnWithWebGl = await page.locator('canvas').evaluate((canvas) => {
    const gl = canvas.getContext('webgl2');
    return gl.getParameter(gl.CURRENT_PROGRAM) !== null;
  });
  expect(hasDrawnWithWebGl).toBe(true);
  const rows = await page.getByRole('radio').count();

  await button(page, 'Hand over').click();
  const csv = await download(page, 'Export timelines (CSV)');
  const schedule = parseSchedule((await download(page, 'Export schedule (JSON)')).text);
  expect(csv).toEqual({ name: 'first floor-timelines.csv', text: timelineCsv(schedule) });
  expect(verify(schedule).cleared).toBe(true);
  expect(rows).toBe(schedule.devices.length);
  expect(schedule.devices.length).toBe(plan(openInput(drawing, 'office.dxf').floor, {}).devices.length);
});

test('takes five clicks from a sample to its timelines, watching the sweep on the way', async () => {
  const page = await startApp();
  for (const name of ['Museum sample', 'Place devices', 'Watch the sweep', 'Go to hand over']) {
    await button(page, name).click();
  }
  const { name, text } = await download(page, 'Export timelines (CSV)');
  expect(name).toBe('museum-timelines.csv');
  expect(text).toMatch(/^device,time_s,angle_deg,on.*\r\n\w+,0,/);
});

test('paints what it reports as cleared, scrubbed either way, and the same at survey coordinates', async () => {
  const page = await startApp();
  const floorPixels = [];
  for (const origin of [
    [0, 0],
    [32_500_000.3, 5_800_000.7],
  ]) {
    await pickFile(page, 'comb.geojson', comb(5, origin));
    await button(page, 'Place devices').waitFor();
    floorPixels.push((await countInks(page)).floor);
    await placeDevices(page);
    await button(page, 'Sweep').click();
    const shown = [];
    for (const position of ['400', '100']) {
      await page.getByRole('slider').fill(position);
      shown.push(await percentShown(page));
      expect(Math.abs(100 * (await paintedShare(page)) - shown.at(-1))).toBeLessThan(3);
      expect((await countInks(page)).beam).toBeGreaterThan(0);
    }
    expect(shown[0]).toBeGreaterThan(shown[1]);
  }
  expect(floorPixels[1] / floorPixels[0]).toBeCloseTo(1, 2);
});

test('a plan that is out of date says so, shows nothing as cleared and cannot be exported', async () => {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', comb(3));
  await placeDevices(page);
  await button(page, 'Sweep').click();
  await page.getByRole('slider').press('End');
  expect(await percentShown(page)).toBe(100);
  await button(page, 'Devices').click();
  await page.getByLabel('Speed (°/s)').fill('12.5');

  await button(page, 'Sweep').click();
  expect(await paintedShare(page)).toBe(0);
  await button(page, 'Hand over').click();
  await page.getByText('Out of date.').waitFor();
  expect(await page.getByText('Proved.').count()).toBe(0);
  expect(await page.getByRole('button', { name: 'Export', disabled: true }).count()).toBeGreaterThan(1);
  expect(await page.getByRole('button', { name: 'Export', disabled: false }).count()).toBe(0);
  await page.keyboard.press('Control+e');
  expect(await page.getByRole('alert').innerText()).toBe('The plan is out of date: plan again before you export it.');

  await button(page, 'Plan again').click();
  await page.getByText('Proved.').waitFor();
  const { devices } = await exportedSchedule(page);
  expect(devices[0].maxSpeed).toBe(12.5);
});
