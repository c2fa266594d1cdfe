import { expect, test } from 'vitest';
import { choosePlans, loadSolver, plan, verify } from '../../core/index.ts';
import { openInput } from '../../core/project/input.ts';
import { factsOf } from '../../renderer/text/strategies.ts';
import { button, exportedSchedule, fact, pickFile, placeDevices, useApp } from './app.ts';
import { pickRow } from './workbench.ts';
import { comb, hallOfColumns } from './floors.ts';
import { countInks } from './pixels.ts';

const startApp = useApp();
/** 13 × 6 m, with bays at x = 1 to 4, 5 to 8 and 9 to 12. */
const COMB = comb(3);
const floorOfText = (text) => openInput(Buffer.from(text), 'floor.geojson').floor;
const proved = (page) => page.getByText('Proved.');

async function openDevices(floor = COMB) {
  const page = await startApp();
  await pickFile(page, 'floor.geojson', floor);
  await button(page, 'Devices').click();
  return page;
}

/** The pixel of a place in COMB, by the scale bar, while the whole floor is in view. */
async function pixelOf(page, x, y) {
  const bar = page.getByRole('img', { name: 'Scale' });
  const scale = (await bar.boundingBox()).width / parseFloat(await bar.innerText());
  const box = await page.locator('canvas').boundingBox();
  return [box.x + box.width / 2 + (x - 6.5) * scale, box.y + box.height / 2 - (y - 3) * scale];
}

async function shadowedArea(page) {
  const { shadow, floor } = await countInks(page);
  return (62 * shadow) / (shadow + floor);
}

test('places devices by hand, shows the blind area, takes the proposal and runs DOWSS', async () => {
  const page = await openDevices();
  await page.getByLabel('Strategy').selectOption('dowss');
  await button(page, 'Add').click();
  await page.mouse.move(...(await pixelOf(page, 1.05, 2.05)));
  expect((await countInks(page)).shadow).toBeGreaterThan(1000);
  await page.mouse.click(...(await pixelOf(page, 1.05, 2.05)));
  await page.mouse.click(...(await pixelOf(page, 4.5, 4)));
  expect(await page.getByRole('alert').innerText()).toMatch(/outside the floor/);
  await page.mouse.click(...(await pixelOf(page, 5.05, 1.95)));
  await page.getByText('2 devices placed.').waitFor();
  await page.keyboard.press('Escape');
  await button(page, 'Deselect').click();
  expect(Math.abs((await shadowedArea(page)) - 12)).toBeLessThan(1);

  await button(page, 'Plan with these devices').click();
  await page.getByText('These devices cannot clear the floor.').waitFor();
  await button(page, '12 m² unseen').waitFor();
  await placeDevices(page, 'Add the proposed devices');
  expect(await countInks(page)).toMatchObject({ shadow: 0, unseen: 0 });
  await button(page, 'Sweep').click();
  expect(Number(await fact(page, 'Messages'))).toBeGreaterThan(0);
  const schedule = await exportedSchedule(page);
  expect(schedule).toMatchObject({
    strategy: 'dowss',
    devices: [{ id: 'G1', x: 1, y: 2 }, { x: 5, y: 2 }, { id: 'N1' }],
  });
  expect(verify(schedule).cleared).toBe(true);
});

test('a drag shades the view as it goes, is one step to undo, and can be called off', async () => {
  const page = await openDevices();
  await placeDevices(page);
  const { x, y, id } = plan(floorOfText(COMB)).devices[0];
  const dragToCorner = async () => {
    await page.mouse.move(...(await pixelOf(page, x, y)));
    await page.mouse.down();
    await page.mouse.move(...(await pixelOf(page, 12.95, 0.05)), { steps: 3 });
  };
  await dragToCorner();
  expect((await countInks(page)).shadow).toBeGreaterThan(1000);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect((await countInks(page)).shadow).toBe(0);
  expect(await proved(page).count()).toBe(1);

  await dragToCorner();
  await page.mouse.up();
  await page.getByText('Out of date.').waitFor();
  await page.keyboard.press('Control+z');
  await proved(page).waitFor();
  await page.keyboard.press('Control+Shift+z');
  await placeDevices(page, 'Plan again');
  expect((await exportedSchedule(page)).devices).toContainEqual(expect.objectContaining({ id, x: 13, y: 0 }));
});

test('by keyboard: a pin and a new name keep the plan, and last into the next', async () => {
  const page = await openDevices();
  await placeDevices(page);
  const [first, second] = plan(floorOfText(COMB)).devices;
  await pickRow(page, 'Devices', first.id);
  await button(page, 'Pin').press('Enter');
  await page.getByText('1 device pinned.').waitFor();
  await pickRow(page, 'Devices', second.id);
  const rename = async (name) => {
    await page.getByLabel('Name', { exact: true }).fill(name);
    await page.keyboard.press('Enter');
  };
  await rename(first.id);
  expect(await page.getByRole('alert').innerText()).toBe(`Another device is already named "${first.id}".`);
  await rename('<i>Lobby');
  await page.getByText('2 devices pinned.').waitFor();
  const kept = [first, { ...second, id: '<i>Lobby' }].map(({ id, x, y }) => expect.objectContaining({ id, x, y }));
  expect((await exportedSchedule(page)).devices).toEqual(expect.arrayContaining(kept));

  await button(page, 'Devices').click();
  await page.getByLabel('Strategy').selectOption('fewest');
  await button(page, 'Add').press('Enter');
  await page.getByLabel('X (m)').fill('6.5');
  await page.getByLabel('Y (m)').fill('0');
  await page.keyboard.press('Enter');
  await placeDevices(page, 'Plan again');
  const added = expect.objectContaining({ id: 'G1', x: 6.5, y: 0 });
  expect((await exportedSchedule(page)).devices).toEqual(expect.arrayContaining([...kept, added]));
});

test('deleting a planned device leaves the others as the whole placement', async () => {
  const page = await openDevices();
  await placeDevices(page);
  const { devices } = plan(floorOfText(COMB));
  await page.mouse.click(...(await pixelOf(page, devices[0].x, devices[0].y)));
  await page.keyboard.press('Delete');
  await page
    .getByText(`${devices.length - 1} devices placed.`)
    .or(page.getByText('1 device placed.'))
    .waitFor();
  expect(await page.getByLabel('Strategy').inputValue()).toBe('owss');
  expect(await shadowedArea(page)).toBeGreaterThan(1);
  await button(page, 'Plan with these devices').click();
  await page.getByText('These devices cannot clear the floor.').waitFor();
  await button(page, 'Remove all').click();
  await proved(page).waitFor();
});

test('the chart picks a plan, prices it, and goes when the settings change', async () => {
  const text = hallOfColumns(2);
  const { plans, beaten, lowerBound } = choosePlans(floorOfText(text), { solver: await loadSolver() });
  expect(plans.length).toBeGreaterThan(1);
  const page = await openDevices(text);
  await button(page, 'Compare the strategies').click();
  await page.getByText(`fewer than ${lowerBound.count} device`).waitFor();
  const rows = page.getByRole('list', { name: 'Plans to pick from' }).getByRole('button');
  expect(await rows.count()).toBe(plans.length + beaten.length);

  await page.getByTitle(factsOf(plans.at(-1).strategy).name).click();
  expect(await exportedSchedule(page)).toMatchObject({
    strategy: plans.at(-1).strategy,
    duration: expect.closeTo(plans.at(-1).seconds),
  });
  await button(page, 'Devices').click();
  await rows.first().press('Enter');
  expect(await page.getByLabel('Strategy').inputValue()).toBe(plans[0].strategy);
  await page.getByText('Prices, limits and timing').click();
  await page.getByLabel('Price, rotating').fill('-3');
  expect(await page.getByRole('alert').innerText()).toMatch(/price of a sweeper must be from 0/);
  await page.getByLabel('Price, rotating').fill('100');
  expect(await fact(page, 'Cost')).toBe(String(100 * plans[0].sweepers + plans[0].fixedBeams));

  await page.getByLabel('Speed (°/s)').fill('10');
  await page.getByText('Out of date.').waitFor();
  expect(await rows.count()).toBe(0);
});

test('a range limits the plan, and a blank field lifts it', async () => {
  const page = await openDevices();
  await page.getByLabel('Range (m)').fill('6');
  await placeDevices(page);
  expect((await exportedSchedule(page)).devices.map(({ range }) => range)).not.toContain(null);
  await button(page, 'Devices').click();
  await page.getByLabel('Range (m)').fill('');
  await placeDevices(page, 'Plan again');
  expect((await exportedSchedule(page)).devices[0].range).toBeNull();
});

test('securing an advised door saves what was promised', async () => {
  const page = await startApp({ file: 'assets/samples/museum.dxf' });
  await button(page, 'Devices').click();
  await page.getByLabel('Strategy').selectOption('rvs');
  await placeDevices(page);
  const count = async () => parseInt(await page.getByText('in all').locator('..').innerText());
  const before = await count();
  await button(page, 'Find doors worth securing').click();
  const saving = await page
    .getByText(/^Saves \d+/)
    .first()
    .innerText();
  await page.getByRole('button', { name: 'Secure the door' }).first().click();
  await placeDevices(page, 'Plan again');
  expect(await count()).toBe(before - Number(saving.split(' ')[1]));
});

test('a long comparison can be cancelled, and the plan before it stays', async () => {
  const page = await openDevices(hallOfColumns(5));
  await page.getByLabel('Strategy').selectOption('rvs');
  await placeDevices(page);
  await button(page, 'Compare the strategies').click();
  await button(page, 'Cancel').click();
  expect(await page.getByRole('progressbar').or(page.getByRole('alert')).count()).toBe(0);
  expect(await button(page, 'Compare the strategies').isEnabled()).toBe(true);
  expect((await exportedSchedule(page)).strategy).toBe('rvs');
});
