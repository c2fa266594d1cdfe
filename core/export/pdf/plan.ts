import { boundingBox, type Box, type Point, type Segment } from '../../geometry/point.ts';
import { boxAround, boxAt, centreOf, cornersOf, grown, overlap, sizeOf } from '../../geometry/boxes.ts';
import { SMALL, type Flow } from './page/flow.ts';
import type { DrawnDevice, PlanScene } from './drawing/scene.ts';
import { INK, type Sheet } from './page/sheet.ts';
import { drawArrow, drawBeam, drawDevice, drawDoor, drawDoubt, drawSector } from './drawing/symbols.ts';
import { LEGEND_HEIGHT, type PlanTile, type Tiling } from './drawing/tiles.ts';
import { Viewport } from './drawing/viewport.ts';

const KEY_WIDTH = 104;
const LEGEND_ROW = 12;
const LEGEND_ROWS = 3;
const LEGEND_TEXT = { size: 7 };

/** A key plan where there are several sheets, then the sheets. A device's label links to its card. */
export function planPages(flow: Flow, scene: PlanScene, tiling: Tiling, cards: ReadonlyMap<DrawnDevice, Sheet>): void {
  const { tiles, landscape } = tiling;
  for (const { labels } of tiles) labels.addDoubtsAndRooms();
  flow.newPage(landscape);
  flow.section('Plan');
  if (tiles.length > 1) keyPlan(flow, scene, tiling);
  for (const tile of tiles) {
    if (tiles.length > 1) {
      flow.newPage(landscape);
      flow.heading(`Plan, sheet ${tile.name}`, 14);
    }
    drawTile(flow.sheet, scene, tile);
    for (const { box, device } of tile.labels.labels)
      if (device) flow.sheet.links.push({ box, to: () => cards.get(device) });
    drawScale(flow.sheet, tile.view, flow.paper);
    drawLegend(flow.sheet, tile.view.frame, scene);
    if (tiles.length > 1) drawLocator(flow.sheet, scene, tiling, tile);
  }
}

function drawTile(sheet: Sheet, scene: PlanScene, { view, labels }: PlanTile): void {
  const { toPage, window } = view;
  const devices = scene.devices.filter(({ at, beam }) => overlap(boundingBox(beam ?? [at]), window));
  const sectors = (): void => {
    for (const { at, kind, idle, angles, zeroAngle } of devices) {
      if (kind === 'sweep' && !idle) drawSector(sheet, toPage(at), angles, zeroAngle);
    }
  };
  const marks = (): void => {
    scene.drawDoors(sheet, view);
    for (const { beam } of devices) if (beam) drawBeam(sheet, [toPage(beam[0]), toPage(beam[1])]);
    for (const { at } of scene.doubtsIn(window)) drawDoubt(sheet, toPage(at));
    labels.draw(sheet);
    for (const device of devices) drawDevice(sheet, toPage(device.at), device);
  };
  scene.drawFloor(sheet, view, marks, sectors);
}

function keyPlan(flow: Flow, scene: PlanScene, { whole, tiles, scale }: Tiling): void {
  const { sheet, sheets } = flow;
  const firstPage = sheets.length;
  scene.drawFloor(sheet, whole, () => {
    tiles.forEach(({ name, share }, index) => {
      const box = onPage(share, whole);

      const style = { size: Math.min(11, sizeOf(box)[0] / 4), bold: true, colour: INK.sweep, align: 'centre' as const };
      const [x, y] = centreOf(box);
      sheet.box(box, { stroke: INK.sweep, width: 0.8 });
      sheet.box(boxAround([x, y], flow.type.width(name, style) + 4, style.size + 2), { fill: INK.white });
      sheet.text(name, [x, y + style.size / 3], style);
      sheet.links.push({ box, to: () => sheets[firstPage + index] });
    });
  });
  drawScale(sheet, whole, flow.paper);
  flow.y = whole.frame.maxY + 6;
  flow.paragraph(
    `Key to the ${tiles.length} sheets that follow, row by row, each at 1:${scale}. Neighbouring sheets overlap. ` +
      'The device schedule and each card name the sheet that shows the device.',
    SMALL,
  );
}

/** In the heading's line. */
function drawScale(sheet: Sheet, view: Viewport, paper: string): void {
  const { maxX, minY } = view.frame;
  const y = minY - 8;
  sheet.text(`Scale 1:${view.scale} on ${paper} paper, printed at 100%`, [maxX - 170, y], { ...SMALL, align: 'right' });
  view.scaleBar(sheet, [maxX - 160, y - 4], 105);
  const shaft: Segment = [
    [maxX - 3, y + 3],
    [maxX - 3, y - 11],
  ];
  drawArrow(sheet, shaft, INK.black);
  sheet.text('N', [maxX - 14, y], { ...SMALL, bold: true });
}

function drawLegend(sheet: Sheet, frame: Box, { devices, installation: { doors, doubts } }: PlanScene): void {
  const across = ([x, y]: Point): Segment => [
    [x - 8, y],
    [x + 8, y],
  ];
  const sweeper = (at: Point): void => {
    drawSector(sheet, across(at)[0], [-25, 25], 0);
    drawDevice(sheet, across(at)[0], { kind: 'sweep', idle: false });
  };
  const fixed = (at: Point): void => {
    drawBeam(sheet, across(at));
    drawDevice(sheet, across(at)[0], { kind: 'fixed', idle: false });
  };
  const entries: [isShown: boolean, words: string, draw: (at: Point) => void][] = [
    [true, 'Sweeper, pan span and zero', sweeper],
    [devices.some(({ beam }) => beam), 'Fixed beam', fixed],
    [devices.some(({ idle }) => idle), 'Unused device', (at) => drawDevice(sheet, at, { kind: 'sweep', idle: true })],
    [doors.some((door) => !door.entrance && !door.secured), 'Door, open', (at) => drawDoor(sheet, across(at), false)],
    [
      doors.some((door) => door.entrance || door.secured),
      'Entrance or secured door',
      (at) => drawDoor(sheet, across(at), true),
    ],
    [true, 'Not floor: not swept', (at) => sheet.box(boxAround(at, 16, 8), { fill: INK.tint, stroke: INK.black })],
    [doubts.length > 0, 'Open doubt, ?1 is the first', (at) => drawDoubt(sheet, at)],
  ];
  entries
    .filter(([isShown]) => isShown)
    .forEach(([, words, draw], index) => {
      const x = frame.minX + 12 + 136 * Math.floor(index / LEGEND_ROWS);
      const y = frame.maxY + 11 + LEGEND_ROW * (index % LEGEND_ROWS);
      draw([x, y]);
      sheet.text(words, [x + 13, y + 2.5], LEGEND_TEXT);
    });
  sheet.text(
    'North is +y of the drawing. #3 stands for "Unnamed room 3". A name is left out of a room that is too small for it.',
    [frame.minX, frame.maxY + LEGEND_HEIGHT - 7],
    { ...LEGEND_TEXT, colour: INK.grey },
  );
}

/** Where this sheet lies among the others. */
function drawLocator(sheet: Sheet, scene: PlanScene, { tiles }: Tiling, own: PlanTile): void {
  const { maxX, maxY } = own.view.frame;
  const frame = boxAt(maxX - KEY_WIDTH, maxY + 4, KEY_WIDTH, LEGEND_HEIGHT - 8);
  const view = Viewport.fitting(frame, boundingBox(tiles.flatMap(({ share }) => cornersOf(share))), 0);
  sheet.box(onPage(own.share, view), { fill: INK.swept });
  sheet.area(scene.outlines(view), { stroke: INK.grey, width: 0.15 });
  for (const { share } of tiles) sheet.box(onPage(share, view), { stroke: INK.rule, width: 0.3 });
  sheet.box(grown(onPage(own.share, view), 0.3), { stroke: INK.sweep, width: 1 });
}

function onPage(box: Box, view: Viewport): Box {
  return boundingBox(cornersOf(box).map(view.toPage));
}
