import {
  DEFAULT_PLAN_OPTIONS,
  heedsGiven,
  NO_DEVICES,
  snapGuard,
  STRATEGY_TRAITS,
  type CatalogueDevice,
  type GivenDevice,
  type GivenDevices,
  type PlanSettings,
  type Point,
  type SavedPlan,
  type Schedule,
} from '../../core/index.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { given } from '../stores/plan/given.svelte.ts';
import { job } from '../stores/plan/job.svelte.ts';
import { notice } from '../stores/ui/notice.svelte.ts';
import { isEditable, placement, type ShownDevice } from '../stores/plan/placement.svelte.ts';
import { project } from '../stores/document/project.svelte.ts';
import { proofs } from '../stores/plan/proofs.svelte.ts';
import { result } from '../stores/plan/result.svelte.ts';
import { site } from '../stores/plan/site.svelte.ts';
import { view } from '../stores/ui/view.svelte.ts';
import { factsOf } from '../text/strategies.ts';
import { mendPlan } from './plan-actions.ts';

const LONGEST_NAME = 64;

export function addDevice(place: Point): Promise<void> {
  return notice.attempt(async () => {
    const item = placement.itemToAdd;
    const at = item?.kind === 'contact' ? doorNear(place) : mountedAt(place);
    const twin = given.guards.find((guard) => String(guard.at) === String(at) && guard.model === item?.name);
    if (twin) throw new Error(`${twin.id} already stands there.`);
    const taken = takenIds();
    let serial = 1;
    while (taken.has(`G${serial}`)) serial++;
    await putDevice('Add a device', { id: `G${serial}`, at, ...(item && { kind: item.kind, model: item.name }) });
  });
}

/** A planned device is pinned by it. A still one is left for the planner to aim. */
export function moveDevice(device: ShownDevice, place: Point): Promise<void> {
  return notice.attempt(async () => {
    const at = mountedAt(place);
    if (String(at) === String(device.at)) return;
    await putDevice(`Move ${device.id}`, guardOf({ ...device, at, angle: undefined }));
  });
}

export function changeModel(device: ShownDevice, { name, kind }: CatalogueDevice): Promise<void> {
  const guard = guardOf({ ...device, kind, model: name, angle: undefined });
  return putDevice(`Change the model of ${device.id}`, guard, isInstalled(device));
}

/** With no angle, the planner aims it. */
export function aimDevice(device: ShownDevice, angle: number | undefined): Promise<void> {
  return putDevice(`Aim ${device.id}`, guardOf({ ...device, angle }), isInstalled(device));
}

export function setInstalled(device: ShownDevice, installed: boolean): Promise<void> {
  const guard = given.guards.find(({ id }) => id === device.id) ?? guardOf(device);
  return putDevice(`Mark ${device.id} as ${installed ? 'installed' : 'new'}`, guard, installed);
}

/** The site has it already, so it costs nothing. */
export function isInstalled({ id, isGiven }: ShownDevice): boolean {
  return isGiven && !given.added.includes(id);
}

/** The plan has the device there already, so it stays as good as it was. */
export function pinDevice(device: ShownDevice): void {
  const guard = guardOf(device);
  doc.change(`Pin ${device.id}`, ({ given, settings, plan }) => ({
    given: withGuard(given, guard),
    settings: heeding(settings),
    plan: plan && withGiven(plan, (asked) => withGuard(asked, guard)),
  }));
}

/** The plan keeps the device, as one of its own, unless the site had it already and so the cost changes. */
export function unpinDevice(device: ShownDevice): void {
  const { id } = device;
  const keepsPlan = project.plansAsBuilt && result.current !== null && !isInstalled(device);
  doc.change(`Unpin ${id}`, ({ given, plan }) => ({
    given: withoutGuard(given, id),
    plan: plan && keepsPlan ? withGiven(plan, (asked) => withoutGuard(asked, id)) : plan,
  }));
}

export function deleteDevice(device: ShownDevice): void {
  if (!isEditable(device)) return;
  const { id, at, isGiven } = device;
  view.deviceId = null;
  if (project.plansAsBuilt && !project.usesGiven) {
    doc.change(`Delete ${id}`, ({ given, settings }) => ({
      given: withoutGuard(given, id),
      settings: { ...heeding(settings), avoid: [...settings.avoid, at] },
    }));
    void mendPlan();
  } else if (isGiven) doc.change(`Delete ${id}`, ({ given }) => ({ given: withoutGuard(given, id) }));
  else keepOnlyOthers(id);
}

/** The next plan for ideal mounts would only put the device back, so the others become the whole placement instead. */
function keepOnlyOthers(id: string): void {
  const others = placement.devices.filter((other) => other.id !== id && !other.isGiven && isEditable(other));
  doc.change(`Delete ${id}`, ({ given, settings }) => {
    const kept = heedsGiven(settings.strategy) ? given : NO_DEVICES;
    return {
      given: others.reduce((devices, other) => withGuard(devices, guardOf(other)), kept),
      settings: { ...settings, strategy: 'owss' },
    };
  });
  notice.done(`The other devices are now the whole placement: plan to see if they do without ${id}.`);
}

/** The plan takes the new name too, and is proved again under it. A planned device is pinned, to keep its name. */
export function renameDevice(device: ShownDevice, typed: string): Promise<void> {
  return notice.attempt(async () => {
    const [from, to] = [device.id, typed.trim()];
    if (to === from) return;
    if (to === '' || to.length > LONGEST_NAME) throw new Error(`A name must have 1 to ${LONGEST_NAME} characters.`);
    if (takenIds().has(to)) throw new Error(`Another device is already named "${to}".`);
    const [before, proved] = [doc.storey, result.latest];
    const renamed = <Named extends { id: string }>(each: Named): Named =>
      each.id === from ? { ...each, id: to } : each;
    const schedule: Schedule | null = proved && { ...proved.schedule, devices: proved.schedule.devices.map(renamed) };
    if (schedule) {
      const verdict = await job.run('Checking the proof', (tasks) => tasks.verify(schedule));
      if (!verdict || doc.storey.id !== before.id || doc.storey.plan !== before.plan) return;
      if (!verdict.cleared) throw new Error(verdict.problems[0].message);
      proofs.accept({ schedule, network: proved?.network ?? null });
    }
    const pins = !device.isGiven && isEditable(device) && STRATEGY_TRAITS[project.options.strategy].given === 'kept';
    const rename = (devices: GivenDevices): GivenDevices => {
      if (pins) return withGuard(devices, guardOf({ ...device, id: to }));
      if (!device.isGiven) return devices;
      return { ...devices, guards: devices.guards.map(renamed), added: devices.added.map((id) => renamed({ id }).id) };
    };
    doc.change(`Rename ${from}`, ({ given, plan }) => ({
      given: rename(given),
      plan: plan && schedule ? withGiven({ ...plan, schedule }, rename) : plan,
    }));
    if (view.deviceId === from) view.deviceId = to;
  });
}

function putDevice(label: string, guard: GivenDevice, installed = false): Promise<void> {
  doc.change(label, ({ given, settings }) => ({
    given: withGuard(given, guard, installed),
    settings: heeding(settings),
  }));
  view.deviceId = guard.id;
  return mendPlan();
}

/** A plan for ideal mounts takes a place and no more. */
function guardOf({ id, at, kind, model, angle }: ShownDevice): GivenDevice {
  if (!project.plansAsBuilt) return { id, at };
  return { id, at, kind, ...(model !== undefined && { model }), ...(angle !== undefined && { angle }) };
}

function doorNear(place: Point): Point {
  const door = site.doorAt(place);
  if (door?.state !== 'shut') throw new Error('A contact goes on a door that may be shut: click one.');
  return door.at;
}

/** Throws if the place is off the floor. */
function mountedAt(place: Point): Point {
  if (!doc.floor) throw new Error('Wait until the floor is found.');
  return snapGuard(doc.floor, place).at;
}

function takenIds(): Set<string> {
  return new Set([...given.guards, ...(result.latest?.schedule.devices ?? [])].map(({ id }) => id));
}

/** A strategy that would ignore the user's devices gives way to one that keeps them, and the user is told. */
function heeding(settings: PlanSettings): PlanSettings {
  if (heedsGiven(settings.strategy)) return settings;
  const { strategy } = DEFAULT_PLAN_OPTIONS;
  notice.done(`The strategy is now “${factsOf(strategy).name}”, which keeps pinned devices.`);
  return { ...settings, strategy };
}

/** In the place of one with that id, if there is one. */
function withGuard(devices: GivenDevices, guard: GivenDevice, installed = false): GivenDevices {
  const { guards, added } = devices;
  const index = guards.findIndex(({ id }) => id === guard.id);
  const others = added.filter((id) => id !== guard.id);
  return {
    ...devices,
    guards: index < 0 ? [...guards, guard] : guards.with(index, guard),
    added: installed ? others : [...others, guard.id],
  };
}

function withoutGuard(devices: GivenDevices, id: string): GivenDevices {
  const guards = devices.guards.filter((guard) => guard.id !== id);
  return guards.length === 0 ? NO_DEVICES : { ...devices, guards, added: devices.added.filter((each) => each !== id) };
}

function withGiven(plan: SavedPlan, change: (given: GivenDevices) => GivenDevices): SavedPlan {
  return { ...plan, madeFrom: { ...plan.madeFrom, given: change(plan.madeFrom.given) } };
}
