import { isProjectFile, MOST_STOREYS, NO_DEVICES, type Storey } from '../../core/index.ts';
import { DRAWING_EXTENSIONS, storeysFrom } from './file-plans.ts';
import { files } from '../files/files.ts';
import { PICTURE_EXTENSIONS } from '../files/picture.ts';
import { camera } from '../stores/ui/camera.svelte.ts';
import { clock } from '../stores/playback/clock.svelte.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { notice } from '../stores/ui/notice.svelte.ts';
import { question } from '../stores/ui/question.svelte.ts';
import { steps, type Step } from '../stores/ui/steps.svelte.ts';
import { view } from '../stores/ui/view.svelte.ts';

export const STOREY_EXTENSIONS = [...DRAWING_EXTENSIONS, ...PICTURE_EXTENSIONS];

/** A picture and a page need a scale before anything else. */
export function firstStepOf({ source, edits }: Storey): Step {
  return source && (source.page === undefined || edits.metresPerUnit !== undefined) ? 'Floor' : 'Drawing';
}

/** Lets go of all that belonged to the storey shown before. */
export function showAfresh(): void {
  clock.seek(0);
  view.deselect();
  camera.fit();
}

export function showStorey(id: number): void {
  doc.showStorey(id);
  showAfresh();
}

/** It starts with the settings of the current storey: a building usually has one kind of device. */
export function addStorey(): Promise<void> {
  return notice.attempt(async () => {
    const file = await files.openFile(STOREY_EXTENSIONS);
    if (!file) return;
    if (isProjectFile(file)) throw new Error(`${file.name} is a project: a storey needs a drawing or a picture.`);
    const found = await storeysFrom(file);
    if (!found || !(await doc.prepare(found.first))) return;
    const { settings, agents } = doc.storey;
    const added = found.storeys.map((storey) => ({ ...storey, settings, agents }));
    insert('Add a storey', added, { shown: found.storeys.indexOf(found.first) });
    steps.go(firstStepOf(found.first));
  });
}

export function duplicateStorey(): Promise<void> {
  return notice.attempt(async () => insert('Duplicate the storey', [doc.storey]));
}

/** Each new storey keeps the edits, and the given devices that stand in its plan. */
export function splitSheet(): Promise<void> {
  return notice.attempt(async () => {
    const { storey, floor } = doc;
    if (!floor || floor.plans.length < 2) throw new Error('This storey does not show a sheet of several plans.');
    const { metresPerUnit } = floor;
    const parts = floor.plans.map(({ label, region }, index): Storey => {
      const [x0, y0, x1, y1] = region.map((units) => units * metresPerUnit);
      const guards = storey.given.guards.filter(({ at: [x, y] }) => x >= x0 && x <= x1 && y >= y0 && y <= y1);
      return {
        ...storey,
        name: label ?? `Plan ${index + 1}`,
        // One small plan gives fewer clues to the unit than the whole sheet did.
        edits: { ...storey.edits, metresPerUnit, region },
        given: guards.length > 0 ? { ...storey.given, guards } : NO_DEVICES,
        floor: null,
        plan: null,
        equipmentRoom: null,
      };
    });
    insert('Split the sheet into storeys', parts, { inItsPlace: true });
  });
}

/** Lets go of the floor that was saved with the storey. */
export function findFloorAfresh(): void {
  doc.change('Find the floor afresh', () => ({ floor: null }));
}

export async function renameStorey(): Promise<void> {
  const { id: storeyId, name } = doc.storey;
  const reply = await question.ask({
    title: 'Rename this storey',
    field: { label: 'Name', text: name },
    choices: ['Rename'],
  });
  const wanted = reply?.text.trim();
  if (!wanted) return;
  const others = doc.project.storeys.filter(({ id }) => id !== storeyId);
  doc.change('Rename the storey', () => ({ name: freeName(wanted, others) }), { storeyId });
}

export function deleteStorey(): Promise<void> {
  return notice.attempt(async () => {
    const { storey, project } = doc;
    const storeys = project.storeys.filter((each) => each !== storey);
    if (storeys.length === 0) throw new Error('The only storey of a project cannot be deleted.');
    const neighbour = storeys[Math.max(0, project.storeys.indexOf(storey) - 1)];
    doc.changeProject('Delete the storey', () => ({ storeys }), { storeyId: neighbour.id });
    showAfresh();
    notice.done(`Deleted ${storey.name}. Undo brings it back.`);
  });
}

/** Puts storeys after the current one, with ids and names of their own, and shows one of them. */
function insert(label: string, added: Storey[], { inItsPlace = false, shown = 0 } = {}): void {
  const before = doc.project.storeys;
  const at = before.indexOf(doc.storey) + (inItsPlace ? 0 : 1);
  const storeys = before.filter((storey) => !inItsPlace || storey !== doc.storey);
  const firstId = Math.max(...before.map(({ id }) => id)) + 1;
  for (const [index, storey] of added.entries()) {
    storeys.splice(at + index, 0, { ...storey, id: firstId + index, name: freeName(storey.name, storeys) });
  }
  if (storeys.length > MOST_STOREYS) throw new Error(`A project holds at most ${MOST_STOREYS} storeys.`);
  doc.changeProject(label, () => ({ storeys }), { storeyId: firstId + shown });
  showAfresh();
}

function freeName(wanted: string, others: readonly Storey[]): string {
  let name = wanted;
  for (let copy = 2; others.some((other) => other.name === name); copy++) name = `${wanted} (${copy})`;
  return name;
}
