export type { Curve, Drawing, Insert, Label } from './drawing.ts';
export { readDxf } from './dxf/read-dxf.ts';
