import type { PlacementRequest } from '../request.ts';
import type { OpenFloor } from '../holes/chords.ts';
import { CoverSearch, greedyCover, type CoverSolver } from '../given/art-gallery.ts';
import { holdSavings } from '../savings/hold-chord.ts';
import type { Layout } from './hole-cutting.ts';
import type { Draft } from './lean.ts';
import { runOwss } from '../given/owss.ts';
import { withSavings, type Pace } from '../savings/savings.ts';
import { sightedDevice } from '../given/equipped-floor.ts';

/** Rounds of the search for witnesses, times the floor's corners, stay under this. */
const ROUND_BUDGET = 30_000;
const MOST_ROUNDS = 40;

/** The art-gallery cover over the corners of a layout, swept by OWSS. Null if no corners cover it. */
export function fewestDraft(
  floor: OpenFloor,
  layout: Layout,
  request: PlacementRequest,
  pace: Pace,
  solve: CoverSolver = greedyCover,
): Draft | null {
  const { prepared } = layout;
  const devices = request.guards.flatMap((guard) => sightedDevice(prepared, guard) ?? []);
  const search = new CoverSearch({ prepared, devices }, request.intruderRadius, layout.priceAt);
  const rounds = Math.min(MOST_ROUNDS, Math.ceil(ROUND_BUDGET / floor.mesh.points.length));
  const chosen = search.search(solve, rounds, (fraction) => request.progress('Covering the floor', fraction));
  if (!chosen) return null;
  const { tree } = runOwss(search.siteWith(chosen), 'lookahead', request.progress);
  const holds = holdSavings(tree, layout.chordsOf, floor.walls, request.intruderRadius, null);
  return { layout, tree, finish: (allows) => withSavings(tree, holds.filter(allows), pace, Infinity) };
}
