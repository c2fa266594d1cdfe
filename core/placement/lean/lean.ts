import { distance, interpolate, type Point } from '../../geometry/point.ts';
import { edgesOf } from '../../geometry/ring.ts';
import { deviceCount, emptyTree, type SweepTree } from '../../schedule/sweep-tree.ts';
import { timeTree, type TimedTree } from '../../schedule/timing/timing.ts';
import type { PlacementRequest } from '../request.ts';
import { OpenFloor } from '../holes/chords.ts';
import { withCornersAt } from '../holes/corners.ts';
import { grow } from '../cells/grow-tree.ts';
import { holdSavings } from '../savings/hold-chord.ts';
import { layoutOf, type Cutting, type Layout } from './hole-cutting.ts';
import { LeanSearch } from './lean-search.ts';
import { reuseSavings, type Charge } from '../savings/reuse.ts';
import { withSavings, type Pace, type Saving } from '../savings/savings.ts';
import { twinSavings } from '../savings/merge-twins.ts';
import { SAME_PLACE } from '../../geometry/tolerances.ts';

/** Savings may lengthen the sweep to this many degrees of turning, and by the root of the sweeps past this number. */
const ALLOWED = { degrees: 900, sweeps: 70 };

/** The layouts tried, times the floor's corners, stay near this. A floor with more corners gets only one. */
const LAYOUT_BUDGET = 8000;

/** How many equally cheap roots are timed. */
const ROOTS_TIMED = 3;

/** A plan on one layout, before any device is spared. */
export interface Draft {
  layout: Layout;
  tree: SweepTree;
  /** Times the tree with the savings that pass the test. */
  finish(allows: (saving: Saving) => boolean): TimedTree | null;
}

export interface Finished {
  draft: Draft;
  timed: TimedTree;
}

/** Plans on several layouts: the fewest devices first, and of those the fastest. None if the limits cannot be met. */
export function leanPlans(floor: OpenFloor, request: PlacementRequest, pace: Pace, thorough = true): Finished[] {
  const plans: Finished[] = [];
  let left = Math.max(2, Math.floor(LAYOUT_BUDGET / floor.mesh.points.length));
  const attempt = (layout: Layout): Finished | null => {
    const phase = plans.length === 0 ? 'Placing devices' : `Trying other ways to cut the holes (${plans.length})`;
    const draft = draftOf(
      floor,
      layout,
      { ...request, progress: (_, part) => request.progress(phase, part) },
      pace,
      plans.length > 0 ? rootsOf(plans[0].draft.tree) : [],
    );
    const timed = draft?.finish(() => true);
    left--;
    return draft && timed ? plans[plans.push({ draft, timed }) - 1] : null;
  };
  const first = layoutOf(floor, { chords: [], sweepers: [], rows: false }, request);
  const plain = attempt(first);
  if (!thorough || floor.mesh.points.length > LAYOUT_BUDGET) return plans;
  const withRows = request.intruderRadius > 0 && first.prepared.fixedBeams.length > 1;
  const rowLayout = withRows ? layoutOf(floor, { chords: first.chords, sweepers: [], rows: true }, request) : first;
  const rowed = rowLayout.prepared.fixedBeams.length < first.prepared.fixedBeams.length ? attempt(rowLayout) : null;
  let leads = [plain, rowed].flatMap((plan, index) => (plan ? [{ plan, rows: index > 0 }] : []));
  for (let round = 0; round < 2 && first.prepared.fixedBeams.length > 0; round++) {
    leads = leads
      .sort((a, b) => compare(a.plan, b.plan))
      .flatMap(({ plan, rows }) => {
        const cutting: Cutting = {
          chords: first.chords,
          sweepers: plan.timed.course.tree.sweepers.map(({ at }) => at),
          rows,
        };
        const next =
          left >= 0 && plan.timed.course.tree.fixedBeams.length > 0 && attempt(layoutOf(floor, cutting, request));
        return next && compare(next, plan) < 0 ? [{ plan: next, rows }] : [];
      });
  }
  return plans.sort(compare);
}

/** The floor with corners wherever a device might usefully stand: the given places, and along walls too long for its limits. */
export function openFloorOf({ parts, guards, limits, unmountable }: PlacementRequest): OpenFloor {
  const spacing = Math.min(limits.range / 5, limits.leastAngle > 0 ? 2 : Infinity);
  const along = parts
    .flat()
    .flatMap(edgesOf)
    .flatMap((wall) => {
      const pieces = Math.min(200, Math.ceil(distance(...wall) / spacing));
      return Array.from({ length: Math.max(0, pieces - 1) }, (_, index) => interpolate(...wall, (index + 1) / pieces));
    });
  return new OpenFloor(withCornersAt(parts, [...guards.map(({ at }) => at), ...unmountable.flat(), ...along]));
}

export function compare(a: { timed: TimedTree }, b: { timed: TimedTree }): number {
  const [one, other] = [a.timed, b.timed];
  return (
    deviceCount(one.course.tree) - deviceCount(other.course.tree) || one.timetable.duration - other.timetable.duration
  );
}

function draftOf(
  floor: OpenFloor,
  layout: Layout,
  request: PlacementRequest,
  pace: Pace,
  provenRoots: Point[],
): Draft | null {
  const { prepared } = layout;
  const { limits, intruderRadius } = request;
  if (prepared.fixedBeams.some((beam) => distance(...beam) > limits.range)) return null;
  const tree: SweepTree = { ...emptyTree(), fixedBeams: prepared.fixedBeams };
  const charges: Charge[] = [];
  let plainDuration = 0;
  for (const terrain of prepared.terrains) {
    const search = new LeanSearch(prepared, terrain, limits, layout.priceAt);
    const roots = search.roots(provenRoots, (fraction) => request.progress('', fraction));
    const timedRoots = roots
      .slice(0, ROOTS_TIMED)
      .filter(({ cost }) => cost < roots[0].cost + 0.02)
      .map(({ cell }) => {
        const trial = emptyTree();
        grow(trial, terrain.outline, cell, (pocket) => search.cellFor(pocket));
        return { cell, duration: timeTree(trial, pace.timing, pace)?.timetable.duration ?? Infinity };
      });
    const [root] = timedRoots.sort((a, b) => a.duration - b.duration);
    if (!root) return null;
    plainDuration = Math.max(plainDuration, root.duration);
    const grown = grow(tree, terrain.outline, root.cell, (pocket) => search.cellFor(pocket));
    charges.push(...grown.map((charge) => ({ ...charge, terrain })));
  }
  nameGiven(tree, request);

  const allowance = Math.max(
    1.25 * plainDuration,
    (ALLOWED.degrees * Math.sqrt(Math.max(1, tree.sweeps.length / ALLOWED.sweeps))) / pace.speed,
  );
  const holds = (of: SweepTree): Saving[] =>
    holdSavings(of, layout.chordsOf, floor.walls, intruderRadius, limits.range);
  const twins = twinSavings(tree, limits);
  const keep = new Set([...holds(tree).map(({ sweeps }) => sweeps[0]), ...twins.flatMap(({ sweeps }) => sweeps)]);
  const reuses =
    limits.leastAngle > 0
      ? []
      : reuseSavings(
          tree,
          charges.filter(({ sweep }) => !keep.has(sweep)),
          floor,
          request,
        );
  const finish = (allows: (saving: Saving) => boolean): TimedTree | null => {
    // Holds need some of the allowance too.
    const share = prepared.fixedBeams.length > 0 ? Math.max(plainDuration, 0.85 * allowance) : allowance;
    const reused = withSavings(tree, [...reuses, ...twins].filter(allows), pace, share);
    const held = reused ? holds(reused.course.tree).filter(allows) : [];
    return reused && held.length > 0 ? withSavings(reused.course.tree, held, pace, allowance) : reused;
  };
  return { layout, tree, finish };
}

/** Every given device is a sweeper, whether or not it sweeps. */
function nameGiven({ sweepers }: SweepTree, { guards }: PlacementRequest): void {
  const standsAt = (at: Point) => (sweeper: SweepTree['sweepers'][number]) =>
    sweeper.id === undefined && distance(sweeper.at, at) <= SAME_PLACE;
  for (const { id, at } of guards) {
    const sweeper = sweepers.find(standsAt(at));
    if (sweeper) sweeper.id = id;
    else sweepers.push({ id, at });
  }
}

function rootsOf({ sweeps, sweepers }: SweepTree): Point[] {
  return sweeps.filter(({ entry }) => entry === null).map(({ sweeper }) => sweepers[sweeper].at);
}
