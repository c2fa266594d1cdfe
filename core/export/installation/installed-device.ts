import { RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import { distance, type Point, type Segment } from '../../geometry/point.ts';
import { priceOf } from '../../schedule/cost.ts';
import { devicesIn, makesPicture } from '../../schedule/hardware/catalogue.ts';
import type { DeviceModel } from '../../schedule/hardware/device-model.ts';
import type { Landmarks } from '../../schedule/landmarks.ts';
import type { WallDistance } from '../../schedule/mounting/mount-places.ts';
import { spareAimOf } from '../../schedule/mounting/sightlines.ts';
import { spanOf, zeroAngleOf } from '../../schedule/pan.ts';
import { isIdle, type Device, type Keyframe, type Mounting, type Schedule } from '../../schedule/schedule.ts';
import type { Leg } from '../../schedule/steps.ts';
import type { CableRun } from './cables.ts';

export const KIND_NAMES: Record<Device['kind'], string> = {
  sweep: 'Sweeping device',
  fixed: 'Fixed beam',
  view: 'Still sensor',
  contact: 'Door contact',
};

export interface InstalledDevice extends Mounting {
  id: string;
  kind: Device['kind'];
  /** Its item in the catalogue, or else its kind in words. */
  model: string;
  /** What it adds to the bill; null if that is unknown. */
  price: number | null;
  /** The site has it already. */
  existing: boolean;
  /** A given device that the plan never needs. */
  idle: boolean;
  makesPicture: boolean;
  at: Point;
  /** In drawing units. */
  drawnAt: Point;
  /** The two measures that fix its lens. A contact has a door instead. */
  fromWalls: WallDistance[];
  /** A contact's door. */
  span: Segment | null;
  /** The zero bearing as the schedule and DXF give angles: counter-clockwise from +x. */
  zeroAngle: number;
  /** Its landmark is too near to aim straight at, and its words say what to do instead. */
  hasParallax: boolean;
  /** Degrees by which the installer may miss its mark. */
  aimSlack: number;
  /** Pan angles are degrees from the zero, rising in the device's sense, unwrapped. */
  pan: { least: number; greatest: number; span: number };
  /** Degrees a second. */
  maxSpeed: number;
  /** Degrees across, which its zoom sets. */
  width: number;
  /** Degrees below level. */
  tilt: number;
  /** The proof counts on that tilt. Otherwise it only aims at the floor at the longest throw. */
  isTiltPlanned: boolean;
  /** Metres. It need see nobody nearer. */
  near: number;
  /** Metres. */
  longestThrow: number;
  /** Null for one that needs no new cable, or that has no route to an equipment room. */
  cable: CableRun | null;
  timeline: (Keyframe & { pan: number })[];
  /** `from` and `to` are pan angles. */
  steps: Leg[];
}

export interface Surroundings {
  schedule: Schedule;
  model: DeviceModel;
  landmarks: Landmarks;
  /** For each device. */
  legs: Leg[][];
  /** Whether a stored room is one of those that the schedule's own floor gives. */
  isKnownRoom(name: string): boolean;
}

export function installDevice(index: number, surroundings: Surroundings): InstalledDevice {
  const { schedule, model, landmarks, legs, isKnownRoom } = surroundings;
  const device = schedule.devices[index];
  const { id, kind, x, y, keyframes, maxSpeed, mounting = landmarks.defaultMounting(index) } = device;
  const zeroAngle = zeroAngleOf(device, mounting);
  const panOf = (angle: number): number => (mounting.sense === 'clockwise' ? zeroAngle - angle : angle - zeroAngle);
  const [least, greatest] = spanOf(device)
    .map(panOf)
    .sort((a, b) => a - b);
  const longestThrow = landmarks.longestThrow(index);
  const item = devicesIn(schedule.catalogue ?? []).find(({ name }) => name === device.model);
  const optics = opticsOf(device, surroundings, Math.atan2(mounting.height, longestThrow) / RADIANS_PER_DEGREE);
  const found = landmarks.placeOf(index);
  // Stored words may be rough, and are always metric. Only those that someone wrote by hand are kept.
  const { room, place } = mounting.room === found.room || isKnownRoom(mounting.room) ? found : mounting;
  return {
    ...mounting,
    room,
    place,
    fromWalls: found.fromWalls,
    landmark: landmarks.landmarkAt(index, mounting.height, mounting.landmark.at),
    hasParallax: !isAllRound(optics) && landmarks.hasParallax(index, mounting.landmark.at),
    id,
    kind,
    model: device.model ?? genericName(device, model),
    price: priceOf(device, model),
    existing: device.existing ?? false,
    idle: isIdle(device),
    makesPicture: item ? makesPicture(item) : kind === 'sweep',
    at: [x, y],
    drawnAt: [x / schedule.source.metresPerUnit, y / schedule.source.metresPerUnit],
    span: device.kind === 'contact' ? device.span : null,
    zeroAngle,
    pan: { least, greatest, span: greatest - least },
    maxSpeed,
    ...optics,
    aimSlack: aimSlackOf(device, mounting, schedule),
    longestThrow,
    cable: null,
    timeline: keyframes.map((frame) => ({ ...frame, pan: panOf(frame.angle) })),
    steps: legs[index].map((leg) => ({ ...leg, from: panOf(leg.from), to: panOf(leg.to) })),
  };
}

/** A still sensor that is in no catalogue is one that looks down all round, and makes no picture. */
function genericName(device: Device, { modelName }: DeviceModel): string {
  if (device.kind === 'sweep') return `${KIND_NAMES.sweep} (${modelName})`;
  return device.kind === 'view' && isAllRound(device) ? 'Look-down sensor' : KIND_NAMES[device.kind];
}

function opticsOf(
  device: Device,
  { schedule, model }: Surroundings,
  tiltToFloor: number,
): Pick<InstalledDevice, 'width' | 'near' | 'tilt' | 'isTiltPlanned'> {
  if (device.kind === 'contact') return { width: 0, near: 0, tilt: 0, isTiltPlanned: false };
  const isBeam = device.kind === 'fixed';
  // In version 1 the device model stands for every device.
  const { width = isBeam && schedule.version > 1 ? 0 : model.beamWidth, near = 0 } = device;
  const { tilt = isBeam ? 0 : isAllRound({ width }) ? 90 : Math.round(tiltToFloor) } = device;
  return { width, near, tilt, isTiltPlanned: device.tilt !== undefined };
}

/** What the proof covers, less the errors that it is there for. A sweeper's is left to its motor, as the controller assumes. */
function aimSlackOf(device: Device, { landmark }: Mounting, schedule: Schedule): number {
  if (device.kind !== 'view') return 0;
  const away = distance([device.x, device.y], landmark.at);
  const parallax = Math.asin(Math.min(1, (schedule.tolerances?.position ?? 0) / away)) / RADIANS_PER_DEGREE;
  return Math.max(0, spareAimOf(device, schedule) - parallax);
}

/** The plan needs it, and the site does not have it yet. */
export function isNew({ existing, idle }: InstalledDevice): boolean {
  return !existing && !idle;
}

/** It looks every way at once, so it has no aim. */
export function isAllRound({ width }: { width: number }): boolean {
  return width >= 360;
}

export function isSweeper({ kind, idle }: Pick<InstalledDevice, 'kind' | 'idle'>): boolean {
  return kind === 'sweep' && !idle;
}
