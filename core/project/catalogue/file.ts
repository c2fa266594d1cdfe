import { csvOf, unescaped } from '../../export/tables/csv.ts';
import { devicesIn, type Catalogue } from '../../schedule/hardware/catalogue.ts';
import { checkedCatalogue, MOST_ITEMS } from '../../schedule/hardware/check-catalogue.ts';
import { InputError } from '../../support/errors.ts';
import { checkJsonSize, checkMegabytes, parseJson } from '../../support/json.ts';
import {
  findDecimalMark,
  isAmbiguous,
  isNumber,
  metresIn,
  splitUnit,
  type DecimalMark,
} from '../../support/numbers.ts';
import { findTable, isTotal, openTable, wordsOf, type FoundTable, type Row } from '../../support/table.ts';
import { checkLegible, decodeText, quoted } from '../../support/text.ts';
import { readCell, readKind } from './cells.ts';
import { FIELD_NAMES, FIELDS, findMeantField, readHeading, type Heading } from './fields.ts';

const MOST_MEGABYTES = 5;
const MOST_VALUES = 50 * MOST_ITEMS;
const NEEDED = ['name', 'kind', 'price'] as const;

/** A field's heading, and which column or key holds it. */
type Column = Heading & { index: number };
type Fields = Record<string, unknown>;

/** A JSON list, or a table as a spreadsheet saves it. The content tells which. */
export function readCatalogue(bytes: Uint8Array, fileName: string): Catalogue {
  checkMegabytes(fileName, bytes.length, MOST_MEGABYTES);
  const text = decodeText(bytes).trimStart();
  if (text === '') throw new InputError(`${fileName} is empty.`);
  const catalogue =
    /^(\{|\[\s*([{\]]|$))/.test(text) || /\.json$/i.test(fileName)
      ? readList(decodeText(bytes), fileName)
      : readSheet(bytes, fileName);
  if (devicesIn(catalogue).length === 0) throw new InputError(`${fileName} lists no devices.`);
  return catalogue;
}

/** A table that `readCatalogue` reads back as the same list. */
export function catalogueCsv(catalogue: Catalogue): string {
  const rows = catalogue.map((item) =>
    FIELD_NAMES.map((field) => {
      const value: string | number | boolean | undefined = Reflect.get(item, field);
      if (typeof value !== 'boolean') return value ?? '';
      return value ? 'yes' : 'no';
    }),
  );
  const columns = FIELD_NAMES.map((field) => ({ key: FIELDS[field].heading, heading: field }));
  return csvOf({ title: 'Catalogue', columns, rows });
}

function readList(text: string, fileName: string): Catalogue {
  checkJsonSize(fileName, text, MOST_VALUES);
  const list = parseJson(text, (fault) => `${fileName} is not valid JSON: ${fault}.`);
  if (!Array.isArray(list))
    throw new InputError(`${fileName} is not a catalogue: it must hold one JSON list of items.`);
  const placeOf = (index: number): string => `item ${index + 1} of ${fileName}`;
  const items = list.map((item: unknown, index) => {
    const entries = typeof item === 'object' ? Object.entries(item ?? {}) : [];
    const columns = findColumns(entries.map(([key]) => key));
    checkHeadings(
      entries.map(([key]) => key),
      columns,
      placeOf(index),
    );
    return itemOf(columns, (column) => {
      const [, value] = entries[column.index];
      const isCell = typeof value === 'string' || (typeof value === 'number' && column.metres !== 1);
      return isCell ? readCell(String(value), column, '.') : value;
    });
  });
  return checkedCatalogue(items, placeOf);
}

function readSheet(bytes: Uint8Array, fileName: string): Catalogue {
  const table = findTable(openTable(bytes, fileName), fileName, ({ cells }) => {
    const columns = findColumns(cells);
    return NEEDED.filter((field) => columns.some((column) => column.field === field)).length > 1 ? columns : null;
  });
  if (!table)
    throw new InputError(`${fileName} is not a catalogue: it needs a row of headings with name, kind and price.`);
  const { first: header } = table;
  const units = table.rest.slice(0, 1).find((row) => isUnits(row, table.layout));
  const columns = table.layout.map((column) => {
    const unit = metresIn(
      wordsOf(units?.cells[column.index] ?? '')
        .split(' ')
        .at(-1) ?? '',
    );
    return { ...column, metres: unit ?? column.metres };
  });
  const missing = NEEDED.find((field) => !columns.some((column) => column.field === field));
  if (missing) throw new InputError(`The headings in ${header.place} have no column "${missing}".`);
  checkHeadings(header.cells, columns, header.place);
  const rows = table.rest.filter((row) => row !== units && isItem(row, header));
  const mark = findDecimalMark(
    rows.flatMap(({ cells }) => figuresIn(columns).map(({ index }) => splitUnit(cells[index] ?? '').digits)),
  );
  const items = rows.map(({ cells, place }) => {
    if (cells.slice(header.cells.length).some(Boolean)) {
      throw new InputError(
        `There are more values than columns in ${place}: quote a value that holds "${table.delimiter}".`,
      );
    }
    return itemOf(columns, (column) => {
      const cell = unescaped(cells[column.index] ?? '');
      if (column.field === 'name') checkLegible(cell, place);
      return readCell(cell, column, mark ?? guessMark(cell, column, table, place));
    });
  });
  return checkedCatalogue(items, (index) => rows[index].place);
}

/** Of two columns for one field, the one that bears its very name counts, or else the first. */
function findColumns(headings: readonly string[]): Column[] {
  const known = headings.flatMap((text, index) => {
    const heading = readHeading(text);
    return heading ? [{ ...heading, index }] : [];
  });
  return FIELD_NAMES.flatMap((field) => {
    const rivals = known.filter((column) => column.field === field);
    return rivals.find(({ index }) => headings[index].toLowerCase() === field) ?? rivals.slice(0, 1);
  });
}

/** Other columns, such as a part number or a supplier, are passed over, unless one may hold a limit of the devices. */
function checkHeadings(headings: readonly string[], columns: readonly Column[], place: string): void {
  const present = columns.map(({ field }) => field);
  for (const heading of headings.filter((text) => readHeading(text) === null)) {
    const meant = findMeantField(heading, present);
    if (!meant) continue;
    throw new InputError(
      `${quoted(heading)} in ${place} is not a known heading: name it "${FIELDS[meant].heading}" if it is that, or else remove it.`,
    );
  }
}

/** A row of units under the header has no name and no figure. */
function isUnits({ cells }: Row, columns: readonly Column[]): boolean {
  return !/\d/.test(cells.join()) && columns.every(({ field, index }) => field !== 'name' || !cells[index]);
}

/** A sheet may also have comments, titles of its sections, a row of totals, and its header again on each page. */
function isItem(row: Row, header: Row): boolean {
  const { cells } = row;
  const filled = cells.filter(Boolean);
  const isComment = filled[0].startsWith('#') && !cells.some((cell) => isNumber(cell));
  return filled.length > 1 && !isComment && !isTotal(row) && cells.join() !== header.cells.join();
}

function figuresIn(columns: readonly Column[]): Column[] {
  return columns.filter(({ field }) => !['text', 'flag'].includes(FIELDS[field].measure));
}

/** For a sheet in which no number shows the decimal mark. No price and no count of pixels has three decimals. */
function guessMark(cell: string, column: Column, { delimiter }: FoundTable<unknown>, place: string): DecimalMark {
  const { digits } = splitUnit(cell);
  if (delimiter === ',' || figuresIn([column]).length === 0 || !isAmbiguous(digits)) return '.';
  if (column.field === 'price' || column.field === 'pixels') return digits.includes('.') ? ',' : '.';
  throw new InputError(
    `${quoted(cell)} in ${place} may have decimals or thousands: write it with two decimals, or none.`,
  );
}

function itemOf(columns: readonly Column[], valueIn: (column: Column) => unknown): Fields {
  const fields: Fields = Object.fromEntries(columns.map((column) => [column.field, valueIn(column)]));
  if (typeof fields.kind !== 'string') return fields;
  const { kind, per } = readKind(fields.kind);
  return { ...fields, kind, per: fields.per ?? per };
}
