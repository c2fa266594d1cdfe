import type { Page } from 'playwright-core';
import { INKS, type Ink, type Theme } from '../../renderer/viewport/palette.ts';

/** How many of the viewport's pixels, as they reach the screen, have each ink's colour. */
export async function countInks(page: Page, theme: Theme = 'light'): Promise<Record<Ink, number>> {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  const png = await page.locator('canvas').screenshot();
  const colours = Object.entries(INKS).map(([ink, byTheme]) => [ink, parseInt(byTheme[theme].slice(1), 16)]);
  return page.evaluate(
    async ({ base64, colours }) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const counts = new Map();
      for (let at = 0; at < data.length; at += 4) {
        const colour = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
        counts.set(colour, (counts.get(colour) ?? 0) + 1);
      }
      return Object.fromEntries(colours.map(([ink, colour]) => [ink, counts.get(colour) ?? 0]));
    },
    { base64: png.toString('base64'), colours },
  );
}

/** The share of the floor that is painted as cleared. */
export async function paintedShare(page: Page) {
  const { floor, cleared, wake } = await countInks(page);
  return (cleared + wake) / (floor + cleared + wake);
}
