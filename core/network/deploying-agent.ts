import type { Random } from '../support/random.ts';
import { BACK, type Agent, type Move, type Need, type Uid } from './agent.ts';
import { PtssAgent, type CellAngles, type PtssMessage } from './ptss-agent.ts';
import { signpostFor, type Search, type Signpost } from './signpost.ts';

/** Degrees. While visitors may come, a settled agent stops turning this often to answer them. */
const STEP = 15;

export type DeployMessage =
  | PtssMessage
  | { type: 'arrived'; to: Uid }
  /** `host` is whom to ask at the other end: the traveller itself, if that place is to be its own. */
  | { type: 'go'; to: Uid; way: number; host: Uid }
  | { type: 'vacancies'; to: Uid; count: number };

export interface Orders {
  search: Search;
  /** The root starts sweeping at once, and not when every place is taken. */
  sweepEarly: boolean;
}

/** What an agent has once it stays. */
interface Home {
  cell: CellAngles;
  parent: Uid | null;
  children: (Uid | undefined)[];
  signpost: Signpost;
  sweeper: PtssAgent;
}

/** Travels along the PTSS tree until it is given a place. There it directs the others, and runs PTSS. */
export class DeployingAgent implements Agent<DeployMessage> {
  private readonly uid: Uid;
  private readonly orders: Orders;
  /** The cell of the place where it stands. */
  private readonly look: () => CellAngles;
  private readonly random: Random;
  private host: Uid;
  private sentBy: Uid | null = null;
  private way: number | null = null;
  /** A call to aim may overtake the order that sends it to its place. */
  private calledBy: Uid | null = null;
  private home: Home | null = null;
  private aimed = false;
  private readonly visitors: Uid[] = [];
  private readonly outbox: DeployMessage[] = [];

  /** All start at the root's place, which goes to the UID `root`. */
  constructor(uid: Uid, root: Uid, orders: Orders, look: () => CellAngles, random: Random) {
    this.uid = uid;
    this.host = root;
    this.orders = orders;
    this.look = look;
    this.random = random;
    this.arrive();
  }

  get state(): string {
    if (!this.home) return this.way === null ? 'asking' : 'travelling';
    return this.sweeping ? this.home.sweeper.state : this.home.signpost.full ? 'waiting' : 'directing';
  }

  get need(): Need {
    if (!this.home) return 'message';
    if (!this.aimed) return 'nothing';
    return this.sweeping ? this.home.sweeper.need : 'message';
  }

  private get sweeping(): boolean {
    if (!this.home || !this.aimed || this.home.sweeper.state === 'waiting') return false;
    return this.home.parent !== null || this.orders.sweepEarly || this.home.signpost.full;
  }

  speak(): DeployMessage[] {
    return [...this.outbox.splice(0), ...(this.home?.sweeper.speak() ?? [])];
  }

  listen(from: Uid, message: DeployMessage): void {
    if (message.type === 'arrived') this.visitors.push(from);
    else if (message.type === 'go') [this.way, this.host, this.sentBy] = [message.way, message.host, from];
    else if (message.type === 'vacancies') this.home?.signpost.hear(this.home.children.indexOf(from), message.count);
    else if (this.home) this.home.sweeper.listen(from, message);
    else this.calledBy = from;
  }

  process(): void {
    if (!this.home) return;
    const { parent, children, signpost, sweeper } = this.home;
    const count = signpost.report();
    if (count !== null && parent !== null) this.outbox.push({ type: 'vacancies', to: parent, count });
    while (this.visitors.length > 0) {
      const way = signpost.direct();
      if (way === null) break;
      const [to] = this.visitors.splice(0, 1);
      const host = way === BACK ? parent : (children[way] ??= to);
      if (host !== null) this.outbox.push({ type: 'go', to, way, host });
    }
    if (this.sweeping) sweeper.process();
  }

  slew(): Move | null {
    if (!this.home) return this.way === null ? null : { way: this.way };
    // Visitors are answered before the motor is started.
    if (this.outbox.length > 0) return null;
    const { cell, signpost, sweeper } = this.home;
    const turn = !this.aimed ? { angle: cell.start, lit: false } : this.sweeping ? sweeper.slew() : null;
    return turn && (signpost.full ? turn : { ...turn, step: STEP });
  }

  moved(): void {
    if (!this.home) this.arrive();
    else if (this.aimed) this.home.sweeper.moved();
    else this.aimed = true;
  }

  private arrive(): void {
    this.way = null;
    if (this.host !== this.uid) {
      this.outbox.push({ type: 'arrived', to: this.host });
      return;
    }
    const cell = this.look();
    const family = { parent: this.sentBy, children: [] };
    const signpost = signpostFor(this.orders.search, cell.gaps.length, this.random);
    this.home = { ...family, cell, signpost, sweeper: new PtssAgent(cell, family) };
    if (this.calledBy !== null) this.home.sweeper.listen(this.calledBy, { type: 'aim_across_gap', to: this.uid });
  }
}
