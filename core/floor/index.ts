export type {
  Door,
  Doubt,
  DoubtedPlace,
  Floor,
  FloorNotes,
  FloorOptions,
  LayerRoles,
  Mend,
  Region,
  Role,
  Room,
  SheetPlan,
  Unmountable,
} from './floor.ts';
export { findFloor } from './find-floor.ts';
export { annotateFloor, isSameDoubt, placesOf } from './annotate.ts';
export { wordDoubt, type Phrase, type Wording } from './phrase.ts';
export type { DrawingPoint, MetrePoint } from '../geometry/frames.ts';
export { doorAt } from './rooms/doors.ts';
export { middleOf } from '../geometry/segments.ts';
export { UNIT_RANGE } from './options.ts';
export { isInRegion } from './interpret/region.ts';
export { UNIT_NAMES } from './interpret/unit.ts';
export { readGeoJsonFloor } from './geojson.ts';
export { describePlace } from './describe-place.ts';
