import { distance, translate, type Point } from '../geometry/point.ts';
import { parentOf, type SweepTree } from '../schedule/sweep-tree.ts';
import type { Message, Uid } from './agent.ts';

const BYTES_PER_NUMBER = 8;

/** What the agents did, as plain data. Times and places are those of the schedule. */
export interface Trace {
  /** By UID. */
  agents: AgentTrace[];
  /** In the order sent. */
  messages: MessageTrace[];
}

export interface AgentTrace {
  /** Index into the schedule's devices of the one that this agent is, or becomes by deployment. */
  device: number;
  /** Each holds until the next. Several may share a time. */
  states: { t: number; state: string }[];
  /** Straight and at constant speed. Between legs the agent stands still. */
  travel: Leg[];
}

export interface Leg {
  start: number;
  end: number;
  from: Point;
  to: Point;
}

export interface MessageTrace {
  from: Uid;
  type: string;
  bytes: number;
  sent: number;
  received: { by: Uid; t: number }[];
  /** In a call for help: the beams that bound the subregion. A closed one ends where it starts. */
  polylines?: Point[][];
}

export interface NetworkStats {
  /** Seconds from the first wake-up until the floor is clear. */
  timeToClear: number;
  /** Seconds until the last agent reached its place. 0 without deployment. */
  timeToDeploy: number;
  /** Metres, by all agents together. */
  travelled: number;
  agents: number;
  messages: number;
  messagesByType: Record<string, number>;
  largestMessageBytes: number;
  /** Sweeps. */
  treeSize: number;
  /** Edges on the longest way from a root to a leaf. */
  treeHeight: number;
}

/** A byte for the type, and a number each for the sender's UID and for every number in the message. */
export function bytesOf(message: Message): number {
  return 1 + BYTES_PER_NUMBER * (1 + numbersIn(message));
}

function numbersIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return Number(typeof value === 'number');
  return Object.values(value).reduce((sum: number, item) => sum + numbersIn(item), 0);
}

export function statsOf({ agents, messages }: Trace, tree: SweepTree, timeToClear: number): NetworkStats {
  const messagesByType: Record<string, number> = {};
  for (const { type } of messages) messagesByType[type] = (messagesByType[type] ?? 0) + 1;
  const depths: number[] = [];
  for (const sweep of tree.sweeps.keys()) {
    const parent = parentOf(tree, sweep);
    depths.push(parent === null ? 0 : depths[parent] + 1);
  }
  const legs = agents.flatMap(({ travel }) => travel);
  return {
    timeToClear,
    timeToDeploy: greatest(legs.map(({ end }) => end)),
    travelled: legs.reduce((sum, { from, to }) => sum + distance(from, to), 0),
    agents: agents.length,
    messages: messages.length,
    messagesByType,
    largestMessageBytes: greatest(messages.map(({ bytes }) => bytes)),
    treeSize: tree.sweeps.length,
    treeHeight: greatest(depths),
  };
}

/** 0 for none. Lists may be too long to spread into `Math.max`. */
export function greatest(values: number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

export function translateTrace({ agents, messages }: Trace, by: Point): Trace {
  const moved = (point: Point): Point => translate(point, by);
  return {
    agents: agents.map((agent) => ({
      ...agent,
      travel: agent.travel.map((leg) => ({ ...leg, from: moved(leg.from), to: moved(leg.to) })),
    })),
    messages: messages.map((message) =>
      message.polylines ? { ...message, polylines: message.polylines.map((line) => line.map(moved)) } : message,
    ),
  };
}

/** An agent or a message to a line, so that the file can be searched. */
export function serializeTrace({ agents, messages }: Trace, stats: NetworkStats): string {
  const lines = (items: object[]): string => `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;
  const head = `"format":"searchlight-trace","version":1,\n"stats":${JSON.stringify(stats)}`;
  return `{${head},\n"agents":${lines(agents)},\n"messages":${lines(messages)}}\n`;
}
