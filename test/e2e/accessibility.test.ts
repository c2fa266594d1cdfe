import axe from 'axe-core';
import { expect, test } from 'vitest';
import { button, chooseFromMenu, pickFile, pickGuards, placeDevices, useApp } from './app.ts';
import { comb } from './floors.ts';
import { pickRow } from './workbench.ts';

const startApp = useApp();

/** Checks the page as it stands, in both themes, with every fold open. */
async function expectAccessible(page, state: string) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  await page.evaluate(() => document.querySelectorAll('details').forEach((fold) => (fold.open = true)));
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
    const faults = await page.evaluate(async () => {
      const { violations } = await window.axe.run({ preload: false, resultTypes: ['violations'] });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) =>
          nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
        );
    });
    expect.soft(faults, `${state}, ${colorScheme}`).toEqual([]);
  }
}

test('no step has a serious fault, in either theme', async () => {
  const page = await startApp({ asBuilt: true });
  await expectAccessible(page, 'welcome');
  await button(page, 'Office sample').click();
  await placeDevices(page);
  for (const step of ['Drawing', 'Floor', 'Devices', 'Sweep', 'Hand over']) {
    await page.getByRole('navigation', { name: 'Steps' }).getByRole('button', { name: step }).click();
    if (step === 'Sweep') await page.getByRole('radio', { name: 'S1', exact: true }).press('Space');
    if (step === 'Devices') await pickRow(page, 'Devices', 'V1');
    await expectAccessible(page, step);
  }
});

test('nor has the catalogue, the manual or the list of layers', async () => {
  const page = await startApp({ asBuilt: true });
  await chooseFromMenu(page, 'Help', 'A first plan');
  await page.getByRole('heading', { name: 'A first plan' }).waitFor();
  await expectAccessible(page, 'manual');
  await button(page, 'Close').click();
  await pickFile(page, 'comb.geojson', comb(1));
  await button(page, 'Devices').click();
  await button(page, 'Layers').click();
  await expectAccessible(page, 'layers');
  await button(page, 'Catalogue…').click();
  await expectAccessible(page, 'catalogue');
});

test('nor has an error, a shortfall, a menu, a question or an empty storey', async () => {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', comb(3));
  await button(page, 'Devices').click();
  await pickGuards(page, 'site.csv', 'id,x,y\nA,2.5,0\n');
  await button(page, 'Plan with these devices').click();
  await page.getByText('These devices cannot clear the floor.').waitFor();
  await pickFile(page, 'empty.dxf', '');
  await page.getByText('empty.dxf is empty.').waitFor();
  await expectAccessible(page, 'shortfall and error');
  await button(page, 'Storey: comb').click();
  await expectAccessible(page, 'menu');
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await expectAccessible(page, 'question');
  await page.keyboard.press('Escape');
  await chooseFromMenu(page, 'File', 'New project');
  await button(page, 'Storey: Storey 1').waitFor();
  await expectAccessible(page, 'empty storey');
});
