import { InputError } from '../errors.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../geometry/point.ts';
import { totalArea, type Polygon } from '../geometry/ring.ts';
import type { Brief } from './brief.ts';
import { Joins, OpenFloor } from './chords.ts';
import { withCornersAt } from './corners.ts';
import { groundOf, needsBeam } from './ground.ts';
import type { Guard } from './guard.ts';
import { runOwss } from './owss.ts';
import { stationOf, type Site } from './site.ts';
import type { BlindSpace } from './sweep-log.ts';

/** The most sweeps tried in the search for spare devices, times the devices. */
const SPARING_BUDGET = 4000;

/** A given device that holds a chord instead of sweeping. */
interface Holder {
  guard: Guard;
  chord: Segment;
}

/** The given devices on their floor. Holes are cut by those that can be spared, and the rest by new fixed beams. */
export function siteOf(brief: Brief): Site {
  const parts = withCornersAt(
    brief.parts,
    brief.guards.map(({ at }) => at),
  );
  let holders: Holder[] = [];
  let site = siteHeldBy(holders, parts, brief);
  if (site.ground.fixedBeams.length === 0) return site;

  const log = runOwss(site, 'most');
  const used = new Set(log.tree.sweeps.map(({ mount }) => mount));
  const idleFirst = [...brief.guards.keys()]
    .filter((uid) => site.stations[uid].sight.onWall)
    .sort((a, b) => Number(used.has(a)) - Number(used.has(b)))
    .map((uid) => ({ ...brief.guards[uid], at: site.stations[uid].sight.eye }))
    .slice(0, Math.ceil(SPARING_BUDGET / brief.guards.length));
  const newBeams = ({ ground, beamIds = [] }: Site): number => ground.fixedBeams.length - beamIds.length;
  const floor = new OpenFloor(parts);
  let joins = new Joins();
  for (const [step, guard] of idleFirst.entries()) {
    brief.progress('Looking for spare devices', step / idleFirst.length);
    const joined = new Joins(joins);
    const chord = newBeams(site) > 0 && takeShortestChord(floor, guard.at, joined);
    if (!chord) continue;
    const trial = siteHeldBy([...holders, { guard, chord }], parts, brief);
    if (newBeams(trial) >= newBeams(site)) continue;
    const blind = runOwss(trial, 'most').blind;
    if (blind.length > log.blind.length || blindArea(blind) > blindArea(log.blind) + 1e-6) continue;
    [site, holders, joins] = [trial, [...holders, { guard, chord }], joined];
  }
  return site;
}

function siteHeldBy(holders: Holder[], parts: Polygon[], { guards, intruderRadius, describe }: Brief): Site {
  // A chord that touches a device takes away part of its view.
  const costOf = (chord: Segment): number => {
    const touches = guards.some(({ at }) => distanceToSegment(at, ...chord) < 1e-4);
    return distance(...chord) * (touches ? 4 : 1) + (needsBeam(chord, intruderRadius) ? 1e3 : 0);
  };
  const ground = groundOf(
    parts,
    intruderRadius,
    costOf,
    holders.map(({ chord }) => chord),
  );
  const beamIds = holders.map(({ guard }) => guard.id);
  const stations = guards
    .filter(({ id }) => !beamIds.includes(id))
    .map((guard) => {
      const station = stationOf(ground, guard);
      if (!station) throw new InputError(`Device "${guard.id}" at ${describe(guard.at)} is not on the floor.`);
      return station;
    });
  return { ground, stations, beamIds };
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
