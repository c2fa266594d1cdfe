import { unwrapNear } from '../geometry/angle.ts';
import type { Device, Mounting } from './schedule.ts';

/** Degrees that pan angles keep from ±180°, where many devices have their stop. */
const STOP_CLEARANCE = 1;

/** Turns an angle of the schedule into a bearing, clockwise from north (+y) in [0, 360), or a bearing into an angle. */
export function bearingOf(degrees: number): number {
  return (((90 - degrees) % 360) + 360) % 360;
}

/** The least and the greatest angle of a device, lit or dark. */
export function spanOf({ keyframes }: Device): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const { angle } of keyframes) [least, greatest] = [Math.min(least, angle), Math.max(greatest, angle)];
  return [least, greatest];
}

/** The device's zero as an angle of the schedule, within half a turn of the middle of its span. */
export function zeroAngleOf(device: Device, { zeroBearing }: Mounting): number {
  const [least, greatest] = spanOf(device);
  return unwrapNear(bearingOf(zeroBearing), (least + greatest) / 2);
}

/** How far from its zero a device may turn either way. */
export function panReach(panLimit: number | null): number {
  return Math.min((panLimit ?? Infinity) / 2, 180 - STOP_CLEARANCE);
}

export function passesStop({ least, greatest }: { least: number; greatest: number }, panLimit: number | null): boolean {
  return Math.max(-least, greatest) > panReach(panLimit) + 1e-6;
}
