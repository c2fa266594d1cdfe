import { degreesToward, pointAt, unwrapNear } from '../../geometry/angle.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { distance, type Point, type Segment } from '../../geometry/point.ts';
import { contains, edgesOf, signedArea, type Ring } from '../../geometry/ring.ts';
import { endsOf } from '../../schedule/slices.ts';
import type { PlannedPocket, SweepTree } from '../../schedule/sweep-tree.ts';
import type { PlacementRequest } from '../request.ts';
import type { OpenFloor } from '../holes/chords.ts';
import type { Saving } from './savings.ts';
import { taskIn, type Sight, type Task } from '../given/semiconvex.ts';
import type { RimPoint } from '../given/sight.ts';
import { crossesGap, type Pocket, type Terrain } from '../cells/pockets.ts';
import { angleAfter } from '../cells/rim.ts';
import { NEEDLE } from '../../geometry/tolerances.ts';

/** Larger pockets are whole rooms with all their details, which no device elsewhere sees. */
const MOST_CORNERS = 120;

/** Square metres; and the degrees off its axis at which places for a new device are tried. */
const LARGEST_ALCOVE = 8;
const FACING_ANGLES = [0, -18, 18, -35, 35];

/** Who supports an edge of a pocket. */
const [WALL, PARENT, DONOR] = [0, 1, 2];

/** The pocket that a sweep clears, with its children. */
export interface Charge {
  sweep: number;
  pocket: Pocket;
  terrain: Terrain;
}

/** A pocket without children, which another device could take over. */
interface Leaf extends Charge {
  sweeper: number;
  ring: Ring;
  /** Where an intruder could stand in it. */
  room: Point;
}

/**
 * A device that sees the whole of another's pocket, if need be across a chord, sweeps that too, before or after its
 * own cell. Then a new device, added to the tree's sweepers, takes over any two or more alcoves that it faces.
 */
export function reuseSavings(
  tree: SweepTree,
  charges: Charge[],
  floor: OpenFloor,
  { limits, mayMount }: PlacementRequest,
): Saving[] {
  const views = tree.sweepers.map(({ at }) => floor.visibility.from(at) ?? []);
  const angles = tree.sweepers.map((): number[] => []);
  for (const { sweeper, slices } of tree.sweeps) angles[sweeper].push(...endsOf(slices));
  const taskFor = (eye: Point, view: Ring, used: number[], { ring, room, terrain }: Leaf): Task | null => {
    const task = contains([view], room) ? wholeTask(sightOf(eye, view, used[0] ?? 0), ring, terrain) : null;
    if (!task || task.slices.some((slice) => Math.max(slice[2], slice[3]) > limits.range)) return null;
    const all = [...used, ...endsOf(task.slices)];
    return Math.max(...all) - Math.min(...all) <= limits.panLimit ? task : null;
  };
  const [spared, serving] = [new Set<number>(), new Set<number>()];
  const savings: Saving[] = [];
  const handOver = ({ sweep, sweeper: own, room }: Leaf, sweeper: number, task: Task): void => {
    spared.add(own);
    serving.add(sweeper);
    savings.push({ at: room, sweeps: [sweep], apply: (changed) => replaceSweep(changed, sweep, sweeper, task) });
  };
  const isOpen = ({ sweeper }: Leaf): boolean => !spared.has(sweeper) && !serving.has(sweeper);

  const leaves = leavesOf(tree, charges);
  const donors = new BoxIndex([...tree.sweepers.keys()], (sweeper) => views[sweeper]);
  for (const leaf of leaves) {
    const others = isOpen(leaf)
      ? donors.near([leaf.room]).filter((sweeper) => sweeper !== leaf.sweeper && !spared.has(sweeper))
      : [];
    for (const sweeper of others.sort((a, b) => angles[a].length - angles[b].length || a - b)) {
      const task = taskFor(tree.sweepers[sweeper].at, views[sweeper], angles[sweeper], leaf);
      if (!task) continue;
      angles[sweeper].push(...endsOf(task.slices));
      handOver(leaf, sweeper, task);
      break;
    }
  }

  const alcoves = new BoxIndex(
    leaves.filter((leaf) => isOpen(leaf) && signedArea(leaf.ring) < LARGEST_ALCOVE),
    ({ room }) => [room],
  );
  const offers = alcoves.items
    .flatMap((leaf) => placesFacing(leaf, floor))
    .filter(mayMount)
    .map((at) => {
      const view = floor.visibility.from(at) ?? [];
      const inView = alcoves.near(view).filter(({ room }) => contains([view], room));
      const used: number[] = [];
      const jobs = (inView.length > 1 ? inView : []).flatMap((leaf) => {
        const task = taskFor(at, view, used, leaf);
        return task && used.push(...endsOf(task.slices)) ? [{ leaf, task }] : [];
      });
      return { at, jobs };
    });
  for (let least = Math.max(2, ...offers.map(({ jobs }) => jobs.length)); least >= 2; least--) {
    for (const { at, jobs } of offers) {
      const open = jobs.filter(({ leaf }) => isOpen(leaf));
      if (open.length < least) continue;
      const sweeper = tree.sweepers.push({ at }) - 1;
      for (const { leaf, task } of open) handOver(leaf, sweeper, task);
    }
  }
  return savings;
}

function leavesOf({ sweeps, sweepers, meetings }: SweepTree, charges: Charge[]): Leaf[] {
  const parents = new Set(meetings.map(({ host }) => host.sweep));
  return charges.flatMap((charge) => {
    const { sweep, pocket, terrain } = charge;
    const { sweeper } = sweeps[sweep];
    if (parents.has(sweep) || sweepers[sweeper].id !== undefined || crossesGap(pocket)) return [];
    const ring = terrain.outline.path(pocket.from, pocket.to);
    return ring.length > MOST_CORNERS
      ? []
      : [{ ...charge, sweeper, ring, room: terrain.roomIn(ring, edgesOf(ring).slice(-1)) }];
  });
}

/** On the walls across from the gap. */
function placesFacing({ pocket, terrain }: Leaf, { walls }: OpenFloor): Point[] {
  const mouth = terrain.wayThrough(pocket);
  const outward = degreesToward(pocket.from.at, pocket.to.at) + 90;
  return FACING_ANGLES.flatMap((offset) => {
    const reach = walls.cast(mouth, outward + offset);
    return reach > 0 ? [pointAt(mouth, outward + offset, reach)] : [];
  });
}

function replaceSweep(tree: SweepTree, sweep: number, sweeper: number, { slices, contacts, gaps }: Task): void {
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
  tree.sweeps[sweep] = { sweeper, entry, slices };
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
