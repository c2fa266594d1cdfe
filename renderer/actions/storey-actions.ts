import {
  isProjectFile,
  MOST_STOREYS,
  NO_DEVICES,
  type Floor,
  type Point,
  type Region,
  type SheetPlan,
  type Storey,
} from '../../core/index.ts';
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
import { formatArea } from '../text/format.ts';

export const STOREY_EXTENSIONS = [...DRAWING_EXTENSIONS, ...PICTURE_EXTENSIONS];

/** A picture and a page need a scale before anything else. */
export function firstStepOf({ source, edits }: Storey): Step {
  return source && (source.page === undefined || edits.metresPerUnit !== undefined) ? 'Floor' : 'Drawing';
}

/** The parts of a model's storey are all of that storey, and a page's plans wait for its scale. */
export function holdsWholeSheet(storey: Storey): boolean {
  return storey.source?.storey === undefined && firstStepOf(storey) === 'Floor';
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
  return notice.attemptReading(async () => {
    const file = await files.openFile(STOREY_EXTENSIONS);
    if (!file) return;
    if (isProjectFile(file)) throw new Error(`${file.name} is a project: a storey needs a drawing or a picture.`);
    const found = await storeysFrom(file);
    if (!found || !(await doc.prepare(found.first))) return;
    const { settings, agents } = doc.storey;
    const added = found.storeys.map((storey) => ({ ...storey, settings, agents }));
    insert('Add a storey', added, { shown: found.storeys.indexOf(found.first) });
    steps.go(firstStepOf(found.first));
    if (holdsWholeSheet(found.first)) await askForStoreys();
  });
}

export function duplicateStorey(): Promise<void> {
  return notice.attempt(async () => insert('Duplicate the storey', [doc.storey]));
}

export function splitSheet(): Promise<void> {
  return notice.attempt(async () => {
    if (!showsSheet()) throw new Error('This storey does not show a sheet of several plans.');
    await askForStoreys();
  });
}

/** Asks which plans of a sheet are storeys, if the current storey shows several, and puts those in its place. */
export async function askForStoreys(): Promise<void> {
  const { storey, floor } = doc;
  if (!floor || !showsSheet()) return;
  const plans = inReadingOrder(floor.plans);
  const names = plans.map(({ label }, index) => label ?? `Plan ${index + 1}`);
  const reply = await question.ask({
    title: `This sheet has ${plans.length} plans. Which are storeys?`,
    detail: 'They are listed from the top left. Untick any that is a section, a detail or a copy.',
    options: plans.map(({ area }, index) => `${names[index]}, ${formatArea(area)}`),
    choices: ['Make storeys', 'Keep as one floor'],
  });
  if (reply?.choice !== 'Make storeys' || doc.storey !== storey) return;
  const storeys = plans.map(({ region }, index) => ({ ...cropped(storey, region, floor), name: names[index] }));
  const chosen = storeys.filter((_, index) => reply.ticked.includes(index));
  insert('Split the sheet into storeys', chosen, { inItsPlace: true });
}

function showsSheet(): boolean {
  return (doc.floor?.plans.length ?? 0) > 1;
}

/** Row by row from the top, and each row from the left. A plan is in the row of the highest one that it lies beside. */
function inReadingOrder(plans: readonly SheetPlan[]): SheetPlan[] {
  const rows: SheetPlan[][] = [];
  for (const plan of plans.toSorted((a, b) => b.region[3] - a.region[3])) {
    const row = rows.at(-1);
    if (row && plan.region[3] > row[0].region[1]) row.push(plan);
    else rows.push([plan]);
  }
  return rows.flatMap((row) => row.toSorted((a, b) => a.region[0] - b.region[0]));
}

/** It keeps the edits, and the given devices and the equipment room that stand in the region. */
function cropped(storey: Storey, region: Region, { metresPerUnit }: Floor): Storey {
  const [x0, y0, x1, y1] = region.map((units) => units * metresPerUnit);
  const holds = ([x, y]: Point): boolean => x >= x0 && x <= x1 && y >= y0 && y <= y1;
  const guards = storey.given.guards.filter(({ at }) => holds(at));
  return {
    ...storey,
    // One small plan gives fewer clues to the unit than the whole sheet did.
    edits: { ...storey.edits, metresPerUnit, region },
    given: guards.length > 0 ? { ...storey.given, guards } : NO_DEVICES,
    floor: null,
    plan: null,
    equipmentRoom: storey.equipmentRoom && holds(storey.equipmentRoom) ? storey.equipmentRoom : null,
  };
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
