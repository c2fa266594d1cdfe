import type { Point } from './point.ts';

/**
 * A point in one frame. The compiler refuses it where another frame is wanted. The mark is optional and exists only in
 * types, so a plain pair of numbers fits any frame, and any of these fits the functions of geometry.
 */
type PointIn<Frame extends string> = Point & { readonly frame?: Frame };

/** As the file has it, in its own unit. Flags and saved edits use this frame, so that they follow a change of unit. */
export type DrawingPoint = PointIn<'drawing units'>;
export type DrawingSegment = readonly [from: DrawingPoint, to: DrawingPoint];

/** A drawing's point times its metres per unit. Floors and schedules use this frame. */
export type MetrePoint = PointIn<'metres'>;
export type MetreSegment = readonly [from: MetrePoint, to: MetrePoint];

/** In metres, shifted next to the origin for computing. No such point is ever shown or saved. */
export type LocalPoint = PointIn<'shifted metres'>;
