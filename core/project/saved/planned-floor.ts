import type { Floor, FloorOptions } from '../../floor/index.ts';
import { boundingBox, distance, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { contains } from '../../geometry/ring.ts';
import { linesOf, middleOf } from '../../geometry/segments.ts';
import { Walls } from '../../geometry/walls.ts';
import { floorOf, type Schedule } from '../../schedule/schedule.ts';
import type { SavedPlan, Storey } from '../project.ts';
import { storeFloor } from '../stored-floor.ts';

/** Metres. A place this near to the floor's edge may lie on either side of it. */
const EDGE = 0.1;
/** Metres. A secured door, and the place of a doubt about an edit, are this near to the edit. */
const REACH = 1;

/**
 * Version 1 stored no floor, but a plan's schedule holds the one that it was made for. It did not record which edits
 * that floor had, so it is taken unless an edit plainly came later: the plan was then out of date, and stays so.
 */
export function withPlannedFloor(storey: Storey): Storey {
  const { plan, edits } = storey;
  if (!plan || storey.floor) return storey;
  const floor = floorInSchedule(plan.schedule);
  const isWhole =
    floor.parts.length > 0 && floor.parts.every((part) => part.length > 0 && part.every((ring) => ring.length >= 3));
  if (!isWhole || hasLaterEdit(floor, edits) || mountsWhereForbidden(plan, edits)) return storey;
  return { ...storey, floor: { ...storeFloor(storey, floor), isIncomplete: true, fingerprint: plan.madeFrom.floor } };
}

/** As much of its floor as a schedule records. */
export function floorInSchedule(schedule: Schedule): Floor {
  const { source, site } = schedule;
  const parts = floorOf(schedule);
  return {
    parts,
    metresPerUnit: source.metresPerUnit,
    unitReason: 'as in the saved plan',
    layers: [],
    doors: site?.doors ?? [],
    doubts: (site?.doubts ?? []).map(({ places, ...doubt }) =>
      places.length > 0 ? { ...doubt, places: places.map((at) => ({ at })) } : doubt,
    ),
    rooms: site?.rooms ?? parts.map((outline) => ({ name: null, outline })),
    unmountable: [],
    plans: [],
  };
}

function hasLaterEdit(floor: Floor, edits: FloorOptions): boolean {
  const { metresPerUnit, parts, doors, doubts } = floor;
  if ((edits.metresPerUnit ?? metresPerUnit) !== metresPerUnit) return true;
  const toMetres = ([x, y]: Point): Point => [x * metresPerUnit, y * metresPerUnit];
  const walls = new Walls(parts);
  const isClear = (at: Point): boolean => walls.near([at], EDGE).every((wall) => distanceToSegment(at, ...wall) > EDGE);
  const isFloor = (at: Point): boolean => parts.some((part) => contains(part, at));
  const isOpenFloor = (at: Point): boolean => isClear(at) && isFloor(at);
  const isUnsecuredDoor = (at: Point): boolean => {
    const near = doors.filter(({ span }) => distanceToSegment(at, ...span) < REACH);
    return near.length > 0 && near.every(({ secured, entrance }) => !secured && !entrance);
  };
  const openings = (edits.openings ?? []).map(([from, to]): Segment => [toMetres(from), toMetres(to)]);
  const wallMiddles = (edits.addedWalls ?? [])
    .flatMap((points) => linesOf({ points: points.map(toMetres), closed: false }).map(middleOf))
    .filter((at) => openings.every((opening) => distanceToSegment(at, ...opening) > REACH));
  const unmet = [
    ...(edits.inside ?? []).map(toMetres).filter((at) => isClear(at) && !isFloor(at)),
    ...(edits.outside ?? []).map(toMetres).filter(isOpenFloor),
    ...(edits.securedDoors ?? []).map(toMetres).filter(isUnsecuredDoor),
    ...wallMiddles.filter(isOpenFloor),
    ...openings
      .map(middleOf)
      .filter((at) => !isFloor(at) && doors.every(({ span }) => distanceToSegment(at, ...span) > REACH)),
  ];
  // An edit that had no effect when the plan was made has a doubt that says so.
  const idle = doubts.filter(({ kind }) => kind === 'unmet-edit').flatMap((doubt) => [doubt, ...(doubt.places ?? [])]);
  const isLater = (place: Point): boolean => idle.every(({ at }) => distance(at, place) > REACH);
  return unmet.some(isLater) || leavesRegion(floor, edits);
}

/** The planner puts no device on a forbidden stretch, but at its ends, so such a stretch came after the plan. */
function mountsWhereForbidden({ schedule, madeFrom }: SavedPlan, { forbidden = [] }: FloorOptions): boolean {
  if (madeFrom.settings.mountAnywhere) return false;
  const { metresPerUnit } = schedule.source;
  const given = new Set(madeFrom.given.guards.map(({ id }) => id));
  const places = schedule.devices.filter(({ id }) => !given.has(id)).map(({ x, y }): Point => [x, y]);
  return forbidden.some((stretch) => {
    const [from, to] = stretch.map(([x, y]): Point => [x * metresPerUnit, y * metresPerUnit]);
    const isWithin = (at: Point): boolean => Math.min(distance(at, from), distance(at, to)) > EDGE;
    return places.some((at) => distanceToSegment(at, from, to) < EDGE / 10 && isWithin(at));
  });
}

function leavesRegion({ parts, metresPerUnit }: Floor, { region }: FloorOptions): boolean {
  if (!region) return false;
  const [x0, y0, x1, y1] = region.map((units) => units * metresPerUnit);
  const box = boundingBox([
    [x0, y0],
    [x1, y1],
  ]);
  // A wall that starts in the region may be kept whole, so only a part that lies wholly outside counts.
  return parts.some(([outer]) => {
    const { minX, minY, maxX, maxY } = boundingBox(outer);
    return minX > box.maxX || maxX < box.minX || minY > box.maxY || maxY < box.minY;
  });
}
