import { degreesToward } from '../geometry/angle.ts';
import { translate, type Point } from '../geometry/point.ts';
import type { Polygon } from '../geometry/ring.ts';
import { stopAt } from './timing/course.ts';
import type { Device, Keyframe, Schedule, SmallPocket, Sweep } from './schedule.ts';
import { parentOf, type SweepTree } from './sweep-tree.ts';
import type { TimedTree } from './timing/timing.ts';

/** A sweep tree in motion, whether a timetable moved it or agents did. */
export interface Performance {
  tree: SweepTree;
  duration: number;
  /** The clock error that was allowed for. Agents allow for none. */
  margin?: number;
  /** For each sweeper. */
  keyframes: Keyframe[][];
  /** For each sweep. */
  windows: { start: number; end: number }[];
  /** When a sweep's beam first reaches an angle. */
  reaches(sweep: number, angle: number): number;
}

export interface Setting {
  parts: readonly Polygon[];
  /** Where the tree's origin lies on the floor. */
  origin: Point;
  metresPerUnit: number;
  strategy: string;
  timing: string;
  speed: number;
  range: number | null;
  intruderRadius: number;
}

export function assemble({ tree, duration, keyframes, windows, reaches }: Performance, setting: Setting): Schedule {
  const { origin } = setting;
  const taken = new Set([...tree.sweepers.map(({ id }) => id), ...(tree.beamIds ?? [])]);
  const counts = { S: 0, F: 0 };
  const freshId = (prefix: 'S' | 'F'): string => {
    while (taken.has(`${prefix}${++counts[prefix]}`));
    return `${prefix}${counts[prefix]}`;
  };
  const device = (id: string, kind: 'sweep' | 'fixed', at: Point, frames: Keyframe[]): Device => {
    const [x, y] = translate(at, origin);
    return { id, kind, x, y, maxSpeed: setting.speed, range: setting.range, keyframes: frames };
  };
  const devices = [
    ...tree.sweepers.map(({ at, id }, sweeper) => device(id ?? freshId('S'), 'sweep', at, keyframes[sweeper])),
    ...tree.fixedBeams.map(([at, aim], beam) =>
      device(tree.beamIds?.[beam] ?? freshId('F'), 'fixed', at, [{ t: 0, angle: degreesToward(at, aim), on: true }]),
    ),
  ];
  const sweeps = tree.sweeps.map(({ sweeper, slices }, sweep): Sweep => ({
    device: sweeper,
    parent: parentOf(tree, sweep),
    ...windows[sweep],
    slices,
  }));
  const pockets = tree.pockets.map(({ ring, closers }): SmallPocket => {
    const t = Math.max(...closers.map(({ sweep, angle }) => reaches(sweep, angle)));
    const [sweep, ...helpers] = new Set(closers.map((closer) => closer.sweep));
    return { sweep, ...(helpers.length > 0 && { helpers }), t, ring: ring.map((point) => translate(point, origin)) };
  });
  return { ...bareSchedule(setting, duration), devices, sweeps, pockets };
}

/** A schedule of the floor that has no devices yet. */
export function bareSchedule(setting: Setting, duration: number): Schedule {
  const { strategy, timing, intruderRadius } = setting;
  return {
    format: 'searchlight-schedule',
    version: 1,
    units: 'm',
    strategy,
    timing,
    duration,
    intruderRadius,
    source: { metresPerUnit: setting.metresPerUnit },
    floor: { type: 'MultiPolygon', coordinates: setting.parts.map((rings) => rings.map((ring) => [...ring, ring[0]])) },
    devices: [],
    sweeps: [],
    pockets: [],
  };
}

/** Each device comes on when it is aimed for a sweep, goes dark when that is over, and at once aims for the next. */
export function perform({ course: { tree, stops }, timetable }: TimedTree): Performance {
  const { directions, arrival, departure, duration, margin } = timetable;
  const order = (sweep: number): number[] =>
    directions[sweep] ? [...stops[sweep].keys()].reverse() : [...stops[sweep].keys()];
  const framesOf = (sweep: number): Keyframe[] => {
    const frames = order(sweep).flatMap((stop) => {
      const times = new Set([arrival(sweep, stop), departure(sweep, stop)]);
      return [...times].map((t) => ({ t, angle: stops[sweep][stop], on: true }));
    });
    if (frames.length === 1) frames.push({ ...frames[0] });
    frames[frames.length - 1].on = false;
    return frames;
  };
  const frames = tree.sweeps.map((_, sweep) => framesOf(sweep));
  return {
    tree,
    duration,
    margin,
    keyframes: timetable.turns.map((sweeps) =>
      sweeps.length > 0 ? sweeps.flatMap((sweep) => frames[sweep]) : [{ t: 0, angle: 0, on: false }],
    ),
    windows: frames.map((own) => ({ start: own[0].t, end: own[own.length - 1].t })),
    reaches(sweep, angle) {
      const angles = stops[sweep];
      const low = stopAt(angles, angle);
      if (angle - angles[low] < 1e-6 || low === angles.length - 1) return arrival(sweep, low);
      const [from, to] = directions[sweep] ? [low + 1, low] : [low, low + 1];
      const fraction = (angle - angles[from]) / (angles[to] - angles[from]);
      return departure(sweep, from) + fraction * (arrival(sweep, to) - departure(sweep, from));
    },
  };
}
