import { InputError } from '../../support/errors.ts';
import { isNumber, metresIn } from '../../support/numbers.ts';
import { wordsOf, type Row } from '../../support/table.ts';
import { quoted } from '../../support/text.ts';

/** Which column holds what. One that is absent is −1. */
export interface Columns {
  id: number;
  x: number;
  y: number;
  kind: number;
  model: number;
  bearing: number;
  angle: number;
  level: number;
  /** What the heading says of x and y: the metres in their unit, or that they are longitude and latitude. */
  unit?: number | 'degrees';
}

const ABSENT = { id: -1, kind: -1, model: -1, bearing: -1, angle: -1, level: -1 };

// In each list of headings, the best comes first.
const AXES = ['x', 'y'].map((axis, rank) => [
  new RegExp(`^${axis}$`),
  new RegExp(`^((pos|position|coord|coordinate|location|insertion|point) ?)?${axis}( ?(pos|coord)|\\b)`),
  [/^(east|easting)\b/, /^(north|northing)\b/][rank],
]);
const GLOBE_AXES = [[/^(lon|lng|long|longitude)\b/], [/^(lat|latitude)\b/]];
const IDS = [/^id$/, /\bid\b/, /\b(name|tag|label)\b/, /^(device|guard|sensor|camera|no|nr|number)\b/];
const DETAILS = {
  kind: [/^(device )?kind$/, /^((device|camera) )?type$/],
  model: [/^((device|camera) )?model( name)?$/],
  bearing: [/^(bearing|azimuth|heading|facing|direction|aim)( deg| degrees)?$/, /^zero bearing( deg)?$/],
  angle: [/^angle( deg| degrees)?$/],
  level: [/^(level|floor|storey|story)$/],
};

export function isHeader({ cells }: Row): boolean {
  return findAxes(cells.map(wordsOf)) !== null;
}

export function headedColumns({ cells }: Row, rows: readonly Row[]): Columns {
  const headings = cells.map(wordsOf);
  const { x, y, isGlobe } = findAxes(headings) ?? { x: -1, y: -1, isGlobe: false };
  const details = Object.entries(DETAILS).map(([detail, patterns]) => [
    detail,
    matching(headings, patterns).at(0) ?? -1,
  ]);
  const ids = matching(headings, IDS).filter((column) => details.every(([, other]) => other !== column));
  const [xUnit, yUnit] = [x, y].map((column) => headings[column].split(' ').slice(1).map(metresIn).findLast(Boolean));
  if (xUnit && yUnit && xUnit !== yUnit) {
    throw new InputError(`The columns ${quoted(cells[x])} and ${quoted(cells[y])} of the guards file differ in unit.`);
  }
  return {
    ...ABSENT,
    ...Object.fromEntries(details),
    id: chooseId(ids, rows),
    x,
    y,
    unit: isGlobe ? 'degrees' : (xUnit ?? yUnit),
  };
}

/** Whether a row can be the first of a list that has no header. Throws if it is half of a header. */
export function isBareRow({ cells, place }: Row): boolean {
  if (!cells.some((cell) => isNumber(cell)) && cells.some((cell) => /^[xy]$/i.test(cell))) {
    throw new InputError(`The header in ${place} needs both x and y.`);
  }
  return pairsIn(cells).length > 0;
}

/** Without a header, any two numbers side by side may be x and y. These are the ways to read them, the likeliest first. */
export function bareColumns(rows: readonly Row[]): Columns[] {
  const [{ cells }] = rows;
  const valuesIn = (column: number): string[] => rows.map((row) => row.cells[column] ?? '');
  const isWhole = (column: number): boolean => valuesIn(column).every((cell) => /^\d+$/.test(cell));
  const counts = (column: number): boolean =>
    isWhole(column) && valuesIn(column).every((cell, row) => Number(cell) === Number(cells[column]) + row);
  const pairs = pairsIn(cells);
  const [first] = pairs;
  // Numbers before x can only be ids or storeys, and a first column that counts the rows is the ids.
  const starts = pairs.filter((x) => pairs.filter((before) => before < x).every(isWhole));
  const isNumbered = first === 0 && starts.includes(1) && isUnique(rows, 0);
  const ranked =
    isNumbered && counts(0) && rows.length > 1
      ? [1]
      : starts.toSorted((a, b) => Number(isNumbered && b === 1) - Number(isNumbered && a === 1));
  return ranked.map((x) => {
    const others = [...cells.keys()].filter(
      (column) => column < x || (column > x + 1 && x === 0 && !isNumber(cells[column])),
    );
    const ids = x > 0 && isNumber(cells[0]) ? others.filter((column) => isUnique(rows, column)) : others;
    return { ...ABSENT, id: chooseId(ids, rows), x, y: x + 1 };
  });
}

function findAxes(headings: string[]): { x: number; y: number; isGlobe: boolean } | null {
  for (const axes of [AXES, GLOBE_AXES]) {
    const [x, y] = axes.map((patterns) => matching(headings, patterns).at(0));
    if (x !== undefined && y !== undefined && x !== y) return { x, y, isGlobe: axes === GLOBE_AXES };
  }
  return null;
}

function matching(headings: string[], patterns: RegExp[]): number[] {
  return patterns.flatMap((pattern) => [...headings.keys()].filter((column) => pattern.test(headings[column])));
}

/** The columns that hold a number and have another to their right. */
function pairsIn(cells: string[]): number[] {
  return [...cells.keys()].filter((column) => isNumber(cells[column]) && isNumber(cells[column + 1]));
}

/** A CAD extraction has the block's name before the tag. That name is the same for many devices, and so is no id. */
function chooseId(candidates: number[], rows: readonly Row[]): number {
  const [best = -1] = candidates;
  const isFilled = (column: number): boolean => rows.some(({ cells }) => cells[column]);
  return candidates.find((column) => isFilled(column) && isUnique(rows, column)) ?? best;
}

function isUnique(rows: readonly Row[], column: number): boolean {
  const values = rows.map(({ cells }) => cells[column]).filter(Boolean);
  return new Set(values).size === values.length;
}
