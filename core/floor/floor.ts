import type { DrawingPoint, DrawingSegment, MetrePoint, MetreSegment } from '../geometry/frames.ts';
import type { Point } from '../geometry/point.ts';
import type { Polygon, Ring } from '../geometry/ring.ts';
import type { Phrase } from './phrase.ts';

/** Where an intruder may be. Coordinates are metres: drawing coordinates times `metresPerUnit`, unshifted. */
export interface Floor {
  /** Parts that no opening joins. Rings may touch at points but never cross. */
  parts: Polygon[];
  metresPerUnit: number;
  /** Why that unit was chosen, in the user's words. */
  unitReason: string;
  layers: LayerRoles[];
  doors: Door[];
  doubts: Doubt[];
  /** They tile the parts. */
  rooms: Room[];
  unmountable: Unmountable[];
  /** The plans that were found, the largest first. The parts cover them all until `FloorOptions.region` picks one. */
  plans: SheetPlan[];
  /** The enclosed spaces that are not floor: courts, voids, piers and other figures. They may overlap. */
  leftOut?: Polygon[];
}

export interface Room {
  /** The user's, or else from the drawing's text. */
  name: string | null;
  outline: Polygon;
  /** It holds stairs or a lift, by which someone may come from another storey. */
  wayIn?: 'stairs' | 'lift';
  /** For an open space that is named for several uses, as "DINING / KITCHEN" is. */
  labels?: RoomLabel[];
}

/** A name where the drawing has it. */
export interface RoomLabel {
  text: string;
  at: Point;
}

/** A stretch of the boundary on which no device can be mounted. */
export interface Unmountable {
  span: MetreSegment;
  reason: 'glass' | 'door' | 'entrance' | 'forbidden';
}

/** In drawing units. */
export type Region = readonly [x0: number, y0: number, x1: number, y1: number];

/** One storey or building of those on a sheet. */
export interface SheetPlan {
  /** Its title on the sheet. */
  label: string | null;
  /** Square metres of floor. */
  area: number;
  region: Region;
}

export type Role = 'wall' | 'door' | 'window';

/** A layer with no role is ignored. */
export interface LayerRoles {
  name: string;
  roles: Role[];
  reason: string;
}

export interface Door {
  /** From jamb to jamb. */
  span: MetreSegment;
  /** An entrance is part of the envelope, and so closed. Other doors are open. */
  entrance: boolean;
  /** The user marked it as locked or alarmed, so it is a wall. */
  secured: boolean;
  /** The floor that each of its leaves sweeps, where the drawing shows that. No device is mounted there. */
  swings?: Ring[];
}

/** A guess or an omission that could make the guarantee false. */
export interface Doubt {
  kind: string;
  /** One sentence. Places in it are in drawing units, as the flags take them. */
  message: string;
  /** The same sentence as data, for `wordDoubt`. */
  phrase?: Phrase;
  at: MetrePoint;
  outline?: Polygon;
  /** Every place, where one doubt stands for many. */
  places?: DoubtedPlace[];
  mend?: Mend;
  /** The user has looked, and found the guess right. */
  checked?: boolean;
}

export interface DoubtedPlace {
  at: MetrePoint;
  outline?: Polygon;
  /** What is doubted at this place alone, and its own mend. */
  phrase?: Phrase;
  mend?: Mend;
}

/** What to add to the options, in drawing units, if the guess behind a doubt was wrong. */
export type Mend =
  | { inside: DrawingPoint }
  | { outside: DrawingPoint }
  | { region: Region }
  | { metresPerUnit: number }
  | { layerRoles: Record<string, Role[]> };

/** What the user notes about a floor without changing its shape. */
export interface FloorNotes {
  /** The room at each point takes that name. */
  roomNames?: { at: DrawingPoint; name: string }[];
  /** Every place of each doubt that was checked. */
  checkedDoubts?: { kind: string; at: DrawingPoint }[];
}

/** What the user tells about a drawing. */
export interface FloorOptions extends FloorNotes {
  metresPerUnit?: number;
  /** With any wall layer, layers that are not named are ignored. */
  wallLayers?: string[];
  doorLayers?: string[];
  windowLayers?: string[];
  /** The roles of these layers, an empty list to ignore one. Other layers are still guessed. */
  layerRoles?: Record<string, Role[]>;
  region?: Region;
  inside?: DrawingPoint[];
  outside?: DrawingPoint[];
  /** Polylines. One that ends on its first point is an obstacle, unless it has an opening or an inside point. */
  addedWalls?: DrawingPoint[][];
  /** Lines of the drawing that run along these are ignored. */
  erased?: DrawingSegment[];
  /** Doorways to cut, each drawn along its wall from jamb to jamb, or through it for a door of 0.9 m. */
  openings?: DrawingSegment[];
  /** The door nearest to each point becomes a wall. */
  securedDoors?: DrawingPoint[];
  /** Stretches of wall on which nothing may be mounted. */
  forbidden?: DrawingSegment[];
}
