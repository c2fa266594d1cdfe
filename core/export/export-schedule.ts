import type { Schedule } from '../schedule/schedule.ts';
import { InputError, NoPlanError } from '../support/errors.ts';
import type { Exported, ExportFormat, ExportOptions } from './formats.ts';
import type { StoreyToExport } from './installation/building.ts';
import { provedCopy } from './installation/proved.ts';

/** Proves the schedule, once, and refuses it if that fails. The same input gives the same bytes. */
export async function exportSchedule(
  schedule: Schedule,
  format: ExportFormat,
  options: ExportOptions & Pick<StoreyToExport, 'equipmentRoom' | 'underlay'> = {},
): Promise<Exported> {
  const { title = '', equipmentRoom, underlay } = options;
  return exportBuilding([{ name: title, schedule, equipmentRoom, underlay }], format, options);
}

/** The same for all the storeys of a building, in one file. Those without a plan are named as not covered. */
export async function exportBuilding(
  storeys: readonly StoreyToExport[],
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<Exported> {
  if (storeys.length === 0) throw new InputError('There is no storey to export.');
  if (storeys.every(({ schedule }) => !schedule)) {
    const reasons = storeys.map(({ name, reason = 'it has no plan' }) => `${name}: ${reason}.`);
    throw new NoPlanError(`Nothing was exported. ${reasons.join(' ')}`);
  }
  const proved = storeys.map((storey) => {
    const { name, schedule } = storey;
    return { ...storey, schedule: schedule && provedCopy(schedule, storeys.length > 1 ? name : undefined) };
  });
  // No other command should wait for the writers to load.
  const { write } = await import('./writers.ts');
  return write(proved, format, options);
}
