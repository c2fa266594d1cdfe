export { degreesToward, pointAt } from './angle.ts';
export {
  boundingBox,
  distance,
  formatPoint,
  interpolate,
  nearestFraction,
  type Box,
  type Point,
  type Segment,
} from './point.ts';
export { Locator, pointInside } from './polygon.ts';
export { contains, edgesOf, totalArea, type Polygon, type Ring } from './ring.ts';
export { Visibility } from './mesh/visibility.ts';
