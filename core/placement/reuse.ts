import { degreesToward, unwrapNear } from '../geometry/angle.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { distance, type Point, type Segment } from '../geometry/point.ts';
import { contains, edgesOf, signedArea, type Ring } from '../geometry/ring.ts';
import type { Visibility } from '../geometry/visibility.ts';
import type { Slice } from '../schedule/schedule.ts';
import type { PlannedPocket, SweepTree } from '../schedule/sweep-tree.ts';
import type { Limits } from './limits.ts';
import type { Saving } from './savings.ts';
import { taskIn, type Sight, type Task } from './semiconvex.ts';
import type { RimPoint } from './sight.ts';
import { crossesGap, type Pocket, type Terrain } from './terrain.ts';
import { angleAfter, NEEDLE } from './view.ts';

/** Larger pockets are whole rooms with all their details, which no device elsewhere sees. */
const MOST_CORNERS = 120;

/** Who supports an edge of a pocket. */
const [WALL, PARENT, DONOR] = [0, 1, 2];

/** The pocket that a sweep clears, with its children. */
export interface Charge {
  sweep: number;
  pocket: Pocket;
  terrain: Terrain;
}

/**
 * A device that sees the whole of another's pocket, if need be across a chord, sweeps that too, before or after its
 * own cell. Only pockets without children are handed over, and none of the sweeps in `keep`.
 */
export function reuseSavings(
  tree: SweepTree,
  charges: Charge[],
  keep: Set<number>,
  visibility: Visibility,
  limits: Limits,
): Saving[] {
  const views = tree.mounts.map(({ at }) => visibility.from(at) ?? []);
  const donors = new BoxIndex([...tree.mounts.keys()], (mount) => views[mount]);
  const angles = tree.mounts.map((): number[] => []);
  for (const { mount, slices } of tree.sweeps) angles[mount].push(...endsOf(slices));
  const parents = new Set(tree.meetings.map(({ host }) => host.sweep));
  const [spared, serving] = [new Set<number>(), new Set<number>()];

  return charges.flatMap(({ sweep, pocket, terrain }): Saving[] => {
    const own = tree.sweeps[sweep].mount;
    if (parents.has(sweep) || keep.has(sweep) || serving.has(own) || tree.mounts[own].id !== undefined) return [];
    const ring = terrain.outline.path(pocket.from, pocket.to);
    if (ring.length > MOST_CORNERS || crossesGap(pocket)) return [];
    const room = terrain.roomIn(ring, edgesOf(ring).slice(-1));
    const offers = donors.near([room]).flatMap((mount) => {
      if (mount === own || spared.has(mount) || !contains([views[mount]], room)) return [];
      const task = wholeTask(sightOf(tree.mounts[mount].at, views[mount], angles[mount][0] ?? 0), ring, terrain);
      if (!task || task.slices.some((slice) => Math.max(slice[2], slice[3]) > limits.range)) return [];
      const all = [...angles[mount], ...endsOf(task.slices)];
      const turn = endsOf(task.slices)[1] - task.slices[0][0];
      return Math.max(...all) - Math.min(...all) <= limits.panLimit
        ? [{ mount, task, cost: turn + 50 * angles[mount].length }]
        : [];
    });
    const [best] = offers.sort((a, b) => a.cost - b.cost || a.mount - b.mount);
    if (!best) return [];
    spared.add(own);
    serving.add(best.mount);
    angles[best.mount].push(...endsOf(best.task.slices));
    return [{ at: room, sweeps: [sweep], apply: (changed) => handOver(changed, sweep, best.mount, best.task) }];
  });
}

/** Two sweeps from the two sides of a chord's end need only one device. */
export function twinSavings({ mounts, sweeps }: SweepTree, limits: Limits): Saving[] {
  const firstAt = new Map<string, number>();
  return sweeps.flatMap(({ mount, slices }, sweep): Saving[] => {
    const { at } = mounts[mount];
    const twin = firstAt.get(String(at)) ?? sweep;
    firstAt.set(String(at), twin);
    const angles = [...endsOf(slices), ...endsOf(sweeps[twin].slices)];
    if (sweeps[twin].mount === mount || Math.max(...angles) - Math.min(...angles) > limits.panLimit) return [];
    const apply = (tree: SweepTree): void => {
      tree.sweeps[sweep] = { ...tree.sweeps[sweep], mount: sweeps[twin].mount };
    };
    return [{ at, sweeps: [sweep, twin], apply }];
  });
}

function handOver(tree: SweepTree, sweep: number, mount: number, { slices, contacts, gaps }: Task): void {
  const entry = tree.sweeps[sweep].entry ?? 0;
  const { host } = tree.meetings[entry];
  const leftovers = gaps.map(({ angle, polylines: [outline] }): PlannedPocket => {
    const closers = [{ sweep, angle }];
    if (outline.some(({ owner }) => owner === PARENT)) closers.push({ sweep: host.sweep, angle: host.from });
    return { ring: outline.map(({ from }) => from), closers };
  });
  const met = [
    ...contacts.flatMap(({ support, from, to }) => (support.owner === PARENT ? [from, to] : [])),
    ...leftovers.flatMap(({ closers }) => (closers.length > 1 ? closers[0].angle : [])),
  ];
  tree.sweeps[sweep] = { mount, entry, slices };
  tree.meetings[entry] = { host, guest: { sweep, from: Math.min(...met), to: Math.max(...met) } };
  tree.pockets = [...tree.pockets.filter(({ closers }) => closers[0].sweep !== sweep), ...leftovers];
}

/** Null unless all that the device does not see of the ring, whose last edge is the gap, is small. */
function wholeTask(sight: Sight, ring: Ring, terrain: Terrain): Task | null {
  const outline = edgesOf(ring).map(([from, to], gap) => ({
    from,
    to,
    gap,
    owner: gap === ring.length - 1 ? PARENT : WALL,
  }));
  const task = taskIn(sight, DONOR, [outline]);
  if (!task?.contacts.some(({ support }) => support.owner === PARENT)) return null;
  let area = task.area;
  for (const { polylines } of task.gaps) {
    const left = polylines[0].map(({ from }) => from);
    const beams = polylines[0].flatMap(({ from, to, owner }): Segment[] => (owner === WALL ? [] : [[from, to]]));
    if (left.length < 3 || !terrain.isSmallRing(left, beams)) return null;
    area += signedArea(left);
  }
  return Math.abs(area - signedArea(ring)) < 1e-5 ? task : null;
}

/** From a view across chords. Its angles start within half a turn of `near`. */
function sightOf(eye: Point, view: Ring, near: number): Sight {
  const onWall = distance(view[view.length - 1], eye) < 1e-6;
  const rim: RimPoint[] = [];
  for (const at of onWall ? view.slice(0, -1) : [...view, view[0]]) {
    const [before, reach] = [rim.at(-1), distance(eye, at)];
    const angle = before
      ? angleAfter(before, degreesToward(eye, at), reach)
      : unwrapNear(degreesToward(eye, at), near - 90);
    if (before) before.gapFollows = angle - before.angle < NEEDLE;
    rim.push({ at, angle, reach, gapFollows: false });
  }
  return { eye, onWall, rim };
}

function endsOf(slices: Slice[]): [number, number] {
  return [slices[0][0], slices[slices.length - 1][1]];
}
