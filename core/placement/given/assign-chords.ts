import { InputError } from '../../support/errors.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { totalArea, type Polygon } from '../../geometry/ring.ts';
import { shaken, type PlacementRequest } from '../request.ts';
import { Joins, OpenFloor } from '../holes/chords.ts';
import { withCornersAt } from '../holes/corners.ts';
import { prepareFloor, needsBeam } from '../cells/prepared-floor.ts';
import type { GivenDevice } from '../given-device.ts';
import { runOwss } from './owss.ts';
import { sightedDevice, type EquippedFloor } from './equipped-floor.ts';
import type { BlindSpace } from './sweep-log.ts';

/** The most sweeps tried in the search for spare devices, times the devices. */
const SPARING_BUDGET = 4000;

/** A given device that holds a chord instead of sweeping. */
interface Holder {
  guard: GivenDevice;
  chord: Segment;
}

/** The given devices on their floor. Holes are cut by those that can be spared, and the rest by new fixed beams. */
export function equipFloor(request: PlacementRequest): EquippedFloor {
  const parts = withCornersAt(
    request.parts,
    request.guards.map(({ at }) => at),
  );
  let holders: Holder[] = [];
  let equipped = siteHeldBy(holders, parts, request);
  if (equipped.prepared.fixedBeams.length === 0) return equipped;

  const log = runOwss(equipped, 'most');
  const used = new Set(log.tree.sweeps.map(({ sweeper }) => sweeper));
  const idleFirst = [...request.guards.keys()]
    .filter((uid) => equipped.devices[uid].sight.onWall)
    .sort((a, b) => Number(used.has(a)) - Number(used.has(b)))
    .map((uid) => ({ ...request.guards[uid], at: equipped.devices[uid].sight.eye }))
    .slice(0, Math.ceil(SPARING_BUDGET / request.guards.length));
  const newBeams = ({ prepared, beamIds = [] }: EquippedFloor): number => prepared.fixedBeams.length - beamIds.length;
  const floor = new OpenFloor(parts);
  let joins = new Joins();
  for (const [step, guard] of idleFirst.entries()) {
    request.progress('Looking for spare devices', step / idleFirst.length);
    const joined = new Joins(joins);
    const chord = newBeams(equipped) > 0 && takeShortestChord(floor, guard.at, joined);
    if (!chord) continue;
    const trial = siteHeldBy([...holders, { guard, chord }], parts, request);
    if (newBeams(trial) >= newBeams(equipped)) continue;
    const blind = runOwss(trial, 'most').blind;
    if (blind.length > log.blind.length || blindArea(blind) > blindArea(log.blind) + 1e-6) continue;
    [equipped, holders, joins] = [trial, [...holders, { guard, chord }], joined];
  }
  return equipped;
}

function siteHeldBy(
  holders: Holder[],
  parts: Polygon[],
  { guards, intruderRadius, describe, shake }: PlacementRequest,
): EquippedFloor {
  // A chord that touches a device takes away part of its view.
  const costOf = (chord: Segment): number => {
    const touches = guards.some(({ at }) => distanceToSegment(at, ...chord) < 1e-4);
    return shaken(distance(...chord), { shake }) * (touches ? 4 : 1) + (needsBeam(chord, intruderRadius) ? 1e3 : 0);
  };
  const prepared = prepareFloor(
    parts,
    intruderRadius,
    costOf,
    holders.map(({ chord }) => chord),
  );
  const beamIds = holders.map(({ guard }) => guard.id);
  const devices = guards
    .filter(({ id }) => !beamIds.includes(id))
    .map((guard) => {
      const device = sightedDevice(prepared, guard);
      if (!device) throw new InputError(`Device "${guard.id}" at ${describe(guard.at)} is not on the floor.`);
      return device;
    });
  return { prepared, devices, beamIds };
}

/** To the nearest corner in view on a ring that is not yet joined to the device's own. */
function takeShortestChord(floor: OpenFloor, from: Point, joins: Joins): Segment | undefined {
  const corners = new Set(floor.mesh.points);
  return (floor.visibility.from(from) ?? [])
    .filter((point) => corners.has(point))
    .sort((a, b) => distance(from, a) - distance(from, b))
    .map((corner) => floor.linkOf([from, corner]))
    .find((link) => joins.take(link, () => floor.isFree(link)))?.chord;
}

function blindArea(blind: BlindSpace[]): number {
  return totalArea(blind.map(({ ring }) => [ring]));
}
