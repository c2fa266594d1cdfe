import type { OpenedFile } from '../../bridge.d.ts';
import { DEFAULT_PLAN_OPTIONS, NO_DEVICES, type GivenGuards } from '../../core/index.ts';
import { files } from '../files/files.ts';
import { clock } from '../stores/playback/clock.svelte.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { given } from '../stores/plan/given.svelte.ts';
import { job } from '../stores/plan/job.svelte.ts';
import { notice } from '../stores/ui/notice.svelte.ts';
import { project } from '../stores/document/project.svelte.ts';
import { result } from '../stores/plan/result.svelte.ts';
import { steps } from '../stores/ui/steps.svelte.ts';
import { view } from '../stores/ui/view.svelte.ts';

export const GUARDS_EXTENSIONS = ['csv', 'tsv', 'txt'];

export function chooseGuardsFile(): Promise<void> {
  return takeGuardsFile(files.openFile(GUARDS_EXTENSIONS));
}

/** A file that fails to read leaves the devices before it as they were. */
export function takeGuardsFile(source: Promise<OpenedFile | null>): Promise<void> {
  return notice.attempt(async () => {
    const file = await source;
    if (!file) return;
    const { floor } = doc;
    if (!floor) throw new Error(`Open a floor plan first, and then ${file.name} for its devices.`);
    const read = await job.run(`Reading ${file.name}`, (tasks) => tasks.readGuards(file.bytes, floor));
    if (read) showGuards(read, file.name);
  });
}

export function takeGuardsOnLayer(layer: string): Promise<void> {
  return notice.attempt(async () => {
    const { floor } = doc;
    const { source } = doc.storey;
    if (!floor || !source) return;
    const read = await job.run(`Reading ${layer}`, (tasks, progress) =>
      tasks.guardsOnLayer(source, layer, floor, progress),
    );
    if (read) showGuards(read, `layer ${layer}`);
  });
}

export function removeGuards(): void {
  doc.change('Remove the given devices', ({ settings }) => ({
    given: NO_DEVICES,
    settings: project.usesGiven ? { ...settings, strategy: DEFAULT_PLAN_OPTIONS.strategy } : settings,
  }));
}

export function acceptProposal(): Promise<void> {
  given.add(result.shortfall?.proposed ?? []);
  return planSweep();
}

export function planSweep(): Promise<void> {
  return notice.attempt(async () => {
    const { floor, storey } = doc;
    if (!floor) return;
    const { request } = project;
    steps.go('Devices');
    if (project.usesGiven && given.guards.length === 0) {
      throw new Error(
        'This strategy needs given devices: add them, load them from a file or a layer, or choose another.',
      );
    }
    const answer = await job.run('Planning', async (tasks, progress) => tasks.plan(floor, request, progress));
    if (!answer) return;
    clock.seek(0);
    view.deselect();
    if ('schedule' in answer) return result.keep(answer, floor, storey);
    result.latestShortfall = { floor, ...request, ...answer };
    steps.go('Devices');
  });
}

function showGuards(read: GivenGuards, source: string): void {
  doc.change('Load devices', ({ settings }) => ({
    given: { ...read, source, added: [] },
    settings: project.usesGiven ? settings : { ...settings, strategy: 'dowss' },
  }));
  steps.go('Devices');
}
