import type {
  IArcEntity,
  ICircleEntity,
  IEllipseEntity,
  IEntity,
  IInsertEntity,
  ILineEntity,
  IMtextEntity,
  IPoint,
  IPointEntity,
  ISolidEntity,
  ITextEntity,
} from 'dxf-parser';
import type { Point } from '../../../geometry/point.ts';
import type { Ring } from '../../../geometry/ring.ts';
import { anticlockwiseSweep, circularArc, DEGREE, ellipticArc, line, TURN } from '../../arcs.ts';
import type { Curve, Label } from '../../drawing.ts';
import type { HandledEntity } from './handlers.ts';
import { maskOutline } from './outline.ts';
import { plainMtext, plainText } from './plain-text.ts';
import { faceOutline, POLYFACE_MESH, POLYGON_MESH, POLYLINE_3D } from './polyline.ts';
import type { DxfRecord } from '../records/records.ts';
import * as affine from '../../transform.ts';

const IN_OWN_PLANE = new Set(['ARC', 'CIRCLE', 'LWPOLYLINE', 'INSERT', 'SOLID', 'TRACE', 'HATCH', 'TEXT', 'ATTRIB']);
const INVISIBLE_ATTRIBUTE = 1;
/** The z of a normal that is upright but for rounding. */
const UPRIGHT = 0.9999;
/** Exporters round 2π, some to four places. */
const WHOLE_ELLIPSE_SLACK = 1e-4;

/** An entity in the coordinates of the block that holds it. */
export interface Entity {
  type: string;
  layer: string;
  lineType: string;
  elevation: number;
  shape: Shape;
}

export type Shape =
  | { is: 'curves'; curves: Curve[] }
  | { is: 'label'; label: Label }
  | { is: 'point'; at: Point }
  | { is: 'dimension'; block: string }
  | { is: 'mask'; outline: Ring }
  | { is: 'unread'; at?: Point }
  | Placement;

export interface Placement {
  is: 'insert';
  block: string;
  handle: string;
  /** Moves and turns; the steps of an array are taken in this frame, unscaled. */
  frame: affine.Transform;
  scale: Point;
  columns: number;
  rows: number;
  spacing: Point;
  attributes?: Record<string, string>;
}

/** Joins what dxf-parser made of a record (null if it was not given it) to what it drops: the plane and the words. */
export function toEntity(record: DxfRecord, parsed: IEntity | null): Entity {
  const { type, layer } = record;
  const shape = parsed ? shapeOf(record, parsed) : unparsedShapeOf(record);
  const at = shape || !record.has(10) ? undefined : affine.apply(planeOf(record), record.point(10));
  return {
    type,
    layer,
    lineType: record.text(6),
    elevation: elevationOf(record),
    shape: shape ?? { is: 'unread', at },
  };
}

function unparsedShapeOf(record: DxfRecord): Shape | null {
  if (record.type.endsWith('DIMENSION')) return { is: 'dimension', block: record.text(2) };
  const outline = record.type === 'WIPEOUT' ? maskOutline(record) : [];
  return outline.length > 2 ? { is: 'mask', outline } : null;
}

/** The height of its first point. */
function elevationOf(record: DxfRecord): number {
  const height = record.hint(38) || record.hint(30) || (record.children.at(0)?.hint(30) ?? 0);
  return IN_OWN_PLANE.has(record.type) && record.hint(230) < 0 ? -height : height;
}

function shapeOf(record: DxfRecord, parsed: IEntity): Shape | null {
  const plane = planeOf(record);
  switch (parsed.type) {
    case 'POINT':
      return { is: 'point', at: xy((parsed as IPointEntity).position) };
    case 'TEXT': {
      const { startPoint, endPoint, halign, valign, textHeight = 0 } = parsed as ITextEntity;
      const hidden = record.type === 'ATTRIB' && (record.number(70) & INVISIBLE_ATTRIBUTE || record.number(60));
      const at = affine.apply(plane, xy(((halign || valign) && endPoint) || startPoint));
      return { is: 'label', label: { text: hidden ? '' : plainText(record.text(1)), at, height: textHeight } };
    }
    case 'MTEXT': {
      const { position, height = 0 } = parsed as IMtextEntity;
      return { is: 'label', label: { text: plainMtext(record.longText()), at: xy(position), height } };
    }
    case 'INSERT':
      // Blocks are flattened to their own plan, which says nothing of how a tilted one looks from above.
      return Math.abs(normalOf(record)[2]) < UPRIGHT ? null : placement(record, parsed as IInsertEntity, plane);
    default: {
      const curves = curvesOf(record, parsed);
      return curves && { is: 'curves', curves: curves.map((curve) => affine.transformCurve(plane, curve)) };
    }
  }
}

function curvesOf(record: DxfRecord, parsed: IEntity): Curve[] | null {
  switch (parsed.type) {
    case 'LINE':
      return [line((parsed as ILineEntity).vertices.map(xy))];
    case 'CIRCLE': {
      const { center, radius } = parsed as ICircleEntity;
      return radius === 0 ? [] : [circularArc(xy(center), Math.abs(radius), 0, TURN)];
    }
    case 'ARC': {
      const { center, radius, startAngle = 0, endAngle = TURN } = parsed as IArcEntity;
      const sweep = anticlockwiseSweep(endAngle - startAngle);
      return radius === 0 || sweep === 0 ? [] : [circularArc(xy(center), Math.abs(radius), startAngle, sweep)];
    }
    case 'ELLIPSE':
      return [ellipse(parsed as IEllipseEntity, normalOf(record))];
    case 'SOLID': {
      // The corners come in a zigzag.
      const [a, b, c, d = c] = (parsed as ISolidEntity).points.map(xy);
      const outline = faceOutline([a, b, d, c]);
      return [outline.closed ? { ...outline, kind: 'fill' } : outline];
    }
    default:
      return (parsed as HandledEntity).curves;
  }
}

function ellipse(entity: IEllipseEntity, normal: affine.Vector3): Curve {
  const { center, majorAxisEndPoint: major, axisRatio = 1, startAngle = 0, endAngle = TURN } = entity;
  const [x, y] = affine.cross(normal, [major.x, major.y, major.z ?? 0]);
  const sweep = anticlockwiseSweep(endAngle - startAngle);
  const whole = sweep === 0 || Math.abs(endAngle - startAngle - TURN) < WHOLE_ELLIPSE_SLACK;
  return ellipticArc(xy(center), xy(major), [x * axisRatio, y * axisRatio], startAngle, whole ? TURN : sweep);
}

function placement(record: DxfRecord, insert: IInsertEntity, plane: affine.Transform): Placement {
  const { position = { x: 0, y: 0, z: 0 }, rotation = 0, columnCount = 1, rowCount = 1 } = insert;
  const cos = Math.cos(rotation * DEGREE);
  const sin = Math.sin(rotation * DEGREE);
  const attributes = record.children.map((child) => [child.text(2), plainText(child.text(1))] as const);
  return {
    is: 'insert',
    block: record.text(2),
    handle: record.text(5),
    frame: affine.compose(plane, [cos, sin, -sin, cos, position.x, position.y]),
    scale: [insert.xScale || 1, insert.yScale || 1],
    columns: Math.max(1, columnCount),
    rows: Math.max(1, rowCount),
    spacing: [insert.columnSpacing ?? 0, insert.rowSpacing ?? 0],
    attributes: attributes.length > 0 ? Object.fromEntries(attributes) : undefined,
  };
}

function planeOf(record: DxfRecord): affine.Transform {
  const flat = record.type === 'POLYLINE' && (record.number(70) & (POLYLINE_3D | POLYGON_MESH | POLYFACE_MESH)) === 0;
  if (!flat && !IN_OWN_PLANE.has(record.type)) return affine.IDENTITY;
  return affine.planeToPlan(normalOf(record), record.number(38, record.number(30)));
}

function normalOf(record: DxfRecord): affine.Vector3 {
  return affine.unitNormal([record.number(210), record.number(220), record.number(230, 1)]);
}

function xy({ x, y }: IPoint): Point {
  return [x, y];
}
