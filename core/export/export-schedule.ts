import type { Schedule } from '../schedule/schedule.ts';
import { provedCopy } from './installation/proved.ts';
import type { Exported, ExportFormat, ExportOptions } from './formats.ts';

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
