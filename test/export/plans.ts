import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { exportSchedule, plan } from '../../core/index.ts';
import { openInput } from '../../core/project/input.ts';
import { HALL } from '../cli/command.ts';

export const planFloor = (text = HALL, options = {}) =>
  plan(openInput(new TextEncoder().encode(text), 'floor.geojson').floor, options);

export const planSample = (name: string) =>
  plan(openInput(readFileSync(`assets/samples/${name}.dxf`), `${name}.dxf`).floor, {});

/** Names that some format or disk would take for more than text. */
export const AWKWARD_NAMES = [
  '=1+1',
  "'=1+1",
  '</text><script>alert(1)</script>&amp;',
  'a\n0\nEOF',
  '%%d %%%c \\P\\U+0041 ^J',
  '_x0041_',
  '../x',
  'CON',
  'Cam',
  'cam',
  '__proto__',
  '007',
  'Кухня 大厅 قاعة',
];

/** The office, with one of those names on each of its first devices. */
export function awkwardPlan() {
  const schedule = planSample('office');
  AWKWARD_NAMES.forEach((id, index) => (schedule.devices[index].id = id));
  return schedule;
}

const font = (name) => readFileSync(`node_modules/dejavu-fonts-ttf/ttf/${name}.ttf`);
const loadFonts = async () => ({ regular: font('DejaVuSansCondensed'), bold: font('DejaVuSansCondensed-Bold') });

export async function exported(schedule, format, options = {}) {
  const { bytes, ...rest } = await exportSchedule(schedule, format, { loadFonts, ...options });
  return { ...rest, bytes, text: Buffer.from(bytes).toString() };
}

export const recordsOf = (csv: string) => Papa.parse(csv, { header: true, skipEmptyLines: true, newline: '\r\n' }).data;

export const unzipped = (bytes: Uint8Array) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, content]) => [path, strFromU8(content)]));
