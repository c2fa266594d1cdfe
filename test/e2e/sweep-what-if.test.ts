import { expect, test } from 'vitest';
import { button, exportedSchedule, fact, pickFile, pickGuards, placeDevices, planGiven, useApp } from './app.ts';
import { comb } from './floors.ts';
import { countInks } from './pixels.ts';

const startApp = useApp();

async function openSweep() {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', comb(4));
  await placeDevices(page);
  await button(page, 'Sweep').click();
  return page;
}

test('intruders vanish as they are caught, and are back when time is wound back', async () => {
  const page = await openSweep();
  await page.getByText('0 of 12 caught').waitFor();
  const atStart = (await countInks(page)).intruder;
  expect(atStart).toBeGreaterThan(12 * 20);
  await page.getByRole('slider').press('End');
  await page.getByText('12 of 12 caught').waitFor();
  expect((await countInks(page)).intruder).toBe(0);
  await page.getByRole('slider').press('Home');
  expect((await countInks(page)).intruder).toBe(atStart);
  await page.getByRole('checkbox', { name: 'Intruders' }).uncheck();
  expect((await countInks(page)).intruder).toBe(0);
});

test('a row shows its angle against time, and a click on the plot seeks', async () => {
  const page = await openSweep();
  const { devices, duration } = await exportedSchedule(page);
  await button(page, 'Sweep').click();
  await page.getByRole('radio', { name: 'S2', exact: true }).check();
  const angles = devices[1].keyframes.map(({ angle }) => Math.round(angle));
  const name = `Angle of S2 against time, from ${Math.min(...angles)}° to ${Math.max(...angles)}°`;
  await page.getByRole('img', { name }).click();
  expect(Math.abs(parseFloat(await page.getByRole('timer').innerText()) - duration / 2)).toBeLessThan(0.1);
});

test('a failure plays an escape and shows nothing as cleared, until the user goes back', async () => {
  const page = await openSweep();
  await page.getByLabel('Playback speed').selectOption('4×');
  await page.getByRole('radio', { name: 'S2', exact: true }).check();
  await button(page, 'What if this device fails?').click();
  await page.getByText('An intruder escapes.').waitFor();
  await page.getByText('Escaped', { exact: true }).waitFor();
  expect(parseFloat(await fact(page, 'It was to cover'))).toBeGreaterThan(0);
  expect(await page.getByText(/Proved\.|cleared/).count()).toBe(0);
  const inks = await countInks(page);
  expect(inks.cleared).toBe(0);
  expect(Math.min(inks.unseen, inks.intruder)).toBeGreaterThan(50);

  await button(page, 'Back to the plan').click();
  await page.getByText('100% cleared').waitFor();
  expect((await countInks(page)).unseen).toBe(0);
});

test('the failure of a device that is never needed leaves the proof standing', async () => {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', comb(1));
  await button(page, 'Devices').click();
  await pickGuards(page, 'site.csv', 'id,x,y\nA,1,2\nB,4,2\n');
  await page.getByText('2 devices from site.csv').waitFor();
  await planGiven(page);
  const idle = await fact(page, 'Never needed');
  await button(page, 'Sweep').click();
  await page.getByRole('radio', { name: idle, exact: true }).check();
  await button(page, 'What if this device fails?').click();
  await page.getByText(`The other devices clear the floor without ${idle}.`).waitFor();
});
