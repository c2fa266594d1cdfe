import Papa from 'papaparse';
import { InputError } from '../../support/errors.ts';
import type { Mounting, Schedule } from '../../schedule/schedule.ts';
import { decodeTable } from '../../support/text.ts';
import { unescaped } from './csv.ts';
import type { MountingOverride } from '../installation/installation-edits.ts';
import { installationOf } from '../installation/installation.ts';
import { BEARING_DECIMALS } from './tables.ts';

const DELIMITERS = [',', ';', '\t', '|'];
/** For headings in lower case, with only their letters left. */
const HEADINGS = {
  id: /^(id|device|deviceid|name|tag)$/,
  zeroBearing: /^(zero|(zero)?(bearing|heading|azimuth))(deg|degrees)?$/,
  sense: /^(sense|senseofrotation|(pan)?direction|directionofrotation)$/,
  height: /^(mounting)?height(m|metres|meters)?$/,
};
const HINTS: [Field, RegExp][] = [
  ['zeroBearing', /bear|azimuth|heading|facing|orient|yaw/i],
  ['sense', /sense|rotation|direction/i],
  ['height', /h[ei]+g[ht]{2}|elevation/i],
];
const EXPECTED = 'name the columns id, and any of zero_bearing_deg, sense and height_m.';
const SENSE_WORDS: [RegExp, Mounting['sense']][] = [
  [/^(cw|clockwise)$/, 'clockwise'],
  [/^(ccw|acw|(counter|anti)clockwise)$/, 'counter-clockwise'],
];

type Field = keyof typeof HEADINGS;

/** Reads a table of ids with any of zero bearing, sense and height, such as the exported devices. Gives what differs. */
export function readMountings(bytes: Uint8Array, schedule: Schedule): Record<string, MountingOverride> {
  const { rows, headerRow, columns } = tableIn(bytes);
  const devices = new Map(installationOf(schedule).devices.map((device) => [device.id, device]));
  const overrides = new Map<string, MountingOverride>();
  rows.forEach((cells, row) => {
    if (row <= headerRow || cells.every((cell) => cell.trim() === '')) return;
    const where = `row ${row + 1} of the mountings file`;
    const cellOf = (field: Field): string => (cells[columns[field]] ?? '').trim();
    const device = devices.get(unescaped(cells[columns.id] ?? '')) ?? devices.get(cellOf('id'));
    if (!device) throw new InputError(`The schedule has no device named ${quoted(cellOf('id'))}, as in ${where}.`);
    if (overrides.has(device.id)) throw new InputError(`${device.id} is listed a second time in ${where}.`);
    if (cells.slice(rows[headerRow].length).some((cell) => cell.trim() !== '')) {
      throw new InputError(`There are more values than columns in ${where}: write decimals with a point.`);
    }
    const bearing = numberIn(cellOf('zeroBearing'), '°', `The zero bearing in ${where}`);
    // A bearing that is only our own, rounded for the table, must not move the zero off its landmark.
    const isUnchanged = bearing === Number(device.zeroBearing.toFixed(BEARING_DECIMALS));
    const fields = Object.entries({
      zeroBearing: isUnchanged ? undefined : bearing,
      sense: senseIn(cellOf('sense'), `The sense in ${where}`),
      height: numberIn(cellOf('height'), 'm', `The height in ${where}`),
    });
    const changes = fields.filter(([field, value]) => value !== undefined && value !== device[field as Field]);
    overrides.set(device.id, Object.fromEntries(changes));
  });
  return Object.fromEntries([...overrides].filter(([, changes]) => Object.keys(changes).length > 0));
}

/** A column that is absent is −1. */
function tableIn(bytes: Uint8Array): { rows: string[][]; headerRow: number; columns: Record<Field, number> } {
  const text = decodeTable(bytes, 'The mountings file');
  for (const delimiter of DELIMITERS) {
    const { data: rows, errors } = Papa.parse<string[]>(text, { delimiter });
    const headerRow = rows.findIndex((cells) => {
      const { id, ...values } = columnsOf(cells);
      return id >= 0 && Object.values(values).some((column) => column >= 0);
    });
    if (headerRow < 0) continue;
    const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
    if (unclosed) {
      throw new InputError(`A quotation mark in row ${(unclosed.row ?? 0) + 1} of the mountings file is never closed.`);
    }
    const columns = columnsOf(rows[headerRow]);
    // Passing over a misspelt heading would leave a device aimed wrongly, with no word said.
    const stray = rows[headerRow].find(
      (cell, column) =>
        !Object.values(columns).includes(column) &&
        (HINTS.some(([field, hint]) => columns[field] < 0 && hint.test(cell)) ||
          (columns.sense < 0 && holdsSenses(rows, column))),
    );
    if (stray) throw new InputError(`The mountings file has a column ${quoted(stray)}: ${EXPECTED}`);
    return { rows, headerRow, columns };
  }
  throw new InputError(`The mountings file must be CSV with a heading row: ${EXPECTED}`);
}

/** Whatever its heading, a column of "cw" and "ccw" is the sense. */
function holdsSenses(rows: string[][], column: number): boolean {
  return rows.some((cells) => SENSE_WORDS.some(([words]) => words.test(lettersOf(cells[column] ?? ''))));
}

function columnsOf(cells: string[]): Record<Field, number> {
  const column = (field: Field): number => cells.findIndex((cell) => HEADINGS[field].test(lettersOf(cell)));
  return { id: column('id'), zeroBearing: column('zeroBearing'), sense: column('sense'), height: column('height') };
}

function numberIn(cell: string, unit: string, subject: string): number | undefined {
  if (cell === '') return undefined;
  const digits = (cell.endsWith(unit) ? cell.slice(0, -unit.length) : cell).trim().replace(',', '.').replace('−', '-');
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits)) return Number(digits);
  throw new InputError(`${subject} is ${quoted(cell)}, not a number.`);
}

function senseIn(cell: string, subject: string): Mounting['sense'] | undefined {
  if (cell === '') return undefined;
  const known = SENSE_WORDS.find(([words]) => words.test(lettersOf(cell)));
  if (known) return known[1];
  throw new InputError(`${subject} is ${quoted(cell)}, not clockwise or counter-clockwise.`);
}

function lettersOf(cell: string): string {
  return cell.toLowerCase().replace(/\P{L}/gu, '');
}

function quoted(cell: string): string {
  return `"${cell.slice(0, 40)}"`;
}
