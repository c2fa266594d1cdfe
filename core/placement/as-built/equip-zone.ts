import { overlapOf, surround, unite } from '../../geometry/clip.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import { totalArea, type Polygon, type Ring } from '../../geometry/ring.ts';
import type { CoverSolver } from '../given/art-gallery.ts';
import { devicesAt } from './cover/candidates.ts';
import { coverExactly, type Duty } from './cover/exact-cover.ts';
import { NEAR_FACTOR } from './site/fan.ts';
import { OVERLAP } from './site/margins.ts';
import type { Model } from './site/models.ts';
import { areasOf, CHORD, PlacedDevice, priceOf } from './site/placed-device.ts';
import { isSolid, remainderOf } from './site/regions.ts';
import type { Survey } from './site/survey.ts';
import type { Zone } from './site/zone.ts';
import { arrange, type Manner } from './sweep/arrange.ts';
import { guardTest } from './sweep/doors.ts';
import { rowBeams } from './sweep/row-beams.ts';
import { UnseenError } from './site/unseen.ts';

export const DESIGNS = ['still', 'sweep', 'mix'] as const;

/** Only devices that never move; sweepers wherever they may go; or whatever costs least. */
export type Design = (typeof DESIGNS)[number];

/** Covers with several sweepers differ in the barriers that they need, so up to this many are tried. */
const MOST_TRIES = 4;
/** The tries, times the sweepers of the first, stay under this. */
const TRY_BUDGET = 30;
/** A cover that costs this many times the best is not tried again. */
const HOPELESS = 1.2;
/** An unguarded door costs this share of a barrier, since the other side may yet hold it for nothing. */
const DOOR_SHARE = 0.8;
const OVER_LEAF_FACTOR = 1.002;

export interface ZoneTask {
  zone: Zone;
  /** What is still to be cleared. */
  region: Polygon[];
  /** The part of the floor that must be watched at all times. */
  alwaysWatched: Ring[];
  /** Sweepers that are there already. */
  kept: PlacedDevice[];
  /** Doors that nothing guards yet. */
  doors: Segment[];
  manner: Manner;
  solver: CoverSolver | null;
}

interface Offer {
  devices: PlacedDevice[];
  /** With the barriers that they will need. */
  cost: number;
  barrierCost: number;
}

/** The devices to add to a zone. */
export function equipZone(survey: Survey, task: ZoneTask, design: Design): PlacedDevice[] {
  return new ZoneSearch(survey, task).best(design);
}

class ZoneSearch {
  private readonly survey: Survey;
  private readonly task: ZoneTask;
  private readonly views: Model[];
  private readonly sweepers: Model[];
  private readonly duties: Duty[];
  private readonly candidates = new Map<readonly Model[], PlacedDevice[]>();
  private readonly equipped = new Map<string, PlacedDevice[]>();
  private cheapest: Offer | null = null;
  private failure: UnseenError | null = null;

  constructor(survey: Survey, task: ZoneTask) {
    const { built } = survey;
    this.survey = survey;
    this.task = task;
    this.views = built.modelsOf('view');
    // A blind patch needs a still device to watch it.
    this.sweepers = built.modelsOf('sweep').filter(({ near }) => near === 0 || this.views.length > 0);
    this.duties = task.doors
      .map((door) => ({ isDoneBy: guardTest(door, built.margins), price: this.barrierPrice(door) }))
      .filter(({ isDoneBy }) => !task.kept.some(isDoneBy));
  }

  best(design: Design): PlacedDevice[] {
    const { kept, region } = this.task;
    if (design === 'still') return this.watch(region);
    // Sweepers that are there already settle the design, and it is only mended.
    if (kept.length > 0) return this.equip(design === 'mix', 1);
    const isMix = design === 'mix' && this.views.length > 0;
    if (!isMix) {
      // With no rival to weigh it against, a cover is not timed here: the whole floor will be.
      const devices = this.equip(false, 1);
      const count = devices.filter(({ isSweeper }) => isSweeper).length;
      if (count < 2 || 2 * count > TRY_BUDGET) return devices;
    }
    // If the cheapest cover of all takes no sweeper, no other cover is cheaper. If it does, its barriers may undo that.
    const isSettled = isMix && !this.considerCovers(true);
    if (isMix && !isSettled && this.leastToWatch() < (this.cheapest?.cost ?? Infinity))
      this.consider(() => this.watch(region));
    if (!isSettled) this.considerCovers(false);
    if (this.cheapest) return this.cheapest.devices;
    throw this.failure ?? new UnseenError(region[0][0][0], 'sweep');
  }

  /** Tries covers with sweepers for as long as one may win. False if they are known not to pay. */
  private considerCovers(mayView: boolean): boolean {
    const seen = new Set<string>();
    for (let seed = 1; seed <= MOST_TRIES; seed++) {
      if ((this.cheapest?.cost ?? Infinity) <= (this.sweepers[0]?.price ?? 0)) return false;
      const offer = this.consider(() => this.equip(mayView, seed));
      if (!offer) break;
      const sweepers = offer.devices.filter(({ isSweeper }) => isSweeper);
      if (sweepers.length === 0) return false;
      const key = String(sweepers.map(({ at }) => at).sort());
      const isHopeless = offer.cost > HOPELESS * (this.cheapest?.cost ?? Infinity);
      if (seen.has(key) || isHopeless || offer.barrierCost === 0 || (seed + 1) * sweepers.length > TRY_BUDGET) break;
      seen.add(key);
    }
    return true;
  }

  /** What still views would cost if each were used to the full and none overlapped. */
  private leastToWatch(): number {
    const pricesOfArea = this.views.map(({ price, window, range }) => price / ((Math.PI * range ** 2 * window) / 360));
    return totalArea(this.task.region) * Math.min(...pricesOfArea);
  }

  private consider(equip: () => PlacedDevice[]): Offer | null {
    try {
      const offer = this.offer(equip());
      if (offer.cost < (this.cheapest?.cost ?? Infinity)) this.cheapest = offer;
      return offer;
    } catch (error) {
      if (!(error instanceof UnseenError)) throw error;
      this.failure = error;
      return null;
    }
  }

  private equip(mayView: boolean, seed: number): PlacedDevice[] {
    const key = `${mayView} ${seed}`;
    const known = this.equipped.get(key);
    if (known) return known;
    const devices = this.coverWithSweepers(mayView, seed);
    const still = devices.filter(({ isSweeper }) => !isSweeper);
    const all = [...devices, ...rowBeams(this.survey, remainderOf(this.task.region, areasOf(still)))];
    this.equipped.set(key, all);
    return all;
  }

  /** Sweepers, and the still devices that must go with them. With `mayView`, still devices compete on price too. */
  private coverWithSweepers(mayView: boolean, seed: number): PlacedDevice[] {
    const { region, kept, alwaysWatched } = this.task;
    const first = this.watch(partIn(region, [...alwaysWatched, ...this.patchesOf(kept)]));
    const rest = remainderOf(region, areasOf([...first, ...kept]));
    const duties = this.duties.filter((duty) => !first.some((device) => duty.isDoneBy(device)));
    const chosen = this.cover(rest, mayView ? [this.sweepers, this.views] : [this.sweepers], duties, seed);
    const sweepers = chosen.filter(({ isSweeper }) => isSweeper);
    if (sweepers.every(({ model }) => model.near === 0)) return [...first, ...chosen];
    const all = [...kept, ...sweepers];
    const still = [...partIn(region, [...alwaysWatched, ...this.patchesOf(all)]), ...remainderOf(region, areasOf(all))];
    return [...sweepers, ...this.watch(unite(still.flat()))];
  }

  private offer(devices: PlacedDevice[]): Offer {
    const { region, manner } = this.task;
    const still = devices.filter(({ isSweeper }) => !isSweeper);
    const sweepers = devices.filter(({ isSweeper }) => isSweeper);
    if (sweepers.length === 0) return { devices, cost: priceOf(devices), barrierCost: 0 };
    const { barriers, choreography } = arrange(this.survey, remainderOf(region, areasOf(still)), [], sweepers, manner);
    const working = [...still, ...choreography.turns.keys()];
    const undone = this.duties.filter((duty) => !working.some((device) => duty.isDoneBy(device)));
    const doorCost = undone.reduce((sum, { price }) => sum + price, 0);
    return {
      devices: [...working, ...barriers],
      cost: priceOf([...working, ...barriers]) + doorCost,
      barrierCost: priceOf(barriers),
    };
  }

  private watch(region: readonly Polygon[]): PlacedDevice[] {
    return this.cover(region, [this.views], [], 1);
  }

  private cover(region: readonly Polygon[], lists: readonly Model[][], duties: Duty[], seed: number): PlacedDevice[] {
    if (region.length === 0) return [];
    const { survey, task, views } = this;
    const { built, mounts } = survey;
    // What no sweeper can see is left to the catalogue's still devices.
    const rescuers = [...new Set([...lists, views.filter(({ name }) => name !== null)].flat())];
    const cover = coverExactly({
      region,
      candidates: [...lists.flatMap((models) => this.candidatesOf(models)), ...this.contacts()],
      rescue: (point: Point) =>
        devicesAt(survey, rescuers, (model) => mounts.spotsNear(point, task.zone, model), point),
      duties,
      priceOf: (device) => this.priceToSearch(device),
      sure: built.margins.sure,
      solver: task.solver,
      seed,
    });
    if ('unseen' in cover) throw new UnseenError(cover.unseen, lists.includes(this.sweepers) ? 'sweep' : 'watch');
    return cover.devices;
  }

  /** A sweeper's blind patch takes a still device too. A place above a door's leaf loses a tie. */
  private priceToSearch({ model, isSweeper, at }: PlacedDevice): number {
    const price = model.price + (isSweeper && model.near > 0 ? this.views[0].price : 0);
    return model.kind !== 'contact' && this.survey.mounts.leaves.maySweep(at) ? price * OVER_LEAF_FACTOR : price;
  }

  private candidatesOf(models: readonly Model[]): PlacedDevice[] {
    const { survey, task } = this;
    const found =
      this.candidates.get(models) ?? devicesAt(survey, models, (model) => survey.mounts.spotsIn(task.zone, model));
    this.candidates.set(models, found);
    return found;
  }

  private contacts(): PlacedDevice[] {
    const { built, mounts } = this.survey;
    const [model] = built.modelsOf('contact');
    const doors = model ? built.low.doors.near(this.task.zone.outline[0], 2 * OVERLAP) : [];
    return doors
      .map((door) => PlacedDevice.contact(model, door, built.margins))
      .filter(({ at }) => !mounts.isAvoided(at));
  }

  private barrierPrice(door: Segment): number {
    const { models, low } = this.survey.built;
    const isShut = low.doors.near(door).includes(door);
    const barrier = models.find(({ kind }) => kind === 'fixed' || kind === 'view' || (kind === 'contact' && isShut));
    return DOOR_SHARE * (barrier ?? models[0]).price;
  }

  private patchesOf(sweepers: readonly PlacedDevice[]): Ring[] {
    const { reach } = this.survey.built.margins;
    return sweepers
      .filter(({ model }) => model.near > 0)
      .flatMap(({ fan, model }) =>
        surround(fan.within(NEAR_FACTOR ** 2 * model.near, CHORD.view).rings(), reach, OVERLAP),
      );
  }
}

function partIn(region: readonly Polygon[], rings: readonly Ring[]): Polygon[] {
  return rings.length > 0 ? overlapOf(region.flat(), rings).filter(isSolid) : [];
}
