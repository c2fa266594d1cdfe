import { BoxIndex } from '../../geometry/box-index.ts';
import { cornersOf } from '../../geometry/boxes.ts';
import { grow } from '../../geometry/clip.ts';
import { Locator } from '../../geometry/polygon.ts';
import { edgesOf, type Polygon, type Ring } from '../../geometry/ring.ts';
import { groupBy } from '../../geometry/union-find.ts';
import { DOOR_HEAD } from '../../schedule/hardware/optics.ts';
import type { CoverSolver } from '../given/art-gallery.ts';
import { equipZone, type Design } from './equip-zone.ts';
import type { BuiltFloor } from './site/built-floor.ts';
import { OVERLAP } from './site/margins.ts';
import { areasOf, type PlacedDevice } from './site/placed-device.ts';
import { remainderOf } from './site/regions.ts';
import { pointsAlong } from './site/samples.ts';
import type { Survey } from './site/survey.ts';
import type { Zone, Zones } from './site/zone.ts';
import { straddleZone } from './straddle.ts';
import type { Manner } from './sweep/arrange.ts';
import { barPoints } from './sweep/barriers.ts';
import { guardTest } from './sweep/doors.ts';

/** Metres between the points at which the way out of a left-out room is barred. */
const PITCH = 0.02;

export interface Approach {
  design: Design;
  /** Sweepers go where the paper's RVS puts them, before any others are looked for. */
  straddles: boolean;
  manner: Manner;
  solver: CoverSolver | null;
}

/**
 * Devices that see all of the floor between them, the kept ones first. Zones are equipped one at a time, so the work
 * grows only as the floor does, and a zone that the kept devices cover is left as it is.
 */
export function equipFloor(survey: Survey, kept: readonly PlacedDevice[], approach: Approach): PlacedDevice[] {
  const { built } = survey;
  const zones = zonesOf(built);
  const devices = [...kept];
  devices.push(...barLeftOutRooms(survey, devices));
  const still = devices.filter(({ isSweeper }) => !isSweeper);
  const shares = zones.share(remainderOf(built.free, areasOf(still)));
  const keptSweepers = groupBy(
    devices.filter(({ isSweeper }) => isSweeper),
    ({ at }) => zones.at(at),
  );
  const alwaysWatched = new BoxIndex(alwaysWatchedOf(built), ([outer]) => outer);
  const keptStill = new BoxIndex(still, ({ box }) => cornersOf(box));
  const byZone = new Map<Zone, PlacedDevice[]>(zones.all.map((zone) => [zone, keptSweepers.get(zone) ?? []]));
  const zonesAtDoor = groupBy(
    zones.all.flatMap((zone) => zone.doors.map((door) => ({ zone, door }))),
    ({ door }) => door,
  );
  // A room can often hold its one door for nothing, so corridors come last, and take the doors that are left.
  const inOrder = zones.all.toSorted((a, b) => a.doors.length - b.doors.length);
  inOrder.forEach((zone, done) => {
    built.request.progress('Placing devices', done / inOrder.length);
    const neighbours = new Set(zone.doors.flatMap((door) => zonesAtDoor.get(door) ?? []).map((side) => side.zone));
    const settled = [...neighbours].filter((other) => other !== zone).flatMap((other) => byZone.get(other) ?? []);
    const region = remainderOf(shares.get(zone) ?? [], areasOf(settled.filter(({ isSweeper }) => !isSweeper)));
    if (region.length === 0) return;
    const guards = [...settled, ...keptStill.near(zone.outline[0])];
    const doors = zone.doors.filter((door) => !guards.some(guardTest(door, built.margins)));
    const own = byZone.get(zone) ?? [];
    const straddlers = approach.straddles && own.length === 0 ? straddleZone(survey, zone) : [];
    const watched: Ring[] = alwaysWatched.near(zone.outline[0]).flat();
    const task = { ...approach, zone, region, doors, alwaysWatched: watched, kept: [...own, ...straddlers] };
    const added = [...straddlers, ...equipZone(survey, task, approach.design)];
    byZone.set(zone, [...own, ...added]);
    devices.push(...added);
  });
  return devices;
}

/** Open doorways part the zones too, if no camera is low enough to look through one. */
export function zonesOf({ models, low, high }: BuiltFloor): Zones {
  const cameras = models.filter(({ kind }) => kind === 'sweep' || kind === 'view');
  return cameras.every(({ height }) => height > DOOR_HEAD) ? high : low;
}

function alwaysWatchedOf(built: BuiltFloor): Polygon[] {
  const maySweepPrivate = built.modelsOf('sweep').some(({ makesPicture }) => !makesPicture);
  const waysIn = built.rooms('way-in').flatMap((room) => grow(room, 2 * OVERLAP));
  return [...waysIn, ...(maySweepPrivate ? [] : built.rooms('private'))];
}

function barLeftOutRooms(survey: Survey, devices: readonly PlacedDevice[]): PlacedDevice[] {
  const { built } = survey;
  const rooms = built.rooms('left-out');
  if (rooms.length === 0) return [];
  const centres = new Locator(built.centres, (part) => part);
  const still = devices.filter(({ isSweeper }) => !isSweeper);
  const barriers: PlacedDevice[] = [];
  for (const edge of rooms.flat().flatMap(edgesOf)) {
    const points = pointsAlong(edge, PITCH).filter((point) => centres.at(point));
    const open = points.filter((point) => ![...still, ...barriers].some((device) => device.catches(point)));
    barriers.push(...barPoints(survey, open));
  }
  return barriers;
}
