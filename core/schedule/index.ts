export {
  checkedModel,
  NO_PRICES,
  pricesOf,
  pricesToCompare,
  type DeviceModel,
  type Prices,
} from './hardware/device-model.ts';
export type { Catalogue, CatalogueDevice, CatalogueExtra } from './hardware/catalogue.ts';
export { devicesIn, makesPicture } from './hardware/catalogue.ts';
export { DOOR_HEAD, rangeOf } from './hardware/optics.ts';
export { labelsOf } from './mounting/room-parts.ts';
export { nameRooms } from './mounting/site-names.ts';
export { bearingOf, spanOf } from './pan.ts';
export { costOf, isToBuy, priceOf } from './cost.ts';
export { DEVICE_MODELS, readDeviceModel } from './hardware/model-file.ts';
export { parseSchedule, serializeSchedule } from './format.ts';
export { isAlwaysWatched, termsOf } from './terms.ts';
export { Playback } from './playback.ts';
export { poseAt } from './pose.ts';
export { DEVICE_KINDS, floorOf, isIdle, SENSES, type Device, type Keyframe, type Schedule } from './schedule.ts';
export { CATALOGUES } from './hardware/bundled-catalogues.ts';
export { checkedCatalogue } from './hardware/check-catalogue.ts';
