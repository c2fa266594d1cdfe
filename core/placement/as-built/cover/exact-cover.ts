import { overlap } from '../../../geometry/boxes.ts';
import { overlapOf } from '../../../geometry/clip.ts';
import { distance, type Point } from '../../../geometry/point.ts';
import { pointInside } from '../../../geometry/polygon.ts';
import { turn } from '../../../geometry/predicates.ts';
import { edgesOf, totalArea, type Polygon, type Ring } from '../../../geometry/ring.ts';
import { thinOut } from '../../../geometry/segments.ts';
import type { CoverSolver } from '../../given/art-gallery.ts';
import { areasOf, type PlacedDevice } from '../site/placed-device.ts';
import { isSolid, remainderOf } from '../site/regions.ts';
import { gridOver, pointsAlong, spacedOut } from '../site/samples.ts';
import { catchersOf } from './candidates.ts';
import { SetCover } from './set-cover.ts';

/** How often a cheaper cover of the witnesses is made exact. A large cover gets fewer rounds, each of which costs more. */
const MOST_ROUNDS = 30;
const FEWEST_ROUNDS = 3;
const ROUND_BUDGET = 200;
const STEPS_A_DEVICE = 30;
/** The most entries in a problem that is handed to the solver. */
const SOLVER_LIMIT = 6000;
const MOST_SOLVES = 2;
/** The local search finds the best cover of fewer devices than this unaided, and far sooner. */
const FEWEST_TO_SOLVE = 7;
/** Metres between the first witnesses along a wall, and between those at corners. */
const LEAST_PITCH = 1.5;
const CORNER_PITCH = 0.4;
/** How many of the first witnesses lie in the open floor. */
const FEWEST_INSIDE = 20;
const MOST_INSIDE = 300;
const MOST_COMPLETIONS = 60;
const MOST_RESCUES = 12;

/** Something that any one of certain devices does besides covering. Failing those, it has a price. */
export interface Duty {
  isDoneBy(device: PlacedDevice): boolean;
  price: number;
}

export interface CoverProblem {
  region: readonly Polygon[];
  candidates: readonly PlacedDevice[];
  /** More candidates, for a point that none of the others catches. */
  rescue(point: Point): PlacedDevice[];
  duties: readonly Duty[];
  priceOf(device: PlacedDevice): number;
  /** How near to a beam a point counts as caught. */
  sure: number;
  solver: CoverSolver | null;
  seed: number;
}

/** The devices of a cover, or a point that no device can catch. */
export type Cover = { devices: PlacedDevice[] } | { unseen: Point };

/**
 * Cheap devices whose areas hold all of a region. A set cover picks devices for some witness points; whatever those
 * leave of the region gives more witnesses. So the cover that is returned is exact.
 */
export function coverExactly(problem: CoverProblem): Cover {
  const candidates = [...problem.candidates];
  const witnesses = firstWitnesses(problem.region, candidates);
  for (let rescue = 0; ; rescue++) {
    const outcome = new Search({ ...problem, candidates }, witnesses).run();
    if ('devices' in outcome) return outcome;
    const rescuers = outcome.orphans.map((orphan) => problem.rescue(orphan).filter((device) => device.catches(orphan)));
    if (rescue === MOST_RESCUES || rescuers.every((devices) => devices.length === 0))
      return { unseen: outcome.orphans[0] };
    for (const devices of rescuers) candidates.push(...devices);
  }
}

class Search {
  private readonly problem: CoverProblem;
  /** It outlives the search, so that the next one starts from what this one learnt. */
  private readonly witnesses: Point[];
  private readonly cover: SetCover;
  private readonly prices: number[];
  private solves = 0;

  constructor(problem: CoverProblem, witnesses: Point[]) {
    const { candidates, duties } = problem;
    this.problem = problem;
    this.witnesses = witnesses;
    // After the devices comes one candidate for each duty, which stands for paying its price.
    this.prices = [...candidates.map((device) => problem.priceOf(device)), ...duties.map(({ price }) => price)];
    this.cover = new SetCover(this.prices, problem.seed);
    duties.forEach((duty, index) => {
      const doers = [...candidates.keys()].filter((each) => duty.isDoneBy(candidates[each]));
      this.cover.addNeed([...doers, candidates.length + index]);
    });
  }

  /** `orphans` are points that are left, and that no candidate catches. */
  run(): { devices: PlacedDevice[] } | { orphans: Point[] } {
    const { cover } = this;
    this.addNeeds(this.witnesses);
    cover.complete();
    const rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, Math.floor(ROUND_BUDGET / cover.chosen.size)));
    const steps = STEPS_A_DEVICE * (cover.chosen.size + 1);
    let best: number[] | null = null;
    for (let round = 0; round < rounds; round++) {
      const limit = best ? cover.costOf(best) : Infinity;
      const isImproved = cover.improve(limit, steps) || !best || this.solve(best);
      if (!isImproved) break;
      const orphans = this.makeExact(limit);
      if (orphans.length > 0 && !best) return { orphans };
      if (orphans.length === 0 && cover.cost < limit) best = [...cover.chosen];
    }
    return { devices: this.devicesOf(this.withoutSpares(best ?? [])) };
  }

  /** Asks the solver for a cheaper cover of the witnesses, where the problem is small and one may exist. */
  private solve(best: readonly number[]): boolean {
    const { cover, prices } = this;
    const limit = cover.costOf(best);
    if (best.length < FEWEST_TO_SOLVE || this.solves === MOST_SOLVES) return false;
    if (!this.problem.solver || !cover.isCheaper(cover.lowerBound(), limit)) return false;
    if (cover.entries > 10 * SOLVER_LIMIT) return false;
    const needs = cover.core();
    if (needs.flat().length > SOLVER_LIMIT) return false;
    this.solves++;
    const chosen = this.problem.solver(needs, (candidate) => prices[candidate]);
    if (!cover.isCheaper(cover.costOf(chosen), limit)) return false;
    cover.choose(chosen);
    return true;
  }

  /** Adds devices until nothing is left of the region, or they cost too much. Returns the points that are left then. */
  private makeExact(limit: number): Point[] {
    this.cover.complete();
    let left = this.leftBy(this.cover.chosen, this.problem.region);
    for (let completion = 0; left.length > 0; completion++) {
      const points = left.flatMap(witnessesOf);
      this.witnesses.push(...points);
      this.addNeeds(points);
      const taken = this.cover.complete();
      const isFutile = taken.length === 0 || completion > MOST_COMPLETIONS || this.cover.cost >= limit;
      if (isFutile) return left.map(pointInside);
      left = this.leftBy(taken, left);
    }
    return [];
  }

  private withoutSpares(chosen: number[]): number[] {
    const { cover } = this;
    cover.choose(chosen);
    for (const spare of cover.spares()) {
      const others = [...cover.chosen].filter((each) => each !== spare);
      if (cover.spares().includes(spare) && this.isSpare(spare, others)) cover.choose(others);
    }
    return [...cover.chosen];
  }

  private isSpare(candidate: number, others: readonly number[]): boolean {
    const [device] = this.devicesOf([candidate]);
    if (!device) return true;
    const near = this.devicesOf(others).filter(({ box }) => overlap(box, device.box));
    return remainderOf(overlapOf(this.problem.region.flat(), device.area), areasOf(near)).filter(isSolid).length === 0;
  }

  private addNeeds(points: readonly Point[]): void {
    const catchers = catchersOf(this.problem.candidates, points, this.problem.sure);
    for (const need of catchers) if (need.length > 0) this.cover.addNeed(need);
  }

  private leftBy(chosen: Iterable<number>, region: readonly Polygon[]): Polygon[] {
    return remainderOf(region, areasOf(this.devicesOf(chosen)));
  }

  private devicesOf(chosen: Iterable<number>): PlacedDevice[] {
    return [...chosen].flatMap((each) => this.problem.candidates.at(each) ?? []);
  }
}

/** Corners are the hardest to see. Still views miss the middle of a wall or a hall too. */
function firstWitnesses(region: readonly Polygon[], candidates: readonly PlacedDevice[]): Point[] {
  const rings = region.flat();
  const range = candidates.reduce((least, { model }) => Math.min(least, model.range), Infinity);
  const pitchFor = (count: number): number => Math.sqrt(totalArea(region) / count);
  const pitch = Math.max(LEAST_PITCH, pitchFor(MOST_INSIDE), Math.min(range / 4, pitchFor(FEWEST_INSIDE)));
  const walls = rings.flatMap(edgesOf).filter((edge) => distance(...edge) > pitch);
  const between = [...walls.flatMap((wall) => pointsAlong(wall, pitch).slice(1, -1)), ...gridOver(region, pitch)];
  return [...spacedOut(rings.flatMap(innerCorners), CORNER_PITCH), ...between];
}

function witnessesOf(piece: Polygon): Point[] {
  return [pointInside(piece), ...thinOut(spacedOut(innerCorners(piece[0]), CORNER_PITCH / 2), 4)];
}

function innerCorners(ring: Ring): Point[] {
  return ring.filter(
    (corner, index) => turn(ring[(index || ring.length) - 1], corner, ring[(index + 1) % ring.length]) > 0,
  );
}
