import { expect, test } from 'vitest';
import { STRATEGIES, verify } from '../../core/index.ts';
import { button, exportedSchedule, fact, pickFile, pickGuards, planGiven, useApp } from './app.ts';
import { comb, roomWithCameras } from './floors.ts';
import { countInks } from './pixels.ts';

const startApp = useApp();

test('offers every strategy by a name of its own, and each makes a proved plan', async () => {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', comb(2));
  await button(page, 'Devices').click();
  await pickGuards(page, 'site.csv', 'id,x,y\nA,1,2\nB,5,2\n');
  await page.getByText('2 devices from site.csv').waitFor();
  const names = await page.getByLabel('Strategy').locator('option').allInnerTexts();
  expect(new Set(names).size).toBe(STRATEGIES.length);
  // The cheapest mix needs a catalogue, and as-built.test.ts plans it.
  for (const strategy of STRATEGIES.filter((name) => name !== 'cheapest')) {
    await page.getByLabel('Strategy').selectOption(strategy);
    await page.getByLabel('Speed (°/s)').press('Enter');
    await page.getByText('Proved.').waitFor();
    expect((await exportedSchedule(page)).strategy).toBe(strategy);
    await button(page, 'Devices').click();
  }
});

test('shows what the given devices cannot see, and clears the floor once the proposal is added', async () => {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', comb(3, [500_000, 4_000_000]));
  await button(page, 'Devices').click();
  await pickGuards(page, 'site.csv', '\uFEFFName;X;Y\n<b>Lobby;500002,5;3999999,95\n');
  await page.getByText('1 device moved out of a wall').click();
  await page.getByText(/"<b>Lobby".* was 50 mm inside a wall/).waitFor();
  expect(await countInks(page)).toMatchObject({ unseen: 0, proposed: 0 });
  expect((await countInks(page)).device).toBeGreaterThan(20);

  await button(page, 'Plan with these devices').click();
  await page.getByText('These devices cannot clear the floor.').waitFor();
  const spaces = await page.getByRole('button', { name: 'm² unseen' }).allInnerTexts();
  const listedArea = spaces.reduce((sum, text) => sum + parseFloat(text), 0);
  const { unseen, floor, proposed } = await countInks(page);
  expect(unseen / (unseen + floor)).toBeCloseTo(listedArea / 62, 1);
  expect(unseen).toBeGreaterThan(0);
  expect(proposed).toBeGreaterThan(20);
  expect(await page.getByText('Proved.').count()).toBe(0);
  expect(await button(page, 'Hand over').isEnabled()).toBe(false);

  await button(page, 'Add the proposed devices').click();
  await page.getByText('Proved.').waitFor();
  expect((await countInks(page)).unseen).toBe(0);
  const added = (await fact(page, 'To install')).split(', ');
  const schedule = await exportedSchedule(page);
  expect(schedule.devices.map(({ id }) => id)).toEqual(['<b>Lobby', ...added]);
  expect(schedule.devices[0]).toMatchObject({ x: 500_002.5, y: 4_000_000 });
  expect(verify(schedule).cleared).toBe(true);
});

test('takes the devices on a layer, and lists the one that is never needed', async () => {
  const page = await startApp();
  await pickFile(page, 'room.dxf', roomWithCameras());
  await button(page, 'Devices').click();
  await page.getByLabel('Take the devices on a layer').selectOption('CCTV');
  await page.getByText('2 devices from layer CCTV').waitFor();
  await planGiven(page);
  expect(await fact(page, 'Never needed')).toBe('G2');
});

test('a bad file keeps the devices, other devices put the plan out of date, and another floor drops them', async () => {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', comb(1));
  await button(page, 'Devices').click();
  await page.getByLabel('Strategy').selectOption('owss');
  await button(page, 'Plan with these devices').click();
  expect(await page.getByRole('alert').innerText()).toMatch(/needs given devices/);
  await pickGuards(page, 'site.csv', 'id,x,y\nA,1,2\n');
  await page.getByText('1 device from site.csv').waitFor();
  await planGiven(page);

  await pickGuards(page, 'far.csv', 'id,x,y\nA,1,2\nB,90,2\n');
  expect(await page.getByRole('alert').innerText()).toMatch(/"B".*row 3.*outside the floor/);
  expect(await page.getByText('Proved.').count()).toBe(1);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['id,x,y\nA,4,2\n'], 'MOVED.CSV'));
    return transfer;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await page.getByText('Out of date.').waitFor();

  await pickFile(page, 'other.geojson', comb(2));
  await button(page, 'Place devices').click();
  await page.getByText('Proved.').waitFor();
  expect(await page.getByText('MOVED.CSV').count()).toBe(0);
});
