import { files } from './files/files.ts';
import { doc } from './stores/document.svelte.ts';
import { job } from './stores/job.svelte.ts';
import { notice } from './stores/notice.svelte.ts';
import { result, type Plan } from './stores/result.svelte.ts';
import type { ExportFormat } from './worker/tasks.ts';

const EXPORT_SUFFIXES: Record<ExportFormat, string> = { csv: '-timelines.csv', json: '-schedule.json' };

export function exportPlan(format: ExportFormat): Promise<void> {
  return notice.attempt(async () => {
    if (job.busy) throw new Error('Wait for the work under way, or cancel it, before you export.');
    const { schedule } = exportable();
    const bytes = await job.run('Checking the proof', (tasks) => tasks.write(schedule, format));
    // The settings or the storey may have changed meanwhile.
    if (!bytes || exportable().schedule !== schedule) return;
    const savedAs = await files.saveFile(doc.storey.name + EXPORT_SUFFIXES[format], bytes);
    if (savedAs !== null) notice.done(`Exported ${savedAs}.`);
  });
}

function exportable(): Plan {
  if (result.outOfDate) throw new Error('The plan is out of date: plan again before you export it.');
  if (!result.current) throw new Error('There is no plan to export yet.');
  return result.current;
}
