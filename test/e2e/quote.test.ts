import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parseSchedule, readProject, verify, writeProject } from '../../core/index.ts';
import { readPdf } from '../export/pdf/pdf-reader.ts';
import { recordsOf, unzipped } from '../export/plans.ts';
import { hall, planned, projectOf, room } from '../project/sample.ts';
import { button, fact, pickFile, placeDevices, useApp } from './app.ts';
import { roomWithCameras } from './floors.ts';

const startApp = useApp();

async function saved(page, act) {
  const [file] = await Promise.all([page.waitForEvent('download'), act()]);
  return new Uint8Array(readFileSync(await file.path()));
}

async function exportPack(page) {
  const bytes = await saved(page, () => button(page, 'Export the hand-over pack (ZIP)').click());
  return { files: unzipped(bytes), report: await readPdf(unzipSync(bytes)['report.pdf']) };
}

const preview = (page) => page.getByRole('region', { name: 'Preview of the report' });
const settled = (page) => preview(page).and(page.locator('[aria-busy=false]')).locator('canvas').first().waitFor();

test('a drawing becomes a priced pack, and the preview is its report', async () => {
  const page = await startApp();
  await pickFile(page, 'room.dxf', roomWithCameras());
  await button(page, 'Devices').click();
  await page.getByRole('radio', { name: /^Lowest cost/ }).check();
  await placeDevices(page);
  await button(page, 'Hand over').click();
  await page.getByLabel('Client').fill('Acme <b>Ltd</b>');
  await page.getByLabel('Currency').fill('EUR');
  await pickFile(page, 'logo.png', readFileSync('assets/icons/icon.png'), 'Add a logo…');
  await button(page, 'Remove the logo').waitFor();
  await button(page, 'Mark it on the plan').click();
  await page.getByLabel(/^The plan\./).click();
  await page.locator('dt:text-is("Cable")').waitFor();
  await settled(page);
  await page.waitForFunction(() => {
    const canvas = document.querySelector('canvas[aria-label^="Page 1 "]');
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((value, index) => index % 4 === 0 && value < 60 && data[index + 3] > 0).length > 2000;
  });
  expect(await page.getByLabel(/^The plan\./).isVisible()).toBe(false);

  const { files, report } = await exportPack(page);
  const bill = recordsOf(files['materials.csv']);
  const total = Number(bill.at(-1).price);
  expect(bill.map(({ per }) => per)).toEqual(expect.arrayContaining(['device', 'metre']));
  expect(total).toBeCloseTo(bill.slice(0, -1).reduce((sum, { price }) => sum + Number(price), 0));
  expect(await fact(page, 'Total')).toBe(`${total.toLocaleString('en')} EUR`);
  expect(await preview(page).locator('canvas').count()).toBe(report.pages.length);
  expect(report.text).toMatch(/Client Acme <b>Ltd<\/b> .*Proved: .*Cable schedule .*Total: [\d,.]+ EUR/);

  const { details, storeys } = readProject(await saved(page, () => page.keyboard.press('Control+s')));
  expect(details).toMatchObject({ client: 'Acme <b>Ltd</b>', currency: 'EUR', logo: { name: 'logo.png' } });
  expect(storeys[0].equipmentRoom).toHaveLength(2);
});

test('a building of two storeys gives one pack, in feet, that names the storey with no plan', async () => {
  const page = await startApp();
  const project = { ...projectOf(planned(hall()), planned(room()), hall({ name: 'Loft' })), displayUnits: 'feet' };
  await pickFile(page, 'school.searchlight', Buffer.from(writeProject(project)));
  await page.getByText('Proved.').waitFor();
  await button(page, 'Hand over').click();
  await page.getByLabel('Equipment room').selectOption({ index: 1 });
  await page.locator('dt:text-is("Cable")').waitFor();
  expect(await fact(page, 'Cable')).toMatch(/^\d+ ft$/);

  const { files, report } = await exportPack(page);
  for (const folder of ['1-Hall', '2-Room']) {
    expect(verify(parseSchedule(files[`${folder}/schedule.json`])).cleared).toBe(true);
  }
  expect(report.pages[0].text).toMatch(/school .*Hall\. Proved.*Room\. Proved.*Loft\. NOT covered: it has no plan/);
  expect(report.text.match(/\d ?(m|mm|m²)(?![\w'])/g)).toBeNull();
  expect(await page.getByRole('region', { name: /^Notes on/ }).innerText()).toContain('Loft is not covered');
});
