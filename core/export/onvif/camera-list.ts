import Papa from 'papaparse';
import { InputError } from '../../support/errors.ts';
import { decodeTable } from '../../support/text.ts';
import { csvOf, unescaped } from '../tables/csv.ts';
import type { Ends, Travel } from './spaces.ts';
import type { Motor } from './step-list.ts';

const DELIMITERS = [',', ';', '\t', '|'];
/** Each column, and the headings that name it: in lower case, with only their letters left. */
const HEADINGS = {
  device: /^(device|deviceid|id)$/,
  address: /^(address|ipaddress|host|url)$/,
  username: /^(username|user|login)$/,
  password: /^password$/,
  pan_min_deg: /^panmin(deg|degrees)?$/,
  pan_max_deg: /^panmax(deg|degrees)?$/,
  tilt_min_deg: /^tiltmin(deg|degrees)?$/,
  tilt_max_deg: /^tiltmax(deg|degrees)?$/,
  zoom: /^zoom$/,
  profile: /^(profile|profiletoken)$/,
};
const COLUMNS = Object.keys(HEADINGS) as Column[];
const TRAVEL_COLUMNS = ['pan_min_deg', 'pan_max_deg', 'tilt_min_deg', 'tilt_max_deg'] as const;
/** Degrees. No camera counts further, so more is a slip, such as hundredths of a degree. */
const LARGEST_ANGLE = 720;
const EXPECTED = 'name the columns device, address, username and password.';

type Column = keyof typeof HEADINGS;
type Cells = Record<Column, string>;

/** A row of the camera list. A blank cell is an empty string, or null. */
export interface ListedCamera {
  device: string;
  /** Where the user finds it, as in "row 3 of the camera list". */
  source: string;
  address: string;
  username: string;
  password: string;
  /** The angles at the ends of its generic range. */
  travel: Travel | null;
  /** From 0, the widest, to 1. */
  zoom: number | null;
  /** The token of its media profile. */
  profile: string;
}

/** A row for each motor, with the installer's cells left blank. */
export function blankCameraList(motors: readonly Motor[]): string {
  const columns = [...COLUMNS, 'place'].map((key) => ({ key, heading: key }));
  const rows = motors.map(({ device }) => [device.id, ...COLUMNS.slice(1).map(() => null), device.place]);
  return csvOf({ title: 'Cameras', columns, rows });
}

/**
 * Reads the rows of these devices, and passes over the rest. A slip can put a password in any column, so no message
 * quotes a cell.
 */
export function readCameraList(bytes: Uint8Array, devices: readonly string[]): Map<string, ListedCamera> {
  const text = decodeTable(bytes, 'The camera list');
  const { rows, headerRow, columns } = findTable(text);
  const wanted = new Set(devices);
  const cameras = new Map<string, ListedCamera>();
  rows.forEach((raw, row) => {
    const name = raw[columns.device] ?? '';
    const device = [unescaped(name), name.trim()].find((id) => wanted.has(id));
    if (row <= headerRow || device === undefined) return;
    const source = `row ${row + 1} of the camera list`;
    if (cameras.has(device)) throw new InputError(`${device} is listed a second time in ${source}.`);
    if (raw.slice(rows[headerRow].length).some((cell) => cell.trim() !== '')) {
      throw new InputError(
        `There are more values than columns in ${source}: put quotation marks round a cell that holds a comma.`,
      );
    }
    const cells = Object.fromEntries(COLUMNS.map((column) => [column, (raw[columns[column]] ?? '').trim()])) as Cells;
    const { address, username, profile } = cells;
    // Spaces at the ends of a password count only where the file quotes them.
    const typed = raw[columns.password] ?? '';
    const password = text.includes(`"${typed.replaceAll('"', '""')}"`) ? typed : cells.password;
    const [travel, zoom] = [travelIn(cells, source), zoomIn(cells, source)];
    cameras.set(device, { device, source, address, username, password, travel, zoom, profile });
  });
  return cameras;
}

/** A column that is absent is −1. */
function findTable(text: string): { rows: string[][]; headerRow: number; columns: Record<Column, number> } {
  for (const delimiter of DELIMITERS) {
    const { data: rows, errors } = Papa.parse<string[]>(text, { delimiter });
    const headerRow = rows.findIndex((cells) => columnOf('device', cells) >= 0 && columnOf('address', cells) >= 0);
    if (headerRow < 0) continue;
    const misquoted = errors.find(({ type }) => type === 'Quotes');
    if (misquoted) {
      throw new InputError(`A quotation mark in row ${(misquoted.row ?? 0) + 1} of the camera list is never closed.`);
    }
    const columns = Object.fromEntries(COLUMNS.map((column) => [column, columnOf(column, rows[headerRow])]));
    // Passing over such a column would send the login to whatever listens on port 80.
    if (rows[headerRow].some((cell) => lettersOf(cell) === 'port')) {
      throw new InputError('The camera list has a column "port": put the port in the address, as in 192.0.2.10:8080.');
    }
    return { rows, headerRow, columns: columns as Record<Column, number> };
  }
  throw new InputError(`The camera list must be CSV with a heading row: ${EXPECTED}`);
}

function columnOf(column: Column, headings: string[]): number {
  return headings.findIndex((heading) => HEADINGS[column].test(lettersOf(heading)));
}

function lettersOf(heading: string): string {
  return heading.toLowerCase().replace(/\P{L}/gu, '');
}

function travelIn(cells: Cells, source: string): Travel | null {
  if (TRAVEL_COLUMNS.every((column) => cells[column] === '')) return null;
  const endsOf = (axis: keyof Travel): Ends => {
    const [atMin, atMax] = (['min', 'max'] as const).map((end) => {
      const column = `${axis}_${end}_deg` as const;
      const degrees = numberIn(cells[column].replace(/\s*°$/, ''));
      if (Math.abs(degrees) <= LARGEST_ANGLE) return degrees;
      throw new InputError(`The ${column} in ${source} must be an angle in degrees: give all four ends, or none.`);
    });
    if (atMin === atMax) throw new InputError(`The two ends of the ${axis} in ${source} are the same.`);
    return [atMin, atMax];
  };
  return { pan: endsOf('pan'), tilt: endsOf('tilt') };
}

function zoomIn({ zoom: cell }: Cells, source: string): number | null {
  if (cell === '') return null;
  const zoom = numberIn(cell);
  if (zoom >= 0 && zoom <= 1) return zoom;
  throw new InputError(`The zoom in ${source} must be from 0, the widest, to 1.`);
}

/** NaN if the cell holds no number. */
function numberIn(cell: string): number {
  const digits = cell.replace(/^'/, '').replace(/^[−–]/, '-').replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : NaN;
}
