import type { DrawingPoint } from '../geometry/frames.ts';
import type { Point } from '../geometry/point.ts';

/** The visible model space of a DXF, with blocks expanded and curves flattened. All in drawing units. */
export interface Drawing {
  layers: Layer[];
  /** What the header claims. Often wrong or blank. */
  headerMetresPerUnit: number | null;
  /** Every placed block, nested ones included. */
  inserts: Insert[];
  skipped: SkippedEntities[];
}

export interface Layer {
  name: string;
  curves: Curve<DrawingPoint>[];
  texts: Label<DrawingPoint>[];
  points: DrawingPoint[];
}

export interface Curve<At extends Point = Point> {
  /** A closed curve does not repeat its first point. */
  points: At[];
  closed: boolean;
  /** `fill`: the closed outline of something solid (a hatch loop, a SOLID, a polyline with width). */
  kind: 'line' | 'fill' | 'dimension';
  /** Loops of one hatch share a number, and fill by the even-odd rule together. */
  fillGroup?: number;
  /** A hatch of lines or dots, not a solid one: masonry, but as often floor tiles or grass. */
  patterned?: boolean;
  /** The circular arcs among `points`, as drawn: door swings are the best clue to the unit. */
  arcs?: Arc<At>[];
  /** The innermost block that it came from, as an index into `Drawing.inserts`. */
  insert?: number;
  /** Its line type is not continuous: usually something overhead or hidden. */
  dashed?: boolean;
}

/** Runs counter-clockwise from `from` to `to`, whichever way its curve runs. */
export interface Arc<At extends Point = Point> {
  centre: At;
  radius: number;
  from: At;
  to: At;
  /** Positive, up to 360. */
  sweepDegrees: number;
}

export interface Label<At extends Point = Point> {
  text: string;
  at: At;
  height: number;
}

export interface Insert {
  block: string;
  layer: string;
  at: DrawingPoint;
  /** The block that holds this one, as an index into `Drawing.inserts`. */
  parent?: number;
  /** Attribute values by tag. */
  attributes?: Record<string, string>;
}

/** Entities of one type on one layer that could not be read, and so are missing from the curves. */
export interface SkippedEntities {
  type: string;
  layer: string;
  count: number;
  at?: DrawingPoint;
}
