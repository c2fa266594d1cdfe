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
export { doorAt } from './doors.ts';
export { middleOf } from './lines.ts';
export { UNIT_RANGE } from './options.ts';
export { isInRegion } from './region.ts';
export { UNIT_NAMES } from './unit.ts';
export { readGeoJsonFloor } from './geojson.ts';
export { describePlace } from './place.ts';
