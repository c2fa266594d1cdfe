import type { Page } from 'playwright-core';

/** Opens that table under the plan, if it is not open, and clicks a row. */
export async function pickRow(page: Page, table: 'Devices' | 'Doors' | 'Rooms', name: string | RegExp) {
  const tab = page.getByRole('region', { name: 'Tables' }).getByRole('button', { name: `${table} (` });
  if ((await tab.getAttribute('aria-pressed')) === 'false') await tab.click();
  await page.getByRole('table').getByRole('radio', { name, exact: true }).first().click();
}

export async function toggleLayer(page: Page, name: string) {
  await page.getByRole('button', { name: 'Layers', exact: true }).click();
  await page.getByRole('menuitemcheckbox', { name, exact: true }).click();
  await page.keyboard.press('Escape');
}

/** The cells of the open table's rows. */
export const tableRows = (page: Page) =>
  page
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.innerText.trim())));
