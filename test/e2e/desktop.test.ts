// What the page does for the desktop shell, and on a machine with no GPU.
import { expect, test } from 'vitest';
import { checkPage } from '../../scripts/launch/page-check.mjs';
import { pickFile, useApp } from './app.ts';
import { comb } from './floors.ts';
import { countInks } from './pixels.ts';

const startApp = useApp();

/** Stands in for the preload. It hands over the file that the server was started on. */
function inShell() {
  window.searchlight = {
    launchFile: async () => ({
      name: 'office.dxf',
      bytes: new Uint8Array(await (await fetch('./launch-file')).arrayBuffer()),
    }),
    recentFiles: async () => [],
    onOpenFile() {},
    onCommand() {},
  };
}

function withoutWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return kind === '2d' ? getContext.call(this, kind, options) : null;
  };
}

test("the release's launch check passes, and then the page takes Ctrl+Z from Chromium's text undo", async () => {
  const page = await startApp({ file: 'assets/samples/office.dxf', prepare: inShell, userAgent: 'Windows NT' });
  await checkPage(page);

  await page.evaluate(() => addEventListener('keydown', (event) => (window.wasTaken = event.defaultPrevented)));
  await page.locator('canvas').first().focus();
  await page.keyboard.press('Control+z');
  expect(await page.evaluate(() => window.wasTaken)).toBe(true);
  await page.getByText('Proved.').first().waitFor({ state: 'hidden' });
  await page.keyboard.press('Control+y');
  await page.getByText('Proved.').first().waitFor();
  // The other shortcuts are still the native menu's.
  await page.keyboard.press('Control+e');
  expect(await page.evaluate(() => window.wasTaken)).toBe(false);
});

test('with no WebGL, the plan is drawn as it is with it', async () => {
  const floorInk = async (prepare) => {
    const page = await startApp({ prepare });
    await pickFile(page, 'comb.geojson', comb(3));
    await page.getByRole('img', { name: 'Scale' }).waitFor();
    await expect.poll(async () => (await countInks(page)).floor, { timeout: 60_000 }).toBeGreaterThan(0);
    return (await countInks(page)).floor;
  };
  expect((await floorInk(withoutWebGl)) / (await floorInk(undefined))).toBeCloseTo(1, 1);
});
