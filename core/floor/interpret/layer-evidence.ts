import type { Curve, Layer } from '../../drawing/drawing.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, distanceToSegment, type Point, type Segment } from '../../geometry/point.ts';
import { perimeter, signedArea, type Ring } from '../../geometry/ring.ts';
import { across, along, areParallel, lengthOf, linesOf, totalLength } from '../../geometry/segments.ts';
import type { LayerRoles } from '../floor.ts';
import type { Frame } from '../local-frame.ts';
import { liesBetweenJambs } from './joints.ts';
import { localCurves } from './local-curves.ts';
import { meaningOf, type Meaning } from './names.ts';
import { findSwings, isDoorSized, type Swing } from './swings.ts';
import { wallFaces } from './wall-faces.ts';

/** Square metres. */
const COLUMN_AREA = { least: 0.03, most: 1.5 };
/** Metres. Furniture and symbols are mostly made of lines shorter than `LONG_LINE`. */
const LONG_LINE = 1.3;
const SHORT_LINE = 0.3;
const SPECK = 0.15;
const JAMB_REACH = 0.22;

/** A layer and what is made of it so far. `open` means that its geometry may still decide. */
export interface RoledLayer extends LayerRoles {
  layer: Layer;
  source: 'user' | 'name' | 'geometry' | 'open';
  /** It holds other things too, so only its swings and the lines that fill gaps in walls count. */
  isSifted?: boolean;
}

/** What the lines of one layer say of it, in local metres. Each measure is taken when it is first asked for. */
export class LayerEvidence {
  readonly entry: RoledLayer;
  readonly meaning: Meaning | null;
  private readonly frame: Frame;
  private readonly measured: {
    curves?: Curve[];
    lines?: Segment[];
    long?: Segment[];
    length?: number;
    paired?: number;
    swings?: Swing[];
    index?: BoxIndex<Segment>;
  } = {};

  constructor(entry: RoledLayer, frame: Frame) {
    this.entry = entry;
    this.meaning = meaningOf(entry.name);
    this.frame = frame;
  }

  get curves(): Curve[] {
    this.measured.curves ??= localCurves(this.entry.layer.curves, this.frame, SPECK);
    return this.measured.curves;
  }

  /** The continuous lines that are long enough to be the face of a wall. */
  get lines(): Segment[] {
    this.measured.lines ??= this.curves.flatMap((curve) =>
      curve.dashed ? [] : linesOf(curve).filter((line) => lengthOf(line) >= SHORT_LINE),
    );
    return this.measured.lines;
  }

  get long(): Segment[] {
    this.measured.long ??= this.lines.filter((line) => lengthOf(line) >= LONG_LINE);
    return this.measured.long;
  }

  get length(): number {
    this.measured.length ??= totalLength(this.long);
    return this.measured.length;
  }

  /** The length of the long lines that run in pairs. */
  get paired(): number {
    this.measured.paired ??= totalLength([...wallFaces(this.long)]);
    return this.measured.paired;
  }

  get swings(): Swing[] {
    const { roles } = this.entry;
    const isDoorLayer = roles.includes('door') && !roles.includes('wall');
    this.measured.swings ??= findSwings(this.curves, isDoorLayer).filter((swing) => isDoorSized(swing, 1));
    return this.measured.swings;
  }

  get index(): BoxIndex<Segment> {
    this.measured.index ??= new BoxIndex(this.lines, (line) => line);
    return this.measured.index;
  }

  /** Whether a line of this layer ends at or passes a jamb of the door, and runs on beyond its swing. */
  reaches(jamb: Point, { hinge, width }: Swing): boolean {
    return this.index
      .near([jamb], JAMB_REACH)
      .some(
        (line) =>
          distanceToSegment(jamb, ...line) < JAMB_REACH && line.some((end) => distance(end, hinge) > 1.3 * width),
      );
  }
}

export function longLines({ curves }: Layer, toMetres: (point: Point) => Point): Segment[] {
  return curves
    .filter(({ kind, dashed }) => kind !== 'dimension' && !dashed)
    .flatMap(({ points, closed }) => linesOf({ closed, points: points.map(toMetres) }))
    .filter((line) => lengthOf(line) >= LONG_LINE);
}

/** Whether the line runs from one end of a wall to another, as a pane or a sill does. All in metres. */
export function fillsGap(
  line: Segment,
  walls: BoxIndex<Segment>,
  { isPrinted }: Pick<Layer, 'isPrinted'> = {},
): boolean {
  const length = lengthOf(line);
  if (length < 0.4) return false;
  if (isPrinted && liesBetweenJambs(line, walls)) return true;
  const near = line.map((end) => walls.near([end], 0.3));
  const meetsWalls = line.every((end, rank) => near[rank].some((wall) => distanceToSegment(end, ...wall) < 0.12));
  if (!meetsWalls) return false;
  const inLine = near.flat().filter((wall) => areParallel(line, wall) && Math.abs(across(wall, line[0])) < 0.3);
  const spans = inLine.map((wall) => wall.map((end) => along(line, end)).sort((a, b) => a - b));
  const runsOn = spans.some(([start, end]) => start < -0.15 || end > length + 0.15);
  return runsOn && !spans.some(([start, end]) => start < length / 2 && end > length / 2);
}

/** The closed curves that are as large as a column. */
export function postsAmong(curves: readonly Curve[], metresPerUnit: number): Curve[] {
  return curves.filter(({ closed, points }) => {
    const area = Math.abs(signedArea(points)) * metresPerUnit ** 2;
    return closed && area > COLUMN_AREA.least && area < COLUMN_AREA.most;
  });
}

export function holdsColumns(curves: readonly Curve[], metresPerUnit: number): boolean {
  const filled = postsAmong(curves, metresPerUnit).filter(({ kind, points }) => kind === 'fill' && isStout(points));
  return filled.length >= 4 && filled.length >= 0.45 * curves.length;
}

/** At least as compact as a rectangle of 1 by 3. */
function isStout(ring: Ring): boolean {
  return ring.length > 3 && perimeter(ring) ** 2 < 22 * Math.abs(signedArea(ring));
}
