import type { Pose } from './scale.ts';

/** Seconds. */
const LEAST_SETTLING = 0.1;
/** Seconds that a motor may take to start. */
const LONGEST_LAG = 2;
/** Seconds with no new pose, after which a motor has stalled. */
const STALL = 15;
/** Degrees. A reading that is no more than this nearer than any before it shows a motor at rest. */
const CREEP = 0.01;
/** Degrees that a reading may stand for, either way. A shorter turn need not show in it. */
const LEAST_TURN = 0.1;
/** Degrees a second, above the top speed of any dome. */
const FASTEST = 1000;
/** How many times its planned time a camera is given, while it says that it moves and its readings do not show it. */
const PATIENCE = 3;

export interface Course {
  from: number;
  to: number;
  tolerance: number;
  /** Degrees a second, as planned. */
  speed: number;
  settlingTime: number;
  sentAt: number;
}

export interface Reading {
  pose: Pose;
  /** The camera took it at some time between these two. */
  askedAt: number;
  at: number;
  /** Pan, tilt and zoom are all within their tolerances. */
  isInPlace: boolean;
  /** How far they are from their targets, in all. */
  miss: number;
  saysMoving: boolean;
}

/**
 * Judges one move by its readings. MoveStatus can only make it wait longer, and for a bounded time: cameras say IDLE
 * while they move, and MOVING when they have stopped.
 */
export class Journey {
  /** It has been off the shorter way between the two pans, or has turned back on it. */
  hasStrayed = false;
  wasSeenOnTheWay = false;
  /** It jumped to its target between two readings so far apart that it had time to go the long way. */
  mayHaveGoneRound = false;
  hasStalled = false;
  private readonly course: Course;
  private readonly length: number;
  private readonly visited = new Set<string>();
  private last: Reading | null = null;
  private farthest = -Infinity;
  private nearest = Infinity;
  private progressAt: number;
  private stillSince = Infinity;

  constructor(course: Course) {
    this.course = course;
    this.length = Math.abs(shorterWay(course.to - course.from));
    this.progressAt = course.sentAt;
  }

  add(reading: Reading): void {
    this.followPan(reading);
    const { pose, at, isInPlace, miss } = reading;
    if (!isInPlace) [this.stillSince, this.nearest] = [Infinity, Infinity];
    else if (miss < this.nearest - CREEP) [this.stillSince, this.nearest] = [at, miss];
    // Only a pose that is new counts as progress, so a motor that hunts to and fro stalls too.
    const key = [pose.pan, pose.tilt, 50 * (pose.zoom ?? 0)].map(Math.round).join();
    if (!this.visited.has(key)) this.progressAt = at;
    this.visited.add(key);
    this.hasStalled = !isInPlace && at - this.progressAt > STALL;
    this.last = reading;
  }

  /** `isTrusted` says that this camera is known to report where it is, and not where it was sent. */
  hasArrived(isTrusted: boolean): boolean {
    const { last, length, course } = this;
    if (!last || last.askedAt - this.stillSince < Math.max(LEAST_SETTLING, course.settlingTime)) return false;
    const elapsed = last.askedAt - course.sentAt;
    // On a leg shorter than the tolerance, a motor is in place before it starts.
    const isYetToStart = length > LEAST_TURN && this.farthest < length / 2;
    if (isYetToStart && elapsed < LONGEST_LAG) return false;
    const planned = length / course.speed + course.settlingTime;
    return isTrusted || elapsed >= (last.saysMoving ? PATIENCE : 1) * planned;
  }

  private followPan({ pose, at }: Reading): void {
    const { length, course } = this;
    const { from, to, tolerance, sentAt } = course;
    const sense = shorterWay(to - from) < 0 ? -1 : 1;
    const along = length / 2 + sense * shorterWay(pose.pan - (from + (sense * length) / 2));
    this.hasStrayed ||= along < Math.max(-tolerance, this.farthest - 2 * tolerance) || along > length + tolerance;
    this.wasSeenOnTheWay ||= along > tolerance && along < length - tolerance;
    const hasJumped = !this.wasSeenOnTheWay && this.farthest < length / 2 && along >= length / 2;
    this.mayHaveGoneRound ||= hasJumped && (at - (this.last?.askedAt ?? sentAt)) * FASTEST > 360 - length;
    this.farthest = Math.max(this.farthest, along);
  }
}

/** The same turn, in at most half a circle. */
export function shorterWay(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}
