import { distanceToSegment, formatPoint, type Point, type Segment } from '../geometry/point.ts';
import { contains, type Polygon } from '../geometry/ring.ts';
import { middleOf } from '../geometry/segments.ts';
import { Walls } from '../geometry/walls.ts';
import type { RoomRule } from '../placement/site-options.ts';
import { devicesIn, type Catalogue } from '../schedule/hardware/catalogue.ts';
import { floorOf, isIdle, type Device, type Schedule } from '../schedule/schedule.ts';
import type { PlanSettings, SavedPlan } from './project.ts';

/** Metres, for rounding in the planner's offsets. */
const STANDOFF_SLACK = 1e-3;
/** Metres. A shut door may be moved a little, to meet its jambs. */
const SAME_DOOR = 0.15;

/**
 * The proof checker judges a schedule on the terms that the schedule states. This gives the first way in which those
 * are easier than the terms that the user set, or null.
 */
export function findEasedTerm({ schedule, madeFrom }: SavedPlan): string | null {
  const { settings, catalogue } = madeFrom;
  if (schedule.intruderRadius > settings.intruderRadius) return 'It is for a larger intruder than its settings say.';
  const overworked = schedule.devices.find((device) => isOverworked(device, settings));
  if (overworked) return `It asks more speed or range of ${overworked.id} than its settings allow.`;
  // Version 1 claims ideal mounts and open doors wherever it is shown, whatever was asked for.
  if (schedule.version === 1) return null;
  return (
    findUnlistedDevice(schedule, catalogue) ??
    findEasedMount(schedule, settings) ??
    findEasedDoor(schedule, settings) ??
    findEasedRoom(schedule, settings)
  );
}

/** A device from the catalogue has the limits of its item, to which the proof checker holds it. */
function isOverworked({ kind, model, maxSpeed, range }: Device, settings: PlanSettings): boolean {
  if (kind === 'contact' || model !== undefined) return false;
  return maxSpeed > settings.speed || (range ?? Infinity) > (settings.range ?? Infinity);
}

function findUnlistedDevice(schedule: Schedule, catalogue: Catalogue | null): string | null {
  const figuresOf = (list: Catalogue | null | undefined, model: string): string | undefined => {
    const item = devicesIn(list ?? []).find(({ name }) => name === model);
    const figures = item && Object.entries(item).filter(([, value]) => value !== undefined);
    return figures?.map(String).sort().join();
  };
  const unlisted = schedule.devices.find(({ kind, model }) => {
    if (model === undefined) return kind === 'view';
    const listed = figuresOf(catalogue, model);
    return listed === undefined || listed !== figuresOf(schedule.catalogue, model);
  });
  return unlisted ? `${unlisted.id} is not as its catalogue lists it.` : null;
}

function findEasedMount(schedule: Schedule, { positionError, standoff, near }: PlanSettings): string | null {
  if ((schedule.tolerances?.position ?? 0) < positionError)
    return 'It allows less position error than its settings say.';
  const walls = new Walls(floorOf(schedule));
  const clearance = standoff - STANDOFF_SLACK;
  for (const device of schedule.devices) {
    if (device.kind === 'contact' || device.model !== undefined || isIdle(device)) continue;
    if (device.kind === 'sweep' && (device.near ?? 0) < near) {
      return `It gives ${device.id} a smaller blind patch than its settings say.`;
    }
    const lens: Point = [device.x, device.y];
    if (!device.existing && walls.near([lens], standoff).some((wall) => distanceToSegment(lens, ...wall) < clearance)) {
      return `It has ${device.id} nearer to a wall than its settings allow.`;
    }
  }
  return null;
}

function findEasedDoor({ site, shutDoors = [] }: Schedule, settings: PlanSettings): string | null {
  const spans = (site?.doors ?? []).filter(({ entrance, secured }) => !entrance && !secured).map(({ span }) => span);
  const nearestTo = (at: Point): Segment | undefined =>
    spans.toSorted((a, b) => distanceToSegment(at, ...a) - distanceToSegment(at, ...b)).at(0);
  const states = new Map(settings.doorStates.map(({ at, state }) => [nearestTo(at), state]));
  const mayBeShut = (span: Segment): boolean => (states.has(span) ? states.get(span) === 'shut' : settings.shutDoors);
  const isProvedShut = (span: Segment): boolean =>
    shutDoors.some((shut) => distanceToSegment(middleOf(span), ...shut) <= SAME_DOOR);
  const eased = spans.find((span) => mayBeShut(span) !== isProvedShut(span));
  return eased ? `It does not have the door at ${formatPoint(middleOf(eased))} m as its settings say.` : null;
}

function findEasedRoom(schedule: Schedule, { roomRules }: PlanSettings): string | null {
  const { site, leftOut = [], waysIn = [], privateRooms = [] } = schedule;
  const ruleIn = (room: Polygon): PlanSettings['roomRules'][number] | undefined =>
    roomRules.findLast(({ at }) => contains(room, at));
  if (leftOut.some((room) => ruleIn(room)?.rule !== 'left-out'))
    return 'It leaves out a room that its settings do not.';
  const kept: Partial<Record<RoomRule, Polygon[]>> = { 'way-in': waysIn, private: privateRooms };
  const broken = (site?.rooms ?? [])
    .flatMap(({ outline }) => ruleIn(outline) ?? [])
    .find(({ at, rule }) => kept[rule]?.every((room) => !contains(room, at)));
  return broken ? `It does not keep the rule for the room at ${formatPoint(broken.at)} m.` : null;
}
