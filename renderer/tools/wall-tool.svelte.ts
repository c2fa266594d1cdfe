import { distance, type Point } from '../../core/index.ts';
import { formatLength } from '../text/format.ts';
import type { Pen } from '../viewport/pen.ts';
import { linesThrough } from './lines.ts';
import { drawSnap, type Snap } from './snap.ts';
import type { Pointer, Tool } from './tool.ts';

interface Behaviour {
  snap: (pointer: Pointer, placed: readonly Point[]) => Snap;
  commit: (corners: readonly Point[]) => void;
}

/** Draws a run of walls, corner by corner. Idle, or drawing once it has a corner. */
export class WallTool implements Tool {
  readonly cursor = 'crosshair';
  readonly preview = { highlight: (pen: Pen): void => this.draw(pen) };
  private readonly behaviour: Behaviour;
  private corners = $state.raw<readonly Point[]>([]);
  private next = $state.raw<Snap | null>(null);

  constructor(behaviour: Behaviour) {
    this.behaviour = behaviour;
  }

  get hint(): string {
    const last = this.corners.at(-1);
    if (!last) return 'Click each corner of the wall. Shift keeps to 45°, and Alt turns snapping off.';
    const length = this.next && distance(last, this.next.at);
    return `${length ? `${formatLength(length)}. ` : ''}Enter or a double click ends the wall, and its first corner closes it.`;
  }

  hover(pointer: Pointer | null): void {
    this.next = pointer && this.behaviour.snap(pointer, this.corners);
  }

  click(pointer: Pointer): void {
    const { at } = this.behaviour.snap(pointer, this.corners);
    const last = this.corners.at(-1);
    if (last && distance(last, at) < pointer.reach / 4) return;
    this.corners = [...this.corners, at];
    if (this.corners.length > 3 && at === this.corners[0]) this.confirm();
  }

  confirm(): void {
    const { corners } = this;
    this.corners = [];
    if (corners.length > 1) this.behaviour.commit(corners);
  }

  remove(): void {
    this.corners = this.corners.slice(0, -1);
  }

  cancel(): boolean {
    const wasDrawing = this.corners.length > 0;
    this.corners = [];
    return wasDrawing;
  }

  private draw(pen: Pen): void {
    const { corners, next } = this;
    for (const line of linesThrough(next ? [...corners, next.at] : corners)) pen.line(line, 2.5);
    for (const corner of corners) pen.marker('disc', corner, 3);
    if (next) drawSnap(pen, next);
  }
}
