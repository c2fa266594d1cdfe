import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readProject, writeProject } from '../../core/index.ts';
import { bytesOf, hall, planned, projectOf, room } from '../project/sample.ts';
import { button, chooseFromMenu, exportedSchedule, pickFile, placeDevices, useApp } from './app.ts';
import { dxfOf } from './floor-sheets.ts';
import { comb } from './floors.ts';

const startApp = useApp();
const PATIENTLY = { timeout: 30_000 };
const speed = (page) => page.getByLabel('Speed (°/s)');
const shows = (page, text) => page.getByText(text).first().waitFor();
const openProject = (page, project) => pickFile(page, 'site.searchlight', Buffer.from(writeProject(project)));
const answer = (page, name) => page.getByRole('dialog').getByRole('button', { name, exact: true }).click();

async function saved(page, act = () => page.keyboard.press('Control+s')) {
  const [file] = await Promise.all([page.waitForEvent('download'), act()]);
  await shows(page, /^Saved /);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

async function openComb(page) {
  await pickFile(page, 'comb.geojson', comb(3));
  await shows(page, '62 m²');
  await button(page, 'Devices').click();
}

/** The manifests that are in the browser's storage, as text. */
const autosaved = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('searchlight-drafts'));
    const parts = await done(database.transaction('parts').objectStore('parts').getAll());
    return JSON.stringify(parts.filter(({ format }) => format));
  });

test('saves, reloads and gets the same plan', async () => {
  const page = await startApp();
  await button(page, 'Office sample').click();
  await button(page, 'Devices').click();
  await speed(page).fill('45');
  await placeDevices(page);
  const before = await exportedSchedule(page);
  expect(await page.title()).toBe('• office.dxf – Searchlight');
  const { name, bytes } = await saved(page);
  expect(await page.title()).toBe('office.searchlight – Searchlight');

  await page.reload();
  await pickFile(page, name, bytes);
  await shows(page, 'Proved.');
  expect(await speed(page).inputValue()).toBe('45');
  expect(await exportedSchedule(page)).toEqual(before);
  expect(await button(page, 'Recover').count()).toBe(0);
});

test('recovers the work of a page that was killed, and not of one that is alive', async () => {
  const page = await startApp();
  const another = async () => {
    const next = await page.context().newPage();
    await next.goto(page.url());
    return next;
  };
  await openComb(page);
  await speed(page).fill('45');
  await placeDevices(page);
  const before = await exportedSchedule(page);
  await expect.poll(() => autosaved(page), PATIENTLY).toContain('keyframes');
  const beside = await another();
  await openComb(beside);
  expect(await button(beside, 'Recover').count()).toBe(0);
  await beside.close();

  const session = await page.context().newCDPSession(page);
  void session.send('Page.crash').catch(() => {});
  await page.waitForEvent('crash');
  const next = await another();
  await button(next, 'Recover').click();
  await shows(next, 'Proved.');
  expect(await exportedSchedule(next)).toEqual(before);
  expect(await next.title()).toBe('• comb.geojson – Searchlight');
  await saved(next);
  await expect.poll(() => autosaved(next), PATIENTLY).toBe('[]');
});

test('undoes and redoes settings and plans, a typed number being one step', async () => {
  const page = await startApp();
  await openComb(page);
  await placeDevices(page);
  await speed(page).selectText();
  await page.keyboard.type('12.5');
  await shows(page, 'Out of date.');
  await page.keyboard.press('Control+z');
  await shows(page, 'Proved.');
  expect(await speed(page).inputValue()).toBe('30');

  await button(page, 'Sweep').click();
  await button(page, 'Undo').click();
  await button(page, 'Place devices').waitFor();
  expect(await button(page, 'Undo').isEnabled()).toBe(false);
  expect(await page.title()).toBe('comb.geojson – Searchlight');

  await page.keyboard.press('Control+Shift+z');
  await button(page, 'Devices').click();
  await shows(page, 'Proved.');
  await page.keyboard.press('Control+y');
  await shows(page, 'Out of date.');
  expect(await speed(page).inputValue()).toBe('12.5');
});

test('the kept worker still finds floors after a garbage collection', async () => {
  const page = await startApp();
  await openComb(page);
  await page.requestGC();
  await pickFile(page, 'other.geojson', comb(1));
  await shows(page, '22 m²');
});

test('refuses a newer version, and keeps what is open', async () => {
  const page = await startApp();
  await openComb(page);
  const entries = unzipSync(writeProject(projectOf(hall())));
  const manifest = { ...JSON.parse(Buffer.from(entries['project.json']).toString()), version: 99 };
  const newer = zipSync({ ...entries, 'project.json': bytesOf(JSON.stringify(manifest)) });
  await pickFile(page, 'next.searchlight', Buffer.from(newer));
  expect(await page.getByRole('alert').innerText()).toMatch(/format version 99.*newer Searchlight\.$/);
  expect(await page.title()).toBe('comb.geojson – Searchlight');
});

test('a saved plan is not cleared if it fails the proof, or its floor is another', async () => {
  const page = await startApp();
  const storey = planned(hall());
  const { schedule } = storey.plan;
  const devices = schedule.devices.with(0, { ...schedule.devices[0], keyframes: [{ t: 0, angle: 0, on: false }] });
  await openProject(page, projectOf({ ...storey, plan: { ...storey.plan, schedule: { ...schedule, devices } } }));
  expect(await page.getByRole('alert').innerText()).toMatch(/^The saved plan of Hall is not proved/);
  expect(await button(page, 'Hand over').isEnabled()).toBe(false);

  await openProject(page, projectOf({ ...storey, source: { name: 'comb.geojson', bytes: bytesOf(comb(3)) } }));
  await shows(page, 'Out of date.');
  expect(await page.getByText('Proved.').count()).toBe(0);
});

test('asks before unsaved changes are lost to another file, a new project or closing', async () => {
  const page = await startApp({ asksToSave: true });
  await openComb(page);
  await speed(page).fill('45');
  await pickFile(page, 'other.geojson', comb(2));
  await answer(page, 'Cancel');
  expect(await speed(page).inputValue()).toBe('45');

  const [leaving] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(leaving.type()).toBe('beforeunload');
  await leaving.dismiss();

  await chooseFromMenu(page, 'File', 'New project');
  const { bytes } = await saved(page, () => answer(page, 'Save'));
  expect(readProject(bytes).storeys[0].settings.speed).toBe(45);
  await expect.poll(() => page.title(), PATIENTLY).toBe('Untitled – Searchlight');
});

test('splits a sheet into storeys; adds, renames, switches and deletes them, each with its own plan', async () => {
  const page = await startApp();
  const storeyMenu = (item) => chooseFromMenu(page, /^Storey/, item);
  await pickFile(page, 'sheet.dxf', dxfOf({ WALL: ['0,0 12,0 12,8 0,8 0,0', '40,0 50,0 50,7 40,7 40,0'] }));
  await answer(page, 'Keep as one floor');
  await shows(page, /^16\d.* m²/);
  await storeyMenu('Make a storey of each plan on the sheet');
  await answer(page, 'Make storeys');
  await shows(page, /^9[56].* m²/);
  await placeDevices(page);
  await storeyMenu('Rename this storey…');
  await page.keyboard.type('<b>Ground');
  await page.keyboard.press('Enter');

  await storeyMenu('Plan 2');
  await button(page, 'Place devices').waitFor();
  expect(await button(page, 'Sweep').isEnabled()).toBe(false);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), storeyMenu('Add a storey from a file…')]);
  await chooser.setFiles({ name: 'attic.geojson', mimeType: 'text/plain', buffer: Buffer.from(comb(3)) });
  await shows(page, '62 m²');
  await storeyMenu('<b>Ground');
  await storeyMenu('Delete this storey');
  await button(page, 'Storey: Plan 2').waitFor();
  await button(page, 'Undo').click();
  await button(page, 'Devices').click();
  await shows(page, 'Proved.');

  const { storeys } = readProject((await saved(page)).bytes);
  expect(storeys.map(({ name, plan }) => [name, plan !== null])).toEqual([
    ['<b>Ground', true],
    ['Plan 2', false],
    ['attic', false],
  ]);
});

test('shows and takes feet, stores metres, and remembers the units and the theme', async () => {
  const page = await startApp();
  await openComb(page);
  await chooseFromMenu(page, 'View', 'Feet');
  await page.getByLabel('Intruder radius (ft)').fill('1');
  await button(page, 'View').press('Enter');
  for (const key of ['End', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  expect(readProject((await saved(page)).bytes).storeys[0].settings.intruderRadius).toBe(0.3048);

  await page.reload();
  await pickFile(page, 'comb.geojson', comb(3));
  await shows(page, '667.4 ft²');
  expect(await page.getByRole('img', { name: 'Scale' }).innerText()).toMatch(/^[125]0* ft$/);
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
});

test('with file pickers, Save asks once and then replaces the file, which is listed as recent', async () => {
  const page = await startApp({
    prepare: () => {
      Object.defineProperty(navigator, 'webdriver', { value: false });
      window.picks = 0;
      window.showSaveFilePicker = async ({ suggestedName }) => {
        window.picks++;
        return (await navigator.storage.getDirectory()).getFileHandle(suggestedName, { create: true });
      };
    },
  });
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'site.searchlight'));
      return transfer;
    },
    [...writeProject(projectOf(room()))],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await button(page, 'Devices').click();
  for (const value of ['40', '50']) {
    await speed(page).fill(value);
    await page.keyboard.press('Control+s');
    await shows(page, 'Saved site.searchlight.');
  }
  expect(await page.evaluate(() => window.picks)).toBe(1);

  await page.reload();
  await page.getByRole('list', { name: 'Recent files' }).getByRole('button').click();
  await button(page, 'Devices').click();
  expect(await speed(page).inputValue()).toBe('50');
});
