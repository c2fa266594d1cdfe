import { expect, test } from 'vitest';
import { geoJson } from '../cli/command.ts';
import { button, pickFile, placeDevices, useApp } from './app.ts';
import { comb, hallOfColumns } from './floors.ts';

const startApp = useApp();
const ONE_SENTENCE = /^(?!.*\. [A-Z])[^\n]+\.$/;

test('a bad file gets one sentence, and the open plan stays', async () => {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', comb(3));
  await placeDevices(page);
  for (const [name, contents, cause] of [
    ['minutes.dxf', 'Minutes of the meeting\nPresent: everyone\n', /DXF/],
    ['<b>empty.dxf', '', /^<b>empty\.dxf is empty/],
    ['bow-tie.geojson', geoJson('0,0 4,4 4,0 0,4'), /\(2, 2\)/],
  ]) {
    await pickFile(page, name, contents);
    const message = await page.getByRole('alert').innerText();
    expect(message).toMatch(cause);
    expect(message).toMatch(ONE_SENTENCE);
    await button(page, 'Dismiss').click();
  }
  expect(await page.title()).toContain('comb.geojson');
  expect(await page.getByText('Proved.').count()).toBe(1);
});

test('a speed of 0 gets one sentence', async () => {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', comb(3));
  await button(page, 'Devices').click();
  await page.getByLabel('Speed (°/s)').fill('0');
  await page.keyboard.press('Enter');
  expect(await page.getByRole('alert').innerText()).toMatch(/^The speed must be .*, not 0\.$/);
});

test('Cancel ends the worker in the middle of a long plan, and work goes on', async () => {
  const page = await startApp();
  await pickFile(page, 'hall.geojson', hallOfColumns(30));
  await page.getByText('to sweep').waitFor();
  const [worker] = await Promise.all([page.waitForEvent('worker'), button(page, 'Place devices').click()]);
  await page.locator('progress[value]').waitFor();
  await Promise.all([new Promise((resolve) => worker.once('close', resolve)), button(page, 'Cancel').click()]);
  expect(await page.getByRole('progressbar').or(page.getByRole('alert')).count()).toBe(0);
  expect(await button(page, 'Place devices').isEnabled()).toBe(true);
  expect(await button(page, 'Sweep').isEnabled()).toBe(false);

  await pickFile(page, 'comb.geojson', comb(3));
  await page.getByText('62 m²').waitFor();
  await placeDevices(page);
});

test('without WebGL the app says so, and still plans', async () => {
  const page = await startApp({ prepare: () => void (HTMLCanvasElement.prototype.getContext = () => null) });
  await pickFile(page, 'comb.geojson', comb(3));
  expect(await page.getByRole('alert').innerText()).toMatch(/without WebGL/);
  await placeDevices(page);
});
