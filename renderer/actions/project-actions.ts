import type { KnownFile, OpenedFile } from '../../bridge.d.ts';
import {
  DISPLAY_UNITS,
  isProjectFile,
  newProject,
  newStorey,
  PROJECT_EXTENSION,
  type DisplayUnits,
  type Project,
  type Storey,
} from '../../core/index.ts';
import { dropDraft, readDraft, type Draft } from '../files/drafts.ts';
import { files } from '../files/files.ts';
import { preference } from '../files/preferences.ts';
import { baseName, storeysFrom } from './file-plans.ts';
import { askForStoreys, firstStepOf, holdsWholeSheet, showAfresh, STOREY_EXTENSIONS } from './storey-actions.ts';
import { withUsualSite } from './site-actions.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { notice } from '../stores/ui/notice.svelte.ts';
import { question } from '../stores/ui/question.svelte.ts';
import { saving } from '../stores/document/saving.svelte.ts';
import { steps } from '../stores/ui/steps.svelte.ts';
import { autosave } from '../stores/document/upkeep.svelte.ts';

const usualUnits = preference('units', DISPLAY_UNITS);
/** Saves run in turn, so that an earlier one cannot land on a later one. */
let saves: Promise<unknown> = Promise.resolve();

export function chooseFile(): Promise<void> {
  return open(files.openFile([PROJECT_EXTENSION, ...STOREY_EXTENSIONS]));
}

/** Opens a project, or starts one from a drawing or picture. A file that fails to open changes nothing. */
export function open(picked: OpenedFile | Promise<OpenedFile | null>): Promise<void> {
  return notice.attemptReading(async () => {
    const file = await picked;
    if (!file) return;
    const { name, handle, bytes } = file;
    if (isProjectFile(file)) {
      const project = await saving.job.run(`Opening ${name}`, (tasks) => tasks.readProject(bytes));
      if (!project || !(await replaceProject(project, { name, handle }))) return;
    } else {
      const found = await storeysFrom(file);
      if (!found || !(await replaceProject(startedWith(found.storeys), { name }, found.first.id))) return;
    }
    await saving.refreshRecent(file);
    if (!isProjectFile(file) && holdsWholeSheet(doc.storey)) await askForStoreys();
  });
}

export function startProject(): Promise<void> {
  return notice.attempt(async () => void (await replaceProject(startedWith(), null)));
}

export function save({ elsewhere = false } = {}): Promise<void> {
  return notice.attempt(async () => void (await saveInTurn(elsewhere)));
}

export function saveAndClose(): Promise<void> {
  return notice.attempt(async () => {
    if (await saveInTurn(false)) window.close();
  });
}

/** The old draft goes only once this window has kept the work as its own. */
export function recover(draft: Draft): Promise<void> {
  return notice.attemptReading(async () => {
    if (!(await replaceProject(await readDraft(draft), { name: draft.title }, draft.storeyId))) return;
    saving.clean = null;
    saving.abandoned = saving.abandoned.filter((each) => each !== draft);
    if (await autosave()) await dropDraft(draft.session);
  });
}

export function discard(draft: Draft): Promise<void> {
  return notice.attempt(async () => {
    const title = `Discard the unsaved work on ${draft.title}?`;
    if (!(await question.ask({ title, detail: 'This cannot be undone.', choices: ['Discard'] }))) return;
    await dropDraft(draft.session);
    saving.abandoned = saving.abandoned.filter((each) => each !== draft);
  });
}

/** New projects start in the units last chosen. */
export function showIn(displayUnits: DisplayUnits): void {
  usualUnits.remember(displayUnits);
  doc.changeProject(`Show ${displayUnits}`, () => ({ displayUnits }));
}

function startedWith(storeys: Storey[] = [newStorey()]): Project {
  return withUsualSite({ ...newProject(), storeys, displayUnits: usualUnits.recall() });
}

/** The user is asked about unsaved changes only once the new project is known to open. */
async function replaceProject(project: Project, file: KnownFile | null, storeyId?: number): Promise<boolean> {
  const storey = project.storeys.find(({ id }) => id === storeyId) ?? project.storeys[0];
  if (!(await doc.prepare(storey))) return false;
  await saves;
  if (!(await mayAbandon())) return false;
  doc.load(project, storey.id);
  saving.clean = project;
  saving.file = file;
  showAfresh();
  steps.go(storey.plan ? 'Devices' : firstStepOf(storey));
  if (doc.survey?.afresh) notice.done('This is the floor as it was saved. The Floor step offers to find it afresh.');
  return true;
}

async function mayAbandon(): Promise<boolean> {
  if (!saving.unsaved) return true;
  const reply = await question.ask({
    title: `Save the changes to “${baseName(saving.title)}”?`,
    detail: 'They are lost if you do not.',
    choices: ['Save', 'Don’t save'],
  });
  return reply?.choice === 'Save' ? saveInTurn(false) : reply !== null;
}

function saveInTurn(elsewhere: boolean): Promise<boolean> {
  const saved = saves.then(() => write(elsewhere));
  saves = saved.catch(() => {});
  return saved;
}

/** False if it was cancelled. Changes made meanwhile stay unsaved. */
async function write(elsewhere: boolean): Promise<boolean> {
  if (!doc.survey) throw new Error('There is nothing to save yet: open a floor plan.');
  const { project } = doc;
  const whole = doc.withFloors();
  const bytes = await saving.job.run('Saving', (tasks) => tasks.writeProject(whole));
  const handle = elsewhere ? null : (saving.file?.handle ?? null);
  const file = bytes && (await files.saveProject(`${baseName(saving.title)}.${PROJECT_EXTENSION}`, bytes, handle));
  if (!file) return false;
  saving.file = file;
  saving.clean = project;
  await Promise.all([autosave(), saving.refreshRecent(file)]);
  notice.done(file.handle ? `Saved ${file.name}.` : `Saved ${file.name} to your downloads.`);
  return true;
}
