import { readFileSync } from 'node:fs';
import { getDocumentProxy } from 'unpdf';
import { buildingOf, plan } from '../../../core/index.ts';
import { openInput } from '../../../core/project/input.ts';
import { reportPdf } from '../../../core/export/pdf/index.ts';
import { geoJson, HALL } from '../../cli/command.ts';

// pdf.js needs this to list what a page draws, and Node 20 lacks it.
ArrayBuffer.prototype.transferToFixedLength ??= function (length) {
  return this.slice(0, length);
};

export const font = (name) => readFileSync(`node_modules/dejavu-fonts-ttf/ttf/${name}.ttf`);
export const FONTS = { regular: font('DejaVuSansCondensed'), bold: font('DejaVuSansCondensed-Bold') };

export const planned = (text = HALL, options = {}) =>
  plan(openInput(new TextEncoder().encode(text), 'floor.geojson').floor, options);

/** A corridor with a row of bays, 4 m apart, each behind a narrow neck. */
export function bays(count, origin = 0) {
  const bay = [
    [2, 2],
    [2, 3],
    [3.5, 3],
    [3.5, 7],
    [0.5, 7],
    [0.5, 3],
    [1, 3],
    [1, 2],
  ];
  const top = Array.from({ length: count }, (_, index) => bay.map(([x, y]) => [x + 4 * (count - 1 - index), y]));
  const ring = [[0, 0], [4 * count, 0], [4 * count, 2], ...top.flat(), [0, 2]];
  return geoJson(ring.map(([x, y]) => `${x + origin},${y + origin}`).join(' '));
}

/** The report, as pdf.js reads it. */
export async function readReport(schedule, options = {}) {
  const storeys = Array.isArray(schedule) ? schedule : [{ name: 'Hall', schedule, ...options }];
  const building = buildingOf(storeys, { title: 'Hall', ...options });
  const { bytes, notes } = await reportPdf(building, { paper: 'A4', fonts: FONTS, ...options });
  return { notes, ...(await readPdf(bytes)) };
}

export async function readPdf(bytes) {
  const file = await getDocumentProxy(bytes.slice());
  const pages = [];
  for (let number = 1; number <= file.numPages; number++) {
    const page = await file.getPage(number);
    const items = (await page.getTextContent()).items
      .filter(({ str }) => str.trim())
      .map(({ str, width, height, transform }) => ({ str, x: transform[4], y: transform[5], width, height }));
    pages.push({ page, size: page.view.slice(2), items, text: items.map(({ str }) => str).join(' ') });
  }
  const section = (from, to) => {
    const [start, end] = [from, to].map((title) => pages.findIndex(({ items }) => items[0].str === title));
    return pages.slice(start, to ? end : undefined);
  };
  return { bytes, file, pages, section, text: textOf(pages) };
}

export const textOf = (pages) => pages.map(({ text }) => text).join(' ');

/** Text that lies on other text, or in the outer 10 mm of a page. */
export function misplaced(pages) {
  const clash = (a, b) =>
    a.x < b.x + b.width - 0.2 && b.x < a.x + a.width - 0.2 && a.y < b.y + 0.9 * b.height && b.y < a.y + 0.9 * a.height;
  return pages.flatMap(({ items, size: [width, height] }) =>
    items.flatMap((a, index) => [
      ...(Math.min(a.x, a.y, width - a.x - a.width, height - a.y - a.height) < 28 ? [`${a.str} is off the page`] : []),
      ...items.slice(0, index).flatMap((b) => (clash(a, b) ? [`${a.str} lies on ${b.str}`] : [])),
    ]),
  );
}
