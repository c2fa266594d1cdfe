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
export { readGeoJsonFloor } from './geojson.ts';
export { describePlace } from './place.ts';
