import { orRefusal } from './compare.ts';
import type { Drawing } from '../drawing/index.ts';
import { describePlace, findFloor, type Door, type Floor, type FloorOptions } from '../floor/index.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { distanceToSegment, interpolate, type Point, type Segment } from '../geometry/point.ts';
import { edgesOf } from '../geometry/ring.ts';
import type { PlanOptions } from './plan-options.ts';
import { plan } from './plan.ts';
import { silently, type Progress } from '../support/progress.ts';
import { isIdle, type Schedule } from '../schedule/schedule.ts';

/** The doors tried, times the floor's corners, stay under this, within the two counts below. */
const WORK_LIMIT = 12_000;
const FEWEST_TRIED = 3;
const MOST_TRIED = 24;

/** Metres from the end of a door within which a wall is its jamb, or a fixed beam stands in it. */
const AT_JAMB = 0.4;

export interface DoorAdvice {
  door: Door;
  /** The point to add to `FloorOptions.securedDoors`, in drawing units. */
  securedAt: Point;
  place: string;
  /** Devices, if this door alone is secured. The savings of several doors need not add up. */
  saves: number;
}

/** The open doors whose securing saves devices, the best first. Each saving is that of a proved plan. */
export function doorsWorthSecuring(
  drawing: Drawing,
  floorOptions: FloorOptions,
  floor: Floor,
  planOptions: Partial<PlanOptions>,
  progress: Progress = silently,
): DoorAdvice[] {
  if (!floor.doors.some(isOpen)) return [];
  const before = plan(floor, planOptions, progress);
  const doors = shortlist(floor, before);
  const advice = doors.flatMap((door, index) => {
    const told: Progress = () => progress(`Trying ${doors.length} doors secured`, index / doors.length);
    const middle = interpolate(...door.span, 0.5);
    const securedAt: Point = [middle[0] / floor.metresPerUnit, middle[1] / floor.metresPerUnit];
    const securedDoors = [...(floorOptions.securedDoors ?? []), securedAt];
    const after = orRefusal(() => plan(findFloor(drawing, { ...floorOptions, securedDoors }, told), planOptions, told));
    const saves = after instanceof Error ? 0 : working(before) - working(after);
    return saves > 0 ? [{ door, securedAt, place: describePlace(floor, middle), saves }] : [];
  });
  return advice.sort((a, b) => b.saves - a.saves);
}

/** Doors on loops come first, and among them those that hold a fixed beam. */
function shortlist({ parts, doors }: Floor, { devices }: Schedule): Door[] {
  const walls = new BoxIndex(
    parts.flat().flatMap((ring) => edgesOf(ring).map((edge) => ({ ring, edge }))),
    ({ edge }) => edge,
  );
  const ringAt = (jamb: Point): unknown =>
    walls
      .near([jamb], AT_JAMB)
      .sort((a, b) => distanceToSegment(jamb, ...a.edge) - distanceToSegment(jamb, ...b.edge))
      .at(0)?.ring;
  // Shutting a door between two rings joins them, which leaves one hole fewer.
  const isOnLoop = ([from, to]: Segment): boolean => ringAt(from) !== ringAt(to);
  const beams = devices.filter(({ kind }) => kind === 'fixed');
  const holdsBeam = (span: Segment): boolean => beams.some(({ x, y }) => distanceToSegment([x, y], ...span) <= AT_JAMB);
  const affordable = Math.floor(WORK_LIMIT / walls.items.length);
  return doors
    .filter(isOpen)
    .map((door) => ({ door, promise: 2 * Number(isOnLoop(door.span)) + Number(holdsBeam(door.span)) }))
    .sort((a, b) => b.promise - a.promise)
    .slice(0, Math.min(MOST_TRIED, Math.max(FEWEST_TRIED, affordable)))
    .map(({ door }) => door);
}

function isOpen({ entrance, secured }: Door): boolean {
  return !entrance && !secured;
}

function working({ devices }: Schedule): number {
  return devices.filter((device) => !isIdle(device)).length;
}
