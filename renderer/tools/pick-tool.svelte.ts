import { distance, type Point, type Segment } from '../../core/index.ts';
import type { Pen } from '../viewport/pen.ts';
import { drawSnap, type Snap } from './snap.ts';
import type { Pointer, Tool } from './tool.ts';

/** What the gesture would do if it ended now. */
export interface Proposal {
  lines?: readonly Segment[];
  /** Takes the place of the tool's hint. */
  hint?: string;
  /** Absent where nothing can be done, and the hint says why. */
  commit?: () => void;
}

interface Behaviour {
  hint: string;
  /** For a click. Without it, two clicks do what a drag does. */
  at?: (pointer: Pointer) => Proposal | null;
  /** For a drag. Without it, a drag pans. */
  across?: (span: Segment) => Proposal;
  /** Where the ends of a drag go. Without it they stay under the pointer. */
  snap?: (pointer: Pointer, placed: readonly Point[]) => Snap;
}

/** A tool whose gesture is one click on a thing, or one stretch between two points. Idle, or anchored at the first. */
export class PickTool implements Tool {
  readonly cursor = 'crosshair';
  readonly preview = { highlight: (pen: Pen): void => this.draw(pen) };
  private readonly behaviour: Behaviour;
  private anchor = $state.raw<Point | null>(null);
  private pointer = $state.raw<Pointer | null>(null);
  private readonly end = $derived.by(() => this.pointer && this.place(this.pointer));
  private readonly proposal = $derived.by(() => {
    const { anchor, pointer, end, behaviour } = this;
    if (!pointer || !end) return null;
    if (!anchor) return behaviour.at?.(pointer) ?? null;
    return distance(anchor, end.at) > pointer.reach / 4 ? (behaviour.across?.([anchor, end.at]) ?? null) : null;
  });

  constructor(behaviour: Behaviour) {
    this.behaviour = behaviour;
  }

  get hint(): string {
    return this.proposal?.hint ?? this.behaviour.hint;
  }

  hover(pointer: Pointer | null): void {
    this.pointer = pointer;
  }

  click(pointer: Pointer): void {
    if (this.anchor || this.behaviour.at) this.drop(pointer);
    else this.grab(pointer);
  }

  grab(pointer: Pointer): boolean {
    if (!this.behaviour.across) return false;
    this.anchor ??= this.place(pointer).at;
    return true;
  }

  drag(pointer: Pointer): void {
    this.pointer = pointer;
  }

  drop(pointer: Pointer): void {
    this.pointer = pointer;
    const { proposal } = this;
    this.anchor = this.pointer = null;
    proposal?.commit?.();
  }

  cancel(): boolean {
    const wasAnchored = this.anchor !== null;
    this.anchor = null;
    return wasAnchored;
  }

  private place(pointer: Pointer): Snap {
    return this.behaviour.snap?.(pointer, this.anchor ? [this.anchor] : []) ?? { at: pointer.at, to: null };
  }

  private draw(pen: Pen): void {
    for (const line of this.proposal?.lines ?? []) pen.line(line, 3);
    if (this.anchor) pen.marker('disc', this.anchor, 3);
    if (this.end && this.behaviour.snap && (this.anchor || !this.proposal)) drawSnap(pen, this.end);
  }
}
