import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { button } from './app.ts';

/** As the viewport leaves round a plan that it fits. */
const MARGIN_PX = 54;
const ZOOM_STEP = 1.5;

/** A DXF in metres. Each layer is a list of polylines, "x,y x,y ...". */
export function dxfOf(layers: Record<string, string[]>) {
  const lines = Object.entries(layers).flatMap(([layer, polylines]) =>
    polylines.flatMap((polyline) => {
      const points = polyline.split(' ').map((point) => point.split(','));
      return points
        .slice(1)
        .map(([x, y], index) => `0 LINE 8 ${layer} 10 ${points[index][0]} 20 ${points[index][1]} 11 ${x} 21 ${y}`);
    }),
  );
  const header = '0 SECTION 2 HEADER 9 $INSUNITS 70 6 0 ENDSEC';
  return [header, '0 SECTION 2 ENTITIES', ...lines, '0 ENDSEC 0 EOF '].join(' ').replaceAll(' ', '\n');
}

/** The mouse, in the plan's own coordinates, once the view is fitted to what is known to span that box. */
export async function mouseOver(page: Page, [x0, y0, x1, y1]: number[], zoomsOut = 0) {
  await button(page, 'Fit').click();
  for (let step = 0; step < zoomsOut; step++) await button(page, 'Zoom out').click();
  const { x, y, width, height } = await page.locator('canvas').first().boundingBox();
  const scale =
    Math.min((width - 2 * MARGIN_PX) / (x1 - x0), (height - 2 * MARGIN_PX) / (y1 - y0)) / ZOOM_STEP ** zoomsOut;
  const pixel = (east, north): [number, number] => [
    x + width / 2 + (east - (x0 + x1) / 2) * scale,
    y + height / 2 - (north - (y0 + y1) / 2) * scale,
  ];
  return {
    pixel,
    click: (east, north) => page.mouse.click(...pixel(east, north)),
    async drag(east, north, toEast, toNorth) {
      await page.mouse.move(...pixel(east, north));
      await page.mouse.down();
      await page.mouse.move(...pixel(toEast, toNorth), { steps: 3 });
      await page.mouse.up();
    },
  };
}

/** Square metres, once the floor is that of the edits as they stand. */
export async function areaOnShow(page: Page) {
  const headline = page.locator('aside section[aria-busy=false] strong').first();
  return Number((await headline.innerText()).replace(/[^\d.]/g, ''));
}

export async function expectArea(page: Page, squareMetres: number, slack = 0.7) {
  expect(Math.abs((await areaOnShow(page)) - squareMetres)).toBeLessThan(slack);
}
