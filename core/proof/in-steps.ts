import { INSTANT, type Keyframe, type Schedule } from '../schedule/schedule.ts';
import { LONGEST_LEG, stepCountOf, type Leg } from '../schedule/steps.ts';

/** The schedule as a controller runs it from the legs of each device: step n lasts from n − 1 to n, and beams stay on. */
export function inSteps(schedule: Schedule, legs: readonly Leg[][]): Schedule {
  const duration = stepCountOf(legs);
  const during = ({ step, start, end }: Leg, t: number): number =>
    t <= start + INSTANT ? step - 1 : t >= end - INSTANT ? step : step - (end - t) / (end - start);
  const arrival = (sweep: number, t: number): number => {
    const leg = legs[schedule.sweeps[sweep].device].findLast(({ start }) => start < t - INSTANT);
    return leg ? during(leg, t) : 0;
  };
  const departure = (sweep: number, t: number): number => {
    const leg = legs[schedule.sweeps[sweep].device].find(({ end }) => end > t + INSTANT);
    return leg ? during(leg, t) : duration;
  };
  const framesOf = ({ step, from, to }: Leg): Keyframe[] => [
    { t: step - 1, angle: from, on: true },
    { t: step, angle: to, on: true },
  ];
  return {
    ...schedule,
    duration,
    devices: schedule.devices.map((device, index) => ({
      ...device,
      maxSpeed: LONGEST_LEG,
      keyframes: [
        { ...device.keyframes[0], on: device.keyframes.some(({ on }) => on) },
        ...legs[index].flatMap(framesOf),
      ],
    })),
    sweeps: schedule.sweeps.map((sweep, index) => ({
      ...sweep,
      start: arrival(index, sweep.start),
      end: departure(index, sweep.end),
    })),
    pockets: schedule.pockets.map((pocket) => ({
      ...pocket,
      t: Math.max(...[pocket.sweep, ...(pocket.helpers ?? [])].map((sweep) => arrival(sweep, pocket.t))),
    })),
  };
}
