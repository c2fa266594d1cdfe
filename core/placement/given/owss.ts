import { BoxIndex } from '../../geometry/box-index.ts';
import { silently, type Progress } from '../../support/progress.ts';
import { endsOf } from '../../schedule/slices.ts';
import { taskIn, type Overview, type Polyline, type Task } from './semiconvex.ts';
import type { EquippedFloor } from './equipped-floor.ts';
import { SweepLog } from './sweep-log.ts';

export const HELPER_CHOICES = ['first', 'most', 'lookahead'] as const;

/** The lowest UID that can help, the one that sees the most, or the one that promises the shortest sweep. */
export type HelperChoice = (typeof HELPER_CHOICES)[number];

/** The look-ahead plays out this many of the best offers, this many levels deep. */
const LOOK_AHEAD = { offers: 4, levels: 2 };

/** Degrees charged for calling on a helper, and for a gap that the look-ahead leaves open. */
const CALL_COST = 20;
const OPEN_GAP_COST = 120;

interface Offer {
  uid: number;
  task: Task;
}

/** The one-way sweep strategy. In each part the root is the lowest UID on a wall. */
export function runOwss(equipped: EquippedFloor, choice: HelperChoice, progress: Progress = silently): SweepLog {
  const planner = new Planner(equipped, choice, progress);
  for (const terrain of equipped.prepared.terrains) {
    const uid = equipped.devices.findIndex((device) => device.terrain === terrain && device.sight.onWall);
    const task = uid < 0 ? null : taskIn(equipped.devices[uid].sight, uid, null);
    if (task) planner.sweep({ uid, task }, null);
    else planner.log.abandonPart(terrain);
  }
  return planner.log;
}

class Planner {
  readonly log: SweepLog;
  private readonly equipped: EquippedFloor;
  private readonly choice: HelperChoice;
  private readonly progress: Progress;
  private readonly sights: BoxIndex<number>;
  /** The devices that support the present subregion, and the gap at which each waits. */
  private readonly waiting = new Map<number, number>();
  private readonly used = new Set<number>();

  constructor(equipped: EquippedFloor, choice: HelperChoice, progress: Progress) {
    const { devices } = equipped;
    this.log = new SweepLog(equipped);
    this.equipped = equipped;
    this.choice = choice;
    this.progress = progress;
    this.sights = new BoxIndex([...devices.keys()], (uid) => [
      devices[uid].sight.eye,
      ...devices[uid].spots.map(({ at }) => at),
    ]);
  }

  sweep({ uid, task }: Offer, parent: number | null): void {
    this.progress('Ordering the sweeps', this.used.add(uid).size / this.equipped.devices.length);
    this.log.begin(uid, task, parent);
    for (const { index, polylines } of task.gaps) {
      if (this.log.passIfSmall(polylines)) continue;
      this.waiting.set(uid, index);
      const helper = this.choose(this.offers(polylines));
      if (helper) this.sweep(helper, uid);
      else this.log.abandon(polylines);
    }
    this.waiting.delete(uid);
  }

  private choose(offers: Offer[]): Offer | undefined {
    if (this.choice === 'first' || offers.length < 2) return offers[0];
    const ranked = byArea(offers);
    if (this.choice === 'most') return ranked[0];
    const costs = ranked.slice(0, LOOK_AHEAD.offers).map((offer) => this.degreesFor(offer, LOOK_AHEAD.levels));
    return ranked[costs.indexOf(Math.min(...costs))];
  }

  private degreesFor({ uid, task }: Offer, levels: number): number {
    const [low, high] = endsOf(task.slices);
    let degrees = CALL_COST + high - low;
    for (const { index, polylines } of task.gaps) {
      if (this.log.isSmall(polylines)) continue;
      this.waiting.set(uid, index);
      const [helper] = levels > 0 ? byArea(this.offers(polylines)) : [];
      degrees += helper ? this.degreesFor(helper, levels - 1) : OPEN_GAP_COST;
    }
    this.waiting.delete(uid);
    return degrees;
  }

  /** By UID. A device on the subregion's own wall that sees none of its polylines is asked only if nobody else can. */
  private offers(polylines: Polyline[]): Offer[] {
    const { devices } = this.equipped;
    const supports = polylines.flat();
    const { terrain } = devices[supports[0].owner];
    const from = (uids: number[], inside: boolean): Offer[] =>
      uids.flatMap((uid) => {
        if (this.waiting.has(uid) || devices[uid].terrain !== terrain) return [];
        const task = taskIn(devices[uid].sight, uid, polylines, this.overview(uid, inside));
        return task ? [{ uid, task }] : [];
      });
    const near = this.sights.near(
      supports.flatMap((support) => [support.from, support.to]),
      1e-6,
    );
    const offers = from(
      near.sort((a, b) => a - b),
      false,
    );
    return offers.length > 0 || this.equipped.isLocal
      ? offers
      : from(
          [...devices.keys()].filter((uid) => this.standsInside(uid)),
          true,
        );
  }

  private standsInside(uid: number): boolean {
    const { corner } = this.equipped.devices[uid];
    return corner !== null && [...this.waiting].every(([owner, gap]) => this.isBehind(owner, gap, corner));
  }

  private overview(uid: number, inside: boolean): Overview {
    const hides = (gap: number, polyline: Polyline): boolean =>
      this.log.endsOf(polyline)?.every(({ s }) => this.isBehind(uid, gap, s, true)) ?? false;
    return { inside, hides };
  }

  private isBehind(uid: number, gap: number, s: number, orAtEnd = false): boolean {
    const { spots, terrain } = this.equipped.devices[uid];
    const [ahead, length] = [s, spots[gap + 1].s].map((place) => terrain.outline.ahead(spots[gap].s, place));
    return orAtEnd ? ahead <= length : ahead > 0 && ahead < length;
  }
}

/** Areas that differ only by rounding tie, and the lower UID wins. */
export function byArea<Each extends { task: Pick<Task, 'area'> }>(offers: Each[]): Each[] {
  return offers.toSorted((a, b) => Math.fround(b.task.area) - Math.fround(a.task.area));
}
