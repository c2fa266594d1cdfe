import { SAME_ANGLE } from '../../geometry/tolerances.ts';
import type { DeviceModel } from '../hardware/device-model.ts';
import { endsOf } from '../slices.ts';
import type { Span, SweepTree } from '../sweep-tree.ts';

type Motor = Pick<DeviceModel, 'speed' | 'acceleration' | 'settlingTime'>;

export interface Motion extends Motor {
  /** Seconds by which each device may be early or late. Two beams that meet overlap for twice as long. */
  margin: number;
}

/** The longest that a turn from rest to rest takes. Speeding up and braking together lose at most speed / acceleration. */
export function legTime(degrees: number, { speed, acceleration, settlingTime }: Motor): number {
  return degrees / speed + (degrees > SAME_ANGLE ? speed / (acceleration ?? Infinity) + settlingTime : 0);
}

/** A sweep tree reduced to what timing needs: the angles at which each sweep may have to wait. */
export interface Course {
  tree: SweepTree;
  /** For each sweep, rising. */
  stops: number[][];
  /** For each meeting. */
  meetings: { host: StopSpan; guest: StopSpan }[];
  /** For each sweep. */
  children: number[][];
}

/** A span by the indices of its stops. */
export interface StopSpan {
  sweep: number;
  low: number;
  high: number;
}

/** For each sweep: true if it turns clockwise. */
export type Directions = boolean[];

export function courseOf(tree: SweepTree): Course {
  const angles = tree.sweeps.map(({ slices }): number[] => endsOf(slices));
  for (const { host, guest } of tree.meetings) {
    for (const { sweep, from, to } of [host, guest]) angles[sweep].push(from, to);
  }
  const stops = angles.map(distinctRising);
  const byStops = ({ sweep, from, to }: Span): StopSpan => ({
    sweep,
    low: stopAt(stops[sweep], from),
    high: stopAt(stops[sweep], to),
  });
  const children = tree.sweeps.map((): number[] => []);
  tree.sweeps.forEach(({ entry }, sweep) => {
    if (entry !== null) children[tree.meetings[entry].host.sweep].push(sweep);
  });
  const meetings = tree.meetings.map(({ host, guest }) => ({ host: byStops(host), guest: byStops(guest) }));
  return { tree, stops, meetings, children };
}

/** The last stop that is not past the angle. */
export function stopAt(stops: readonly number[], angle: number): number {
  let [low, high] = [0, stops.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (stops[middle] <= angle + SAME_ANGLE / 2) low = middle;
    else high = middle - 1;
  }
  return low;
}

function distinctRising(angles: number[]): number[] {
  const distinct: number[] = [];
  for (const angle of angles.sort((a, b) => a - b)) {
    if (distinct.length === 0 || angle - distinct[distinct.length - 1] > SAME_ANGLE) distinct.push(angle);
  }
  return distinct;
}
