import { BoxIndex } from '../../geometry/box-index.ts';
import { distanceToSegment, type Segment } from '../../geometry/point.ts';
import {
  across,
  lengthOf,
  middleOf,
  sharedStretch,
  thinOut,
  totalLength,
  weightedMedian,
} from '../../geometry/segments.ts';

/** The distances between the two faces of a wall, in metres. */
export const THICKNESS = { least: 0.05, most: 0.7 };
/** Lines that pair up within this are surely a wall, and not a desk or a counter. */
export const THIN_WALL = 0.35;
const SAMPLED_LINES = 1500;
/** In a tangle each line is near most others, so the sample shrinks as the lines grow many. */
const MOST_PAIRS = 3e6;
const PROBED_LINES = 50;
/** Even a wall with all its finishes and fittings has far fewer lines beside it. */
const MOST_NEIGHBOURS = 500;
/** Pairs of lines whose boxes overlap. Comparing more would take minutes. */
export const MOST_OVERLAPS = 30e6;
const MOST_STEPS_TRIED = 20;
/** The length of a tread, in metres. */
const TREAD = { least: 0.7, most: 6 };

/** The usual distance from a line to the nearest that runs close beside it, in any unit. Null if few lines have one. */
export function usualThickness(lines: readonly Segment[]): number | null {
  const index = new BoxIndex(lines, (line) => line);
  const around = (line: Segment): Segment[] => index.near([middleOf(line)], lengthOf(line) / 4);
  const sampled = thinOut(lines, Math.min(SAMPLED_LINES, MOST_PAIRS / crowdOf(lines, around)));
  const samples = sampled.flatMap((line) => {
    const weight = lengthOf(line);
    const offsets = around(line)
      .filter((other) => overlap(line, other, weight / 4) > weight / 3)
      .map((other) => Math.abs(across(other, middleOf(line))))
      .filter((offset) => offset > weight / 2000);
    return offsets.length > 0 ? [{ value: offsets.reduce((a, b) => Math.min(a, b)), weight }] : [];
  });
  const paired = samples.reduce((sum, { weight }) => sum + weight, 0);
  return paired > 0.4 * totalLength(sampled) ? weightedMedian(samples) : null;
}

/** Whether the lines, in metres, lie too thick to be walls, or to be compared with their neighbours in good time. */
export function areTooDense(index: BoxIndex<Segment>): boolean {
  const overlapping = (line: Segment): Segment[] => index.near(line, THICKNESS.most);
  const beside = (line: Segment): Segment[] =>
    overlapping(line).filter((other) => distanceToSegment(middleOf(line), ...other) <= THICKNESS.most);
  const crowd = crowdOf(index.items, overlapping);
  if (crowd <= MOST_NEIGHBOURS) return false;
  return crowd * index.items.length > MOST_OVERLAPS || crowdOf(index.items, beside) > MOST_NEIGHBOURS;
}

/** The mean number of neighbours, from a sample. */
export function crowdOf(lines: readonly Segment[], around: (line: Segment) => Segment[]): number {
  return thinOut(lines, PROBED_LINES).reduce((sum, line) => sum + around(line).length, 0) / PROBED_LINES;
}

/** The lines, in metres, that look like a face of a double-line wall. Treads and hatching, which repeat, do not. */
export function wallFaces(lines: readonly Segment[], thickest = THICKNESS.most): Set<Segment> {
  const index = new BoxIndex(lines, (line) => line);
  if (areTooDense(index)) return new Set();
  const treads = findTreads(index);
  return new Set(
    lines.filter((line) => {
      if (treads.has(line)) return false;
      const beside = index
        .near(line, thickest)
        .filter((other) => !treads.has(other) && Math.abs(across(other, middleOf(line))) >= THICKNESS.least);
      return beside.reduce((sum, other) => sum + overlap(line, other, thickest), 0) > 0.5 * lengthOf(line);
    }),
  );
}

/** The treads of stairs among some lines, in metres. Floor tiles are as evenly spaced, but cross one another. */
export function findFlights(lines: readonly Segment[]): Segment[] {
  const index = new BoxIndex(lines.filter(isTreadLong), (line) => line);
  if (areTooDense(index)) return [];
  const treads = findTreads(index);
  return [...treads].filter(
    (tread) => !index.near(tread).some((other) => treads.has(other) && cutsThrough(tread, other, 0.1)),
  );
}

export function isTreadLong(line: Segment): boolean {
  return lengthOf(line) >= TREAD.least && lengthOf(line) <= TREAD.most;
}

/** Whether two lines cross, with every end more than `depth` past the other line. */
export function cutsThrough(line: Segment, other: Segment, depth: number): boolean {
  const straddles = (base: Segment, [from, to]: Segment): boolean => {
    const [a, b] = [across(base, from), across(base, to)];
    return Math.min(a, b) < -depth && Math.max(a, b) > depth;
  };
  return straddles(line, other) && straddles(other, line);
}

/** Lines in a run of five or more, evenly spaced about a step apart. */
function findTreads(index: BoxIndex<Segment>): Set<Segment> {
  const treads = new Set<Segment>();
  for (const line of index.items) {
    const length = lengthOf(line);
    if (length < 0.5 || length > 6) continue;
    const rivals = index
      .near([middleOf(line)], 0.8)
      .filter((other) => lengthOf(other) < 1.5 * length && overlap(line, other, 0.8) > 0.6 * length)
      .map((other) => ({ other, offset: across(line, middleOf(other)) }));
    const stepAway = rivals.filter(({ offset }) => offset > 0.14 && offset < 0.4);
    for (const { offset: step } of thinOut(stepAway, MOST_STEPS_TRIED)) {
      const run = [-2, -1, 1, 2].map((count) => rivals.filter(({ offset }) => Math.abs(offset - count * step) < 0.02));
      if (run.some((found) => found.length === 0)) continue;
      treads.add(line);
      for (const { other } of run.flat()) treads.add(other);
    }
  }
  return treads;
}

function overlap(line: Segment, other: Segment, reach: number): number {
  const [start, end] = sharedStretch(line, other, reach) ?? [0, 0];
  return end - start;
}
