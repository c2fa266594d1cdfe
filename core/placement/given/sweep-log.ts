import { distance, type Point, type Segment } from '../../geometry/point.ts';
import { perimeter, signedArea, type Ring } from '../../geometry/ring.ts';
import { emptyTree, type Span, type SweepTree } from '../../schedule/sweep-tree.ts';
import type { Place } from '../holes/outline.ts';
import type { Polyline, Support, Task } from './semiconvex.ts';
import type { EquippedFloor } from './equipped-floor.ts';
import type { Terrain } from '../cells/pockets.ts';
import { ON_BEAM, SLIVER } from '../../geometry/tolerances.ts';

/** A space that could hold an intruder, and that no device was found to clear. */
export interface BlindSpace {
  ring: Ring;
  /** Where an intruder could stand. */
  room: Point;
  terrain: Terrain;
  /** The parts of its outline that are not wall. */
  beams: Segment[];
}

/** Watches a one-way sweep from outside, and writes it down as a sweep tree. Each device is a sweeper. */
export class SweepLog {
  readonly tree: SweepTree = emptyTree();
  readonly blind: BlindSpace[] = [];
  private readonly equipped: EquippedFloor;
  /** The latest sweep of each device. */
  private readonly current = new Map<number, { sweep: number; task: Task }>();

  constructor(equipped: EquippedFloor) {
    this.equipped = equipped;
    this.tree.sweepers = equipped.devices.map(({ id, sight }) => ({ at: sight.eye, id }));
    this.tree.fixedBeams = equipped.prepared.fixedBeams;
    this.tree.beamIds = equipped.beamIds;
  }

  /** A device starts on a task for its parent device, or as a root. Returns the index of the sweep. */
  begin(device: number, task: Task, parent: number | null): number {
    const { sweeps, meetings } = this.tree;
    const sweep = sweeps.length;
    let entry: number | null = null;
    for (const { support, from, to } of task.contacts) {
      const meeting = meetings.push({ host: this.spanOf(support), guest: { sweep, from, to } }) - 1;
      if (support.owner === parent) entry = meeting;
    }
    if (parent !== null && entry === null) {
      // It sees only its parent's own supports, but still works while its parent waits.
      const [[start]] = task.slices;
      const host = this.spanOf({ owner: parent, gap: task.asked.find(({ owner }) => owner === parent)?.gap ?? -1 });
      entry = meetings.push({ host, guest: { sweep, from: start, to: start } }) - 1;
    }
    sweeps.push({ sweeper: device, entry, slices: task.slices });
    this.current.set(device, { sweep, task });
    return sweep;
  }

  /** Records the subregion as a small pocket, if it is one. */
  passIfSmall(polylines: Polyline[]): boolean {
    if (!this.isSmall(polylines)) return false;
    const ring = this.ringOf(polylines);
    if (isSliver(ring)) return true;
    const spans = polylines.flat().map((support) => this.spanOf(support));
    this.tree.pockets.push({ ring, closers: spans.map(({ sweep, from }) => ({ sweep, angle: from })) });
    spans.forEach((host, index) =>
      this.tree.meetings.push(...spans.slice(index + 1).map((guest) => ({ host, guest }))),
    );
    return true;
  }

  isSmall(polylines: Polyline[]): boolean {
    const ring = this.ringOf(polylines);
    return isSliver(ring) || this.terrainOf(polylines).isSmallRing(ring, beamsOf(polylines));
  }

  /** Nobody helps with this subregion: it is a small pocket, or blind. */
  abandon(polylines: Polyline[]): void {
    if (this.passIfSmall(polylines)) return;
    const ring = this.ringOf(polylines);
    const [terrain, beams] = [this.terrainOf(polylines), beamsOf(polylines)];
    this.blind.push({ ring, room: terrain.roomIn(ring, beams), terrain, beams });
  }

  /** No device stands on a wall of this part. */
  abandonPart(terrain: Terrain): void {
    const ring = terrain.outline.corners;
    this.blind.push({ ring, room: terrain.roomIn(ring, []), terrain, beams: [] });
  }

  /** The places where a polyline leaves the outline and meets it again; null if it closes in the open. */
  endsOf(polyline: Polyline): [start: Place, end: Place] | null {
    const [first, last] = [polyline[0], polyline[polyline.length - 1]];
    const start = this.equipped.devices[first.owner].spots[first.gap + 1];
    const end = this.equipped.devices[last.owner].spots[last.gap];
    const closed = polyline.length > 2 && distance(first.from, last.to) <= 2 * ON_BEAM;
    const onWalls = distance(start.at, first.from) + distance(end.at, last.to) <= 4 * ON_BEAM;
    return closed && (!onWalls || Math.abs(start.s - end.s) < 1) ? null : [start, end];
  }

  private terrainOf(polylines: Polyline[]): Terrain {
    return this.equipped.devices[polylines[0][0].owner].terrain;
  }

  private ringOf(polylines: Polyline[]): Ring {
    const { outline } = this.terrainOf(polylines);
    const pieces = polylines.map((polyline) => ({ polyline, ends: this.endsOf(polyline) }));
    pieces.sort((a, b) => (a.ends?.[0].s ?? 0) - (b.ends?.[0].s ?? 0));
    return pieces.flatMap(({ polyline, ends }, index) => {
      const next = pieces[(index + 1) % pieces.length].ends;
      const wall = ends && next ? outline.path(ends[1], next[0]).slice(0, -1) : [];
      return [...polyline.map(({ from }) => from), ...wall];
    });
  }

  private spanOf({ owner, gap }: Pick<Support, 'owner' | 'gap'>): Span {
    const current = this.current.get(owner);
    const angle = current?.task.gaps.find(({ index }) => index === gap)?.angle;
    if (!current || angle === undefined) throw new Error(`Station ${owner} is not waiting at gap ${gap}.`);
    return { sweep: current.sweep, from: angle, to: angle };
  }
}

function beamsOf(polylines: Polyline[]): Segment[] {
  return polylines.flat().map(({ from, to }) => [from, to]);
}

/** Only rounding gives it any width. */
function isSliver(ring: Ring): boolean {
  return Math.abs(signedArea(ring)) < (SLIVER / 3) * perimeter(ring);
}
