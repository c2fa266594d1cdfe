import { nearOrigin } from '../geometry/origin.ts';
import {
  boundingBox,
  distance,
  formatPoint,
  subtract,
  translate,
  type Point,
  type Segment,
} from '../geometry/point.ts';
import { edgesOf, type Polygon } from '../geometry/ring.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { CountedIndex, Effort } from './effort.ts';
import { partsOf } from './form.ts';
import type { Problem } from './problem.ts';

/** A schedule's geometry, moved next to the origin. */
export class Scene {
  readonly schedule: Schedule;
  readonly effort = new Effort();
  readonly parts: Polygon[];
  /** The floor is to the left of each. */
  readonly walls: CountedIndex<Segment>;
  /** For each device. */
  readonly places: Point[];
  /** Of the box round the floor. */
  readonly diameter: number;
  private readonly origin: Point;

  constructor(schedule: Schedule) {
    const { origin, parts } = nearOrigin(partsOf(schedule));
    const { minX, minY, maxX, maxY } = boundingBox(parts.flat(2));
    this.schedule = schedule;
    this.origin = origin;
    this.parts = parts;
    this.diameter = distance([minX, minY], [maxX, maxY]);
    this.walls = new CountedIndex(parts.flat().flatMap(edgesOf), (wall) => wall, this.effort);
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
