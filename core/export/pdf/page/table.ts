import { boxAt } from '../../../geometry/boxes.ts';
import { LEADING, SMALL, type Flow } from './flow.ts';
import { INK } from './sheet.ts';

export interface Column {
  title: string;
  align?: 'right';
  /** For a column that is filled in by hand: its least width in points, or a box to tick. */
  blank?: number | 'tick box';
}

const PADDING = 3;
const LINE = SMALL.size * LEADING;
const HEAD = { ...SMALL, bold: true };

/** The head repeats on each page. Cells wrap, and a row is split only if it is taller than a page. */
export function table(flow: Flow, columns: readonly Column[], rows: readonly (readonly string[])[]): void {
  const widths = columnWidths(flow, columns, rows);
  const padding = columns.some(({ blank }) => blank) ? 2 * PADDING : PADDING;
  const wrapped = (cells: readonly string[], isHead: boolean): string[][] =>
    widths.map((width, column) =>
      linesOf(cells[column]).flatMap((line) => flow.type.wrap(line, isHead ? HEAD : SMALL, width - 2 * PADDING + 0.1)),
    );
  const heightOf = (cells: string[][]): number => Math.max(...cells.map(({ length }) => length)) * LINE + padding;
  const draw = (cells: string[][], isHead: boolean): void => {
    const { sheet, y, body } = flow;
    const height = heightOf(cells);
    if (isHead) sheet.box(boxAt(body.minX, y, flow.width, height), { fill: INK.tint });
    let x = body.minX;
    columns.forEach(({ align, blank }, column) => {
      const start = align ? x + widths[column] - PADDING : x + PADDING;
      const top = y + padding / 2 + SMALL.size;
      cells[column].forEach((line, row) =>
        sheet.text(line, [start, top + row * LINE], { ...(isHead ? HEAD : SMALL), align }),
      );
      if (blank || columns[column - 1]?.blank) sheet.box(boxAt(x, y, 0.4, height), { fill: INK.rule });
      if (blank === 'tick box' && !isHead) {
        sheet.box(boxAt(x + widths[column] / 2 - 4, y + height / 2 - 4, 8, 8), { stroke: INK.black });
      }
      x += widths[column];
    });
    sheet.box(boxAt(body.minX, y + height - 0.4, flow.width, 0.4), { fill: INK.rule });
    flow.y += height;
  };

  const head = wrapped(
    columns.map(({ title }) => title),
    true,
  );
  const mostLines = Math.floor((flow.body.maxY - flow.body.minY - heightOf(head) - padding) / LINE);
  const parts = rows.flatMap((row) => {
    const cells = wrapped(row, false);
    const count = Math.ceil(Math.max(...cells.map(({ length }) => length)) / mostLines);
    return Array.from({ length: count }, (_, part) =>
      cells.map((lines) => lines.slice(part * mostLines, (part + 1) * mostLines)),
    );
  });
  parts.forEach((cells, index) => {
    if (flow.reserve(heightOf(cells) + (index === 0 ? heightOf(head) : 0)) || index === 0) draw(head, true);
    draw(cells, false);
  });
  flow.y += 6;
}

function linesOf(cell = ''): string[] {
  return cell.split('\n');
}

/** Each column gets what its longest cell needs. Where that is too much, the widest columns give way. */
function columnWidths(flow: Flow, columns: readonly Column[], rows: readonly (readonly string[])[]): number[] {
  const wanted = columns.map(({ title, blank }, column) => {
    const words = title.split(' ').map((word) => flow.type.width(word, HEAD));
    const least = Math.max(...words, typeof blank === 'number' ? blank : 0);
    const lines = rows.flatMap((row) => linesOf(row[column]));
    return 2 * PADDING + lines.reduce((most, line) => Math.max(most, flow.type.width(line, SMALL)), least);
  });
  const spare = flow.width - wanted.reduce((sum, width) => sum + width, 0);
  if (spare >= 0) return wanted.map((width) => width + spare / wanted.length);
  let [left, limit] = [flow.width, 0];
  for (const [index, width] of wanted.toSorted((a, b) => a - b).entries()) {
    limit = left / (wanted.length - index);
    if (width > limit) break;
    left -= width;
  }
  return wanted.map((width) => Math.min(width, limit));
}
