import { pointAt } from '../../geometry/angle.ts';
import { distanceToSegment, interpolate, type Point, type Segment } from '../../geometry/point.ts';
import { crosses } from '../../geometry/predicates.ts';
import { contains, edgesOf } from '../../geometry/ring.ts';
import { IDEAL_MODEL } from '../../schedule/hardware/device-model.ts';
import { DOOR_HEAD } from '../../schedule/hardware/optics.ts';
import type { Contact, Device, Slice } from '../../schedule/schedule.ts';
import { CountedIndex } from '../effort.ts';
import type { Problem } from '../problem.ts';
import { deviceProblem } from '../timelines.ts';
import { cornersOf, type BuiltSite } from './built-site.ts';
import { leavesOf } from './site-claims.ts';

/** Metres that sight keeps from an obstacle on top of the position error, so that no beam rests on a graze. */
const GRAZE = 1e-6;
/** Metres. With less reach than this, rounding would decide what a halo covers. */
const LEAST_REACH = 1e-3;

type WithLens = Exclude<Device, Contact>;

/** Every slice is really lit, wherever within the position error its lens is, and however it errs in aim. */
export function* sightProblems(site: BuiltSite): Generator<Problem> {
  const { scene } = site;
  const { devices, sweeps, pockets, shutDoors = [], intruderRadius, tolerances } = scene.schedule;
  const clearance = (tolerances?.position ?? 0) + GRAZE;
  if (site.reach < LEAST_REACH)
    yield { message: `An intruder of radius ${intruderRadius} m is lost in the position error.` };
  if (pockets.length > 0) yield { message: 'A schedule of version 2 has no pockets: its cells take them in.' };
  const low = [...scene.walls.items, ...leavesOf(scene, shutDoors)];
  const doorways = (scene.schedule.site?.doors ?? []).filter(({ entrance, secured }) => !entrance && !secured);
  const high = [
    ...low,
    ...leavesOf(
      scene,
      doorways.map(({ span }) => span),
    ),
  ];
  const [belowHeads, aboveHeads] = [low, high].map(
    (screens) => new CountedIndex(screens, (screen) => screen, scene.effort),
  );

  function* fanProblems(index: number, device: WithLens, slices: readonly Slice[], t: number): Generator<Problem> {
    const eye = scene.places[index];
    const fault = fanFault(device, slices);
    if (fault) return yield deviceProblem(device, t, fault);
    const height = device.mounting?.height ?? (scene.schedule.model ?? IDEAL_MODEL).mountingHeight;
    const screens = height > DOOR_HEAD ? aboveHeads : belowHeads;
    for (const [from, to, fromFar, toFar] of slices) {
      const triangle = [eye, pointAt(eye, from, fromFar), pointAt(eye, to, toFar)];
      const screen = screens.near(triangle, clearance).find((each) => gapBetween(triangle, each) < clearance);
      if (!screen) continue;
      const describe = (where: string): string =>
        `A wall or door at ${where} can hide part of its cell from ${device.id}.`;
      return yield scene.problem(interpolate(...screen, 0.5), describe, { t, device: device.id });
    }
  }

  for (const [index, device] of devices.entries()) {
    if (device.kind === 'contact') continue;
    if (!site.isOnFloor(scene.places[index])) yield deviceProblem(device, 0, 'stands outside the floor');
    else if (device.kind !== 'sweep') yield* fanProblems(index, device, device.field ?? [], 0);
  }
  for (const { device: index, slices, start } of sweeps) {
    const device = devices[index];
    if (device.kind === 'sweep' && slices.length > 0) yield* fanProblems(index, device, slices, start);
    else yield deviceProblem(device, start, 'has a sweep that it cannot run');
  }
}

function fanFault(device: WithLens, slices: readonly Slice[]): string | null {
  const { range, near = 0, width = 0, aimTolerance = 0, keyframes } = device;
  if (device.kind !== 'view' && aimTolerance > width / 2) return 'may be aimed off by more than half of its width';
  const half = { sweep: Infinity, fixed: 0, view: width >= 360 ? Infinity : width / 2 - aimTolerance }[device.kind];
  for (const [index, slice] of slices.entries()) {
    const [from, to, fromFar, toFar, fromNear, toNear] = slice;
    const inOrder = from <= to && to - from < 180 && (index === 0 || slices[index - 1][1] <= from);
    const isConvex = fromNear >= 0 && fromNear <= fromFar && toNear >= 0 && toNear <= toFar;
    if (!inOrder || !isConvex) return 'has a malformed slice';
    if (!(from >= keyframes[0].angle - half && to <= keyframes[0].angle + half)) return 'must see outside its field';
    if (range !== null && Math.max(fromFar, toFar) > range) return `must see past its range of ${range} m`;
    const [first, , , last] = cornersOf([0, 0], slice);
    if (distanceToSegment([0, 0], first, last) < near) return `must see into its blind patch of ${near} m`;
  }
  return null;
}

function gapBetween(triangle: Point[], screen: Segment): number {
  if (contains([triangle], screen[0])) return 0;
  let gap = Infinity;
  for (const edge of edgesOf(triangle)) {
    if (crosses(edge, screen)) return 0;
    const [a, b] = screen;
    gap = Math.min(gap, distanceToSegment(edge[0], a, b), distanceToSegment(a, ...edge), distanceToSegment(b, ...edge));
  }
  return gap;
}
