import type { Door, Room } from '../floor/index.ts';
import { pointInside } from '../geometry/polygon.ts';
import { distanceToSegment, formatPoint, type Point, type Segment } from '../geometry/point.ts';
import { contains, totalArea, type Polygon } from '../geometry/ring.ts';
import { middleOf } from '../geometry/segments.ts';
import { Walls } from '../geometry/walls.ts';
import { doorStatesOf, roomRulesOf, type DoorState } from '../placement/as-built/site/rules.ts';
import { isAsBuilt, type RoomRule } from '../placement/site-options.ts';
import { checkedOptions } from '../plan/plan-options.ts';
import { STRATEGY_TRAITS } from '../plan/strategy-table.ts';
import { devicesIn, type Catalogue } from '../schedule/hardware/catalogue.ts';
import { floorOf, isIdle, type Device, type Schedule } from '../schedule/schedule.ts';
import type { PlanInputs, PlanSettings, SavedPlan } from './project.ts';
import { floorInSchedule } from './saved/planned-floor.ts';

/** Metres, for rounding in the planner's offsets. */
const STANDOFF_SLACK = 1e-3;
/** Metres. A shut door may be moved a little, to meet its jambs. */
const SAME_DOOR = 0.15;
/** Square metres, for rounding. */
const SAME_AREA = 0.01;

/**
 * The proof checker judges a schedule on the terms that the schedule states. This gives the first way in which those
 * are easier than the terms that the user set, or null.
 */
export function findEasedTerm({ schedule, madeFrom }: SavedPlan): string | null {
  const { settings, catalogue } = madeFrom;
  if (schedule.intruderRadius > settings.intruderRadius) return 'It is for a larger intruder than its settings say.';
  const overworked = schedule.devices.find((device) => isOverworked(device, settings));
  if (overworked) return `It asks more speed or range of ${overworked.id} than its settings allow.`;
  const options = checkedOptions({ ...settings, catalogue });
  if (schedule.version === 1) {
    const wasAskedAsBuilt = honoursSite(madeFrom) && isAsBuilt(options);
    return wasAskedAsBuilt ? 'It is for ideal mounts, but its settings are for the site as built.' : null;
  }
  const site = floorInSchedule(schedule);
  return (
    findUnlistedDevice(schedule, options.catalogue) ??
    findEasedMount(schedule, settings) ??
    findEasedDoor(schedule, site.doors, doorStatesOf(site, options)) ??
    findEasedRoom(schedule, site.rooms, roomRulesOf(site, options))
  );
}

/** Agents, and some strategies, know only ideal mounts and open doors. The site's settings then wait unused. */
export function honoursSite({ settings, agents }: PlanInputs): boolean {
  const traits = STRATEGY_TRAITS[settings.strategy];
  return traits.asBuilt && (traits.agents === null || agents.control === 'timetable');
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
    if (model === undefined) return catalogue !== null && kind === 'view';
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

/** A proof for a door that may be shut holds with it open too, unless it counts on a contact there. */
function findEasedDoor(
  { shutDoors = [], devices }: Schedule,
  doors: readonly Door[],
  states: DoorState[],
): string | null {
  const contacts = devices.flatMap((device) => (device.kind === 'contact' ? [device.span] : []));
  const isAmong = (spans: readonly Segment[], { span }: Door): boolean =>
    spans.some((other) => distanceToSegment(middleOf(span), ...other) <= SAME_DOOR);
  const isEased: Record<DoorState, (door: Door) => boolean> = {
    shut: (door) => !isAmong(shutDoors, door),
    open: (door) => isAmong(contacts, door),
    secured: () => false,
  };
  const eased = doors.find((door, index) => isEased[states[index]](door));
  return eased ? `It does not have the door at ${formatPoint(middleOf(eased.span))} m as its settings say.` : null;
}

function findEasedRoom(schedule: Schedule, rooms: readonly Room[], rules: RoomRule[]): string | null {
  const { leftOut = [], waysIn = [], privateRooms = [] } = schedule;
  const ruled = rooms.filter((_, index) => rules[index] === 'left-out').map(({ outline }) => outline);
  const isRuledOut = (room: Polygon): boolean =>
    ruled.some((own) => contains(own, pointInside(room)) && totalArea([room]) <= totalArea([own]) + SAME_AREA);
  if (!leftOut.every(isRuledOut)) return 'It leaves out a room that its settings do not.';
  const kept: Partial<Record<RoomRule, Polygon[]>> = { 'way-in': waysIn, private: privateRooms };
  const places = rooms.map(({ outline }) => pointInside(outline));
  const broken = places.find((at, index) => kept[rules[index]]?.every((room) => !contains(room, at)));
  return broken ? `It does not keep the rule for the room at ${formatPoint(broken)} m.` : null;
}
