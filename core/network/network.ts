import type { Point } from '../geometry/point.ts';
import { seededRandom, type Random } from '../support/random.ts';
import type { Agent, Message, Move, Uid } from './agent.ts';
import type { Body } from './body.ts';
import { Events } from './events.ts';
import { bytesOf, type AgentTrace, type MessageTrace } from './trace.ts';

/**
 * In units of δ, longer than any answer takes from an agent that is not moving: 1 on the way there, 1 until it wakes,
 * 2 while it listens, 1 until it wakes again to speak, and 1 on the way back.
 */
const PATIENCE = 7;

export interface NetworkOptions {
  /** Degrees a second. */
  speed: number;
  /** The paper's δ, in seconds. */
  delay: number;
  seed: number;
}

/** An agent, and what the world knows of it. */
export interface Member<M extends Message> {
  agent: Agent<M>;
  body: Body;
  /** Those to whom a message of its own matters, if it is addressed to nobody. */
  audience?(message: M): readonly Uid[];
  /** Takes it along a way from its cell, and gives the place reached and its speed in metres a second. */
  follow?(way: number): { to: Point; speed: number };
  /** For an outside observer, after each PROCESS. */
  processed?(): void;
}

export interface Recording {
  /** By UID. */
  agents: { body: Body; states: AgentTrace['states'] }[];
  messages: MessageTrace[];
}

/** Runs the members, whose indices are their UIDs, until none has anything left to do. */
export function runNetwork<M extends Message>(members: Member<M>[], options: NetworkOptions): Recording {
  const random = seededRandom(options.seed);
  const world: World<M> = { ...options, random, events: new Events(), cycles: [], messages: [] };
  world.cycles = members.map((member, uid) => new Cycle(uid, member, world));
  for (const cycle of world.cycles) cycle.rest(0);
  world.events.run();
  const agents = members.map(({ body }, uid) => ({ body, states: world.cycles[uid].states }));
  return { agents, messages: world.messages };
}

interface World<M extends Message> extends NetworkOptions {
  random: Random;
  events: Events;
  cycles: Cycle<M>[];
  messages: MessageTrace[];
}

/** One agent's round of SPEAK, LISTEN, PROCESS and SLEW. With nothing to do, it stays in LISTEN. */
class Cycle<M extends Message> {
  readonly states: AgentTrace['states'] = [];
  private readonly uid: Uid;
  private readonly member: Member<M>;
  private readonly world: World<M>;
  private readonly inbox: [from: Uid, message: M][] = [];
  private stillListening = false;
  private lastSaid: M[] | null = null;
  private timeIsUp = false;

  constructor(uid: Uid, member: Member<M>, world: World<M>) {
    this.uid = uid;
    this.member = member;
    this.world = world;
    this.note();
  }

  /** The next wake-up comes up to δ after the move under way. */
  rest(seconds: number): void {
    const { events, delay, random } = this.world;
    events.after(seconds + delay * random(), () => this.wake());
  }

  private wake(): void {
    const { events, delay, random } = this.world;
    const { agent } = this.member;
    const said = agent.speak();
    this.note();
    for (const message of said) this.broadcast(message);
    if (said.length > 0 || !this.lastSaid) {
      const rounds = said.length > 0 ? 1 : (agent.headStart ?? 1);
      [this.lastSaid, this.timeIsUp] = [said, false];
      if (agent.need === 'answers') events.after(rounds * PATIENCE * delay, () => this.expire(said), 'deadlines');
    }
    events.after(delay * (1 + random()), () => {
      if (agent.need === 'nothing' || this.inbox.length > 0 || this.timeIsUp) this.act();
      else this.stillListening = true;
    });
  }

  private broadcast(message: M): void {
    const { events, delay, random, cycles, messages } = this.world;
    const { type, to, polylines } = message;
    const record: MessageTrace = { from: this.uid, type, bytes: bytesOf(message), sent: events.now, received: [] };
    if (polylines) record.polylines = polylines.map((line) => [line[0].from, ...line.map((beam) => beam.to)]);
    messages.push(record);
    // Others would hear it too, but only to ignore it.
    for (const uid of to === undefined ? (this.member.audience?.(message) ?? []) : [to]) {
      if (uid === this.uid) continue;
      events.after(delay * random(), () => {
        record.received.push({ by: uid, t: events.now });
        cycles[uid].inbox.push([this.uid, message]);
        cycles[uid].rouse();
      });
    }
  }

  private expire(said: M[]): void {
    if (said !== this.lastSaid || this.member.agent.need !== 'answers') return;
    this.timeIsUp = true;
    this.rouse();
  }

  private rouse(): void {
    if (!this.stillListening) return;
    this.stillListening = false;
    // As an event of its own, so that all that arrives in this instant is heard together.
    this.world.events.after(0, () => this.act());
  }

  private act(): void {
    const { agent } = this.member;
    for (const [from, message] of this.inbox.splice(0)) {
      agent.listen(from, message);
      this.note();
    }
    agent.process(this.timeIsUp);
    this.timeIsUp = false;
    this.member.processed?.();
    const move = agent.slew();
    this.note();
    const { seconds, whole } = move ? this.make(move) : { seconds: 0, whole: false };
    if (whole) {
      this.world.events.after(seconds, () => {
        agent.moved();
        this.note();
      });
    }
    this.rest(seconds);
  }

  private make(move: Move): { seconds: number; whole: boolean } {
    const { body, follow } = this.member;
    const { events, speed } = this.world;
    if ('angle' in move) return body.turn(events.now, move, speed);
    if (!follow) throw new Error(`Agent ${this.uid} is fixed, and cannot travel.`);
    const leg = follow(move.way);
    return { seconds: body.goTo(events.now, leg.to, leg.speed), whole: true };
  }

  private note(): void {
    const { state } = this.member.agent;
    if (state !== this.states.at(-1)?.state) this.states.push({ t: this.world.events.now, state });
  }
}
