import { degreesToward, pointAt, RADIANS_PER_DEGREE, unwrapNear } from '../../geometry/angle.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, distanceToSegment, interpolate, type Point, type Segment } from '../../geometry/point.ts';
import { crosses, crossingFraction } from '../../geometry/predicates.ts';
import { across, along, lengthOf, pointBeside } from '../../geometry/segments.ts';
import type { Walls } from '../../geometry/walls.ts';
import { DOOR_HEAD } from '../hardware/optics.ts';
import type { Device, Schedule, StillView, SweepingDevice } from '../schedule.ts';
import type { NamedDoor } from './site-names.ts';

/** Metres. */
export const AT_WALL = 1e-3;
/** Metres. A nearer landmark gives a poor aim. */
export const NEAREST_LANDMARK = 1;
/** Degrees by which walls must turn for an installer to see a corner there. */
const LEAST_TURN = 30;
/** Metres. A wall farther than this from the lens is no guide to sight along. */
const GUIDE_REACH = 1.5;
/** Metres. Two walls this long make a corner of a room, which is not mistaken for a jamb or a step beside it. */
const ROOM_SIDE = 0.4;

export interface Lens {
  eye: Point;
  height: number;
}

/** What a lens really sees, and so what it can be aimed at. A shut door stops sight, and so does the wall over a doorway. */
export class Sightlines {
  private readonly walls: Walls;
  private readonly doors: BoxIndex<NamedDoor>;

  constructor(walls: Walls, doors: readonly NamedDoor[]) {
    this.walls = walls;
    this.doors = new BoxIndex(
      doors.filter(({ state }) => state !== 'entrance' && state !== 'secured'),
      ({ span }) => span,
    );
  }

  /** Where sight ends at an angle. */
  end({ eye, height }: Lens, degrees: number, range: number | null = null): Point {
    const ray = this.walls.beam(eye, degrees, range);
    const fractions = this.doors
      .near(ray)
      .filter(({ span, state }) => (state !== 'held open' || height > DOOR_HEAD) && crosses(ray, span))
      .map(({ span }) => crossingFraction(ray, span));
    return fractions.length > 0 ? interpolate(...ray, Math.min(...fractions)) : ray[1];
  }

  /** The point is in sight from the lens's stated place, and from `error` to either side of it. */
  sees({ eye, height }: Lens, point: Point, error: number): boolean {
    return [0, error, -error].every((aside) => {
      const from = pointBeside([eye, point], 0, aside);
      const end = this.end({ eye: from, height }, degreesToward(from, point));
      return distance(from, end) >= distance(from, point) - AT_WALL;
    });
  }

  wallsAt(point: Point): Segment[] {
    return this.walls.near([point], AT_WALL).filter((wall) => distanceToSegment(point, ...wall) <= AT_WALL);
  }

  isCorner(point: Point): boolean {
    const headings = this.wallsAt(point).map((wall) => degreesToward(...wall));
    return headings.some((heading) => Math.abs(unwrapNear(heading, headings[0]) - headings[0]) >= LEAST_TURN);
  }

  isRoomCorner(point: Point): boolean {
    return this.isCorner(point) && this.wallsAt(point).every((wall) => lengthOf(wall) >= ROOM_SIDE);
  }

  /** The ends of the walls round some points. */
  wallEndsNear(points: readonly Point[]): Point[] {
    return this.walls.near(points, GUIDE_REACH).map(([start]) => start);
  }

  /** The farthest points in sight on the lines through the lens that are parallel to a wall beside it, as far as that runs. */
  marksAlongWalls(lens: Lens): Point[] {
    const { eye } = lens;
    return this.wallsBeside(eye).flatMap((wall) => {
      const [heading, ahead] = [degreesToward(...wall), along(wall, eye)];
      const runs = [
        [heading, lengthOf(wall) - ahead],
        [heading + 180, ahead],
      ];
      return runs.map(([degrees, run]) => pointAt(eye, degrees, distance(eye, this.end(lens, degrees, run))));
    });
  }

  /** The nearest wall that runs parallel to the whole line from the lens to a mark. */
  guideFor(eye: Point, mark: Point): Segment | undefined {
    return this.wallsBeside(eye).find(
      (wall) =>
        Math.abs(across(wall, mark) - across(wall, eye)) <= AT_WALL / 10 &&
        distanceToSegment(mark, ...wall) <= across(wall, eye) + AT_WALL / 10,
    );
  }

  private wallsBeside(eye: Point): Segment[] {
    const isBeside = (wall: Segment): boolean =>
      across(wall, eye) > 0 &&
      across(wall, eye) <= GUIDE_REACH &&
      along(wall, eye) >= 0 &&
      along(wall, eye) <= lengthOf(wall) &&
      this.walls.cast(eye, degreesToward(...wall) - 90) >= across(wall, eye) - AT_WALL;
    return this.walls
      .near([eye], GUIDE_REACH)
      .filter(isBeside)
      .sort((a, b) => across(a, eye) - across(b, eye));
  }
}

/**
 * Metres. A lens that is ε off its place, and zeroed on a landmark at distance d, points asin(ε / d) off. That and its
 * own pointing error must stay within what the proof covers. Infinite where nothing is left over for it. A fixed beam
 * is aimed at its own far end, so that all of it is within ε of its place.
 */
export function leastLandmarkDistance(device: Device, schedule: Schedule): number {
  const position = schedule.tolerances?.position ?? 0;
  if (position === 0 || device.kind === 'contact' || device.kind === 'fixed') return 0;
  const spare = spareAimOf(device, schedule);
  return spare > 0 ? position / Math.sin(Math.min(90, spare) * RADIANS_PER_DEGREE) : Infinity;
}

/** Degrees: the error in aim that the proof covers, less the device's own. */
export function spareAimOf(device: SweepingDevice | StillView, { tolerances, model }: Schedule): number {
  const { width = model?.beamWidth ?? 0, pointingError = model?.pointingError ?? 0 } = device;
  return (device.aimTolerance ?? Math.min(width / 2, tolerances?.pointing ?? 0)) - pointingError;
}
