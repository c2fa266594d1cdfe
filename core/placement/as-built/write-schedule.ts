import { BoxIndex } from '../../geometry/box-index.ts';
import { DOOR_HEAD } from '../../schedule/hardware/optics.ts';
import { surround, unite } from '../../geometry/clip.ts';
import { distance, translate, type Point, type Segment } from '../../geometry/point.ts';
import type { Polygon } from '../../geometry/ring.ts';
import { checkedModel } from '../../schedule/hardware/device-model.ts';
import type { Device, Keyframe, Schedule, Slice, Sweep } from '../../schedule/schedule.ts';
import { withSite } from '../../schedule/site.ts';
import { bareSchedule } from '../../schedule/assemble.ts';
import type { RoomRule } from '../site-options.ts';
import type { BuiltFloor } from './site/built-floor.ts';
import { Fan } from './site/fan.ts';
import { OVERLAP } from './site/margins.ts';
import type { PlacedDevice } from './site/placed-device.ts';
import type { Choreography } from './sweep/choreography.ts';
import type { Run } from './sweep/meetings.ts';

const PREFIXES: Record<Device['kind'], string> = { sweep: 'S', view: 'V', fixed: 'F', contact: 'C' };
/** Slices end on chords of so many degrees. The factor and the spare metres keep those well beyond the cell. */
const FAR_CHORD = 20;
const FAR_FACTOR = 1.02;
const FAR_SPARE = 0.1;
/** Metres between devices that share a place, one above the other. */
const STACK = 0.15;
/** Metres. Devices are numbered across the plan in bands this tall, from the top. */
const BAND = 4;

/** Not yet proved. `proposed` are devices that were added to given ones, and are named N1, N2 and so on. */
export function writeSchedule(
  built: BuiltFloor,
  placed: readonly PlacedDevice[],
  choreography: Choreography,
  proposed: ReadonlySet<PlacedDevice>,
): Schedule {
  const { request } = built;
  const { catalogue, floor, origin } = request;
  const onFloor = (point: Point): Point => translate(point, origin);
  const named = nameDevices(built, placed, proposed);
  const runsOf = (device: PlacedDevice): Run[] => choreography.turns.get(device) ?? [];
  const devices = named.map(({ id, device }) => {
    const keyframes = runsOf(device).flatMap((run) => choreography.keyframesOf(run));
    return deviceOf(id, device, keyframes, onFloor);
  });
  const sweeps = named.flatMap(({ device }, index) =>
    runsOf(device).map((run): Sweep => {
      const times = choreography.keyframesOf(run).map(({ t }) => t);
      const cell = unite(surround(run.cell.flat(), OVERLAP, OVERLAP)).map((polygon) => moved(polygon, onFloor));
      return {
        device: index,
        parent: null,
        start: times[0],
        end: times[times.length - 1],
        slices: slicesOf(run),
        cell,
      };
    }),
  );
  const rooms = (rule: RoomRule): Polygon[] | undefined =>
    built.rooms(rule).length > 0 ? built.rooms(rule).map((room) => moved(room, onFloor)) : undefined;
  const models = new Set(devices.map(({ model }) => model));
  const aims = placed.filter(({ isSweeper }) => isSweeper).map(({ model }) => model.aimTolerance);
  const pointing = aims.length > 0 ? Math.min(...aims) : 0;
  const schedule: Schedule = {
    ...bareSchedule({ ...request, parts: floor.parts, metresPerUnit: floor.metresPerUnit }, choreography.duration),
    version: 2,
    devices,
    sweeps,
    model: checkedModel(request),
    tolerances: { timing: request.margin, pointing, position: request.positionError },
    shutDoors: built.shutSpans,
    leftOut: rooms('left-out'),
    waysIn: rooms('way-in'),
    privateRooms: rooms('private'),
    catalogue: catalogue?.filter(({ kind, name }) => kind === 'extra' || models.has(name)),
  };
  return withSite(schedule, floor, heightsOf(named.map(({ device }) => device)));
}

/** By kind, then by id. An id that the plan before used is not given to another device. */
export function nameDevices(
  { request }: BuiltFloor,
  devices: readonly PlacedDevice[],
  proposed: ReadonlySet<PlacedDevice>,
): { id: string; device: PlacedDevice }[] {
  const taken = new Set([...request.guards, ...request.previous].map(({ id }) => id));
  const serials = new Map<string, number>();
  const freshId = (prefix: string): string => {
    let serial = (serials.get(prefix) ?? 0) + 1;
    while (taken.has(`${prefix}${serial}`)) serial++;
    serials.set(prefix, serial);
    return `${prefix}${serial}`;
  };
  const band = ({ at }: PlacedDevice): number => Math.floor(at[1] / BAND);
  const rank = ({ model }: PlacedDevice): number => Object.keys(PREFIXES).indexOf(model.kind);
  const collator = new Intl.Collator('en', { numeric: true });
  return devices
    .toSorted((a, b) => band(b) - band(a) || a.at[0] - b.at[0])
    .map((device) => ({
      device,
      id: device.origin?.device.id ?? freshId(proposed.has(device) ? 'N' : PREFIXES[device.model.kind]),
    }))
    .sort((a, b) => rank(a.device) - rank(b.device) || collator.compare(a.id, b.id));
}

/** Devices that share a place are stacked. Each goes the way that takes nothing from what it sees. */
function heightsOf(devices: readonly PlacedDevice[]): number[] {
  const index = new BoxIndex([...devices.keys()], (each) => [devices[each].at]);
  const heights: number[] = [];
  devices.forEach(({ at, height: wanted, model }, own) => {
    const taken = index.near([at], STACK).flatMap((other) => (other < own ? [heights[other]] : []));
    const isFree = (height: number): boolean => taken.every((other) => Math.abs(other - height) >= STACK - 1e-9);
    const rises = model.tilt === null && !model.isForCeiling && wanted > DOOR_HEAD;
    const steps =
      model.kind === 'fixed' ? [0, -1, 1, -2, 2, -3, 3] : [0, 1, 2, 3].map((step) => (rises ? step : -step));
    const choices = steps.map((step) => Number((wanted + step * STACK).toFixed(3))).filter((height) => height > 0);
    heights.push(choices.find(isFree) ?? wanted);
  });
  return heights;
}

function deviceOf(id: string, placed: PlacedDevice, frames: Keyframe[], onFloor: (point: Point) => Point): Device {
  const { model, at, angle, outlook, origin } = placed;
  const [x, y] = onFloor(at);
  const common = {
    x,
    y,
    maxSpeed: model.speed,
    range: Number.isFinite(model.range) ? model.range : null,
    keyframes: frames.length > 0 ? frames : [{ t: 0, angle, on: !placed.isSweeper }],
    ...(model.name !== null && { model: model.name }),
    ...(model.statedPrice !== null && { price: model.statedPrice }),
    ...(origin?.isGiven && !origin.device.isNew && { existing: true }),
  };
  if (!(outlook instanceof Fan)) {
    const span: Segment = [onFloor(outlook[0]), onFloor(outlook[1])];
    return { id, kind: 'contact', ...common, span };
  }
  const { width, near, pointingError, aimTolerance, tilt } = model;
  const optics = { width, near, pointingError, aimTolerance, ...(tilt !== null && { tilt }) };
  if (placed.isSweeper) return { id, kind: 'sweep', ...common, ...optics };
  return { id, kind: model.kind === 'view' ? 'view' : 'fixed', ...common, ...optics, field: [...placed.fan.slices] };
}

/** What the beam lights between the ends of the run, as far as its cell goes, with a slice of no width wherever it holds a cut. */
function slicesOf({ sweeper, cell, cuts, low, high }: Run): Slice[] {
  const { at, model } = sweeper;
  const farthest = cell.flat(2).reduce((most, corner) => Math.max(most, distance(at, corner)), 0);
  const fan = sweeper.fan.within(FAR_FACTOR * (farthest + FAR_SPARE), FAR_CHORD);
  const rests = [...new Set([low, high, ...cuts.map(({ angle }) => angle)])].sort((a, b) => a - b);
  return rests.flatMap((angle, index) => {
    const ray = fan.ray(angle, model.near, Infinity);
    const next = rests.at(index + 1);
    return [...ray.slices, ...(next === undefined ? [] : fan.sector(angle, next).beyond(model.near).slices)];
  });
}

function moved(polygon: Polygon, move: (point: Point) => Point): Polygon {
  return polygon.map((ring) => ring.map(move));
}
