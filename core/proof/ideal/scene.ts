import { nearOrigin } from '../../geometry/origin.ts';
import { formatPoint, subtract, translate, type Point } from '../../geometry/point.ts';
import { signedArea, type Polygon } from '../../geometry/ring.ts';
import { Walls } from '../../geometry/walls.ts';
import { floorOf, type Schedule } from '../../schedule/schedule.ts';
import type { Problem } from '../problem.ts';

/** Metres. Edges this close together are one edge. */
export const TOLERANCE = 1e-6;

/** A schedule's geometry, moved next to the origin. */
export class Scene {
  readonly schedule: Schedule;
  readonly parts: Polygon[];
  readonly walls: Walls;
  /** For each device. */
  readonly places: Point[];
  private readonly origin: Point;

  constructor(schedule: Schedule) {
    const { origin, parts } = nearOrigin(floorOf(schedule));
    this.schedule = schedule;
    this.origin = origin;
    this.parts = parts.map((rings) =>
      rings.map((ring, index) => (signedArea(ring) > 0 === (index === 0) ? ring : ring.toReversed())),
    );
    this.walls = new Walls(this.parts);
    this.places = schedule.devices.map(({ x, y }) => this.local([x, y]));
  }

  local(point: Point): Point {
    return subtract(point, this.origin);
  }

  /** `describe` is given the place as it should be printed. */
  problem(place: Point, describe: (where: string) => string, more: Pick<Problem, 't' | 'device'> = {}): Problem {
    const at = translate(place, this.origin);
    return { message: describe(formatPoint(at)), at, ...more };
  }
}
