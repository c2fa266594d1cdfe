import { pointAt } from '../../../geometry/angle.ts';
import { boxAround } from '../../../geometry/boxes.ts';
import type { Point, Segment } from '../../../geometry/point.ts';
import type { DrawnDevice } from '../../figure/drawn-devices.ts';
import { KIND_COLOURS, type DoorLook } from '../../figure/legend.ts';
import { symbolShape } from '../../figure/symbol-shapes.ts';
import { INK, type Paint, type Sheet } from '../page/sheet.ts';

/** Points. */
export const SYMBOL_SIZE = 6;
const SECTOR_RADIUS = 11;
const DOOR_PAINTS: Record<DoorLook, Paint> = {
  secured: { stroke: INK.black, width: 2.2 },
  shut: { stroke: INK.shutDoor, width: 1.3 },
  open: { stroke: INK.door, width: 1.2, dash: [0.5, 2.5] },
};

type Kind = Pick<DrawnDevice, 'kind' | 'idle'>;

export function colourOf({ kind, idle }: Kind): string {
  return idle ? INK.grey : KIND_COLOURS[kind];
}

/** Angles are the schedule's, which run the other way on a page. */
export function drawDevice(sheet: Sheet, at: Point, device: Kind & Partial<Pick<DrawnDevice, 'sector'>>): void {
  const paint = device.idle ? { fill: INK.white, stroke: INK.grey } : { fill: colourOf(device), stroke: INK.white };
  const [from, to] = device.sector ?? [0, 0];
  const shape = device.idle ? null : symbolShape(device.kind, at, 0.6 * SYMBOL_SIZE, -(from + to) / 2);
  if (shape) sheet.area([shape], paint);
  else sheet.circle(at, SYMBOL_SIZE / 2, paint);
}

/** A sweeper's pan span with its zero, or the width of a view. */
export function drawSector(sheet: Sheet, at: Point, device: Pick<DrawnDevice, 'kind' | 'sector' | 'zeroAngle'>): void {
  const { kind, sector, zeroAngle } = device;
  if (!sector) return;
  const fill = kind === 'sweep' ? INK.swept : INK.viewed;
  sheet.area([[at, ...arc(at, ...sector, SECTOR_RADIUS)]], { fill, stroke: KIND_COLOURS[kind], width: 0.3 });
  if (kind === 'sweep')
    sheet.lines([[at, pointAt(at, -zeroAngle, SECTOR_RADIUS + 4)]], { stroke: INK.sweep, width: 0.8 });
}

export function drawEquipment(sheet: Sheet, at: Point): void {
  sheet.box(boxAround(at, 7), { fill: INK.white, stroke: INK.black, width: 0.9 });
  sheet.box(boxAround(at, 3), { fill: INK.black });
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

export function drawDoor(sheet: Sheet, span: Segment, look: DoorLook): void {
  sheet.lines([span], DOOR_PAINTS[look]);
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
