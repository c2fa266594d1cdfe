import type { DrawingPoint, LocalPoint, MetrePoint } from '../geometry/frames.ts';
import { subtract, translate } from '../geometry/point.ts';
import type { Polygon } from '../geometry/ring.ts';
import type { Doubt, Mend, Region } from './floor.ts';
import { messageWording, wordPhrase, type Lead, type Phrase, type Term } from './phrase.ts';
import { thinOut } from '../geometry/segments.ts';

/** What lies farther than this from the middle of the walls is a stray. */
const REACH_METRES = 20_000;

/** The floor is found in local metres, near the origin, because survey coordinates would overflow Clipper's integers. */
export class Frame {
  readonly metresPerUnit: number;
  private readonly origin: MetrePoint;

  /** The origin is put amid `points`. */
  constructor(metresPerUnit: number, points: readonly DrawingPoint[]) {
    const sample = thinOut(points, 1000);
    const median = (axis: number): number =>
      Float64Array.from(sample, (point) => point[axis]).sort()[sample.length >> 1] ?? 0;
    this.metresPerUnit = metresPerUnit;
    this.origin = [Math.round(median(0) * metresPerUnit), Math.round(median(1) * metresPerUnit)];
  }

  readonly toLocal = ([x, y]: DrawingPoint): LocalPoint =>
    subtract([x * this.metresPerUnit, y * this.metresPerUnit], this.origin);

  /** Whether a point of the drawing is near enough to belong to the building. */
  isNear(point: DrawingPoint): boolean {
    return Math.hypot(...this.toLocal(point)) < REACH_METRES;
  }

  /** Rounded, for typing. */
  regionToDrawing([x0, y0, x1, y1]: Region): Region {
    const digits = Math.max(0, Math.ceil(Math.log10(this.metresPerUnit * 10)));
    const [low, high] = [this.toDrawing([x0, y0]), this.toDrawing([x1, y1])];
    const round = (value: number): number => Number(value.toFixed(digits));
    return [round(low[0]), round(low[1]), round(high[0]), round(high[1])];
  }

  readonly toMetres = (local: LocalPoint): MetrePoint => translate(local, this.origin);

  readonly toDrawing = (local: LocalPoint): DrawingPoint => {
    const [x, y] = this.toMetres(local);
    return [x / this.metresPerUnit, y / this.metresPerUnit];
  };

  readonly polygonToMetres = (polygon: Polygon): Polygon => polygon.map((ring) => ring.map(this.toMetres));

  /** `say` is given the place, to be said after "at" unless `lead` is another word. */
  doubt(
    kind: string,
    local: LocalPoint,
    say: (place: Term) => Phrase,
    { lead = 'at', outline, mend }: { lead?: Lead; outline?: Polygon; mend?: Mend } = {},
  ): Doubt {
    const at = this.toMetres(local);
    return {
      kind,
      ...this.word(say({ place: at, lead })),
      at,
      ...(outline && { outline: this.polygonToMetres(outline) }),
      ...(mend && { mend }),
    };
  }

  word(phrase: Phrase): { message: string; phrase: Phrase } {
    return { message: wordPhrase(phrase, messageWording(this.metresPerUnit)), phrase };
  }
}
