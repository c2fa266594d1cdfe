import { boxAround, sizeOf } from '../../../geometry/boxes.ts';
import type { Box, Point, Segment } from '../../../geometry/point.ts';
import { DOOR_KEYS, keysShown, WATCHED, ZONE_KEYS } from '../../figure/legend.ts';
import { has } from '../../installation/installed-site.ts';
import { INK, type Sheet } from '../page/sheet.ts';
import type { PlanScene } from './scene.ts';
import { drawBeam, drawDevice, drawDoor, drawDoubt, drawEquipment, drawSector } from './symbols.ts';

/** Points. The little key plan stands to the right of the legend. */
export const LOCATOR_SIZE = [90, 34] as const;
const KEY_WIDTH = 106;
const ROW = 11;
const LEAST_ROWS = 3;
const NOTE_HEIGHT = 17;
const TEXT = { size: 6.5 };

type Draw = (sheet: Sheet, at: Point) => void;
type Key = [words: string, draw: Draw];

/** Points, under a frame as wide as `body`. */
export function legendHeightOf(scene: PlanScene, body: Box): number {
  return ROW * rowCountOf(keysOf(scene), body) + NOTE_HEIGHT + 4;
}

export function drawLegend(sheet: Sheet, frame: Box, scene: PlanScene, terms: string): void {
  const keys = keysOf(scene);
  const rows = rowCountOf(keys, frame);
  keys.forEach(([words, draw], index) => {
    const [x, y] = [frame.minX + 10 + KEY_WIDTH * Math.floor(index / rows), frame.maxY + 10 + ROW * (index % rows)];
    draw(sheet, [x, y]);
    sheet.text(words, [x + 12, y + 2.3], TEXT);
  });
  const hasUnnamed = scene.installation.rooms.some(({ name }) => name.startsWith('Unnamed room'));
  const note = `Proved ${terms}. North is up the page.${hasUnnamed ? ' #3 stands for "Unnamed room 3".' : ''}`;
  sheet.text(note, [frame.minX, frame.maxY + ROW * rows + NOTE_HEIGHT - 2], { ...TEXT, colour: INK.grey });
}

function rowCountOf(keys: readonly Key[], frame: Box): number {
  const columns = Math.floor((sizeOf(frame)[0] - LOCATOR_SIZE[0]) / KEY_WIDTH);
  return Math.max(LEAST_ROWS, Math.ceil(keys.length / columns));
}

/** Only of what the plan shows. */
function keysOf({ installation, hasWindows }: PlanScene): Key[] {
  const { devices, doors, zones, doubts, equipmentRoom } = installation;
  const { looks, rules } = keysShown(doors, zones);
  const keys: [isShown: boolean, ...Key][] = [
    [has(installation, 'sweep'), 'Sweeper, pan span, zero', looking('sweep')],
    [has(installation, 'view'), 'Still sensor', looking('view')],
    [has(installation, 'view'), WATCHED.words, patch(WATCHED.tint)],
    [has(installation, 'fixed'), 'Fixed beam', drawFixed],
    [
      has(installation, 'contact'),
      'Door contact',
      (sheet, at) => drawDevice(sheet, at, { kind: 'contact', idle: false }),
    ],
    [
      devices.some(({ idle }) => idle),
      'Unused device',
      (sheet, at) => drawDevice(sheet, at, { kind: 'sweep', idle: true }),
    ],
    [equipmentRoom !== null, 'Equipment room', drawEquipment],
    [hasWindows, 'Window', (sheet, at) => sheet.lines([across(at)], { stroke: INK.glass, width: 0.8 })],
    [true, 'Not floor: not covered', patch(INK.tint)],
    [doubts.length > 0, 'Open doubt, ?1 is the first', drawDoubt],
  ];
  return [
    ...keys.filter(([isShown]) => isShown).map(([, ...key]) => key),
    ...looks.map((look): Key => [DOOR_KEYS[look], (sheet, at) => drawDoor(sheet, across(at), look)]),
    ...rules.map((rule): Key => [ZONE_KEYS[rule].words, patch(ZONE_KEYS[rule].tint)]),
  ];
}

function across([x, y]: Point): Segment {
  return [
    [x - 7, y],
    [x + 7, y],
  ];
}

function looking(kind: 'sweep' | 'view'): Draw {
  return (sheet, at) => {
    drawSector(sheet, across(at)[0], { kind, sector: [-22, 22], zeroAngle: 0 });
    drawDevice(sheet, across(at)[0], { kind, idle: false });
  };
}

function drawFixed(sheet: Sheet, at: Point): void {
  drawBeam(sheet, across(at));
  drawDevice(sheet, across(at)[0], { kind: 'fixed', idle: false });
}

function patch(fill: string): Draw {
  return (sheet, at) => sheet.box(boxAround(at, 14, 7), { fill, stroke: INK.grey });
}
