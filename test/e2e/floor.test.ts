import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { points } from '../floor/sketch.ts';
import { button, exportedSchedule, fact, pickFile, placeDevices, useApp } from './app.ts';
import { dxfOf, expectArea, mouseOver } from './floor-sheets.ts';

const start = useApp();

const BOX = '0,0 20,0 20,10 0,10 0,0';
/** Two rooms of 10 by 10 m, with a doorway between them. */
const ROOMS = [BOX, '10,0 10,4', '10,5 10,10'];
const WHOLE = [0, 0, 20, 10];

async function open(layers: Record<string, string[]>) {
  const page = await start();
  await pickFile(page, 'plan.dxf', dxfOf(layers));
  await button(page, 'Draw wall').waitFor();
  return page;
}

const editCount = async (page: Page) => Number(/\d+/.exec(await page.locator('summary').innerText())[0]);

async function parts(page: Page) {
  await page.locator('section[aria-busy=false]').waitFor();
  return Number(await fact(page, 'Separate parts'));
}

test('a leaking drawing is mended, and the plan covers the room that leaked', async () => {
  // The east room has lost its east wall, and a stray line cuts the west room in two.
  const page = await open({ WALL: ['20,0 0,0 0,10 20,10', '10,0 10,4', '10,5 10,10', '4,0 4,10'] });
  await expectArea(page, 100);
  expect(await parts(page)).toBe(2);
  const mouse = await mouseOver(page, [0, 0, 10, 10], 2);
  await button(page, 'Erase line').click();
  await mouse.click(4.05, 7);
  expect(await parts(page)).toBe(1);

  await page.keyboard.press('w');
  await mouse.click(20.2, 0.1);
  await mouse.click(19.8, 9.9);
  await page.keyboard.press('Enter');
  await expectArea(page, 200);
  expect(await editCount(page)).toBe(2);

  await placeDevices(page);
  const { floor } = await exportedSchedule(page);
  const eastmost = Math.max(...floor.coordinates.flat(2).map(([x]) => x));
  expect(eastmost).toBeCloseTo(20, 1);
});

test('each tool makes one edit, which Escape forestalls and the list removes', async () => {
  const page = await open({ WALL: ROOMS });
  const mouse = await mouseOver(page, WHOLE);

  await button(page, 'Draw wall').click();
  await mouse.click(2, 2);
  await mouse.click(6, 2);
  await page.keyboard.press('Escape');
  expect([await editCount(page), await button(page, 'Draw wall').getAttribute('aria-pressed')]).toEqual([0, 'true']);
  await page.keyboard.press('Escape');
  expect(await button(page, 'Draw wall').getAttribute('aria-pressed')).toBe('false');

  await button(page, 'Obstacle').click();
  await mouse.drag(2, 2, 4, 5);
  await expectArea(page, 194);

  await button(page, 'Secure door').click();
  await mouse.click(10, 4.5);
  expect([await parts(page), await fact(page, 'Secured doors')]).toEqual([2, '1']);
  await mouse.click(10, 4.5);
  expect([await parts(page), await editCount(page)]).toEqual([1, 1]);

  await button(page, 'Close opening').click();
  await mouse.click(10.05, 4.4);
  expect(await parts(page)).toBe(2);
  await button(page, 'Cut opening').click();
  await mouse.click(10, 8);
  expect(await parts(page)).toBe(1);

  await button(page, 'No mounting').click();
  await mouse.drag(12, 10, 18, 10);
  await button(page, 'Not floor').click();
  await mouse.click(15, 5);
  await expectArea(page, 94);
  await page.getByText('on which mounting is forbidden runs along no wall').waitFor();

  await page.locator('summary').click();
  await button(page, 'Remove Marked as not floor 1').press('Enter');
  await expectArea(page, 194);
  expect(await page.getByRole('list', { name: 'Your edits' }).locator('.name').allInnerTexts()).toEqual([
    expect.stringMatching(/^Wall 1\s+(10|9\.9)/),
    expect.stringMatching(/^Opening 1\s+900 mm/),
    expect.stringMatching(/^Secured door 1/),
    expect.stringMatching(/^No mounting 1\s+(6|5\.9)/),
  ]);
});

test('a doubt zooms to its place and offers its mend', async () => {
  const page = await open({ WALL: ['0,0 60,0 60,30 0,30 0,0', '10,10 12,10 12,13 10,13 10,10'] });
  const scale = () => page.getByRole('img', { name: /^Scale/ }).innerText();
  const before = await scale();
  await page
    .getByRole('list', { name: 'Doubts' })
    .getByRole('button', { name: /m² here has no door/ })
    .press('Enter');
  expect(await scale()).not.toBe(before);
  await button(page, 'Mark as floor').click();
  expect([await parts(page), await editCount(page)]).toEqual([2, 1]);
});

test('a drawing with no floor is shown, and mended by its roles and unit', async () => {
  const page = await open({ WALL: ['0,0 20,0'], FURNITURE: ROOMS });
  expect(await page.getByRole('alert').innerText()).toMatch(/enclose no floor/);
  expect(await button(page, 'Place devices').isDisabled()).toBe(true);
  await button(page, 'See unit and layers').click();
  await page.getByRole('group', { name: 'Roles of FURNITURE' }).getByRole('button', { name: 'Wall' }).press('Space');
  await page.getByLabel('Unit').selectOption('feet');
  await button(page, 'Check the floor').click();
  await expectArea(page, 200 * 0.3048 ** 2);
});

test('two points calibrate a drawing, and a length of nothing is refused', async () => {
  const page = await open({ WALL: ROOMS });
  await button(page, 'Drawing').click();
  const mouse = await mouseOver(page, WHOLE);
  await button(page, 'Calibrate by two points').click();
  await mouse.click(0.1, 0.1);
  await mouse.click(19.9, -0.1);
  await page.keyboard.type('0\n');
  await page.getByLabel('True length').fill('30');
  await page.keyboard.press('Enter');
  expect(await page.getByLabel('Unit').inputValue()).toBe('1.5');
  await button(page, 'Check the floor').click();
  await expectArea(page, 450);
});

test('a plan is picked from the list, or by a rectangle', async () => {
  const page = await open({ WALL: [...ROOMS, '30,0 42,0 42,10 30,10 30,0', '36,0 36,4', '36,5 36,10'] });
  await button(page, 'Keep as one floor').click();
  await expectArea(page, 320, 1);
  await button(page, 'Drawing').click();
  await page.getByRole('button', { name: /^Plan 2/ }).click();
  await button(page, 'Floor').click();
  await expectArea(page, 120);
  await button(page, 'Drawing').click();
  const mouse = await mouseOver(page, [0, 0, 42, 10]);
  await button(page, 'Drag a rectangle').click();
  await mouse.drag(22, 11, -1, -1);
  await button(page, 'Floor').click();
  await expectArea(page, 200);
});

test('a revision is swapped in under the edits, and one that cannot be read changes nothing', async () => {
  const page = await open({ WALL: [...ROOMS, '6,0 6,10'] });
  const mouse = await mouseOver(page, WHOLE);
  await button(page, 'Obstacle').click();
  await mouse.drag(2, 2, 4, 5);
  await button(page, 'Erase line').click();
  await mouse.drag(5, -0.5, 7, 10.5);
  await expectArea(page, 194);

  await button(page, 'Drawing').click();
  await pickFile(page, 'broken.dxf', 'not a drawing', 'Swap revision…');
  await page.getByRole('alert').waitFor();
  await page.locator('aside').getByText('plan.dxf').waitFor();

  const longer = ['0,0 25,0 25,10 0,10 0,0', ...ROOMS.slice(1)];
  await pickFile(page, 'plan-B.dxf', dxfOf({ WALL: longer }), 'Swap revision…');
  expect(await page.getByText('Swapped in plan-B.dxf').innerText()).toMatch(/was 19[34].*1 edit with no effect/);
  await button(page, 'Floor').click();
  await expectArea(page, 244);
  await page
    .getByRole('list', { name: 'Doubts' })
    .getByRole('button', { name: /no line to erase/ })
    .click();
  await button(page, 'Remove this edit').click();
  expect([await parts(page), await editCount(page)]).toEqual([1, 1]);
});

test.each(['png', 'jpeg'] as const)('a %s picture is calibrated, traced and planned', async (type) => {
  const page = await start();
  const scan = await page.screenshot({ type, clip: { x: 0, y: 0, width: 1000, height: 600 } });
  await pickFile(page, `damaged.${type}`, scan.subarray(0, 20));
  expect(await page.getByRole('alert').innerText()).toMatch(/is damaged/);
  await pickFile(page, `scan.${type}`, scan);
  expect(await button(page, 'Trace the walls').isDisabled()).toBe(true);

  // In the picture's pixels, which turn out to be 2 cm each.
  const mouse = await mouseOver(page, [0, 0, 1000, 600]);
  await button(page, 'Calibrate by two points').click();
  await mouse.click(100, 100);
  await mouse.click(900, 100);
  await page.keyboard.type('16\n');
  await button(page, 'Trace the walls').click();
  await button(page, 'Draw wall').click();
  for (const [x, y] of points('100,100 900,102 902,500 101,502 102,102')) await mouse.click(x, y);
  await expectArea(page, 16 * 8, 1.5);
  await mouse.click(500, 101);
  await page.mouse.dblclick(...mouse.pixel(501, 400));
  expect([await parts(page), await editCount(page)]).toEqual([1, 2]);

  await placeDevices(page);
  const { floor } = await exportedSchedule(page);
  expect(floor.coordinates[0][0]).toHaveLength(9);
});
