import {
  withMountings,
  type ExportFormat,
  type MountingOverride,
  type Schedule,
  type SiteMounting,
  type TableName,
} from '../../core/index.ts';
import { files } from '../files/files.ts';
import { formatCount } from '../text/format.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { handOver } from '../stores/plan/hand-over.svelte.ts';
import { job } from '../stores/plan/job.svelte.ts';
import { notice } from '../stores/ui/notice.svelte.ts';
import { prepareStoreys } from '../stores/plan/report.svelte.ts';
import { result } from '../stores/plan/result.svelte.ts';

/** What follows the building's or the storey's name in the name of the file. A CSV is named after its table. */
const SUFFIXES: Record<Exclude<ExportFormat, 'csv'>, string> = {
  pack: 'hand-over',
  pdf: 'report',
  xlsx: 'tables',
  dxf: 'overlay',
  svg: 'plan',
  onvif: 'onvif',
  json: 'schedule',
};

/** Every other file is of the storey on show. */
const OF_THE_BUILDING: (ExportFormat | TableName)[] = ['pack', 'pdf', 'xlsx', 'materials'];

export function exportPlan(format: ExportFormat, table: TableName = 'timelines'): Promise<void> {
  return notice.attempt(async () => {
    const schedule = exportable();
    const { project, storey } = doc;
    const isWhole = OF_THE_BUILDING.includes(format === 'csv' ? table : format);
    const title = isWhole ? handOver.title : storey.name;
    const [options, fonts] = [{ ...handOver.options, table, title }, handOver.fonts.map(({ bytes }) => bytes)];
    const exported = await job.run('Proving and writing', async (tasks) =>
      tasks.exportBuilding(await prepareStoreys(tasks, isWhole ? project.storeys : [storey]), format, options, fonts),
    );
    if (!exported) return;
    if (exportable() !== schedule || doc.project !== project)
      throw new Error('The project changed while it was being written: export it again.');
    const suffix = format === 'csv' ? table : SUFFIXES[format];
    const name = await files.saveFile(`${title}-${suffix}.${exported.extension}`, exported.bytes);
    if (name === null) return;
    // The warnings are on show already.
    const notes = exported.notes.filter((note) => !handOver.installation?.warnings.includes(note));
    handOver.lastExport = { of: schedule, name, notes };
    notice.done(
      `Exported ${name}${notes.length > 0 ? `, with ${formatCount(notes.length, 'note')} in Hand over` : ''}.`,
    );
  });
}

export function addFont(): Promise<void> {
  return notice.attempt(async () => {
    const file = await files.openFile(['ttf', 'otf', 'ttc']);
    if (file) handOver.fonts = [...handOver.fonts.filter(({ name }) => name !== file.name), file];
  });
}

export function setMounting(id: string, override: MountingOverride): Promise<void> {
  return notice.attempt(async () => keepMountings(`Change the mounting of ${id}`, { [id]: override }));
}

export function importMountings(): Promise<void> {
  return notice.attempt(async () => {
    const file = await files.openFile(['csv', 'tsv', 'txt']);
    if (!file) return;
    const schedule = exportable();
    const overrides = await job.run(`Reading ${file.name}`, (tasks) => tasks.readMountings(file.bytes, schedule));
    if (!overrides || handOver.schedule !== schedule) return;
    keepMountings(`Read the mountings in ${file.name}`, overrides);
    notice.done(`${file.name} changes the mounting of ${formatCount(Object.keys(overrides).length, 'device')}.`);
  });
}

export function resetMountings(): void {
  doc.change('Reset the mountings', () => ({ mountings: [] }));
}

function keepMountings(label: string, overrides: Record<string, MountingOverride>): void {
  const { schedule } = handOver;
  if (!schedule) return;
  // This refuses a value out of range, before it is kept.
  const { devices } = withMountings(schedule, overrides);
  const isChanged = ({ id }: { id: string }): boolean => Object.hasOwn(overrides, id);
  const earlier = new Map(handOver.mountings.map((mounting) => [mounting.id, mounting]));
  const changed = devices
    .filter(isChanged)
    .map(({ id, x, y }): SiteMounting => ({ ...earlier.get(id), ...overrides[id], id, at: [x, y] }));
  doc.change(label, ({ mountings }) => ({ mountings: [...mountings.filter((old) => !isChanged(old)), ...changed] }));
}

function exportable(): Schedule {
  if (job.busy) throw new Error('Wait for the work under way, or cancel it, before you export.');
  if (result.outOfDate) throw new Error('The plan is out of date: plan again before you export it.');
  if (!handOver.schedule) throw new Error('There is no plan to export yet.');
  return handOver.schedule;
}
