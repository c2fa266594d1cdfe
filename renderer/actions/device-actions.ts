import {
  DEFAULT_PLAN_OPTIONS,
  NO_DEVICES,
  snapGuard,
  STRATEGY_TRAITS,
  type GivenDevices,
  type GivenDevice,
  type PlanSettings,
  type Point,
  type SavedPlan,
  type Schedule,
} from '../../core/index.ts';
import { doc } from '../stores/document/document.svelte.ts';
import { given } from '../stores/plan/given.svelte.ts';
import { job } from '../stores/plan/job.svelte.ts';
import { notice } from '../stores/ui/notice.svelte.ts';
import { isMovable, placement, type ShownDevice } from '../stores/plan/placement.svelte.ts';
import { project } from '../stores/document/project.svelte.ts';
import { proofs } from '../stores/plan/proofs.svelte.ts';
import { result } from '../stores/plan/result.svelte.ts';
import { view } from '../stores/ui/view.svelte.ts';
import { factsOf, heedsGiven } from '../text/strategies.ts';

const LONGEST_NAME = 64;

export function addDevice(place: Point): Promise<void> {
  return notice.attempt(async () => {
    const at = mountedAt(place);
    const twin = placement.devices.find((device) => device.isGiven && String(device.at) === String(at));
    if (twin) throw new Error(`${twin.id} already stands there.`);
    const taken = takenIds();
    let serial = 1;
    while (taken.has(`G${serial}`)) serial++;
    putDevice('Add a device', { id: `G${serial}`, at });
  });
}

/** A planned device is pinned by it. */
export function moveDevice({ id, at: from }: ShownDevice, place: Point): Promise<void> {
  return notice.attempt(async () => {
    const at = mountedAt(place);
    if (String(at) !== String(from)) putDevice(`Move ${id}`, { id, at });
  });
}

/** The plan has the device there already, so it stays as good as it was. */
export function pinDevice({ id, at }: ShownDevice): void {
  doc.change(`Pin ${id}`, ({ given, settings, plan }) => ({
    given: withGuard(given, { id, at }),
    settings: heeding(settings),
    plan: plan && withGiven(plan, (asked) => withGuard(asked, { id, at })),
  }));
}

/** The next plan would only put a planned device back, so the others become the whole placement instead. */
export function deleteDevice(device: ShownDevice): void {
  if (!isMovable(device)) return;
  const { id, isGiven } = device;
  const others = placement.devices.filter((other) => other.id !== id && !other.isGiven && isMovable(other));
  doc.change(`Delete ${id}`, ({ given, settings }) => {
    if (isGiven) return { given: withoutGuard(given, id) };
    const kept = heedsGiven(settings.strategy) ? given : NO_DEVICES;
    return { given: others.reduce(withGuard, kept), settings: { ...settings, strategy: 'owss' } };
  });
  view.deviceId = null;
  if (!isGiven) notice.done(`The other devices are now the whole placement: plan to see if they do without ${id}.`);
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
    const pins = !device.isGiven && isMovable(device) && STRATEGY_TRAITS[project.options.strategy].given === 'kept';
    const rename = (devices: GivenDevices): GivenDevices => {
      if (pins) return withGuard(devices, { id: to, at: device.at });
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

function putDevice(label: string, guard: GivenDevice): void {
  doc.change(label, ({ given, settings }) => ({ given: withGuard(given, guard), settings: heeding(settings) }));
  view.deviceId = guard.id;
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

/** In the place of one with that id, if there is one. Either way it is yet to be installed there. */
function withGuard(devices: GivenDevices, { id, at }: GivenDevice): GivenDevices {
  const { guards, added } = devices;
  const index = guards.findIndex((guard) => guard.id === id);
  return {
    ...devices,
    guards: index < 0 ? [...guards, { id, at }] : guards.with(index, { id, at }),
    added: added.includes(id) ? added : [...added, id],
  };
}

function withoutGuard(devices: GivenDevices, id: string): GivenDevices {
  const guards = devices.guards.filter((guard) => guard.id !== id);
  return guards.length === 0 ? NO_DEVICES : { ...devices, guards, added: devices.added.filter((each) => each !== id) };
}

function withGiven(plan: SavedPlan, change: (given: GivenDevices) => GivenDevices): SavedPlan {
  return { ...plan, madeFrom: { ...plan.madeFrom, given: change(plan.madeFrom.given) } };
}
