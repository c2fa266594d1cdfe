import { devicesIn, makesPicture, type CatalogueDevice } from '../../../schedule/hardware/catalogue.ts';
import type { DeviceModel } from '../../../schedule/hardware/device-model.ts';
import { aimDown, rangeOf } from '../../../schedule/hardware/optics.ts';
import { panReach } from '../../../schedule/pan.ts';
import type { Device } from '../../../schedule/schedule.ts';
import { InputError } from '../../../support/errors.ts';
import type { SiteOptions } from '../../site-options.ts';
import { spreadOf } from './fan.ts';
import type { Margins } from './margins.ts';

/** Metres. A fixed beam is mounted low, where nobody steps over it or passes under it upright. */
const BEAM_HEIGHT = 0.9;
/** Metres. Without a catalogue, what must be watched at all times gets a look-down sensor of this range at least. */
const LOOK_DOWN_RANGE = 6;
/** A view allows for a landmark at this share of its range, but not for one nearer than so many metres. */
const LANDMARK_SHARE = 0.2;
const NEAREST_LANDMARK = 2;

/** A kind of device that the planner may place, with every figure filled in. Lengths are metres, angles degrees. */
export interface Model {
  /** Null where there is no catalogue. */
  name: string | null;
  kind: Device['kind'];
  statedPrice: number | null;
  /** What the search pays for it. Without prices, each device costs 1. */
  price: number;
  width: number;
  /** The angle across that it can count on: a view's width less its errors in aim, or all that a sweeper can pan. */
  window: number;
  range: number;
  near: number;
  standoff: number;
  speed: number;
  pointingError: number;
  aimTolerance: number;
  height: number;
  tilt: number | null;
  isForCeiling: boolean;
  makesPicture: boolean;
}

type Options = DeviceModel & SiteOptions;
type Item = Omit<CatalogueDevice, 'name' | 'price'> & { name: string | null; price: number | null };

/** From the cheapest up. */
export function modelsOf(options: Options, margins: Margins): Model[] {
  const items: Item[] = options.catalogue ? devicesIn(options.catalogue) : itemsOfModel(options);
  const unknownPrice = options.beamPrice ?? options.sweeperPrice ?? 1;
  const models = items.map((item) => modelOf(item, options, margins, unknownPrice));
  const erratic = models.find(({ kind, width, pointingError }) => kind !== 'contact' && pointingError > width / 2);
  if (erratic) {
    const { name, pointingError, width } = erratic;
    throw new InputError(
      `${name === null ? 'The device model' : `The catalogue's "${name}"`} may point ${pointingError}° off, which is more ` +
        `than half of its width of ${width}°: nothing can be proved of it as built.`,
    );
  }
  return models.sort((a, b) => a.price - b.price);
}

function itemsOfModel(options: Options): Item[] {
  const { sweeperPrice, beamPrice, contactPrice, beamWidth, pointingError } = options;
  const range = options.range ?? undefined;
  const sweeper: Item = { name: null, kind: 'sweep', price: sweeperPrice, range, width: beamWidth, pointingError };
  const lookDown = Math.max(LOOK_DOWN_RANGE, 1.2 * opticsOf(sweeper, options).near + 0.5);
  return [
    { name: null, kind: 'contact', price: contactPrice },
    { name: null, kind: 'fixed', price: beamPrice, range },
    sweeper,
    { name: null, kind: 'view', price: null, width: 360, range: Math.min(lookDown, range ?? Infinity), picture: false },
  ];
}

function modelOf(item: Item, options: Options, margins: Margins, unknownPrice: number): Model {
  const { name, kind, width = 0, pointingError = 0 } = item;
  const optics = opticsOf(item, options);
  const landmark = Math.max(NEAREST_LANDMARK, LANDMARK_SHARE * Math.min(optics.range, 200));
  const viewTolerance = width >= 360 ? 0 : pointingError + spreadOf(options.positionError, landmark);
  const aimTolerance = kind === 'view' ? viewTolerance : width / 2;
  const windows: Record<Device['kind'], number> = {
    sweep: 2 * panReach(options.panLimit),
    view: width >= 360 ? 360 : Math.max(0, width - 2 * aimTolerance - 1e-6),
    fixed: 0,
    contact: 0,
  };
  return {
    ...optics,
    name,
    kind,
    statedPrice: item.price,
    // A search that pays nothing for a device would have no reason to leave it out.
    price: Math.max(item.price ?? unknownPrice, 0.01),
    width,
    window: windows[kind],
    standoff: Math.max(item.standoff ?? 0, options.standoff, margins.sight + 0.002),
    speed: kind === 'sweep' ? item.speed || options.speed : 0,
    pointingError,
    aimTolerance,
    isForCeiling: item.ceiling ?? false,
    makesPicture: makesPicture(item),
  };
}

function opticsOf(item: Item, options: Options): Pick<Model, 'range' | 'near' | 'height' | 'tilt'> {
  const isSweeper = item.kind === 'sweep';
  const range = Math.min(rangeOf(item), options.range ?? Infinity);
  const height = item.height ?? (item.kind === 'fixed' ? BEAM_HEIGHT : options.mountingHeight);
  const verticalView = item.verticalView ?? (isSweeper ? options.verticalView : null);
  const aim = verticalView ? aimDown(height, verticalView, range) : { tilt: null, near: 0 };
  return { range, height, tilt: aim.tilt, near: Math.max(item.near ?? 0, aim.near, isSweeper ? options.near : 0) };
}
