import type { DrawingPoint } from '../geometry/frames.ts';
import type { Point } from '../geometry/point.ts';

/** A plan as it is seen from above, whatever its format, with blocks expanded and curves flattened. In drawing units. */
export interface Drawing {
  layers: Layer[];
  /** What the header claims. Often wrong or blank. */
  headerMetresPerUnit: number | null;
  /** Every placed block, nested ones included. */
  inserts: Insert[];
  skipped: SkippedEntities[];
  /** What the file holds but does not show. */
  hidden?: HiddenEntities[];
  /** Only a PDF has it. */
  page?: PrintedPage;
}

/** A printed page. Its drawing units are points, from its bottom left corner as displayed. */
export interface PrintedPage {
  /** The scales for which the page gives evidence, the likeliest first. */
  scales: PageScale[];
  /** The plan is a picture, as on a scanned page, and so has no lines. */
  isPicture: boolean;
}

export interface PageScale {
  metresPerUnit: number;
  /** In the user's words. */
  reason: string;
  /** The page states it, and its dimensions agree. */
  isSure: boolean;
}

export interface Layer {
  name: string;
  curves: Curve<DrawingPoint>[];
  texts: Label<DrawingPoint>[];
  points: DrawingPoint[];
  /** The width of its lines, where the layer stands for a pen of a PDF. */
  pen?: number;
  /** It comes from a PDF, which keeps no blocks and seldom a telling name, so its lines must say more. */
  isPrinted?: boolean;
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
  /** The height of its first point, unless that is 0. */
  elevation?: number;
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

/** The entities of one layer that are out of sight for one cause. `paper`: they lie in a layout, not in the model. */
export interface HiddenEntities {
  layer: string;
  cause: 'off' | 'frozen' | 'masked' | 'paper';
  /** Points on some of them. */
  places: Point[];
}
