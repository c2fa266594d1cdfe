export type {
  Door,
  Doubt,
  Floor,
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
export { doorAt } from './rooms/doors.ts';
export { middleOf } from '../geometry/segments.ts';
export { UNIT_RANGE } from './options.ts';
export { isInRegion } from './interpret/region.ts';
export { UNIT_NAMES } from './interpret/unit.ts';
export { readGeoJsonFloor } from './geojson.ts';
export { describePlace } from './describe-place.ts';
