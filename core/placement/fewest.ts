import type { Brief } from './brief.ts';
import type { OpenFloor } from './chords.ts';
import { CoverSearch, greedyCover, type CoverSolver } from './cover.ts';
import { holdSavings } from './holds.ts';
import type { Layout } from './layout.ts';
import type { Draft } from './lean.ts';
import { runOwss } from './owss.ts';
import { withSavings, type Pace } from './savings.ts';
import { stationOf } from './site.ts';

/** Rounds of the search for witnesses, times the floor's corners, stay under this. */
const ROUND_BUDGET = 30_000;
const MOST_ROUNDS = 40;

/** The art-gallery cover over the corners of a layout, swept by OWSS. Null if no corners cover it. */
export function fewestDraft(
  floor: OpenFloor,
  layout: Layout,
  brief: Brief,
  pace: Pace,
  solve: CoverSolver = greedyCover,
): Draft | null {
  const { ground } = layout;
  const stations = brief.guards.flatMap((guard) => stationOf(ground, guard) ?? []);
  const search = new CoverSearch({ ground, stations }, brief.intruderRadius, layout.priceAt);
  const rounds = Math.min(MOST_ROUNDS, Math.ceil(ROUND_BUDGET / floor.mesh.points.length));
  const chosen = search.search(solve, rounds, (fraction) => brief.progress('Covering the floor', fraction));
  if (!chosen) return null;
  const { tree } = runOwss(search.siteWith(chosen), 'lookahead', brief.progress);
  const holds = holdSavings(tree, layout.chordsOf, floor.walls, brief.intruderRadius, null);
  return { layout, tree, finish: (allows) => withSavings(tree, holds.filter(allows), pace, Infinity) };
}
