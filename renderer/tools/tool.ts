import type { Point } from '../../core/index.ts';
import type { Ink } from '../viewport/palette.ts';
import type { Pen } from '../viewport/pen.ts';

/** How near the pointer must come to a thing to hit it. */
export const HIT_MARGIN_PX = 12;

export interface Pointer {
  /** In the floor's metres. */
  at: Point;
  /** `HIT_MARGIN_PX` in metres, at the present zoom. */
  reach: number;
  shift: boolean;
  alt: boolean;
}

/**
 * A small state machine that the viewport feeds with events. It keeps a gesture under way in `$state` of its own and
 * changes the document once, when the gesture ends, so that each gesture is one undo step.
 */
export interface Tool {
  /** What to do next, shown over the plan. */
  readonly hint?: string;
  /** A CSS cursor. */
  readonly cursor?: string;
  /** What to draw in each ink. It is drawn again when any state that it read changes. */
  readonly preview?: Partial<Record<Ink, (pen: Pen) => void>>;
  /** The pointer moved with no button down. Null when it leaves the plan. */
  hover?(pointer: Pointer | null): void;
  click?(pointer: Pointer): void;
  /** A drag began here. True takes it, and `drag` and `drop` follow; otherwise it pans. */
  grab?(pointer: Pointer): boolean;
  drag?(pointer: Pointer): void;
  drop?(pointer: Pointer): void;
  /** Enter, or a double click after its two clicks. */
  confirm?(): void;
  /** Delete or Backspace. */
  remove?(): void;
  /** Escape, a lost pointer, or a change of tool. Forgets the gesture under way, and tells whether there was one. */
  cancel?(): boolean;
}
