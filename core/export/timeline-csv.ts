import Papa from 'papaparse';
import type { Schedule } from '../schedule/schedule.ts';
import { requireProof } from './proved.ts';

const COLUMNS = ['device', 'time_s', 'angle_deg', 'on', 'kind', 'x_m', 'y_m'];

/** What a spreadsheet would run as a formula. Papa's own pattern misses text that holds a line break. */
const FORMULA = /^\s*[=+\-@\t\r\n]/;

/** A row a keyframe, at full precision, so that the table is the very schedule that was proved. */
export function timelineCsv(schedule: Schedule): string {
  requireProof(schedule);
  const data = schedule.devices.flatMap(({ id, kind, x, y, keyframes }) =>
    keyframes.map(({ t, angle, on }) => [id, t, angle, Number(on), kind, x, y]),
  );
  return `${Papa.unparse({ fields: COLUMNS, data }, { escapeFormulae: FORMULA })}\r\n`;
}
