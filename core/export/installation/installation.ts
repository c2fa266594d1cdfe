import { wordDoubt } from '../../floor/phrase.ts';
import { divideIntoRooms } from '../../floor/rooms/rooms.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { pointInside } from '../../geometry/polygon.ts';
import type { Polygon } from '../../geometry/ring.ts';
import { groupBy } from '../../geometry/union-find.ts';
import type { Catalogue } from '../../schedule/hardware/catalogue.ts';
import { IDEAL_MODEL, type DeviceModel } from '../../schedule/hardware/device-model.ts';
import { Landmarks } from '../../schedule/landmarks.ts';
import { OFF_FLOOR, type MountPlaces } from '../../schedule/mounting/mount-places.ts';
import { roomsOf } from '../../schedule/mounting/site-names.ts';
import { floorOf, type Schedule } from '../../schedule/schedule.ts';
import { stepCountOf, stepsOf } from '../../schedule/steps.ts';
import { tapeLength, type LengthUnits } from '../../support/lengths.ts';
import { assumptionsOf } from './assumptions.ts';
import { billOf, type Bill } from './bill.ts';
import { cableRun, DEFAULT_CABLE_ALLOWANCE, walksFrom } from './cables.ts';
import { areaText } from './figures.ts';
import { installDevice, isNew, type InstalledDevice } from './installed-device.ts';
import type { InstalledSite, Zone } from './installed-site.ts';
import { warningsOf } from './warnings.ts';

export type { InstalledDevice };

/** Metres. Devices this near to each other share a mount, and so a place. */
const SAME_MOUNT = 0.5;

/** What an installer is told. Every export prints this one view. */
export interface Installation extends InstalledSite, Bill {
  /** Sentences: what the verdict rests on. */
  assumptions: string[];
  /** Sentences for the designer: where the devices or their mountings fall short of the plan. */
  warnings: string[];
  /** The same, for the installer. */
  cautions: string[];
}

/** What a schedule does not know of its job. */
export interface InstallationOptions {
  units?: LengthUnits;
  /** Where the cables run to, in metres. Without it, their lengths are unknown. */
  equipmentRoom?: Point | null;
  /** The share of each cable run that is added to it. */
  cableAllowance?: number;
  /** Its extras are billed in place of those in the schedule. */
  catalogue?: Catalogue | null;
}

/** Proves nothing: a writer calls `requireProof` first. */
export function installationOf(given: Schedule, options: InstallationOptions = {}): Installation {
  const { units = 'metres', equipmentRoom = null, cableAllowance = DEFAULT_CABLE_ALLOWANCE } = options;
  const schedule = withRooms(given);
  const { model = modelOf(schedule), tolerances = { timing: 0, pointing: 0 } } = schedule;
  const landmarks = new Landmarks(schedule, { units });
  const { places, rooms, doors } = landmarks;
  const legs = stepsOf(schedule.devices);
  const known = new Set([OFF_FLOOR, ...[...roomsOf(given), ...(given.site?.rooms ?? [])].map(({ name }) => name)]);
  const isKnownRoom = (name: string): boolean => known.has(name) || rooms.some((room) => room.name === name);
  const placed = tellApart(
    schedule.devices.map((_, index) => installDevice(index, { schedule, model, landmarks, legs, isKnownRoom })),
  );
  const devices = equipmentRoom ? withCables(placed, schedule, equipmentRoom, cableAllowance) : placed;
  const site: InstalledSite = {
    units,
    isAsBuilt: schedule.version > 1,
    model,
    devices,
    stepCount: stepCountOf(legs),
    tolerances,
    patrol: schedule.patrol ?? null,
    rooms,
    doors: doors.map((door) => ({ ...door, rooms: places.roomsBeside(door.span) })),
    zones: zonesOf(schedule, places),
    doubts: doubtsOf(schedule, places, units),
    equipmentRoom: equipmentRoom && { at: equipmentRoom, room: places.roomAt(equipmentRoom) ?? OFF_FLOOR },
    cableAllowance,
  };
  return {
    ...site,
    ...billOf(devices, options.catalogue ?? schedule.catalogue ?? []),
    ...warningsOf(site),
    assumptions: assumptionsOf(site, schedule.intruderRadius),
  };
}

/** For a file that names no model. */
function modelOf({ devices: [first] }: Schedule): DeviceModel {
  return first ? { ...IDEAL_MODEL, speed: first.maxSpeed, range: first.range } : IDEAL_MODEL;
}

/** A GeoJSON floor may have doors and no rooms. An installer still goes by rooms, so it is divided as a drawing is. */
function withRooms(schedule: Schedule): Schedule {
  const { site, floor } = schedule;
  if (!site || site.rooms.length > floor.coordinates.length || site.rooms.some(({ name }) => name)) return schedule;
  if (site.doors.every(({ entrance, secured }) => entrance || secured)) return schedule;
  return { ...schedule, site: { ...site, rooms: divideIntoRooms(floorOf(schedule)).rooms } };
}

/** Mounts that would have one place, as along a corridor's wall, are counted from the west or from the north. */
function tellApart(devices: InstalledDevice[]): InstalledDevice[] {
  const suffixes = new Map<InstalledDevice, string>();
  for (const alike of groupBy(devices, ({ place }) => place).values()) {
    const spread = (axis: number): number =>
      alike.reduce((most, { at }) => Math.max(most, Math.abs(at[axis] - alike[0].at[axis])), 0);
    const isFromWest = spread(0) >= spread(1);
    const ordered = alike.toSorted((a, b) => (isFromWest ? a.at[0] - b.at[0] : b.at[1] - a.at[1]));
    const ranks: number[] = [];
    ordered.forEach(({ at }, index) => {
      const isApart = index === 0 || distance(at, ordered[index - 1].at) > SAME_MOUNT;
      ranks.push((ranks.at(-1) ?? 0) + Number(isApart));
    });
    if (ranks.at(-1) === 1) continue;
    ordered.forEach((device, index) =>
      suffixes.set(device, ` (${ranks[index]} of ${ranks.at(-1)} from the ${isFromWest ? 'west' : 'north'})`),
    );
  }
  return devices.map((device) => ({ ...device, place: device.place + (suffixes.get(device) ?? '') }));
}

function withCables(devices: InstalledDevice[], schedule: Schedule, from: Point, allowance: number): InstalledDevice[] {
  const ends = devices.map(({ at }) => at);
  const routes = walksFrom(from, ends, floorOf(schedule), schedule.site?.doors ?? []);
  return devices.map((device, index) => {
    const route = routes[index];
    return isNew(device) && route !== null ? { ...device, cable: cableRun(route, device.height, allowance) } : device;
  });
}

function zonesOf({ leftOut, privateRooms, waysIn }: Schedule, places: MountPlaces): Zone[] {
  const zones = (rule: Zone['rule'], outlines: Polygon[] = []): Zone[] =>
    outlines.map((outline) => ({ rule, outline, room: places.roomAt(pointInside(outline)) ?? 'a room off the floor' }));
  return [...zones('left out', leftOut), ...zones('private', privateRooms), ...zones('way in', waysIn)];
}

function doubtsOf({ site }: Schedule, places: MountPlaces, units: LengthUnits): InstalledSite['doubts'] {
  const open = (site?.doubts ?? []).filter(({ checked }) => !checked);
  const length = (metres: number): string => tapeLength(metres, units);
  const area = (squareMetres: number): string => areaText(squareMetres, units);
  return open.map((doubt, index) => {
    // A place is said by the mark that it has on the plan.
    const place = (): string => `?${index + 1}`;
    // The unit is that of the whole drawing.
    const room = doubt.kind === 'guessed-unit' ? null : places.roomAt(doubt.at);
    return {
      ...doubt,
      words: wordDoubt(doubt, { omitsAdvice: true, length, area, place }) + (room ? ` (${room})` : ''),
    };
  });
}
