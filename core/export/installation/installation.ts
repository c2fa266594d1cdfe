import { groupBy } from '../../geometry/union-find.ts';
import { costOf, priceOf } from '../../schedule/cost.ts';
import { IDEAL_MODEL, type DeviceModel } from '../../schedule/hardware/device-model.ts';
import { Landmarks } from '../../schedule/landmarks.ts';
import { roomsOf } from '../../schedule/mounting/site-names.ts';
import { spanOf, zeroAngleOf } from '../../schedule/pan.ts';
import { isIdle, type Device, type Schedule } from '../../schedule/schedule.ts';
import type { Patrol, Site, Tolerances } from '../../schedule/schedule.ts';
import { stepCountOf, stepsOf } from '../../schedule/steps.ts';
import { assumptionsOf, warningsOf } from './installation-notes.ts';
import type { InstalledDevice } from './installed-device.ts';

export type { InstalledDevice };

/** What an installer is told. Every export prints this one view. Points are metres, as in the schedule. */
export interface Installation {
  model: DeviceModel;
  /** In the schedule's order. */
  devices: InstalledDevice[];
  stepCount: number;
  bill: BillLine[];
  /** Null if any price is unknown. */
  totalPrice: number | null;
  tolerances: Tolerances;
  patrol: Patrol | null;
  /** Sentences: what the verdict rests on. */
  assumptions: string[];
  /** Sentences: where the devices or their mountings fall short of the plan. */
  warnings: string[];
  rooms: ReturnType<typeof roomsOf>;
  doors: Site['doors'];
  doubts: Site['doubts'];
}

export interface BillLine {
  item: string;
  quantity: number;
  unitPrice: number | null;
  price: number | null;
}

/** Proves nothing: a writer calls `requireProof` first. */
export function installationOf(schedule: Schedule): Installation {
  const { model = modelOf(schedule), tolerances = { timing: 0, pointing: 0 }, site } = schedule;
  const landmarks = new Landmarks(schedule);
  const legs = stepsOf(schedule.devices);
  const devices = schedule.devices.map((device, index): InstalledDevice => {
    const { id, kind, x, y, keyframes, mounting = landmarks.defaultMounting(index) } = device;
    const zeroAngle = zeroAngleOf(device, mounting);
    const panOf = (angle: number): number => (mounting.sense === 'clockwise' ? zeroAngle - angle : angle - zeroAngle);
    const [least, greatest] = spanOf(device)
      .map(panOf)
      .sort((a, b) => a - b);
    return {
      ...mounting,
      id,
      kind,
      idle: isIdle(device),
      at: [x, y],
      drawnAt: [x / schedule.source.metresPerUnit, y / schedule.source.metresPerUnit],
      zeroAngle,
      pan: { least, greatest, span: greatest - least },
      longestThrow: landmarks.longestThrow(index),
      timeline: keyframes.map((frame) => ({ ...frame, pan: panOf(frame.angle) })),
      steps: legs[index].map((leg) => ({ ...leg, from: panOf(leg.from), to: panOf(leg.to) })),
    };
  });
  const bill = billOf(schedule.devices, model);
  return {
    model,
    devices,
    stepCount: stepCountOf(legs),
    bill,
    totalPrice: costOf(schedule),
    tolerances,
    patrol: schedule.patrol ?? null,
    assumptions: assumptionsOf(schedule, tolerances),
    warnings: warningsOf(devices, model, tolerances),
    rooms: roomsOf(schedule),
    doors: site?.doors ?? [],
    doubts: site?.doubts ?? [],
  };
}

/** For a file that names no model. */
function modelOf({ devices: [first] }: Schedule): DeviceModel {
  return first ? { ...IDEAL_MODEL, speed: first.maxSpeed, range: first.range } : IDEAL_MODEL;
}

function billOf(devices: Device[], model: DeviceModel): BillLine[] {
  const names: Record<Device['kind'], string> = {
    sweep: `Sweeping device (${model.modelName})`,
    fixed: 'Fixed beam',
    view: 'Still sensor',
    contact: 'Door contact',
  };
  const working = devices.filter((device) => !isIdle(device));
  const lines = groupBy(
    working,
    ({ kind, model: name, existing }) => `${name ?? names[kind]}${existing ? ', existing' : ''}`,
  );
  return [...lines].map(([item, alike]) => ({
    item,
    quantity: alike.length,
    unitPrice: priceOf(alike[0], model),
    price: costOf({ devices: alike, model }),
  }));
}
