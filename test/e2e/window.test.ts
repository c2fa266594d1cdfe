import { expect, test } from 'vitest';
import { button, pickFile, placeDevices, useApp } from './app.ts';
import { comb } from './floors.ts';
import { countInks } from './pixels.ts';

const startApp = useApp();

test('opens the file named on the command line, then one that is dropped', async () => {
  const page = await startApp({ file: 'assets/samples/museum.dxf' });
  await page.getByText('to sweep').waitFor();
  expect(await page.title()).toBe('museum.dxf – Searchlight');

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.geojson'));
    return transfer;
  }, comb(3));
  await page.dispatchEvent('canvas', 'drop', { dataTransfer });
  await page.getByText('62 m²').waitFor();
  expect(await page.title()).toBe('dropped.geojson – Searchlight');
});

test('in the desktop shell, files and menu commands go through its bridge', async () => {
  const page = await startApp({
    prepare: () => {
      window.searchlight = {
        launchFile: async () => null,
        openFile: async () => ({ name: 'chosen.geojson', bytes: new TextEncoder().encode(window.chosen) }),
        saveFile: async (name, bytes) => ((window.saved = [name, new TextDecoder().decode(bytes)]), 'renamed.csv'),
        recentFiles: async () => [],
        onOpenFile() {},
        onCommand: (listener) => (window.menu = listener),
      };
    },
  });
  await page.evaluate((text) => ((window.chosen = text), window.menu('open')), comb(3));
  await placeDevices(page);
  await page.evaluate(() => window.menu('export'));
  await page.getByText('Exported renamed.csv.').waitFor();
  expect(await page.evaluate(() => window.saved)).toEqual(['chosen-timelines.csv', expect.stringMatching(/^device,/)]);
});

test('pans, zooms and fits, with a true scale bar, in both themes', async () => {
  const page = await startApp({ colorScheme: 'dark' });
  await pickFile(page, 'comb.geojson', comb(3));
  const scaleBar = page.getByRole('img', { name: 'Scale' });
  const areaOnScreen = async (theme = 'dark') => {
    const { floor } = await countInks(page, theme);
    return floor / ((await scaleBar.boundingBox()).width / parseFloat(await scaleBar.innerText())) ** 2;
  };
  await scaleBar.waitFor();
  const fitted = (await countInks(page, 'dark')).floor;
  expect((await areaOnScreen()) / 62).toBeCloseTo(1, 1);

  await page.locator('canvas').hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(async () => (await countInks(page, 'dark')).floor, { timeout: 30_000 }).toBeLessThan(0.6 * fitted);
  expect((await areaOnScreen()) / 62).toBeCloseTo(1, 1);

  await page.mouse.down();
  await page.mouse.move(1279, 400);
  await page.mouse.up();
  expect((await areaOnScreen()) / 62).toBeCloseTo(0.5, 1);

  await page.keyboard.press('0');
  expect((await countInks(page, 'dark')).floor).toBe(fitted);
  await button(page, 'Use the light theme').click();
  expect((await areaOnScreen('light')) / 62).toBeCloseTo(1, 1);
});

test('the timeline picks devices by keyboard, and the viewport shows the choice', async () => {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', comb(5));
  await placeDevices(page);
  await button(page, 'Sweep').press('Enter');
  expect((await countInks(page)).highlight).toBe(0);
  await page.getByRole('radio', { name: 'S1', exact: true }).press('ArrowDown');
  await page.getByRole('heading', { name: 'Device S2' }).waitFor();
  expect((await countInks(page)).highlight).toBeGreaterThan(0);
});
