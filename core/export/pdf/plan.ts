import { boundingBox, type Box, type Segment } from '../../geometry/point.ts';
import { boxAround, boxAt, centreOf, cornersOf, grown, overlap, sizeOf } from '../../geometry/boxes.ts';
import type { LengthUnits } from '../../support/lengths.ts';
import { WATCHED, ZONE_KEYS } from '../figure/legend.ts';
import { jobFactsOf } from '../installation/briefing.ts';
import type { Building } from '../installation/building.ts';
import { drawLegend, LOCATOR_SIZE } from './drawing/legend.ts';
import type { PlanScene } from './drawing/scene.ts';
import { drawArrow, drawBeam, drawDevice, drawDoubt, drawEquipment, drawSector } from './drawing/symbols.ts';
import type { PlanTile, Tiling } from './drawing/tiles.ts';
import { scaleText, Viewport } from './drawing/viewport.ts';
import { SMALL, type Flow } from './page/flow.ts';
import { INK, type Sheet } from './page/sheet.ts';
import { BLOCK_HEIGHT, drawBlockRow, type BlockCell } from './page/title-block.ts';
import type { StoreyLayout } from './storey-layout.ts';

/** A key plan where there are several sheets, then the sheets. A device's label links to its card. */
export function planPages(flow: Flow, building: Building, { scene, tiling, cards, terms }: StoreyLayout): void {
  const { tiles, landscape } = tiling;
  const isTiled = tiles.length > 1;
  for (const { labels } of tiles) labels.addSiteNames();
  flow.newPlanPage(landscape);
  flow.mark('Plan');
  flow.heading('Plan', 14);
  if (isTiled) {
    keyPlan(flow, scene, tiling);
    drawTitleBlock(flow, building, 'key plan');
  }
  for (const tile of tiles) {
    if (isTiled) {
      flow.newPlanPage(landscape);
      flow.heading(`Plan, sheet ${tile.name}`, 14);
    }
    drawTile(flow.sheet, scene, tile);
    for (const { box, device } of tile.labels.labels)
      if (device) flow.sheet.links.push({ box, to: () => cards.get(device) });
    drawScale(flow, tile.view, scene.units);
    drawLegend(flow.sheet, tile.view.frame, scene, terms);
    if (isTiled) drawLocator(flow.sheet, scene, tiling, tile);
    drawTitleBlock(flow, building, isTiled ? `sheet ${tile.name}` : '');
  }
}

function drawTile(sheet: Sheet, scene: PlanScene, { view, labels }: PlanTile): void {
  const { toPage, window } = view;
  const devices = scene.devices.filter(({ at, beam }) => overlap(boundingBox(beam ?? [at]), window));
  const { zones, equipmentRoom } = scene.installation;
  const tints = (): void => {
    const fields = scene.devices.flatMap(({ kind, cells }) => (kind === 'view' ? cells : []));
    for (const ring of fields.filter((field) => overlap(boundingBox(field), window))) {
      sheet.area([ring.map(toPage)], { fill: WATCHED.tint });
    }
    for (const { rule, outline } of zones) {
      sheet.area(
        outline.map((ring) => ring.map(toPage)),
        { fill: ZONE_KEYS[rule].tint },
      );
    }
    for (const device of devices) drawSector(sheet, toPage(device.at), device);
  };
  const marks = (): void => {
    scene.drawDoors(sheet, view);
    for (const { beam } of devices) if (beam) drawBeam(sheet, [toPage(beam[0]), toPage(beam[1])]);
    for (const { at } of scene.doubtsIn(window)) drawDoubt(sheet, toPage(at));
    labels.draw(sheet);
    if (equipmentRoom) drawEquipment(sheet, toPage(equipmentRoom.at));
    for (const device of devices) drawDevice(sheet, toPage(device.at), device);
  };
  scene.drawFloor(sheet, view, marks, tints);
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
  drawScale(flow, whole, scene.units);
  flow.y = whole.frame.maxY + 6;
  flow.paragraph(
    `Key to the ${tiles.length} sheets that follow, row by row, each at ${scaleText(scale, scene.units)}. Neighbouring sheets overlap. ` +
      'The device schedule and each card name the sheet that shows the device.',
    SMALL,
  );
}

/** In the heading's line. */
function drawScale({ sheet, paper }: Flow, view: Viewport, units: LengthUnits): void {
  const { maxX, minY } = view.frame;
  const y = minY - 8;
  sheet.text(`Scale ${scaleText(view.scale, units)} on ${paper} at 100%`, [maxX - 170, y], {
    ...SMALL,
    align: 'right',
  });
  view.scaleBar(sheet, [maxX - 160, y - 4], 105, units);
  const shaft: Segment = [
    [maxX - 3, y + 3],
    [maxX - 3, y - 11],
  ];
  drawArrow(sheet, shaft, INK.black);
  sheet.text('N', [maxX - 14, y], { ...SMALL, bold: true });
}

function drawTitleBlock({ sheet, body, storey }: Flow, building: Building, sheetName: string): void {
  const [client, site, ...issue] = jobFactsOf(building);
  const cells: BlockCell[] = [
    [...client, 3],
    [...site, 3],
    ['Drawing', [building.title, storey, sheetName].filter(Boolean).join(', '), 4],
    ...issue.map(([term, value], rank): BlockCell => [term, value, [2.2, 1.9, 1.2][rank]]),
  ];
  if (building.details.logo) cells.unshift([null, '', 2]);
  drawBlockRow(sheet, { ...body, minY: body.maxY - BLOCK_HEIGHT }, cells);
}

/** Where this sheet lies among the others. */
function drawLocator(sheet: Sheet, scene: PlanScene, { tiles }: Tiling, own: PlanTile): void {
  const { maxX, maxY } = own.view.frame;
  const frame = boxAt(maxX - LOCATOR_SIZE[0], maxY + 4, ...LOCATOR_SIZE);
  const view = Viewport.fitting(frame, boundingBox(tiles.flatMap(({ share }) => cornersOf(share))), 0, scene.units);
  sheet.box(onPage(own.share, view), { fill: INK.swept });
  sheet.area(scene.outlines(view), { stroke: INK.grey, width: 0.15 });
  for (const { share } of tiles) sheet.box(onPage(share, view), { stroke: INK.rule, width: 0.3 });
  sheet.box(grown(onPage(own.share, view), 0.3), { stroke: INK.sweep, width: 1 });
}

function onPage(box: Box, view: Viewport): Box {
  return boundingBox(cornersOf(box).map(view.toPage));
}
