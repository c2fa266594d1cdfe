import type { Point, Segment } from '../geometry/point.ts';
import type { Ring } from '../geometry/ring.ts';
import type { Slice } from './schedule.ts';

/** What every strategy yields: who sweeps what, and who must meet whom. It has no times and no directions. */
export interface SweepTree {
  sweepers: Sweeper[];
  /** A parent comes before its children. */
  sweeps: PlannedSweep[];
  meetings: Meeting[];
  pockets: PlannedPocket[];
  /** Each from its device to a point that it aims at. */
  fixedBeams: Segment[];
  /** The ids of the first fixed beams, where those are given devices. */
  beamIds?: string[];
}

/** Where a sweeping device stands. It may run several sweeps, one after another, or none. */
export interface Sweeper {
  at: Point;
  id?: string;
}

export interface PlannedSweep {
  sweeper: number;
  /** Index into `meetings` of the meeting whose host is this sweep's parent; null for a root. */
  entry: number | null;
  slices: Slice[];
}

/** The angles, rising, between which a sweep passes over an edge of its cell. Equal where its beam lies along it. */
export interface Span {
  sweep: number;
  from: number;
  to: number;
}

/** Two cells share an edge. Neither beam may start to leave the edge until the other has reached all of it. */
export interface Meeting {
  host: Span;
  guest: Span;
}

/** A space too small for the intruder once all of these beams lie on it. */
export interface PlannedPocket {
  ring: Ring;
  closers: { sweep: number; angle: number }[];
}

export function emptyTree(): SweepTree {
  return { sweepers: [], sweeps: [], meetings: [], pockets: [], fixedBeams: [] };
}

export function deviceCount({ sweepers, fixedBeams }: SweepTree): number {
  return sweepers.length + fixedBeams.length;
}

export function parentOf({ sweeps, meetings }: SweepTree, sweep: number): number | null {
  const { entry } = sweeps[sweep];
  return entry === null ? null : meetings[entry].host.sweep;
}
