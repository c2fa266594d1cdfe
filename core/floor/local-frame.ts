import { formatPoint, subtract, translate, type Point } from '../geometry/point.ts';
import type { Polygon } from '../geometry/ring.ts';
import type { Doubt, Mend, Region } from './floor.ts';
import { thinOut } from '../geometry/segments.ts';

/** What lies farther than this from the middle of the walls is a stray. */
const REACH_METRES = 20_000;

/** The floor is found in local metres, near the origin, because survey coordinates would overflow Clipper's integers. */
export class Frame {
  readonly metresPerUnit: number;
  private readonly origin: Point;

  /** The origin is put amid `points`, which are in drawing units. */
  constructor(metresPerUnit: number, points: readonly Point[]) {
    const sample = thinOut(points, 1000);
    const median = (axis: number): number =>
      Float64Array.from(sample, (point) => point[axis]).sort()[sample.length >> 1] ?? 0;
    this.metresPerUnit = metresPerUnit;
    this.origin = [Math.round(median(0) * metresPerUnit), Math.round(median(1) * metresPerUnit)];
  }

  readonly toLocal = ([x, y]: Point): Point => subtract([x * this.metresPerUnit, y * this.metresPerUnit], this.origin);

  /** Whether a point of the drawing is near enough to belong to the building. */
  isNear(point: Point): boolean {
    return Math.hypot(...this.toLocal(point)) < REACH_METRES;
  }

  /** Rounded, for typing. */
  regionToDrawing([x0, y0, x1, y1]: Region): Region {
    const digits = Math.max(0, Math.ceil(Math.log10(this.metresPerUnit * 10)));
    const [low, high] = [this.toDrawing([x0, y0]), this.toDrawing([x1, y1])];
    const round = (value: number): number => Number(value.toFixed(digits));
    return [round(low[0]), round(low[1]), round(high[0]), round(high[1])];
  }

  readonly toMetres = (local: Point): Point => translate(local, this.origin);

  readonly toDrawing = (local: Point): Point => {
    const [x, y] = this.toMetres(local);
    return [x / this.metresPerUnit, y / this.metresPerUnit];
  };

  readonly polygonToMetres = (polygon: Polygon): Polygon => polygon.map((ring) => ring.map(this.toMetres));

  /** `say` is given the place as the flags take it. */
  doubt(
    kind: string,
    local: Point,
    say: (place: string) => string,
    extra: { outline?: Polygon; mend?: Mend } = {},
  ): Doubt {
    const doubt = { kind, message: say(formatPoint(this.toDrawing(local))), at: this.toMetres(local), ...extra };
    return extra.outline ? { ...doubt, outline: this.polygonToMetres(extra.outline) } : doubt;
  }
}
