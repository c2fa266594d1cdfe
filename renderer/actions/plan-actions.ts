import type { OpenedFile } from '../../bridge.d.ts';
import {
  DEFAULT_PLAN_OPTIONS,
  devicesIn,
  NO_DEVICES,
  STRATEGY_TRAITS,
  type GivenDevice,
  type GivenGuards,
  type PlanOptions,
  type Schedule,
} from '../../core/index.ts';
import { files } from '../files/files.ts';
import { clock } from '../stores/playback/clock.svelte.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { given } from '../stores/plan/given.svelte.ts';
import { job } from '../stores/plan/job.svelte.ts';
import { notice } from '../stores/ui/notice.svelte.ts';
import { placement } from '../stores/plan/placement.svelte.ts';
import { goalOf } from '../text/strategies.ts';
import { project } from '../stores/document/project.svelte.ts';
import { result } from '../stores/plan/result.svelte.ts';
import { steps } from '../stores/ui/steps.svelte.ts';
import { view } from '../stores/ui/view.svelte.ts';
import { dropLapsedRules } from './site-actions.ts';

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

/** A plan as built is mended, so that the design stays put. Any other is made anew. */
export function planSweep(): Promise<void> {
  view.deselect();
  return makePlan(planToMend());
}

/** Forgets the last plan, and the places from which devices were deleted. Pinned devices stay. */
export function planAfresh(): Promise<void> {
  if (project.options.avoid.length > 0) project.options.avoid = [];
  view.deselect();
  return makePlan(undefined);
}

/** Follows an edit of one device, if there is a plan to mend. The two are one step to undo. */
export async function mendPlan(): Promise<void> {
  const before = planToMend();
  if (before) await makePlan(before, { followsEdit: true });
}

function makePlan(mendedFrom: Schedule | undefined, { followsEdit = false } = {}): Promise<void> {
  return notice.attempt(async () => {
    const { floor } = doc;
    if (!floor) return;
    dropLapsedRules();
    const { storey, project: asked } = doc;
    const { request, inputs: terms } = project;
    steps.go('Devices');
    if (project.usesGiven && given.guards.length === 0) {
      throw new Error(
        'This strategy needs given devices: add them, load them from a file or a layer, or choose another.',
      );
    }
    const options = { ...request.options, previous: mendedFrom ? placedByPlanner() : [] };
    const answer = await job.run(mendedFrom ? 'Mending the plan' : 'Planning', async (tasks, progress) =>
      tasks.plan(floor, { ...request, options }, progress),
    );
    if (!answer) return;
    clock.seek(0);
    const joins = followsEdit && doc.project === asked;
    if ('schedule' in answer) return result.keep(answer, { floor, terms, storeyId: storey.id, mendedFrom, joins });
    result.latestShortfall = { floor, ...request, ...answer };
    steps.go('Devices');
  });
}

/** Another goal or other models call for another design. */
function planToMend(): Schedule | undefined {
  const { latest } = result;
  const { strategy } = project.options;
  if (!project.plansAsBuilt || STRATEGY_TRAITS[strategy].given !== 'kept' || latest?.schedule.version !== 2) return;
  const modelsOf = ({ catalogue }: PlanOptions): string => JSON.stringify(devicesIn(catalogue ?? []));
  const isAlike =
    latest.options.strategy === strategy && modelsOf(latest.options) === modelsOf(project.request.options);
  return isAlike ? latest.schedule : undefined;
}

function placedByPlanner(): GivenDevice[] {
  return placement.withDeleted
    .filter(({ isGiven }) => !isGiven)
    .map(({ id, at, kind, model, angle }) => ({ id, at, kind, model, angle, isNew: true }));
}

function showGuards(read: GivenGuards, source: string): void {
  const strategy = project.describesSite ? 'owss' : 'dowss';
  doc.change('Load devices', ({ settings }) => ({
    given: { ...read, source, added: [] },
    settings: goalOf(settings.strategy) === 'sweep' ? { ...settings, strategy } : settings,
  }));
  steps.go('Devices');
}
