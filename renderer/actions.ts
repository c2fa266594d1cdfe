import type { OpenedFile } from '../bridge.d.ts';
import {
  boundingBox,
  DEFAULT_PLAN_OPTIONS,
  Playback,
  pointAt,
  type Doubt,
  type GivenGuards,
  type Point,
} from '../core/index.ts';
import { files } from './files/files.ts';
import { camera } from './stores/camera.svelte.ts';
import { clock } from './stores/clock.svelte.ts';
import { given } from './stores/given.svelte.ts';
import { job } from './stores/job.svelte.ts';
import { notice } from './stores/notice.svelte.ts';
import { project } from './stores/project.svelte.ts';
import { result, type Plan } from './stores/result.svelte.ts';
import { steps } from './stores/steps.svelte.ts';
import { view } from './stores/view.svelte.ts';
import type { ExportFormat } from './worker/tasks.ts';

const INPUT_EXTENSIONS = ['dxf', 'geojson', 'json'];
const GUARDS_EXTENSIONS = ['csv', 'tsv', 'txt'];
const EXPORT_SUFFIXES: Record<ExportFormat, string> = { csv: '-timelines.csv', json: '-schedule.json' };
/** Metres around a place that are shown with it. */
const SURROUNDS = 5;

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
    removeGuards();
    showPlan(null);
    camera.fit();
    steps.go('Floor');
  });
}

/** A table is taken as the given devices, and anything else as a plan. */
export function openDropped(name: string, file: Promise<OpenedFile>): Promise<void> {
  const isTable = GUARDS_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
  return isTable ? takeGuardsFile(file) : open(file);
}

export function chooseGuardsFile(): Promise<void> {
  return takeGuardsFile(files.openFile(GUARDS_EXTENSIONS));
}

export function takeGuardsOnLayer(layer: string): Promise<void> {
  return notice.attempt(async () => {
    if (!project.storey) return;
    const { bytes, floor } = project.storey;
    const read = await job.run(`Reading ${layer}`, (tasks, progress) =>
      tasks.guardsOnLayer(bytes, layer, floor, progress),
    );
    if (read) showGuards(read, `layer ${layer}`);
  });
}

export function removeGuards(): void {
  given.clear();
  if (project.usesGiven) project.options.strategy = DEFAULT_PLAN_OPTIONS.strategy;
}

export function acceptProposal(): Promise<void> {
  given.add(result.shortfall?.proposed ?? []);
  return planSweep();
}

export function planSweep(): Promise<void> {
  return notice.attempt(async () => {
    const floor = project.storey?.floor;
    if (!floor) return;
    const { request } = project;
    steps.go('Devices');
    if (project.usesGiven && given.guards.length === 0) {
      throw new Error('This strategy needs given devices: load them from a file or a layer, or choose another.');
    }
    const answer = await job.run('Planning', async (tasks, progress) => tasks.plan(floor, request, progress));
    if (!answer) return;
    if ('schedule' in answer)
      return showPlan({ floor, ...request, ...answer, playback: new Playback(answer.schedule) });
    showPlan(null);
    result.latestShortfall = { floor, ...request, ...answer };
    steps.go('Devices');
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
  view.doubt = index;
  showPlace(at, outline?.flat() ?? []);
}

export function showPlace(at: Point, outline: readonly Point[]): void {
  const surrounds = [0, 90, 180, 270].map((degrees) => pointAt(at, degrees, SURROUNDS));
  camera.frame(boundingBox([...surrounds, ...outline]));
}

/** A file that fails to read leaves the devices before it as they were. */
function takeGuardsFile(source: Promise<OpenedFile | null>): Promise<void> {
  return notice.attempt(async () => {
    const file = await source;
    if (!file) return;
    const floor = project.storey?.floor;
    if (!floor) throw new Error(`Open a floor plan first, and then ${file.name} for its devices.`);
    const read = await job.run(`Reading ${file.name}`, (tasks) => tasks.readGuards(file.bytes, floor));
    if (read) showGuards(read, file.name);
  });
}

function showGuards(read: GivenGuards, source: string): void {
  given.replace(read, source);
  if (!project.usesGiven) project.options.strategy = 'dowss';
  steps.go('Devices');
}

function showPlan(plan: Plan | null): void {
  result.latest = plan;
  result.latestShortfall = null;
  clock.seek(0);
  view.deselect();
}

function exportable(): Plan & { name: string } {
  if (result.outOfDate) throw new Error('The plan is out of date: plan again before you export it.');
  if (!result.current || !project.storey) throw new Error('There is no plan to export yet.');
  return { ...result.current, name: project.storey.fileName.replace(/\.[^.]*$/, '') };
}
