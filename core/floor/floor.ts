import type { Point, Segment } from '../geometry/point.ts';
import type { Polygon } from '../geometry/ring.ts';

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
  span: Segment;
  /** An entrance is part of the envelope, and so closed. Other doors are open. */
  entrance: boolean;
}

/** A guess or an omission that could make the guarantee false. */
export interface Doubt {
  kind: string;
  /** One sentence. Places in it are in drawing units, as the flags take them. */
  message: string;
  at: Point;
  outline?: Polygon;
}

/** What the user tells about a drawing. Coordinates are in drawing units. */
export interface FloorOptions {
  metresPerUnit?: number;
  /** With any wall layer, layers that are not named are ignored. */
  wallLayers?: string[];
  doorLayers?: string[];
  windowLayers?: string[];
  region?: readonly [x0: number, y0: number, x1: number, y1: number];
  inside?: Point[];
  outside?: Point[];
}
