import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { centreOf, holds, sizeOf } from '../../geometry/boxes.ts';
import { boundingBox, type Box, type Point } from '../../geometry/point.ts';
import type { Label } from '../drawing.ts';
import { apply, compose, type Transform } from '../transform.ts';

/** The height of a capital, as a share of the font's size. */
const CAPITAL = 0.7;
/** AutoCAD draws its own fonts as strokes, and gives their words in comments by this author. */
const STROKED_TEXT_AUTHOR = 'AutoCAD SHX Text';

/** A run of text. `at` is its middle. */
export interface PageText extends Label {
  /** The way that it reads, of length 1. */
  heading: Point;
  width: number;
}

export async function textsOf(page: PDFPageProxy, toPage: Transform, bounds: Box): Promise<PageText[]> {
  const { items } = await page.getTextContent();
  const printed = items.flatMap((item): PageText[] => {
    if (!('str' in item)) return [];
    const [a, b, c, d, x, y] = compose(toPage, item.transform as unknown as Transform);
    const heading: Point = [a / Math.hypot(a, b), b / Math.hypot(a, b)];
    const width = item.width * Math.hypot(toPage[0], toPage[1]);
    const at: Point = [x + (heading[0] * width + CAPITAL * c) / 2, y + (heading[1] * width + CAPITAL * d) / 2];
    return [{ text: item.str, at, height: CAPITAL * Math.hypot(c, d), heading, width }];
  });
  const comments: { titleObj?: { str: string }; contentsObj?: { str: string }; rect: number[] }[] =
    await page.getAnnotations();
  const stroked = comments
    .filter(({ titleObj }) => titleObj?.str === STROKED_TEXT_AUTHOR)
    .map(({ contentsObj, rect: [x0, y0, x1, y1] }): PageText => {
      const box = boundingBox([apply(toPage, [x0, y0]), apply(toPage, [x1, y1])]);
      const text = contentsObj?.str ?? '';
      const [across, up] = sizeOf(box);
      const [width, height] = up > across && text.length > 2 ? [up, across] : [across, up];
      return { text, at: centreOf(box), height: CAPITAL * height, heading: width === across ? [1, 0] : [0, 1], width };
    });
  return [...printed, ...stroked]
    .map((each) => ({ ...each, text: each.text.replace(/\s+/g, ' ').trim() }))
    .filter(({ text, at, height }) => text !== '' && height > 0 && holds(bounds, at));
}
