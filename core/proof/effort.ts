import { BoxIndex } from '../geometry/box-index.ts';
import type { Point } from '../geometry/point.ts';

/** Comparisons of two things, such as a wall and a beam. This many take some seconds; 30,000 corners need a sixth of it. */
const MOST_COMPARISONS = 60_000_000;

export class TooIntricate extends Error {}

/** Bounds the work of a proof, since a small file can ask for any amount. What is not proved within it is refused. */
export class Effort {
  private spent = 0;

  spend(comparisons: number): void {
    this.spent += comparisons;
    if (this.spent <= MOST_COMPARISONS) return;
    throw new TooIntricate(
      `The schedule is too intricate: its proof passed the limit of ${MOST_COMPARISONS / 1e6} million comparisons.`,
    );
  }
}

/** Counts each item that it finds as a comparison. */
export class CountedIndex<Item> extends BoxIndex<Item> {
  private readonly effort: Effort;

  constructor(items: readonly Item[], pointsOf: (item: Item) => Iterable<Point>, effort: Effort) {
    super(items, pointsOf);
    this.effort = effort;
  }

  override near(points: Iterable<Point>, margin = 0): Item[] {
    const found = super.near(points, margin);
    this.effort.spend(1 + found.length);
    return found;
  }
}
