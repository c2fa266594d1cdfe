import { unescaped } from '../../export/tables/csv.ts';
import type { Point } from '../../geometry/point.ts';
import { InputError } from '../../support/errors.ts';
import {
  findDecimalMark,
  isAmbiguous,
  isNumber,
  metresIn,
  readNumber,
  splitUnit,
  type DecimalMark,
} from '../../support/numbers.ts';
import { findTable, isTotal, openTable, type Row } from '../../support/table.ts';
import { checkLegible, quoted } from '../../support/text.ts';
import { bareColumns, headedColumns, isBareRow, isHeader, type Columns } from './guard-columns.ts';
import { readDetails, type GuardDetails } from './guard-details.ts';

const FILE = 'the guards file';

/** A device as its source lists it. */
export interface ListedGuard extends GuardDetails {
  /** Empty if it has none. */
  id: string;
  /** In drawing units, unless `unit` says otherwise. */
  at: Point;
  unit?: Columns['unit'];
  /** Where the user finds it, as in "row 3 of the guards file". */
  source: string;
}

/** One way to understand a table. */
export interface ListReading {
  listed: ListedGuard[];
  notes: string[];
  /** What sets it apart from the other readings, as in "x and y in columns 2 and 3". */
  choice: string;
  /** Whether it takes "6.155" for 6155. */
  hasThousands: boolean;
}

/** Reads a table of `id,x,y` as spreadsheets save it. Where it can be read in several ways, gives each, the likeliest first. */
export function readGuardTable(bytes: Uint8Array): ListReading[] {
  const text = openTable(bytes, FILE);
  const headed = findTable(text, FILE, (row) => isHeader(row) || null);
  const table = headed ?? findTable(text, FILE, (row) => isBareRow(unquoted(row)) || null);
  if (!table) throw new InputError('The guards file lists no devices: it needs the columns id, x and y.');
  const { first, delimiter } = table;
  const all = (headed ? table.rest : [first, ...table.rest]).map(unquoted);
  const isComment = ({ cells }: Row): boolean =>
    /^(#|```)/.test(cells[0]) && cells.filter((cell) => isNumber(cell)).length < 2;
  const rows = all.filter(
    (row) => !isComment(row) && !isTotal(row) && !(headed && row.cells.join() === first.cells.join()),
  );
  if (rows.length === 0) return [];
  const long =
    delimiter === ',' && rows.find(({ cells }) => cells.slice(first.cells.length).some((cell) => isNumber(cell)));
  if (long) throw new InputError(`There are more numbers than columns in ${long.place}: write decimals with a point.`);
  if (!headed) return bareColumns(rows).flatMap((columns) => readRows(rows, columns, delimiter));
  const columns = headedColumns(first, rows);
  const [x, y] = [columns.x, columns.y].map((column) => (rows[0].cells[column] ?? '').replace(/^[[(]|[\])]$/g, ''));
  const isUnits = x === y && (x === '-' || metresIn(x) !== undefined);
  const devices = isUnits ? rows.slice(1) : rows;
  checkOneLevel(devices, columns);
  return readRows(devices, { ...columns, unit: (isUnits ? metresIn(x) : undefined) ?? columns.unit }, delimiter);
}

/** AutoCAD's ATTEXT puts text in single quotes. */
function unquoted({ cells, place }: Row): Row {
  return { cells: cells.map((cell) => cell.replace(/^'(.*)'$/, '$1').trim()), place };
}

function checkOneLevel(rows: readonly Row[], { level }: Columns): void {
  const [first, ...others] = rows.filter(({ cells }) => cells[level]);
  const other = others.find(({ cells }) => cells[level] !== first.cells[level]);
  if (!other) return;
  const names = [first, other].map(({ cells }) => quoted(cells[level])).join(' and ');
  throw new InputError(`The guards file lists several storeys, ${names}, as in ${other.place}: keep the rows of one.`);
}

/** Gives a second reading where no number shows the decimal mark, and some could have either. */
function readRows(rows: readonly Row[], columns: Columns, delimiter: string): ListReading[] {
  const numbers = rows.flatMap(({ cells }) =>
    [columns.x, columns.y].map((column) => splitUnit(cells[column] ?? '').digits),
  );
  const shown = findDecimalMark(numbers);
  const example = shown ? undefined : numbers.find(isAmbiguous);
  const usual = shown ?? (delimiter !== ',' && numbers.some((cell) => cell.includes(',')) ? ',' : '.');
  const isPlain = example === undefined || (delimiter === ',' && !example.includes(','));
  const marks: DecimalMark[] = isPlain ? [usual] : [usual, usual === '.' ? ',' : '.'];
  const read = rows.map((row) => ({ row, ...readDetails(row, columns) }));
  const unknown = [...new Set(read.flatMap(({ unknownKind }) => unknownKind ?? []))];
  const notes = unknown
    .slice(0, 5)
    .map(
      (word) =>
        `Devices of the kind ${quoted(word)} are taken as sweepers: write view, fixed or contact if they are not.`,
    );
  return marks.map((mark) => ({
    listed: read.map(({ row, details }) => ({ ...readPlace(row, columns, mark), ...details })),
    notes,
    choice: isPlain
      ? `x and y in columns ${columns.x + 1} and ${columns.y + 1}`
      : `${quoted(example)} as ${readNumber(example, mark)}`,
    hasThousands: !isPlain && !example.includes(mark),
  }));
}

function readPlace({ cells, place }: Row, columns: Columns, mark: DecimalMark): ListedGuard {
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const cell = cells[columns[axis]] ?? '';
    const { digits, unit } = splitUnit(cell);
    const value = readNumber(digits, mark);
    if (value !== null && (unit === '' || metresIn(unit))) return { value, metres: metresIn(unit) };
    throw new InputError(`The ${axis} in ${place} is ${cell ? `${quoted(cell)}, not a number` : 'missing'}.`);
  });
  const id = unescaped(cells[columns.id] ?? '');
  checkLegible(id, place);
  const unit = x.metres ?? y.metres;
  if (unit === undefined) return { id, at: [x.value, y.value], unit: columns.unit, source: place };
  return { id, at: [x.value, y.value * ((y.metres ?? unit) / unit)], unit, source: place };
}
