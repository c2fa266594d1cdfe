import type { Point, Segment } from '../../../geometry/point.ts';
import { across, lengthOf, pointBeside } from '../../../geometry/segments.ts';
import { surelyCatches } from '../cover/candidates.ts';
import { Fan, type Foot } from '../site/fan.ts';
import { OVERLAP, type Margins } from '../site/margins.ts';
import type { PlacedDevice } from '../site/placed-device.ts';
import { pointsAlong } from '../site/samples.ts';

/** Metres between the points of a threshold. */
const PITCH = 0.1;

/**
 * Points across a doorway, on one side of a door that stops sight. They lie as far past the door as a beam on its other
 * side catches anyone. So a beam that holds them leaves nothing between itself and that one.
 */
export function thresholdOf(door: Segment, side: number, { reach, sight, wall }: Margins): Point[] {
  const depth = Math.max(-sight, reach - sight - 2 * OVERLAP);
  const margin = Math.min(lengthOf(door) / 2, Math.sqrt(Math.max(0, wall ** 2 - depth ** 2)));
  const [from, to] = [margin, lengthOf(door) - margin].map((ahead) => pointBeside(door, ahead, side * depth));
  return pointsAlong([from, to], PITCH);
}

/** The angle at which a sweeper's beam lies across a doorway, if there is one. */
export function angleAcross(door: Segment, sweeper: PlacedDevice, margins: Margins): number | null {
  const points = thresholdOf(door, Math.sign(across(door, sweeper.at)), margins);
  const ends = [points[0], points[points.length - 1]];
  const { outlook } = sweeper;
  // The whole outlook is at hand already, and rules out nearly all.
  if (!(outlook instanceof Fan) || outlook.aimAlong(ends, margins.reach) === null) return null;
  return sweeper.fan.aimAlong(ends, margins.reach);
}

/** Tells whether a device keeps intruders from passing a door unseen, by watching it or by holding it. */
export function guardTest(door: Segment, margins: Margins): (device: PlacedDevice) => boolean {
  const [right, left] = [-1, 1].map((side) => thresholdOf(door, side, margins));
  const feet = new Map<Fan, (Foot | null)[]>();
  return (device) => {
    const { outlook } = device;
    const points = across(door, device.at) > 0 ? left : right;
    if (!(outlook instanceof Fan)) return points.every((point) => device.catches(point));
    // Many devices share an outlook, and few outlooks take in the door at all.
    if (!feet.has(outlook)) {
      const isSeen = outlook.nearest(points[0], margins.sure) !== null;
      feet.set(outlook, isSeen ? points.map((point) => outlook.nearest(point, margins.sure)) : [null]);
    }
    const own = feet.get(outlook) ?? [];
    if (own.includes(null)) return false;
    if (device.isSweeper) return angleAcross(door, device, margins) !== null;
    if (device.model.kind === 'fixed') return points.every((point) => device.catches(point));
    return own.every((foot, index) => foot && surelyCatches(device, outlook, points[index], foot, margins.sure));
  };
}
