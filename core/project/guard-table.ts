import Papa from 'papaparse';
import { InputError } from '../support/errors.ts';
import type { Point } from '../geometry/point.ts';
import { decodeTable } from '../support/text.ts';

const DELIMITERS = ['\t', ';', ',', '|'];
/** Rows in which the header, or the first device, is looked for. */
const TOP_ROWS = 50;
const X_HEADING = /^((pos|position|coord|coordinate|location) )?x\b|^(east|easting)\b/;
const Y_HEADING = /^((pos|position|coord|coordinate|location) )?y\b|^(north|northing)\b/;
const UNIT = /^[[(]?(mm|cm|m|in|ft|-)[\])]?$/i;
/** The best first. */
const ID_HEADINGS = [/^id$/, /\bid\b/, /\b(name|tag|label)\b/, /^(device|guard|sensor|camera|no|nr|number)\b/];

/** A device as its source lists it, in drawing units. */
export interface ListedGuard {
  /** Empty if it has none. */
  id: string;
  at: Point;
  /** Where the user finds it, as in "row 3 of the guards file". */
  source: string;
}

interface Layout {
  delimiter: string;
  firstRow: number;
  /** Of the header, or else of the first device's row. */
  width: number;
  /** Columns; `id` is −1 if there is none. */
  id: number;
  x: number;
  y: number;
}

/** Reads a table of `id,x,y` as spreadsheets save it. Rows are numbered as a spreadsheet shows them. */
export function readGuardTable(bytes: Uint8Array): ListedGuard[] {
  const text = decodeTable(bytes, 'The guards file');
  if (/^PK[^ -~]{2}|\0./.test(text.slice(0, 1000))) {
    throw new InputError('The guards file is not text: save the sheet as CSV.');
  }
  const layout = findLayout(text);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: layout.delimiter });
  const sourceOf = (row: number): string => `row ${row + 1} of the guards file`;
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (unclosed) throw new InputError(`A quotation mark in ${sourceOf(unclosed.row ?? 0)} is never closed.`);
  const rows = data.flatMap((raw, row) => {
    const cells = raw.map((cell) => cell.trim());
    const isComment = /^(#|```)/.test(cells[0]) && !isNumber(cells.at(layout.x));
    const isUnits = row === layout.firstRow && [layout.x, layout.y].every((column) => UNIT.test(cells[column] ?? '?'));
    return row < layout.firstRow || isComment || isUnits || !cells.some(Boolean)
      ? []
      : [{ cells, source: sourceOf(row) }];
  });
  const mark = decimalMark(
    rows.flatMap(({ cells }) => [cells[layout.x] ?? '', cells[layout.y] ?? '']),
    layout.delimiter,
  );
  return rows.map(({ cells, source }) => {
    if (layout.delimiter === ',' && cells.slice(layout.width).some(isNumber)) {
      throw new InputError(`There are more numbers than columns in ${source}: write decimals with a point.`);
    }
    const coordinate = (axis: 'x' | 'y'): number => {
      const cell = cells.at(layout[axis]) ?? '';
      const value = parseNumber(cell, mark) ?? parseNumber(cell, mark === '.' ? ',' : '.');
      if (value !== null) return value;
      throw new InputError(`The ${axis} in ${source} is ${cell ? `"${cell.slice(0, 40)}", not a number` : 'missing'}.`);
    };
    return { id: cells[layout.id] ?? '', at: [coordinate('x'), coordinate('y')], source };
  });
}

function findLayout(text: string): Layout {
  const tops = DELIMITERS.map((delimiter) => ({
    delimiter,
    rows: Papa.parse<string[]>(text, { delimiter, preview: TOP_ROWS }).data,
  }));
  for (const columnsOf of [headedColumns, bareColumns]) {
    for (const { delimiter, rows } of tops) {
      for (const [row, cells] of rows.entries()) {
        const columns = columnsOf(cells);
        const isHalfHeader = !cells.some((cell) => isNumber(cell)) && cells.some((cell) => /^\s*[xy]\s*$/i.test(cell));
        if (columnsOf === bareColumns && isHalfHeader) {
          throw new InputError(`The header in row ${row + 1} of the guards file needs both x and y.`);
        }
        const firstRow = columnsOf === headedColumns ? row + 1 : row;
        if (columns) return { delimiter, firstRow, width: cells.length, ...columns };
      }
    }
  }
  throw new InputError('The guards file lists no devices: it needs the columns id, x and y.');
}

type Columns = Pick<Layout, 'id' | 'x' | 'y'>;

function headedColumns(cells: string[]): Columns | null {
  const headings = cells.map((cell) =>
    cell
      .toLowerCase()
      .replace(/[^\p{L}\d]+/gu, ' ')
      .trim(),
  );
  const columnOf = (patterns: RegExp[]): number =>
    patterns.map((pattern) => headings.findIndex((heading) => pattern.test(heading))).find((at) => at >= 0) ?? -1;
  const [x, y] = [columnOf([/^x$/, X_HEADING]), columnOf([/^y$/, Y_HEADING])];
  return x >= 0 && y >= 0 ? { id: columnOf(ID_HEADINGS), x, y } : null;
}

/** Without a header: `id,x,y`, or else `x,y` and perhaps a name. */
function bareColumns(cells: string[]): Columns | null {
  if (isNumber(cells.at(1)) && isNumber(cells.at(2))) return { id: 0, x: 1, y: 2 };
  return isNumber(cells.at(0)) && isNumber(cells.at(1)) ? { id: 2, x: 0, y: 1 } : null;
}

type DecimalMark = '.' | ',';

/** "1,250" can be read two ways, so the numbers that cannot decide for the file, and failing those its delimiter. */
function decimalMark(cells: string[], delimiter: string): DecimalMark {
  for (const cell of cells) {
    const [withPoint, withComma] = [parseNumber(cell, '.'), parseNumber(cell, ',')];
    if ((withPoint === null) !== (withComma === null)) return withPoint === null ? ',' : '.';
  }
  return delimiter !== ',' && cells.some((cell) => cell.includes(',')) ? ',' : '.';
}

function isNumber(cell = ''): boolean {
  return (parseNumber(cell.trim(), '.') ?? parseNumber(cell.trim(), ',')) !== null;
}

function parseNumber(cell: string, mark: DecimalMark): number | null {
  const [whole, ...fractions] = cell.normalize('NFKC').replace(/^'/, '').replace(/^[−–]/, '-').split(mark);
  const isGrouped = /^[+-]?[1-9]\d{0,2}([.,'’\s]\d{3})+$/.test(whole);
  const plain = [isGrouped ? whole.replace(/[.,'’\s]/g, '') : whole.replace('.', '?'), ...fractions].join('.');
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : null;
}
