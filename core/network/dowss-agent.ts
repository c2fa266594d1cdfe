import { byArea } from '../placement/given/owss.ts';
import { taskIn, type Polyline, type Sight, type Task } from '../placement/given/semiconvex.ts';
import { endsOf } from '../schedule/slices.ts';
import type { Agent, Need, Turn, Uid } from './agent.ts';

export const VOLUNTEER_CHOICES = ['first', 'most'] as const;

/** The first volunteer to be heard, or the one that sees the most of the subregion. */
export type VolunteerChoice = (typeof VOLUNTEER_CHOICES)[number];

/** `call` numbers one agent's calls for help, so that an answer need not repeat the polyline. */
export type DowssMessage =
  | { type: 'candidate' }
  | { type: 'help'; call: number; polylines: Polyline[] }
  | { type: 'volunteer'; to: Uid; call: number; area: number }
  | { type: 'selected'; call: number; child: Uid }
  | { type: 'complete'; to: Uid };

/** Three for the election of the root, and then the appendix's states 1 to 12. Its state 3 is both `considering` and `offered`. */
const NEEDS = {
  deferring: 'answers',
  standing: 'nothing',
  electing: 'answers',
  idle: 'message',
  volunteering: 'nothing',
  considering: 'nothing',
  offered: 'message',
  engaged: 'nothing',
  aiming: 'nothing',
  slewing: 'nothing',
  calling: 'nothing',
  'awaiting volunteers': 'answers',
  selecting: 'nothing',
  'awaiting child': 'message',
  finishing: 'nothing',
  reporting: 'nothing',
} as const satisfies Record<string, Need>;

type State = keyof typeof NEEDS;

const FREE: readonly State[] = ['deferring', 'electing', 'idle', 'considering', 'volunteering', 'offered'];

/** What an agent writes down for an observer. It never reads it back. */
export type Deed = { began: Task; parent: Uid | null } | { unanswered: Polyline[] };

/** The distributed one-way sweep strategy. */
export class DowssAgent implements Agent<DowssMessage> {
  state: State;
  /** Given to lower UIDs in the election, so that few agents need stand. */
  readonly headStart: number;
  readonly deeds: Deed[] = [];
  private readonly uid: Uid;
  private readonly sight: Sight;
  private readonly choice: VolunteerChoice;
  /** The last call heard. While it works, that is its parent's. Null for a root. */
  private request: { from: Uid; call: number; polylines: Polyline[] } | null = null;
  private task: Task | null = null;
  /** The gaps still ahead, the nearest first. */
  private gaps: Task['gaps'] = [];
  private call = 0;
  /** For the present call. Once one is chosen, it is the first. */
  private volunteers: { uid: Uid; task: Pick<Task, 'area'> }[] = [];

  constructor(uid: Uid, sight: Sight, choice: VolunteerChoice) {
    this.uid = uid;
    this.sight = sight;
    this.choice = choice;
    this.state = sight.onWall ? 'deferring' : 'idle';
    this.headStart = Math.ceil(Math.log2(uid + 1));
  }

  get need(): Need {
    return NEEDS[this.state];
  }

  speak(): DowssMessage[] {
    const { state, request, task } = this;
    if (state === 'standing') return this.say({ type: 'candidate' }, 'electing');
    if (state === 'volunteering' && request && task) {
      return this.say({ type: 'volunteer', to: request.from, call: request.call, area: task.area }, 'offered');
    }
    if (state === 'calling') {
      this.volunteers = [];
      return this.say({ type: 'help', call: ++this.call, polylines: this.gaps[0].polylines }, 'awaiting volunteers');
    }
    if (state === 'selecting') {
      return this.say({ type: 'selected', call: this.call, child: this.volunteers[0].uid }, 'awaiting child');
    }
    return state === 'reporting' && request ? this.say({ type: 'complete', to: request.from }, 'idle') : [];
  }

  listen(from: Uid, message: DowssMessage): void {
    const { state, request } = this;
    switch (message.type) {
      case 'candidate':
        if ((state === 'deferring' || state === 'electing') && from < this.uid) this.state = 'idle';
        return;
      case 'help':
        if (!FREE.includes(state)) return;
        this.request = { from, call: message.call, polylines: message.polylines };
        this.state = 'considering';
        return;
      case 'volunteer':
        if (state !== 'awaiting volunteers' || message.call !== this.call) return;
        this.volunteers.push({ uid: from, task: { area: message.area } });
        return;
      case 'selected':
        if (!FREE.includes(state) || from !== request?.from || message.call !== request.call) return;
        this.state = message.child === this.uid ? 'engaged' : 'idle';
        return;
      case 'complete':
        if (state === 'awaiting child') this.passGap();
    }
  }

  process(timeIsUp: boolean): void {
    if (this.state === 'deferring' && timeIsUp) this.state = 'standing';
    else if (this.state === 'electing' && timeIsUp) {
      this.task = taskIn(this.sight, this.uid, null);
      this.state = this.task ? 'engaged' : 'idle';
    } else if (this.state === 'considering' && this.request) {
      this.task = taskIn(this.sight, this.uid, this.request.polylines);
      this.state = this.task ? 'volunteering' : 'idle';
    } else if (this.state === 'awaiting volunteers') this.choose(timeIsUp);
    if (this.state === 'engaged' && this.task) {
      this.gaps = [...this.task.gaps];
      this.deeds.push({ began: this.task, parent: this.request?.from ?? null });
      this.state = 'aiming';
    }
  }

  slew(): Turn | null {
    if (!this.task) return null;
    const { slices, gaps } = this.task;
    const [start, finish] = endsOf(slices);
    if (this.state === 'aiming') return { angle: Math.min(start, gaps[0]?.angle ?? Infinity), lit: true };
    if (this.state === 'slewing') return { angle: this.gaps[0].angle, lit: true };
    if (this.state !== 'finishing') return null;
    return { angle: Math.max(finish, gaps.at(-1)?.angle ?? -Infinity), lit: false };
  }

  moved(): void {
    if (this.state === 'aiming') this.goOn();
    else if (this.state === 'slewing') this.state = 'calling';
    else this.state = this.request ? 'reporting' : 'idle';
  }

  private choose(timeIsUp: boolean): void {
    if (this.volunteers.length > 0 && (timeIsUp || this.choice === 'first')) {
      if (this.choice === 'most') this.volunteers = byArea(this.volunteers.sort((a, b) => a.uid - b.uid));
      this.state = 'selecting';
    } else if (timeIsUp) {
      this.deeds.push({ unanswered: this.gaps[0].polylines });
      this.passGap();
    }
  }

  private passGap(): void {
    this.gaps.shift();
    this.goOn();
  }

  private goOn(): void {
    this.state = this.gaps.length > 0 ? 'slewing' : 'finishing';
  }

  private say(message: DowssMessage, next: State): DowssMessage[] {
    this.state = next;
    return [message];
  }
}
