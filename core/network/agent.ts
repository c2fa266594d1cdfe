import type { Polyline } from '../placement/given/semiconvex.ts';

export type Uid = number;

export interface Message {
  type: string;
  /** Whom it concerns. Without it, everyone on the network. */
  to?: Uid;
  polylines?: Polyline[];
}

export interface Turn {
  angle: number;
  /** Whether the light is on once the angle is reached. On the way it stays as it was. */
  lit: boolean;
  /** The most degrees to turn in this cycle. */
  step?: number;
}

/** Across a gap of the cell in which the agent stands, by its index, or `BACK` the way it came in. */
export interface Journey {
  way: number;
}

export const BACK = -1;

export type Move = Turn | Journey;

/** What an agent cannot go on without. `answers` is a message too, or else the end of the time allowed for one. */
export type Need = 'nothing' | 'message' | 'answers';

/**
 * All that passes between an agent and the world, in the order of one cycle. It has no clock, and knows the floor and
 * the other agents only by what it was made with and what it hears.
 */
export interface Agent<M extends Message> {
  readonly state: string;
  readonly need: Need;
  /** If it first wakes in need of answers: how many times the usual time it allows for them. */
  readonly headStart?: number;
  speak(): M[];
  listen(from: Uid, message: M): void;
  /** `timeIsUp` once every answer to what it last said must have come. */
  process(timeIsUp: boolean): void;
  slew(): Move | null;
  /** The whole of the last move has been made. */
  moved(): void;
}
