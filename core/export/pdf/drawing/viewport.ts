import type { Box, Point } from '../../../geometry/point.ts';
import { boxAround, boxAt, centreOf, sizeOf } from '../../../geometry/boxes.ts';
import type { LengthUnits } from '../../../support/lengths.ts';
import { scaleBarOf } from '../../encode/round.ts';
import { INK, POINTS_PER_MM, type Sheet } from '../page/sheet.ts';

/** Round scales, with their multiples by ten. None is over a quarter more than the last, so a plan fills its page. */
const SCALE_STEPS = [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7.5, 9];
/** The same for feet to an inch. */
const FEET_STEPS = [1, 1.2, 1.4, 1.6, 2, 2.4, 3, 3.5, 4, 5, 6, 7, 8, 9];
const INCHES_A_FOOT = 12;

/** A window on the floor, drawn in a frame on a page. +y of the drawing points up the page. */
export class Viewport {
  readonly frame: Box;
  /** 100 for 1:100. */
  readonly scale: number;
  readonly pointsPerMetre: number;
  /** Metres. */
  readonly window: Box;

  constructor(frame: Box, centre: Point, scale: number) {
    this.frame = frame;
    this.scale = scale;
    this.pointsPerMetre = (1000 * POINTS_PER_MM) / scale;
    const [width, height] = sizeOf(frame);
    this.window = boxAround(centre, width / this.pointsPerMetre, height / this.pointsPerMetre);
  }

  /** At the largest round scale that shows all of `shown`, with a border in points. */
  static fitting(frame: Box, shown: Box, border: number, units: LengthUnits): Viewport {
    const [needed, room] = [sizeOf(shown), sizeOf(frame)];
    const least = Math.max(...[0, 1].map((axis) => (needed[axis] * 1000 * POINTS_PER_MM) / (room[axis] - 2 * border)));
    return new Viewport(frame, centreOf(shown), scalesFrom(least, units)[0]);
  }

  readonly toPage = ([x, y]: Point): Point => [
    this.frame.minX + (x - this.window.minX) * this.pointsPerMetre,
    this.frame.minY + (this.window.maxY - y) * this.pointsPerMetre,
  ];

  /** A round length, of at most `room` points, from its top left corner. */
  scaleBar(sheet: Sheet, [x, y]: Point, room: number, units: LengthUnits): void {
    const { metres, words } = scaleBarOf(room / this.pointsPerMetre, units);
    const length = metres * this.pointsPerMetre;
    const parts = words.includes('2') ? 4 : 5;
    for (let part = 0; part < parts; part++) {
      const paint = { fill: part % 2 === 0 ? INK.black : INK.white, stroke: INK.black, width: 0.4 };
      sheet.box(boxAt(x + (part * length) / parts, y, length / parts, 3), paint);
    }
    sheet.text(words, [x + length + 4, y + 4], { size: 7 });
  }
}

/** The round scales from the first that is at least `least` down to 1:10 or 1:12, coarsest first. */
export function scalesFrom(least: number, units: LengthUnits): number[] {
  const scales: number[] = [];
  const [steps, first, factor] = units === 'feet' ? [FEET_STEPS, 1, INCHES_A_FOOT] : [SCALE_STEPS, 10, 1];
  for (let decade = first; ; decade *= 10) {
    const whole = steps.map((step) => step * decade).filter((count) => Math.abs(count - Math.round(count)) < 1e-9);
    for (const scale of whole.map((count) => Math.round(count) * factor)) {
      scales.unshift(scale);
      if (!(scale < least)) return scales;
    }
  }
}

export function scaleText(scale: number, units: LengthUnits): string {
  return `1:${scale}${units === 'feet' ? ` (1" = ${scale / INCHES_A_FOOT}')` : ''}`;
}
