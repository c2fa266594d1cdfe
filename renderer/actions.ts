import type { OpenedFile } from '../bridge.d.ts';
import { boundingBox, Playback, pointAt, type Doubt } from '../core/index.ts';
import { files } from './files/files.ts';
import { camera } from './stores/camera.svelte.ts';
import { clock } from './stores/clock.svelte.ts';
import { job } from './stores/job.svelte.ts';
import { notice } from './stores/notice.svelte.ts';
import { project } from './stores/project.svelte.ts';
import { result, type Plan } from './stores/result.svelte.ts';
import { steps } from './stores/steps.svelte.ts';
import { view } from './stores/view.svelte.ts';
import type { ExportFormat } from './worker/tasks.ts';

const INPUT_EXTENSIONS = ['dxf', 'geojson', 'json'];
const EXPORT_SUFFIXES: Record<ExportFormat, string> = { csv: '-timelines.csv', json: '-schedule.json' };
/** Metres around a doubt that are shown with it. */
const DOUBT_SURROUNDS = 5;

export function listenToShell(): void {
  files.onOpenFile((file) => open(file));
  files.onCommand((command) => (command === 'open' ? chooseFile() : exportPlan('csv')));
  void open(files.launchFile());
}

export function chooseFile(): Promise<void> {
  return open(files.openFile(INPUT_EXTENSIONS));
}

/** A file that fails to open leaves the one before it, and its plan, as they were. */
export function open(source: OpenedFile | Promise<OpenedFile | null>): Promise<void> {
  return notice.attempt(async () => {
    const file = await source;
    const storey = file && (await job.run(`Opening ${file.name}`, (tasks, progress) => tasks.open(file, progress)));
    if (!storey) return;
    project.storey = storey;
    showPlan(null);
    camera.fit();
    steps.go('Floor');
  });
}

export function planSweep(): Promise<void> {
  return notice.attempt(async () => {
    const floor = project.storey?.floor;
    if (!floor) return;
    const options = { ...project.options };
    steps.go('Devices');
    const schedule = await job.run('Planning', (tasks, progress) => tasks.plan(floor, options, progress));
    if (schedule) showPlan({ floor, options, schedule, playback: new Playback(schedule) });
  });
}

export function exportPlan(format: ExportFormat): Promise<void> {
  return notice.attempt(async () => {
    if (job.busy) throw new Error('Wait for the work under way, or cancel it, before you export.');
    const { schedule, name } = exportable();
    const bytes = await job.run('Checking the proof', (tasks) => tasks.write(schedule, format));
    if (!bytes) return;
    exportable(); // The settings may have changed meanwhile.
    const savedAs = await files.saveFile(name + EXPORT_SUFFIXES[format], bytes);
    if (savedAs !== null) notice.done(`Exported ${savedAs}.`);
  });
}

export function showDoubt({ at, outline }: Doubt, index: number): void {
  const surrounds = [0, 90, 180, 270].map((degrees) => pointAt(at, degrees, DOUBT_SURROUNDS));
  view.doubt = index;
  camera.frame(boundingBox([...surrounds, ...(outline?.flat() ?? [])]));
}

function showPlan(plan: Plan | null): void {
  result.latest = plan;
  clock.seek(0);
  view.deselect();
}

function exportable(): Plan & { name: string } {
  if (result.outOfDate) throw new Error('The plan is out of date: plan again before you export it.');
  if (!result.current || !project.storey) throw new Error('There is no plan to export yet.');
  return { ...result.current, name: project.storey.fileName.replace(/\.[^.]*$/, '') };
}
