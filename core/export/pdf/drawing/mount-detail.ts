import { degreesToward } from '../../../geometry/angle.ts';
import { boxAround, cornersOf, grown } from '../../../geometry/boxes.ts';
import {
  boundingBox,
  distance,
  interpolate,
  nearestFraction,
  type Box,
  type Point,
  type Segment,
} from '../../../geometry/point.ts';
import { lengthOf, middleOf, pointBeside } from '../../../geometry/segments.ts';
import { tapeLength } from '../../../support/lengths.ts';
import { LabelSpace } from '../../figure/labels.ts';
import { INK, type Sheet } from '../page/sheet.ts';
import { CAPTION, shade } from './close-up.ts';
import type { DrawnDevice, PlanScene } from './scene.ts';
import { drawArrow, drawBeam, drawDevice, SYMBOL_SIZE } from './symbols.ts';
import { Viewport } from './viewport.ts';

/** Metres. */
const LEAST_SIDE = 1.2;
/** Metres. A longer measure ends in an arrow, so that the mount can still be made out. */
const LONGEST_DRAWN = 1.8;
const FIGURE = { size: 7, bold: true };
const DIMENSION = { stroke: INK.black, width: 0.45 };

/** Near enough to tell which face of a wall the device is on, with its two measures dimensioned. */
export function drawMount(sheet: Sheet, box: Box, scene: PlanScene, device: DrawnDevice): void {
  const { at, fromWalls, beam } = device;
  const ends = fromWalls.map(({ foot, metres }) => interpolate(at, foot, Math.min(1, LONGEST_DRAWN / metres)));
  const shown = boundingBox([...cornersOf(boxAround(at, LEAST_SIDE)), ...ends]);
  const view = Viewport.fitting({ ...box, maxY: box.maxY - CAPTION }, shown, 8, scene.units);
  const eye = view.toPage(at);
  const marks = (): void => {
    scene.drawDoors(sheet, view);
    if (beam) drawBeam(sheet, [eye, view.toPage(beam[1])]);
    drawDevice(sheet, eye, device);
    const lines = ends.map((end): Segment => [eye, view.toPage(end)]);
    const space = new LabelSpace(grown(view.frame, -1), [boxAround(eye, SYMBOL_SIZE)], scene.linework(view));
    fromWalls.forEach(({ metres, foot, face }, rank) => {
      const isDrawn = lengthOf(lines[rank]) > 0.5;
      if (metres > LONGEST_DRAWN) drawArrow(sheet, lines[rank], INK.black);
      else if (isDrawn) drawDimension(sheet, lines[rank]);
      // A wall that ends short of the tape is carried on to it.
      const wallEnd = interpolate(...face, nearestFraction(foot, ...face));
      if (distance(wallEnd, foot) > 1e-3)
        sheet.lines([[wallEnd, foot].map(view.toPage)], { ...DIMENSION, dash: [1, 1.5] });
      if (!isDrawn) return;
      const words = tapeLength(metres, scene.units, 3);
      const isShort = lengthOf(lines[rank]) < 4 * SYMBOL_SIZE;
      const heading = degreesToward(...lines[rank]);
      const [from, toward]: [Point, number] = isShort
        ? [lines[rank][1], heading]
        : [middleOf(lines[rank]), heading + 90];
      const placed = space.beside(from, sheet.type.width(words, FIGURE) + 2, FIGURE.size + 1, toward);
      if (!placed) return;
      if (placed.leader) sheet.lines([placed.leader], { stroke: INK.grey, width: 0.3 });
      sheet.box(placed.box, { fill: INK.white });
      sheet.text(words, [placed.box.minX + 1, placed.box.maxY - 1.4], FIGURE);
    });
  };
  scene.drawFloor(sheet, view, marks, () => shade(sheet, view, device));
  sheet.text(`Mount, 1:${view.scale}`, [box.minX, view.frame.maxY + 8], { size: 7 });
  sheet.text(`height ${tapeLength(device.height, scene.units)}`, [box.maxX, view.frame.maxY + 8], {
    ...FIGURE,
    align: 'right',
  });
}

/** A line with a draughtsman's tick across the end that is on the wall. */
function drawDimension(sheet: Sheet, line: Segment): void {
  const tick = [-2, 2].map((aside) => pointBeside(line, lengthOf(line) + aside, aside));
  sheet.lines([line, tick], DIMENSION);
}
