import { boxAt, grown, sizeOf } from '../../../geometry/boxes.ts';
import type { Box } from '../../../geometry/point.ts';
import { INK, type Sheet } from './sheet.ts';

const TERM = { size: 6, colour: INK.grey };
const VALUE = { size: 8.5 };
const SMALL_VALUE = { size: 6.5 };
/** Points. */
const PADDING = 3;

export const BLOCK_HEIGHT = 28;

/** A cell with no term holds the logo. Its share is its width beside the others'. */
export type BlockCell = [term: string | null, value: string, share: number];

/** One row of boxes. A value that is too long is set smaller on two lines, and then cut. */
export function drawBlockRow(sheet: Sheet, row: Box, cells: readonly BlockCell[]): void {
  const [width, height] = sizeOf(row);
  const shares = cells.reduce((sum, [, , share]) => sum + share, 0);
  let x = row.minX;
  for (const [term, value, share] of cells) {
    const box = boxAt(x, row.minY, (width * share) / shares, height);
    const room = sizeOf(box)[0] - 2 * PADDING;
    x = box.maxX;
    sheet.box(box, { stroke: INK.black });
    if (term === null) {
      sheet.logos.push(grown(box, -PADDING));
      continue;
    }
    const { type } = sheet;
    const left = box.minX + PADDING;
    sheet.text(term, [left, box.minY + 8], TERM);
    if (type.width(value, VALUE) <= room) {
      sheet.text(value, [left, box.minY + 21], VALUE);
      continue;
    }
    const [first, ...rest] = type.wrap(type.shorten(value, SMALL_VALUE, 2 * room), SMALL_VALUE, room);
    sheet.text(first, [left, box.minY + 16.5], SMALL_VALUE);
    sheet.text(type.shorten(rest.join(' '), SMALL_VALUE, room), [left, box.minY + 24.5], SMALL_VALUE);
  }
}
