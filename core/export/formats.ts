import type { Schedule } from '../schedule/schedule.ts';
import type { Paper, PdfFonts } from './pdf/index.ts';
import { provedCopy } from './proved.ts';
import type { TableName } from './tables.ts';

export const EXPORT_FORMATS = ['csv', 'xlsx', 'dxf', 'svg', 'pdf', 'onvif', 'json', 'pack'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportOptions {
  /** Which one `csv` holds. The default is the timelines. */
  table?: TableName;
  paper?: Paper;
  title?: string;
  /** `pdf` and `pack` need it, and no other format calls it. */
  loadFonts?: () => Promise<PdfFonts>;
}

export interface Exported {
  bytes: Uint8Array;
  /** Without the dot. */
  extension: string;
  /** Sentences to show the user: the installation's warnings, then what could not be written as given. */
  notes: string[];
}

/** Proves the schedule, once, and refuses it if that fails. The same input gives the same bytes. */
export async function exportSchedule(
  schedule: Schedule,
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<Exported> {
  const proved = provedCopy(schedule);
  // No other command should wait for the writers to load.
  const { write } = await import('./writers.ts');
  return write(proved, format, options);
}
