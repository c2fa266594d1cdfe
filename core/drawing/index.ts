export type { Arc, Curve, Drawing, Insert, Label, Layer, SkippedEntities } from './drawing.ts';
export { readDxf } from './read-dxf.ts';
