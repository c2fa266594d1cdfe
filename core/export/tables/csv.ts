import Papa from 'papaparse';
import type { Schedule } from '../../schedule/schedule.ts';
import { installationOf } from '../installation/installation.ts';
import { requireProof } from '../installation/proved.ts';
import { timelineTable, type TableValue, type Table } from './tables.ts';

/**
 * What a spreadsheet would run as a formula; Papa's own pattern misses text that holds a line break. Apostrophes
 * before it count too, so that two names never become one.
 */
const FORMULA = /^['\s]*[=+\-@＝＋－＠\t\r\n]/;
const BYTE_ORDER_MARK = '\uFEFF';

/** A row a keyframe. */
export function timelineCsv(schedule: Schedule): string {
  requireProof(schedule);
  return csvOf(timelineTable(installationOf(schedule).devices));
}

/**
 * Excel reads UTF-8 only after a byte-order mark, which a plain reader takes for part of the first heading. So a table
 * in ASCII has no mark, and any other repeats its first column at the end, where every reader finds it by name.
 */
export function csvOf({ columns, rows }: Table): string {
  const lines: TableValue[][] = [columns.map(({ key }) => key), ...rows];
  const needsMark = textsOf(rows).some((text) => /\P{ASCII}/u.test(text));
  const csv = Papa.unparse(needsMark ? lines.map((line) => [...line, line[0]]) : lines, {
    escapeFormulae: FORMULA,
    // Some spreadsheets split at these too.
    quotes: (cell: TableValue) => typeof cell === 'string' && /[;\t]/.test(cell),
  });
  return `${needsMark ? BYTE_ORDER_MARK : ''}${csv}\r\n`;
}

export function csvNotes({ rows }: Table): string[] {
  return textsOf(rows).some((text) => FORMULA.test(text))
    ? ['In CSV, a name that a spreadsheet would run as a formula has an apostrophe put before it.']
    : [];
}

/** The name that `csvOf` wrote as this cell. */
export function unescaped(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

function textsOf(rows: TableValue[][]): string[] {
  return rows.flat().filter((cell) => typeof cell === 'string');
}
