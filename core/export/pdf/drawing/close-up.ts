import { pointAt } from '../../../geometry/angle.ts';
import { boundingBox, distance, type Box } from '../../../geometry/point.ts';
import { boxAround, boxAt, clamped, cornersOf, grown } from '../../../geometry/boxes.ts';
import { LabelSpace } from '../../figure/labels.ts';
import { WATCHED } from '../../figure/legend.ts';
import { isAllRound, isSweeper } from '../../installation/installed-device.ts';
import type { DrawnDevice, PlanScene } from './scene.ts';
import { INK, type Sheet } from '../page/sheet.ts';
import { drawBeam, drawDevice, drawLandmark, drawTurn, SYMBOL_SIZE } from './symbols.ts';
import { Viewport } from './viewport.ts';

/** Metres. */
const LEAST_SIDE = 3;
/** Metres. A longer sweep runs out of the picture, so that the landmark can still be made out. */
const WIDEST_SIDE = 14;
export const CAPTION = 11;
const TURN_RADIUS = 19;
const SIGHTLINE = { stroke: INK.black, width: 0.6, dash: [3, 2] };
const WORDS = { size: 7, bold: true };

/** One device, what it sweeps or watches, its zero landmark, and the way that its pan rises. */
export function drawCloseUp(sheet: Sheet, box: Box, scene: PlanScene, device: DrawnDevice): void {
  const { at, landmark, cells, beam, idle, zeroAngle, sense } = device;
  const isAimed = !idle && !isAllRound(device);
  const near = cells.flat().map((corner) => clamped(corner, boxAround(at, WIDEST_SIDE)));
  const shown = boundingBox([
    ...cornersOf(boxAround(at, LEAST_SIDE)),
    isAimed ? landmark.at : at,
    ...near,
    ...(beam ?? []),
  ]);
  const view = Viewport.fitting({ ...box, maxY: box.maxY - CAPTION }, shown, 10, scene.units);
  const [eye, zero] = [view.toPage(at), view.toPage(landmark.at)];
  const marks = (): void => {
    scene.drawDoors(sheet, view);
    if (beam) drawBeam(sheet, [eye, view.toPage(beam[1])]);
    if (isAimed) drawLandmark(sheet, zero);
    if (device.kind === 'view' && isAimed) sheet.lines([[eye, zero]], SIGHTLINE);
    if (isSweeper(device)) {
      const turned = zeroAngle + (sense === 'clockwise' ? -50 : 50);
      const away = distance(eye, zero);
      const radius = Math.abs(away - TURN_RADIUS) < SYMBOL_SIZE ? away + SYMBOL_SIZE : TURN_RADIUS;
      const tip = pointAt(eye, -turned, radius);
      sheet.lines([[eye, zero]], SIGHTLINE);
      drawTurn(sheet, eye, zeroAngle, turned, radius);
      const symbols = [eye, zero, tip].map((point) => boxAround(point, SYMBOL_SIZE));
      const space = new LabelSpace(grown(view.frame, -1), symbols, scene.linework(view));
      for (const [words, point, toward, colour] of [
        ['0°', zero, -zeroAngle, INK.black],
        ['+', tip, -turned, INK.sweep],
      ] as const) {
        const placed = space.beside(point, sheet.type.width(words, WORDS) + 1, WORDS.size + 1, toward);
        if (!placed) continue;
        if (placed.leader) sheet.lines([placed.leader], { stroke: colour, width: 0.3 });
        sheet.box(placed.box, { fill: INK.white });
        sheet.text(words, [placed.box.minX + 0.5, placed.box.maxY - 1.4], { ...WORDS, colour });
      }
    }
    drawDevice(sheet, eye, device);
  };
  scene.drawFloor(sheet, view, marks, () => shade(sheet, view, device));
  const caption = boxAt(box.minX, view.frame.maxY + 4, box.maxX - box.minX, CAPTION);
  view.scaleBar(sheet, [caption.minX, caption.minY], 50, scene.units);
  sheet.text(`Aim, 1:${view.scale}`, [caption.maxX, caption.minY + 4], { size: 7, align: 'right' });
}

export function shade(sheet: Sheet, view: Viewport, { kind, cells }: DrawnDevice): void {
  for (const ring of cells) sheet.area([ring.map(view.toPage)], { fill: kind === 'view' ? WATCHED.tint : INK.swept });
}
