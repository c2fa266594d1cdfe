import type { Box, Point } from '../../../geometry/point.ts';
import { boxAround, boxAt, centreOf, sizeOf } from '../../../geometry/boxes.ts';
import { roundBelow } from '../../encode/round.ts';
import { INK, POINTS_PER_MM, type Sheet } from '../page/sheet.ts';

/** The scales on a draughtsman's rule, and their multiples by ten. */
const SCALE_STEPS = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5];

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
  static fitting(frame: Box, shown: Box, border: number): Viewport {
    const [needed, room] = [sizeOf(shown), sizeOf(frame)];
    const least = Math.max(...[0, 1].map((axis) => (needed[axis] * 1000 * POINTS_PER_MM) / (room[axis] - 2 * border)));
    return new Viewport(frame, centreOf(shown), scalesFrom(least)[0]);
  }

  readonly toPage = ([x, y]: Point): Point => [
    this.frame.minX + (x - this.window.minX) * this.pointsPerMetre,
    this.frame.minY + (this.window.maxY - y) * this.pointsPerMetre,
  ];

  /** A round length, of at most `room` points, from its top left corner. */
  scaleBar(sheet: Sheet, [x, y]: Point, room: number): void {
    const metres = roundBelow(room / this.pointsPerMetre);
    const length = metres * this.pointsPerMetre;
    const parts = String(metres).includes('2') ? 4 : 5;
    for (let part = 0; part < parts; part++) {
      const paint = { fill: part % 2 === 0 ? INK.black : INK.white, stroke: INK.black, width: 0.4 };
      sheet.box(boxAt(x + (part * length) / parts, y, length / parts, 3), paint);
    }
    sheet.text(`${metres} m`, [x + length + 4, y + 4], { size: 7 });
  }
}

/** The round scales from the first that is at least `least` down to 1:10, coarsest first. */
export function scalesFrom(least: number): number[] {
  const scales: number[] = [];
  for (let decade = 10; ; decade *= 10) {
    for (const scale of SCALE_STEPS.map((step) => step * decade).filter(Number.isInteger)) {
      scales.unshift(scale);
      if (!(scale < least)) return scales;
    }
  }
}
