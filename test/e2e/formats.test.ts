import { expect, test } from 'vitest';
import { totalArea } from '../../core/index.ts';
import { AREA, madeDwg, madeIfc, madePdf, PDF_PLAN, PDF_SCAN, text } from '../drawing/made-files.ts';
import { button, exportedSchedule, pickFile, placeDevices, useApp } from './app.ts';

const start = useApp();

async function plannedArea(page) {
  await button(page, 'Devices').click();
  await placeDevices(page);
  return totalArea((await exportedSchedule(page)).floor.coordinates);
}

test('opens a DWG and plans it', async () => {
  const page = await start();
  await pickFile(page, 'plan.dwg', madeDwg());
  expect(await plannedArea(page)).toBeCloseTo(AREA, 0);
});

test('makes a storey of each storey of an IFC model, and plans one', async () => {
  const page = await start();
  await pickFile(page, 'model.ifc', madeIfc());
  expect(await plannedArea(page)).toBeCloseTo(AREA, 0);
  await page
    .getByRole('banner')
    .getByRole('button', { name: /Ground/ })
    .click();
  await page.getByRole('menu').getByText('Loft').waitFor();
});

test('offers the pages of a PDF, and plans one only once its scale is confirmed', async () => {
  const page = await start();
  await pickFile(page, 'set.pdf', await madePdf([PDF_SCAN, `${PDF_PLAN} ${text('Scale 1:100', [200, 100])}`]));
  await expect.poll(() => page.locator('dialog canvas').last().getAttribute('width'), { timeout: 60_000 }).toBe('440');
  await button(page, 'Page 2').click();
  await button(page, 'Use 1:100').waitFor();
  expect(await button(page, 'Check the floor').isDisabled()).toBe(true);
  expect(await button(page, 'Devices').isDisabled()).toBe(true);
  await button(page, 'Use 1:100').click();
  expect(await plannedArea(page)).toBeCloseTo(AREA, 0);
});

test('makes a scanned page the backdrop', async () => {
  const page = await start();
  await pickFile(page, 'scan.pdf', await madePdf([PDF_SCAN]));
  await page.getByText('A picture has no scale.').waitFor();
  await page.getByText('scan.jpg').waitFor();
});
