import type { Agent, Need, Turn, Uid } from './agent.ts';

export interface PtssMessage {
  type: 'aim_across_gap' | 'aimed_across_gap' | 'gap_passed';
  to: Uid;
}

/** An agent's cell as it sees it: angles, each list in the order of its sweep. */
export interface CellAngles {
  start: number;
  finish: number;
  /** Where its beam has reached all of the gap to its parent. Null for a root. */
  entry: number | null;
  /** Where its beam meets and leaves the gap to each child. */
  gaps: { first: number; last: number }[];
}

/** Whom an agent talks to. A child is unknown until one has been sent across that gap. */
export interface Family {
  parent: Uid | null;
  children: readonly (Uid | undefined)[];
}

/** In the order of the appendix's states 1 to 10, and then one that it lacks. */
const NEEDS = {
  waiting: 'message',
  engaged: 'nothing',
  aiming: 'nothing',
  confirming: 'nothing',
  holding: 'message',
  slewing: 'nothing',
  calling: 'nothing',
  'awaiting aim': 'message',
  releasing: 'nothing',
  finishing: 'nothing',
  done: 'message',
} as const satisfies Record<string, Need>;

type State = keyof typeof NEEDS;

interface Wayangle {
  angle: number;
  /** The state to take there. */
  next: State;
  gap: number;
}

/** The parallel tree sweep strategy. */
export class PtssAgent implements Agent<PtssMessage> {
  state: State;
  private readonly cell: CellAngles;
  private readonly family: Family;
  /** Those still ahead, the nearest last. */
  private wayangles: Wayangle[] = [];
  private gap = 0;

  constructor(cell: CellAngles, family: Family) {
    this.cell = cell;
    this.family = family;
    this.state = family.parent === null ? 'engaged' : 'waiting';
  }

  get need(): Need {
    return this.state === 'calling' && this.child === undefined ? 'message' : NEEDS[this.state];
  }

  private get child(): Uid | undefined {
    return this.family.children[this.gap];
  }

  speak(): PtssMessage[] {
    const { state, child, family } = this;
    if (state === 'confirming' && family.parent !== null) {
      this.state = 'holding';
      return [{ type: 'aimed_across_gap', to: family.parent }];
    }
    if (state === 'calling' && child !== undefined) {
      this.state = 'awaiting aim';
      return [{ type: 'aim_across_gap', to: child }];
    }
    if (state === 'releasing' && child !== undefined) {
      this.goOn();
      return [{ type: 'gap_passed', to: child }];
    }
    return [];
  }

  listen(from: Uid, { type }: PtssMessage): void {
    if (this.state === 'waiting' && type === 'aim_across_gap') this.state = 'engaged';
    else if (this.state === 'awaiting aim' && type === 'aimed_across_gap' && from === this.child) this.goOn();
    else if (this.state === 'holding' && type === 'gap_passed') this.goOn();
  }

  process(): void {
    if (this.state !== 'engaged') return;
    const { start, finish, entry, gaps } = this.cell;
    const wayangles = gaps.flatMap(({ first, last }, gap): Wayangle[] => [
      { angle: first, next: 'calling', gap },
      { angle: last, next: 'releasing', gap },
    ]);
    if (entry !== null) wayangles.unshift({ angle: entry, next: 'confirming', gap: 0 });
    // The sort is stable, which keeps a call before its release where a gap lies along the beam.
    this.wayangles = wayangles.sort((a, b) => Math.sign(finish - start) * (a.angle - b.angle)).reverse();
    this.state = 'aiming';
  }

  slew(): Turn | null {
    if (this.state === 'aiming') return { angle: this.cell.start, lit: true };
    if (this.state === 'slewing') return { angle: this.wayangles[this.wayangles.length - 1].angle, lit: true };
    return this.state === 'finishing' ? { angle: this.cell.finish, lit: false } : null;
  }

  moved(): void {
    const reached = this.state === 'slewing' && this.wayangles.pop();
    if (reached) [this.state, this.gap] = [reached.next, reached.gap];
    else if (this.state === 'aiming') this.goOn();
    else this.state = 'done';
  }

  private goOn(): void {
    this.state = this.wayangles.length > 0 ? 'slewing' : 'finishing';
  }
}
