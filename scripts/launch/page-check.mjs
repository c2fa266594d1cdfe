// What the launch check asks of the app's page. The browser tests run the same steps.

const PATIENCE_MS = 120_000;
/** Of the canvas. The floor of a sample, fitted to the window, covers far more. */
const LEAST_DRAWN_SHARE = 0.05;

/** For a page that was started on a sample. Throws at the first thing that a user would find broken. */
export async function checkPage(page) {
  page.setDefaultTimeout(PATIENCE_MS);
  await page.getByText(/\d m²/).first().waitFor();
  if (!(await page.evaluate(() => 'searchlight' in window))) throw new Error('The preload did not run.');
  await page.getByRole('button', { name: 'Devices', exact: true }).click();
  await page.getByRole('button', { name: 'Place devices', exact: true }).click();
  await page.getByText('Proved.').first().waitFor();
  if ((await drawnShare(page)) < LEAST_DRAWN_SHARE) throw new Error('The plan is not drawn.');
}

/** The share of the canvas's pixels that change on screen when the canvas is hidden. */
async function drawnShare(page) {
  const canvas = page.locator('canvas').first();
  const clip = await canvas.boundingBox();
  const shots = [];
  for (const opacity of ['0', '']) {
    await canvas.evaluate((element, value) => (element.style.opacity = value), opacity);
    shots.push((await page.screenshot({ clip })).toString('base64'));
  }
  return page.evaluate(async (images) => {
    const pixelsOf = async (base64) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    };
    const [hidden, shown] = await Promise.all(images.map(pixelsOf));
    return shown.filter((pixel, index) => pixel !== hidden[index]).length / shown.length;
  }, shots);
}
