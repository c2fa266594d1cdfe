export {
  checkedModel,
  NO_PRICES,
  pricesOf,
  pricesToCompare,
  type DeviceModel,
  type Prices,
} from './hardware/device-model.ts';
export type { Catalogue, CatalogueDevice, CatalogueExtra } from './hardware/catalogue.ts';
export { costOf, isToBuy } from './cost.ts';
export { DEVICE_MODELS, readDeviceModel } from './hardware/model-file.ts';
export { parseSchedule, serializeSchedule } from './format.ts';
export { isAlwaysWatched, termsOf } from './terms.ts';
export { Playback } from './playback.ts';
export { poseAt } from './pose.ts';
export { floorOf, isIdle, SENSES, type Device, type Keyframe, type Schedule } from './schedule.ts';
export { CATALOGUES } from './hardware/bundled-catalogues.ts';
export { checkedCatalogue } from './hardware/check-catalogue.ts';
