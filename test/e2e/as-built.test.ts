import { expect, test } from 'vitest';
import { CATALOGUES, costOf, readCatalogue, verify } from '../../core/index.ts';
import { button, chooseFromMenu, download, exportedSchedule, fact, pickFile, placeDevices, useApp } from './app.ts';
import { countInks } from './pixels.ts';
import { pickRow, tableRows } from './workbench.ts';

const startApp = useApp();
const amountOf = (text) => Number(text.replace(/[^\d.]/g, ''));

async function planOffice() {
  const page = await startApp({ asBuilt: true });
  await button(page, 'Office sample').click();
  await placeDevices(page);
  return page;
}

async function scheduleShown(page) {
  const schedule = await exportedSchedule(page);
  await button(page, 'Devices').click();
  return schedule;
}

test('takes five clicks from the first sample to its pack', async () => {
  const page = await startApp({ asBuilt: true });
  for (const name of ['Warehouse sample', 'Place devices', 'Watch the sweep', 'Go to hand over']) {
    await button(page, name).click();
  }
  const { name, text } = await download(page, 'Export the hand-over pack (ZIP)');
  expect(name).toMatch(/^warehouse.*\.zip$/);
  expect(text).toContain('report.pdf');
});

test('a doorway with no leaf is held open from its doubt, and gets no contact', async () => {
  const page = await startApp({ asBuilt: true });
  await button(page, 'Office sample').click();
  await page.getByRole('button', { name: /no leaf is drawn/ }).click();
  await button(page, 'Mark as held open').click();
  await placeDevices(page);
  const { devices, shutDoors } = await exportedSchedule(page);
  const spans = [...shutDoors, ...devices.filter(({ kind }) => kind === 'contact').map(({ span }) => span)];
  const atArchway = spans.filter(([a, b]) => Math.hypot((a[0] + b[0]) / 2 - 21.5, (a[1] + b[1]) / 2 - 7.4) < 0.3);
  expect([spans.length > 0, atArchway]).toEqual([true, []]);
});

test('a new project is swept as built, beside the price of the cheapest mix and the paper’s methods', async () => {
  const page = await planOffice();
  await page.getByText('as built, within 50 mm, doors shut').waitFor();
  const sweepCost = amountOf(await fact(page, 'Cost'));
  const mixCost = amountOf(await page.getByText('The cheapest mix would cost').locator('strong').innerText());
  expect(mixCost).toBeLessThan(sweepCost);
  await button(page, 'Use it').click();
  expect(await page.getByRole('radio', { name: 'Lowest cost' }).isChecked()).toBe(true);
  expect((await countInks(page)).watched).toBeGreaterThan(10_000);
  const mix = await scheduleShown(page);
  expect(mix).toMatchObject({ version: 2, strategy: 'cheapest', tolerances: { position: 0.05 } });
  expect(mix.privateRooms.length).toBeGreaterThan(0);
  expect([costOf(mix), verify(mix).cleared]).toEqual([mixCost, true]);

  await button(page, 'RVS with PTSS').click();
  await page.getByText('This method plans for ideal mounts').waitFor();
  await placeDevices(page, 'Plan again');
  await page.getByText('for ideal mounts, with doors held open').waitFor();
  await button(page, 'Sweep').click();
  expect(Number(await fact(page, 'Messages'))).toBeGreaterThan(0);
});

test('deleting a device mends the plan in its room alone, says what changed, and is one step to undo', async () => {
  const page = await planOffice();
  const before = await scheduleShown(page);
  const gone = before.devices.find(({ kind }) => kind === 'sweep');
  await pickRow(page, 'Devices', gone.id);
  await button(page, 'Delete').click();
  await page.getByRole('region', { name: 'What changed' }).waitFor();
  const after = await scheduleShown(page);
  const placeOf = ({ id, x, y }) => `${id} ${x.toFixed(3)} ${y.toFixed(3)}`;
  const elsewhere = before.devices.filter(
    ({ kind, mounting }) => kind !== 'contact' && mounting.room !== gone.mounting.room,
  );
  expect(after.devices.map(placeOf)).toEqual(expect.arrayContaining(elsewhere.map(placeOf)));
  expect(after.devices.filter(({ x, y }) => x === gone.x && y === gone.y)).toEqual([]);
  await button(page, 'Undo').click();
  expect((await scheduleShown(page)).devices).toEqual(before.devices);
});

test('a door is held open, a room left out and a price changed, and the plan and the verdict follow', async () => {
  const page = await planOffice();
  const before = await scheduleShown(page);
  await pickRow(page, 'Doors', /OPEN PLAN/);
  await page.getByRole('radio', { name: 'Held open' }).check();
  await pickRow(page, 'Rooms', /^STORE/);
  await page.getByRole('radio', { name: 'Left out' }).check();

  await button(page, 'Catalogue…').click();
  await page.getByLabel('Price of item 1', { exact: true }).fill('-5');
  await button(page, 'Save the catalogue').click();
  expect(await page.getByRole('alert').innerText()).toMatch(/item 1 .*price/);
  await page.getByLabel('Price of item 1', { exact: true }).fill('7');
  const { text } = await download(page, 'Export CSV');
  expect(readCatalogue(Buffer.from(text), 'list.csv')).toEqual(
    CATALOGUES.indoor.with(0, { ...CATALOGUES.indoor[0], price: 7 }),
  );
  await button(page, 'Remove all').click();
  await pickFile(page, 'list.csv', text, 'Import…');
  await page.getByText('from list.csv').waitFor();
  await button(page, 'Save the catalogue').click();
  await page.getByText('Your own').waitFor();

  await placeDevices(page, 'Plan again');
  await page.getByText('1 held open, 1 room left out').waitFor();
  const after = await scheduleShown(page);
  expect([after.shutDoors.length, after.leftOut.length]).toEqual([before.shutDoors.length - 1, 1]);
});

test('all doors are held open, then secured, and the field and the verdict say so', async () => {
  const page = await planOffice();
  const allDoors = page.getByLabel('All doors');
  await allDoors.selectOption('open');
  await placeDevices(page, 'Plan again');
  await page.getByText('with 2 doors shut and 11 held open').waitFor();
  expect(await allDoors.inputValue()).toBe('open');
  await allDoors.selectOption('secured');
  await placeDevices(page, 'Plan again');
  await page.getByText('within 50 mm, doors secured').waitFor();
});

test('a plan of still cameras is picked from the chart, speaks of no sweep, and has its table of failures', async () => {
  const page = await planOffice();
  await button(page, 'Compare the strategies').click();
  await page.getByRole('button', { name: /^Still only/ }).click();
  await button(page, 'See what is watched').click();
  await button(page, 'Table of failures').click();
  await page.getByRole('table').waitFor();
  expect(await tableRows(page)).toHaveLength(Number(await fact(page, 'Devices')));
  expect(await page.getByRole('complementary').innerText()).not.toMatch(/to sweep|Sweep time|cleared|Rotating/);
});

test('a door contact keeps its colour when seen from afar', async () => {
  const page = await startApp({ asBuilt: true });
  await button(page, 'Office sample').click();
  await button(page, 'Devices').click();
  await page.getByRole('radio', { name: 'Lowest cost' }).check();
  await placeDevices(page);
  for (let times = 0; times < 4; times++) await button(page, 'Zoom out').click();
  expect((await countInks(page)).fixedDevice).toBeGreaterThanOrEqual(8 * Number(await fact(page, 'Door contacts')));
});

test('a job in feet shows no metre and no long fraction from start to end', async () => {
  const page = await startApp({ asBuilt: true });
  const expectFeet = async (where) => {
    await page.evaluate(() => document.querySelectorAll('details').forEach((fold) => (fold.open = true)));
    const words = await page.locator('main').innerText();
    const typed = await page.locator('main input[type=number]').evaluateAll((all) => all.map(({ value }) => value));
    expect.soft(words.match(/.{0,30}(\d (mm|m|m²|metres)(?![\w/])|\(m\)).{0,30}/g), where).toBeNull();
    expect
      .soft(
        typed.filter((value) => /\.\d{4}/.test(value)),
        where,
      )
      .toEqual([]);
  };
  await chooseFromMenu(page, 'View', 'Feet');
  await button(page, 'Office sample').click();
  await page.getByText(/ft² to sweep/).waitFor();
  await expectFeet('Floor');

  await button(page, 'Devices').click();
  expect(await page.getByLabel('Intruder radius (ft)').inputValue()).toBe('0.49');
  await page.getByLabel('Intruder radius (ft)').fill('50');
  await button(page, 'Place devices').click();
  expect(await page.getByRole('alert').innerText()).toMatch(/to 32.81 ft, not 50 ft/);
  await page.getByLabel('Intruder radius (ft)').fill('0.5');
  await page.getByLabel('Position error (in)').fill('2');
  await placeDevices(page);
  await page
    .getByText(/12 in|1 ft/)
    .first()
    .waitFor();
  await pickRow(page, 'Devices', 'S1');
  expect((await tableRows(page)).filter((cells) => !/ (ft|in)$/.test(cells[4]))).toEqual([]);
  await expectFeet('Devices');

  await button(page, 'Sweep').click();
  await button(page, 'Table of failures').click();
  await page.getByRole('table').waitFor();
  await expectFeet('Sweep');
  const schedule = await exportedSchedule(page);
  await expectFeet('Hand over');
  expect([schedule.intruderRadius, schedule.tolerances.position]).toEqual([0.1524, 0.0508]);
});
