import { expect, test } from 'vitest';
import { loadSolver } from '../../../core/index.ts';
import { SetCover } from '../../../core/placement/as-built/cover/set-cover.ts';
import { seededRandom } from '../../support/floors.ts';

const CANDIDATES = 12;

test.each([1, 2, 3, 4, 5, 6])(
  'the search, the bound and the core agree with trying every set, seed %i',
  async (seed) => {
    const random = seededRandom(seed);
    const prices = Array.from({ length: CANDIDATES }, () => 1 + Math.floor(5 * random()));
    const needs = Array.from({ length: 25 }, (_, need) =>
      [...prices.keys()].filter((each) => each === need % CANDIDATES || random() < 0.25),
    );
    const cover = new SetCover(prices, seed);
    needs.forEach((need) => cover.addNeed(need));
    const sets = Array.from({ length: 2 ** CANDIDATES }, (_, bits) =>
      [...prices.keys()].filter((each) => (bits >> each) & 1),
    );
    const isCover = (set) => needs.every((need) => need.some((each) => set.includes(each)));
    const least = Math.min(...sets.filter(isCover).map((set) => cover.costOf(set)));

    cover.complete();
    cover.improve(Infinity, 300);
    expect([isCover([...cover.chosen]), cover.cost]).toEqual([true, least]);
    expect(cover.lowerBound()).toBeLessThanOrEqual(least);
    const solved = (await loadSolver())(cover.core(), (each) => prices[each]);
    expect([isCover(solved), cover.costOf(solved)]).toEqual([true, least]);
  },
);
