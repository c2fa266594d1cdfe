import { seededRandom, type Random } from '../../../support/random.ts';

/** A cover is better only if it saves this share of the cheapest price. */
const LEAST_SAVING = 0.05;
/** Steps for which a candidate that was just dropped is not taken again. */
const TABU = 2;
/** The share of the steps that start by dropping a candidate. */
const DROP_FIRST = 0.3;

/**
 * Weighted set cover, by local search with row weighting (Gao, Yao, Weise and Li, 2015): needs that stay unmet grow
 * heavier, until meeting them pays. Needs can be added at any time, and the search goes on from where it stands.
 */
export class SetCover {
  readonly chosen = new Set<number>();
  /** For each need, the candidates that meet it. */
  readonly needs: number[][] = [];
  /** The lengths of all those lists together. */
  entries = 0;
  private readonly prices: readonly number[];
  private readonly saving: number;
  private readonly random: Random;
  /** For each candidate: the needs that it meets, the weight of those that only it meets, and when it last moved. */
  private readonly meets: number[][];
  private readonly loss: Float64Array;
  private readonly moved: Float64Array;
  /** For each need: how many chosen candidates meet it, and the sum of their numbers, which names the only one. */
  private readonly count: number[] = [];
  private readonly sum: number[] = [];
  private readonly weight: number[] = [];
  private readonly unmet = new Set<number>();
  private readonly gains: Float64Array;
  private step = TABU + 1;

  constructor(prices: readonly number[], seed: number) {
    this.prices = prices;
    this.saving = LEAST_SAVING * prices.reduce((least, price) => Math.min(least, price), Infinity);
    this.random = seededRandom(seed);
    this.meets = prices.map(() => []);
    this.loss = new Float64Array(prices.length);
    this.gains = new Float64Array(prices.length);
    this.moved = new Float64Array(prices.length);
  }

  get cost(): number {
    return this.costOf(this.chosen);
  }

  costOf(candidates: Iterable<number>): number {
    let cost = 0;
    for (const candidate of candidates) cost += this.prices[candidate];
    return cost;
  }

  isCheaper(cost: number, than: number): boolean {
    return cost < than - this.saving;
  }

  addNeed(candidates: number[]): void {
    const need = this.needs.length;
    const met = candidates.filter((candidate) => this.chosen.has(candidate));
    this.needs.push(candidates);
    this.entries += candidates.length;
    for (const candidate of candidates) this.meets[candidate].push(need);
    this.weight.push(1);
    this.count.push(met.length);
    this.sum.push(met.reduce((sum, candidate) => sum + candidate, 0));
    if (met.length === 0) this.unmet.add(need);
    if (met.length === 1) this.loss[met[0]] += 1;
  }

  /** Greedily meets every need that is unmet. Returns the candidates that it took. */
  complete(): number[] {
    const taken: number[] = [];
    while (this.unmet.size > 0) {
      const hardest = [...this.unmet].reduce((a, b) => (this.needs[b].length < this.needs[a].length ? b : a));
      const best = this.bestFor(hardest, -Infinity);
      this.take(best);
      taken.push(best);
    }
    return taken;
  }

  choose(candidates: Iterable<number>): void {
    const wanted = new Set(candidates);
    for (const candidate of [...this.chosen]) if (!wanted.has(candidate)) this.drop(candidate);
    for (const candidate of wanted) if (!this.chosen.has(candidate)) this.take(candidate);
  }

  /** The chosen candidates that meet no need alone, the dearest first. */
  spares(): number[] {
    return [...this.chosen].filter((each) => this.loss[each] === 0).sort((a, b) => this.prices[b] - this.prices[a]);
  }

  /** Looks for a cover that is cheaper than `limit`, and ends on the cheapest that it found. False if it found none. */
  improve(limit: number, steps: number): boolean {
    const least = this.lowerBound();
    let best: number[] | null = null;
    for (const end = this.step + steps; this.step < end && this.isCheaper(least, limit); this.step++) {
      let taken = -1;
      // Dropping first lets one candidate replace two, which adding first would not see.
      if (this.unmet.size > 0 && this.chosen.size > 0 && this.random() < DROP_FIRST) this.drop(this.leastMissed(-1));
      if (this.unmet.size > 0) {
        const unmet = [...this.unmet];
        taken = this.bestFor(unmet[Math.floor(this.random() * unmet.length)], TABU);
        this.take(taken);
      }
      for (let [spare] = this.spares(); spare !== undefined; [spare] = this.spares()) this.drop(spare);
      if (this.unmet.size === 0 && this.isCheaper(this.cost, limit)) [best, limit] = [[...this.chosen], this.cost];
      while (this.chosen.size > 0 && !this.isCheaper(this.cost, limit)) this.drop(this.leastMissed(taken));
      for (const need of this.unmet) this.weight[need]++;
    }
    if (best) this.choose(best);
    return best !== null;
  }

  /** By dual ascent: each need takes what it can from the prices of all that meet it. */
  lowerBound(): number {
    const left = Float64Array.from(this.prices);
    let bound = 0;
    for (const candidates of this.needs.toSorted((a, b) => a.length - b.length)) {
      let share = Infinity;
      for (let index = 0; index < candidates.length && share > 0; index++)
        share = Math.min(share, left[candidates[index]]);
      if (share > 0) for (const candidate of candidates) left[candidate] -= share;
      bound += share;
    }
    return bound;
  }

  /** The needs, less those that another implies and the candidates that another outdoes. The cheapest cover is the same. */
  core(): number[][] {
    const { needs, meets, prices } = this;
    const keptNeeds = undominated([...needs.keys()], needs, (a, b) => needs[a].length - needs[b].length, isWithin);
    const isKept = new Set(keptNeeds);
    const met = meets.map((all) => all.filter((need) => isKept.has(need)));
    const useful = [...met.keys()].filter((candidate) => met[candidate].length > 0);
    const byMerit = (a: number, b: number): number => prices[a] - prices[b] || met[b].length - met[a].length;
    const kept = new Set(undominated(useful, met, byMerit, (better, worse) => isWithin(worse, better)));
    return keptNeeds.map((need) => needs[need].filter((candidate) => kept.has(candidate)));
  }

  /** Of those that meet a need, the one that meets the most unmet weight for its price. */
  private bestFor(need: number, tabu: number): number {
    const { meets, count, weight, prices, moved } = this;
    // Gains are summed from the unmet needs where those are few, and otherwise from each candidate's own.
    const isFew = this.unmet.size * prices.length < this.entries;
    const gains = isFew ? this.gains.fill(0) : null;
    if (gains)
      for (const other of this.unmet) for (const candidate of this.needs[other]) gains[candidate] += weight[other];
    let [best, bestWorth] = [-1, -1];
    for (const candidate of this.needs[need]) {
      let gain = gains?.[candidate] ?? 0;
      if (!gains) for (const other of meets[candidate]) if (count[other] === 0) gain += weight[other];
      // What else it meets breaks a tie, since that is likely to let others go.
      const worth =
        this.step - moved[candidate] <= tabu ? 0 : (gain + 1e-4 * meets[candidate].length) / prices[candidate];
      if (worth > bestWorth) [best, bestWorth] = [candidate, worth];
    }
    return best;
  }

  private leastMissed(spared: number): number {
    let [best, least] = [spared, Infinity];
    for (const candidate of this.chosen) {
      const missed = this.loss[candidate] / this.prices[candidate];
      if (candidate !== spared && missed < least) [best, least] = [candidate, missed];
    }
    return best;
  }

  private take(candidate: number): void {
    const { count, sum, weight, loss } = this;
    this.chosen.add(candidate);
    for (const need of this.meets[candidate]) {
      if (count[need] === 0) {
        this.unmet.delete(need);
        loss[candidate] += weight[need];
      } else if (count[need] === 1) loss[sum[need]] -= weight[need];
      count[need]++;
      sum[need] += candidate;
    }
  }

  private drop(candidate: number): void {
    const { count, sum, weight, loss } = this;
    this.chosen.delete(candidate);
    this.moved[candidate] = this.step;
    loss[candidate] = 0;
    for (const need of this.meets[candidate]) {
      count[need]--;
      sum[need] -= candidate;
      if (count[need] === 0) this.unmet.add(need);
      else if (count[need] === 1) loss[sum[need]] += weight[need];
    }
  }
}

/** Goes through the lists in order, and keeps each that none kept before it beats. Lists are compared as bit masks. */
function undominated(
  keys: number[],
  lists: readonly number[][],
  order: (a: number, b: number) => number,
  beats: (earlier: bigint, later: bigint) => boolean,
): number[] {
  const kept = new Map<number, bigint>();
  for (const key of keys.sort(order)) {
    const mask = lists[key].reduce((bits, member) => bits | (1n << BigInt(member)), 0n);
    if (![...kept.values()].some((earlier) => beats(earlier, mask))) kept.set(key, mask);
  }
  return [...kept.keys()];
}

function isWithin(part: bigint, whole: bigint): boolean {
  return (part & whole) === part;
}
