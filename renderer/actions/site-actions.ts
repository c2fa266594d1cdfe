import {
  CATALOGUES,
  DEFAULT_PLAN_OPTIONS,
  IDEAL_SITE,
  middleOf,
  type Catalogue,
  type FloorOptions,
  type PlanSettings,
  type Point,
  type Project,
  type RoomRule,
} from '../../core/index.ts';
import { preference } from '../files/preferences.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { project } from '../stores/document/project.svelte.ts';
import { site, type DoorState, type SiteDoor, type SiteRoom } from '../stores/plan/site.svelte.ts';
import { notice } from '../stores/ui/notice.svelte.ts';
import { formatCount } from '../text/format.ts';
import { question } from '../stores/ui/question.svelte.ts';
import { goalOf, GOALS, type Goal } from '../text/strategies.ts';
import { scaled } from '../tools/edits.ts';

export type ChosenDoorState = Exclude<DoorState, 'entrance'>;

export const usualMounts = preference('mounts', ['as-built', 'ideal']);

/** A usual bracket, a tape measure's accuracy, and doors as they are at night. */
const AS_BUILT = { standoff: 0.1, positionError: 0.05, shutDoors: true } satisfies Partial<PlanSettings>;

/** How a new project starts. One that is opened keeps the terms on which it was planned. */
export function withUsualSite(fresh: Project): Project {
  return usualMounts.recall() === 'ideal' ? fresh : { ...fresh, ...asBuilt(fresh) };
}

/** For every storey, since the catalogue is the project's. */
export function planAsBuilt(): void {
  doc.changeProject('Plan as built', asBuilt);
}

export async function planForIdealMounts(): Promise<void> {
  const { catalogue, storeys } = doc.project;
  const isOwn = catalogue !== null && bundledNameOf(catalogue) === null;
  if (isOwn || storeys.some(({ settings }) => settings.doorStates.length + settings.roomRules.length > 0)) {
    const detail = 'The catalogue and the rules of rooms and doors leave the project. Undo brings them back.';
    if (!(await question.ask({ title: 'Plan for ideal mounts?', detail, choices: ['Plan for ideal mounts'] }))) return;
  }
  const ideal = Object.entries(IDEAL_SITE).filter(([key]) => key in doc.storey.settings);
  doc.changeProject('Plan for ideal mounts', (before) => ({
    catalogue: null,
    storeys: withSettings(before, (settings) => ({ ...withoutCostGoal(settings), ...Object.fromEntries(ideal) })),
  }));
}

export function setCatalogue(catalogue: Catalogue | null): void {
  doc.changeProject('Change the catalogue', (before) => ({
    catalogue,
    storeys: catalogue ? before.storeys : withSettings(before, withoutCostGoal),
  }));
}

export function bundledNameOf(catalogue: Catalogue): string | null {
  const listed = (items: Catalogue): string => JSON.stringify(items.map((item) => Object.entries(item).sort()));
  return Object.entries(CATALOGUES).find(([, bundled]) => listed(bundled) === listed(catalogue))?.[0] ?? null;
}

export function chooseGoal(goal: Goal): void {
  chooseStrategy(GOALS[goal].strategy, 'timetable');
}

/** The lowest cost needs prices, so it brings the bundled catalogue to a project that has none. */
export function chooseStrategy(strategy: PlanSettings['strategy'], control = doc.storey.agents.control): void {
  const { id } = doc.storey;
  doc.changeProject('Change the strategy', ({ catalogue, storeys }) => ({
    catalogue: catalogue ?? (goalOf(strategy) === 'cost' ? CATALOGUES.indoor : null),
    storeys: storeys.map((storey) =>
      storey.id === id
        ? { ...storey, settings: { ...storey.settings, strategy }, agents: { ...storey.agents, control } }
        : storey,
    ),
  }));
}

export function setRoomRule(room: SiteRoom, rule: RoomRule): void {
  const others = project.options.roomRules.filter(({ at }) => site.roomAt(at) !== room);
  doc.change(`Change the rule of ${room.name}`, ({ settings }) => ({
    settings: { ...settings, roomRules: [...others, { at: room.at, rule }] },
  }));
}

/** Only a drawing's floor can be found again with a door as a wall. */
export function doorChoices(): ChosenDoorState[] {
  const shut = project.honoursSite ? (['shut'] as const) : [];
  return [...shut, 'open', ...(doc.survey?.kind === 'geojson' ? [] : (['secured'] as const))];
}

export function setDoorState(door: SiteDoor, state: ChosenDoorState): void {
  const others = project.options.doorStates.filter(({ at }) => site.doorAt(at) !== door);
  const isIdealAnyway = state === 'open' && !project.plansAsBuilt;
  const doorStates = state === 'secured' || isIdealAnyway ? others : [...others, { at: door.at, state }];
  doc.change('Change a door', ({ settings, edits }) => ({
    settings: { ...settings, doorStates },
    edits: withSecured(edits, [door], state === 'secured'),
  }));
}

/** Doors that were secured stay so, unless all were: that a door is locked is a fact about the building. */
export function setAllDoors(state: ChosenDoorState): void {
  const interior = site.doors.filter((door) => door.state !== 'entrance');
  const changesLocks = state === 'secured' || interior.every((door) => door.state === 'secured');
  doc.change('Change all doors', ({ settings, edits }) => ({
    settings: state === 'secured' ? settings : { ...settings, shutDoors: state === 'shut', doorStates: [] },
    edits: changesLocks ? withSecured(edits, interior, state === 'secured') : edits,
  }));
}

/** A change to the floor can take away a room or a door. Its rule would stop the planner, and cannot be clicked. */
export function dropLapsedRules(): void {
  const { settings } = doc.storey;
  const roomRules = settings.roomRules.filter(({ at }) => site.roomAt(at));
  const doorStates = settings.doorStates.filter(({ at }) => site.doorAt(at));
  const lapsed = settings.roomRules.length - roomRules.length + settings.doorStates.length - doorStates.length;
  if (lapsed === 0) return;
  doc.change('Drop the rules that lapsed', () => ({ settings: { ...settings, roomRules, doorStates } }));
  notice.done(`Dropped ${formatCount(lapsed, 'rule')} for rooms or doors that the floor no longer has.`);
}

/** The same edits if nothing changes, so that the floor need not be found again. */
function withSecured(edits: FloorOptions, doors: readonly SiteDoor[], secured: boolean): FloorOptions {
  const changed = doors.filter(({ door }) => door.secured !== secured);
  if (changed.length === 0) return edits;
  const metresPerUnit = doc.survey?.metresPerUnit ?? 1;
  const before = edits.securedDoors ?? [];
  const isChanged = (point: Point): boolean =>
    changed.some((door) => door === site.doorAt(scaled(point, metresPerUnit)));
  const securedDoors = secured
    ? [...before, ...changed.map(({ door }) => scaled(middleOf(door.span), 1 / metresPerUnit))]
    : before.filter((point) => !isChanged(point));
  return { ...edits, securedDoors };
}

function asBuilt(before: Project): Partial<Project> {
  return {
    catalogue: before.catalogue ?? CATALOGUES.indoor,
    storeys: withSettings(before, (settings) => ({ ...settings, ...AS_BUILT })),
  };
}

/** Without a catalogue there is no lowest cost to look for. */
function withoutCostGoal(settings: PlanSettings): PlanSettings {
  return goalOf(settings.strategy) === 'cost' ? { ...settings, strategy: DEFAULT_PLAN_OPTIONS.strategy } : settings;
}

function withSettings({ storeys }: Project, change: (settings: PlanSettings) => PlanSettings): Project['storeys'] {
  return storeys.map((storey) => ({ ...storey, settings: change(storey.settings) }));
}
