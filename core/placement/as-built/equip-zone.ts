import { overlapOf, surround, unite } from '../../geometry/clip.ts';
import type { Point, Segment } from '../../geometry/point.ts';
import type { Polygon, Ring } from '../../geometry/ring.ts';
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
import { guardsDoor } from './sweep/doors.ts';
import { UnseenError } from './site/unseen.ts';

export const DESIGNS = ['still', 'sweep', 'mix'] as const;

/** Only devices that never move; sweepers wherever they may go; or whatever costs least. */
export type Design = (typeof DESIGNS)[number];

/** Covers with several sweepers differ in the barriers that they need, so up to this many are tried. */
const MOST_TRIES = 4;
/** The tries, times the sweepers of the first, stay under this. */
const TRY_BUDGET = 40;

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

  constructor(survey: Survey, task: ZoneTask) {
    const { built } = survey;
    this.survey = survey;
    this.task = task;
    this.views = built.modelsOf('view');
    // A blind patch needs a still device to watch it.
    this.sweepers = built.modelsOf('sweep').filter(({ near }) => near === 0 || this.views.length > 0);
    this.duties = task.doors
      .filter((door) => !task.kept.some((sweeper) => guardsDoor(sweeper, door, built.margins)))
      .map((door) => ({
        isDoneBy: (device) => guardsDoor(device, door, built.margins),
        price: this.barrierPrice(door),
      }));
  }

  best(design: Design): PlacedDevice[] {
    const { kept, region } = this.task;
    if (design === 'still') return this.watch(region);
    // Sweepers that are there already settle the design, and it is only mended.
    if (kept.length > 0) return this.equip(design === 'mix', 1);
    const offers: (Offer | UnseenError)[] = [];
    const cheapest = (): Offer | undefined =>
      offers.filter((offer): offer is Offer => !(offer instanceof Error)).sort((a, b) => a.cost - b.cost)[0];
    const leastSweep = this.sweepers[0]?.price ?? Infinity;
    if (design === 'mix') offers.push(orUnseen(() => this.offer(this.watch(region))));
    for (const mayView of design === 'mix' && this.views.length > 0 ? [true, false] : [false]) {
      for (let seed = 1, tries = 1; seed <= tries && (cheapest()?.cost ?? Infinity) > leastSweep; seed++) {
        const devices = orUnseen(() => this.equip(mayView, seed));
        const count = devices instanceof Error ? 0 : devices.filter(({ isSweeper }) => isSweeper).length;
        if (design === 'sweep' && seed === 1 && !(devices instanceof Error) && (count < 2 || 2 * count > TRY_BUDGET))
          return devices;
        const offer = devices instanceof Error ? devices : orUnseen(() => this.offer(devices));
        offers.push(offer);
        if (!(offer instanceof Error) && offer.barrierCost > 0) tries = Math.min(MOST_TRIES, TRY_BUDGET / count);
        // If the cheapest cover of all takes no sweeper, sweepers alone cannot be cheaper.
        if (mayView && count === 0 && !(offer instanceof Error)) return cheapest()?.devices ?? [];
      }
    }
    const best = cheapest();
    if (best) return best.devices;
    throw offers.at(-1) ?? new UnseenError(region[0][0][0], 'sweep');
  }

  /** Sweepers, and the still devices that must go with them. With `mayView`, still devices compete on price too. */
  private equip(mayView: boolean, seed: number): PlacedDevice[] {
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
      priceOf: ({ model, isSweeper }) => model.price + (isSweeper && model.near > 0 ? views[0].price : 0),
      sure: built.margins.sure,
      solver: task.solver,
      seed,
    });
    if ('unseen' in cover) throw new UnseenError(cover.unseen, lists.includes(this.sweepers) ? 'sweep' : 'watch');
    return cover.devices;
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

  /** A hair under the price of what would bar the door, so that a contact is taken only for the floor that it covers. */
  private barrierPrice(door: Segment): number {
    const { models, low } = this.survey.built;
    const isShut = low.doors.near(door).includes(door);
    const barrier = models.find(({ kind }) => kind === 'fixed' || kind === 'view' || (kind === 'contact' && isShut));
    return 0.99 * (barrier ?? models[0]).price;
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

function orUnseen<Result>(work: () => Result): Result | UnseenError {
  try {
    return work();
  } catch (error) {
    if (error instanceof UnseenError) return error;
    throw error;
  }
}
