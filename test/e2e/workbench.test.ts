import { expect, test } from 'vitest';
import { button, chooseFromMenu, pickFile, placeDevices, useApp } from './app.ts';
import { comb } from './floors.ts';
import { countInks } from './pixels.ts';
import { pickRow, tableRows, toggleLayer } from './workbench.ts';

const startApp = useApp();

async function pixelsPerMetre(page) {
  const bar = page.getByRole('img', { name: 'Scale' });
  return (await bar.boundingBox()).width / parseFloat(await bar.innerText());
}

test('names rooms and devices without overlap, finds a device in the table, and hides one layer', async () => {
  const page = await startApp();
  await button(page, 'Office sample').click();
  await page.locator('.room-name', { hasText: 'OPEN PLAN' }).waitFor();
  await page.locator('.room-name', { hasText: /^RECEPTION$/ }).waitFor();
  await placeDevices(page);
  await page.getByRole('region', { name: 'Still open' }).getByText('Ideal mounts').waitFor();
  const boxes = await page
    .locator('.label, .room-name')
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.length).toBeGreaterThan(20);
  expect(boxes.filter((box, index) => boxes.slice(0, index).some((other) => overlap(box, other)))).toEqual([]);

  const before = await countInks(page);
  expect(before.swept).toBeGreaterThan(20 * before.floor);
  expect(before.door).toBeGreaterThan(0);
  await toggleLayer(page, 'A-FURN');
  expect((await countInks(page)).swept).toBeGreaterThan(before.swept + 500);

  await button(page, 'Zoom out').click();
  const far = await pixelsPerMetre(page);
  await pickRow(page, 'Devices', 'S3');
  await page.getByRole('region', { name: 'Device S3' }).waitFor();
  expect(await pixelsPerMetre(page)).toBeGreaterThan(1.3 * far);
  const all = await tableRows(page);
  await page.getByLabel('Search the table').fill('open rotating');
  const found = await tableRows(page);
  expect(found.length).toBeGreaterThan(0);
  expect(found).toEqual(all.filter(([, , room]) => room === 'OPEN PLAN'));
});

test('the tape snaps to corners, and the table of failures has a row for each device', async () => {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', comb(3));
  await placeDevices(page);
  await button(page, 'Measure').click();
  const perMetre = await pixelsPerMetre(page);
  const { x, y, width, height } = await page.locator('canvas').boundingBox();
  // From (1, 2) to (4, 6), each missed by a little.
  await page.mouse.click(x + width / 2 - 5.45 * perMetre, y + height / 2 + 1.05 * perMetre);
  await page.mouse.click(x + width / 2 - 2.55 * perMetre, y + height / 2 - 2.95 * perMetre);
  await page.getByText('5 m (3.0 × 4.0 m)').waitFor();

  await button(page, 'Sweep').click();
  const devices = await page.getByRole('radio').count();
  await button(page, 'Table of failures').click();
  await page.getByRole('table').waitFor();
  const areas = (await tableRows(page)).map((cells) => parseFloat(cells.at(-1)));
  expect(areas).toHaveLength(devices);
  expect(areas.reduce((sum, area) => sum + area)).toBeGreaterThan(61);
  await page.getByRole('radio').first().click();
  await button(page, 'What if this device fails?').click();
  await page.getByText('An intruder escapes.').waitFor();
});

test('the manual and the notices open with no network, and its links and pictures work', async () => {
  const page = await startApp();
  const hosts = new Set();
  page.on('request', (request) => hosts.add(new URL(request.url()).host));
  await chooseFromMenu(page, 'Help', 'Manual');
  await page.getByRole('cell').getByRole('link', { name: 'A first plan' }).click();
  await page.getByRole('heading', { name: 'A first plan' }).waitFor();
  await page.waitForFunction(() =>
    [...document.querySelectorAll('article img')].every((each) => each.naturalWidth > 0),
  );
  expect(await page.locator('article img').count()).toBeGreaterThan(2);
  await button(page, 'Back').click();
  await page.getByRole('heading', { name: 'Documentation' }).waitFor();
  await page.keyboard.press('Escape');
  await chooseFromMenu(page, 'Help', 'Third-party notices');
  expect(await page.getByRole('textbox', { name: 'Notices' }).inputValue()).toContain('pixi.js');
  expect([...hosts]).toEqual([new URL(page.url()).host]);
});
