import { pointAt } from '../../../geometry/angle.ts';
import type { Point, Segment } from '../../../geometry/point.ts';
import type { InstalledDevice } from '../../installation/installation.ts';
import { boxAround } from '../../../geometry/boxes.ts';
import { INK, type Sheet } from '../page/sheet.ts';

/** Points. */
export const SYMBOL_SIZE = 6;
const SECTOR_RADIUS = 11;

type Kind = Pick<InstalledDevice, 'kind' | 'idle'>;

export function colourOf({ kind, idle }: Kind): string {
  return idle ? INK.grey : kind === 'sweep' ? INK.sweep : INK.fixed;
}

export function drawDevice(sheet: Sheet, at: Point, device: Kind): void {
  const paint = device.idle ? { fill: INK.white, stroke: INK.grey } : { fill: colourOf(device), stroke: INK.white };
  if (device.kind === 'sweep' || device.idle) sheet.circle(at, SYMBOL_SIZE / 2, paint);
  else sheet.box(boxAround(at, SYMBOL_SIZE - 1), paint);
}

/** Angles are the schedule's, which run the other way on a page. */
export function drawSector(sheet: Sheet, at: Point, [from, to]: [number, number], zero: number): void {
  const rim = arc(at, from, Math.min(to, from + 360), SECTOR_RADIUS);
  sheet.area([[at, ...rim]], { fill: INK.swept, stroke: INK.sweep, width: 0.3 });
  sheet.lines([[at, pointAt(at, -zero, SECTOR_RADIUS + 4)]], { stroke: INK.sweep, width: 0.8 });
}

export function drawTurn(sheet: Sheet, at: Point, from: number, to: number, radius: number): void {
  drawArrow(sheet, arc(at, from, to, radius), INK.sweep);
}

export function drawArrow(sheet: Sheet, shaft: readonly Point[], colour: string): void {
  const [[x, y], tip] = shaft.slice(-2);
  const back = (Math.atan2(y - tip[1], x - tip[0]) * 180) / Math.PI;
  sheet.lines([shaft], { stroke: colour, width: 0.7 });
  sheet.area([[tip, pointAt(tip, back - 22, 5), pointAt(tip, back + 22, 5)]], { fill: colour, stroke: colour });
}

export function drawBeam(sheet: Sheet, beam: Segment): void {
  sheet.lines([beam], { stroke: INK.fixed, width: 0.9 });
}

export function drawDoor(sheet: Sheet, span: Segment, isShut: boolean): void {
  sheet.lines([span], isShut ? { stroke: INK.black, width: 2.2 } : { stroke: INK.door, width: 1.2, dash: [0.5, 2.5] });
}

export function drawDoubt(sheet: Sheet, at: Point): void {
  sheet.area([[-90, 30, 150].map((angle) => pointAt(at, angle, 3.5))], { stroke: INK.doubt, width: 0.9 });
}

export function drawLandmark(sheet: Sheet, at: Point): void {
  sheet.circle(at, 3.5, { stroke: INK.black, width: 0.9 });
  sheet.circle(at, 1, { fill: INK.black });
}

function arc(at: Point, from: number, to: number, radius: number): Point[] {
  const count = Math.max(1, Math.ceil(Math.abs(to - from) / 10));
  return Array.from({ length: count + 1 }, (_, step) => pointAt(at, -(from + ((to - from) * step) / count), radius));
}
