export type { Curve, Drawing, Insert, Label } from './drawing.ts';
export { readDxf } from './read-dxf.ts';
