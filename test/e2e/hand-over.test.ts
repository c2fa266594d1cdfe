import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseSchedule, readProject, verify } from '../../core/index.ts';
import { recordsOf, unzipped } from '../export/plans.ts';
import { button, download, exportedSchedule, fact, pickFile, placeDevices, useApp } from './app.ts';
import { comb } from './floors.ts';

const startApp = useApp();
const PACK = 'Export the hand-over pack (ZIP)';

async function saved(page, act) {
  const [file] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

async function handOverComb(name = 'comb.geojson') {
  const page = await startApp();
  await pickFile(page, name, comb(2));
  await placeDevices(page);
  await button(page, 'Hand over').click();
  return page;
}

async function type(page, label, value) {
  await page.getByLabel(label, { exact: true }).fill(value);
  await page.keyboard.press('Tab');
}

const firstDevice = async (page) => recordsOf((await download(page, 'Export devices (CSV)')).text)[0];

test('takes four clicks from a sample to the pack', async () => {
  const page = await startApp();
  await button(page, 'Museum sample').click();
  await placeDevices(page);
  await button(page, 'Hand over').click();
  const { name, bytes } = await saved(page, () => button(page, PACK).click());
  const files = unzipped(bytes);
  expect(name).toBe('museum-hand-over.zip');
  expect(verify(parseSchedule(files['schedule.json'])).cleared).toBe(true);
  expect(files['timelines.csv']).toMatch(/^device,time_s,angle_deg,on/);
  expect(files['report.pdf']).toMatch(/^%PDF-/);
});

test('exports each file on its own, on the chosen paper, and shows what could not be printed', async () => {
  const page = await handOverComb('大厅.geojson');
  const starts = {
    'tables (XLSX)': 'PK',
    'materials (CSV)': 'item,',
    'steps (ONVIF)': '<?xml',
    'overlay (DXF)': '0\nSECTION',
    'picture (SVG)': '<svg',
  };
  for (const [file, start] of Object.entries(starts)) {
    expect((await download(page, `Export ${file}`)).text.slice(0, start.length)).toBe(start);
  }
  await page.getByLabel('Paper').selectOption('Letter');
  const { bytes } = await saved(page, () => button(page, 'Export report (PDF)').click());
  const { PDFDocument } = await import('pdf-lib');
  const { width, height } = (await PDFDocument.load(new Uint8Array(bytes))).getPage(0).getSize();
  expect([width, height].sort()).toEqual([612, 792]);
  expect(await page.getByRole('region', { name: /^Notes on/ }).innerText()).toContain('U+5927');
});

test('mountings reach the exports, are kept in the project, and can be undone', async () => {
  const page = await handOverComb();
  const planned = await firstDevice(page);
  await page.getByText('Mountings', { exact: true }).click();
  await type(page, 'Zero bearing of S1', '45');
  await page.getByLabel('Sense of S1').selectOption('CCW');
  await type(page, 'Height of S1', '3.5');
  await type(page, 'Height of S1', '2500');
  await page.getByText('The mounting height of S1 must be from 0 to 100 metres').waitFor();
  expect(await page.getByLabel('Height of S1').inputValue()).toBe('3.5');
  const mounted = { zero_bearing_deg: '45', sense: 'counter-clockwise', height_m: '3.5' };
  expect(await firstDevice(page)).toMatchObject(mounted);

  const project = await saved(page, () => page.keyboard.press('Control+s'));
  expect(readProject(project.bytes).storeys[0].mountings).toMatchObject([{ id: 'S1', zeroBearing: 45, height: 3.5 }]);
  await button(page, 'Reset all').click();
  expect(await firstDevice(page)).toEqual(planned);
  await page.keyboard.press('Control+z');
  await pickFile(page, 'site.csv', 'id;height\nS1;2,75\n', 'Read a CSV…');
  await page.getByText('site.csv changes the mounting of 1 device.').waitFor();
  expect(await firstDevice(page)).toMatchObject({ ...mounted, height_m: '2.75' });

  const reopened = await startApp();
  await pickFile(reopened, project.name, project.bytes);
  await reopened.getByText('Proved.').waitFor();
  await button(reopened, 'Hand over').click();
  expect(await firstDevice(reopened)).toMatchObject(mounted);
});

test('a device model brings its tolerances and warnings, and a margin answers the one about clocks', async () => {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', comb(2));
  await button(page, 'Devices').click();
  await page.getByText('Device model and patrol').click();
  await page.getByLabel('Preset').selectOption('budget');
  await page.getByLabel('Patrol').check();
  await placeDevices(page);
  expect(await exportedSchedule(page)).toMatchObject({ model: { modelName: 'budget', speed: 25 }, patrol: {} });
  expect(await fact(page, 'Pointing error tolerated')).toBe('±5°');
  expect(await page.getByText('may run 1 s early or late').count()).toBe(1);

  await button(page, 'Devices').click();
  await page.getByText('Device model and patrol').click();
  await button(page, 'Allow for it: a margin of 1 s').click();
  await button(page, 'Hand over').click();
  expect(await button(page, PACK).isDisabled()).toBe(true);
  await placeDevices(page, 'Plan again');
  await button(page, 'Hand over').click();
  expect(await fact(page, 'Clock error tolerated')).toBe('±1 s');
  expect(await page.getByText('may run 1 s early or late').count()).toBe(0);
});
