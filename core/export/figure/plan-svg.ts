import { BoxIndex } from '../../geometry/box-index.ts';
import { boundingBox, type Point } from '../../geometry/point.ts';
import { contains, type Ring } from '../../geometry/ring.ts';
import { baselineOf, labelSize, TAG_SIZE, type Figure, type Mark } from './figure.ts';
import type { Installation } from '../installation/installation.ts';
import { oneLine, wrap } from '../encode/lettering.ts';
import { boxAround, centreOf, cornersOf, sizeOf } from '../../geometry/boxes.ts';
import type { LengthUnits } from '../../support/lengths.ts';
import { scaleBarOf } from '../encode/round.ts';
import { DOOR_LOOKS, keysShown, ruledName, ZONE_KEYS } from './legend.ts';
import { legendKeys } from './plan-svg-legend.ts';
import { CELL_TINTS, group, INK, path, STYLES, symbol, text, wedge, type Style } from './plan-svg-pen.ts';
import { element, escapeXml } from '../encode/xml.ts';

const PIXELS_PER_POINT = 1.5;
/** Points. */
const INSET = 20;
const LINE = 13;
const KEY_WIDTH = 150;
const LONGEST_BAR = 160;
const ROOM_SIZE = 7;
const TITLE_LETTERS = 80;
const NOTE_LETTERS = 150;
const NEIGHBOUR_METRES = 0.5;

/** The plan, with a title, a legend, a scale bar and `notes` under it. */
export function planSvg(figure: Figure, installation: Installation, title: string, notes: string[]): string {
  const [width, planHeight] = sizeOf(figure.page);
  const keys = legendKeys(installation);
  const across = Math.floor((width - 2 * INSET) / KEY_WIDTH);
  const titleLines = wrap(oneLine(title), TITLE_LETTERS);
  const noteLines = notes.flatMap((note) => wrap(oneLine(note), NOTE_LETTERS));
  const titleTop = planHeight + 2.5 * LINE;
  const legendTop = titleTop + 1.5 * LINE * titleLines.length;
  const notesTop = legendTop + 1.3 * LINE * Math.ceil(keys.length / across) + LINE / 2;
  const height = Math.ceil(notesTop + LINE * noteLines.length + INSET / 2);
  const legend = keys.map(([name, draw], index) => {
    const [x, y] = [INSET + (index % across) * KEY_WIDTH, legendTop + 1.3 * LINE * Math.floor(index / across)];
    return draw([x + 8, y - 3]) + text(name, [x + 22, y]);
  });
  const content = [
    element('title', {}, escapeXml(title)),
    element('rect', { width, height, fill: 'white' }),
    ...planLayers(figure, installation),
    group('scale', {}, scaleAndNorth(figure, planHeight, installation.units)),
    ...titleLines.map((line, row) =>
      text(line, [INSET, titleTop + 1.5 * LINE * row], { 'font-size': 14, 'font-weight': 'bold' }),
    ),
    group('legend', {}, legend),
    ...noteLines.map((line, row) => text(line, [INSET, notesTop + LINE * row], { fill: INK.muted })),
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: width * PIXELS_PER_POINT,
    height: height * PIXELS_PER_POINT,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Arial, Helvetica, sans-serif',
    'font-size': 9,
    fill: INK.text,
  };
  return `${element('svg', attributes, `\n${content.join('\n')}\n`)}\n`;
}

function planLayers(figure: Figure, { rooms, doors, zones }: Installation): string[] {
  const { floor, marks, toPage } = figure;
  const line = (points: readonly Point[] | null): string[] => (points ? [path([points.map(toPage)], false)] : []);
  const area = (rings: readonly Ring[], style: Style = {}): string[] =>
    rings.length > 0
      ? [
          path(
            rings.map((ring) => ring.map(toPage)),
            true,
            style,
          ),
        ]
      : [];
  const layer = <Item>(
    name: keyof typeof STYLES,
    items: Item[],
    draw: (item: Item, index: number) => string[],
  ): string => group(name, STYLES[name], items.flatMap(draw));
  const sectorOf = ({ device, sector }: Mark): string[] => area(sector ? [wedge(device.at, sector)] : []);
  const views = marks.filter(({ device }) => device.kind === 'view');
  const tints = tintsOf(marks);
  const tags = marks.map(({ tag }) => text(tag.text, baselineOf(tag.box)));
  const tagStyle = { 'font-size': TAG_SIZE, 'font-weight': 'bold' };
  return [
    layer('floor', floor, (part) => area(part)),
    layer('cell', marks, ({ device }, index) =>
      area(device.kind === 'sweep' ? device.outlines : [], { fill: tints[index] }),
    ),
    layer('field', views, ({ device }) => device.cells.flatMap((ring) => area([ring]))),
    layer('zone', zones, ({ rule, outline }) => area(outline, { fill: ZONE_KEYS[rule].tint })),
    layer('wall', floor, (part) => area(part)),
    ...keysShown(doors, zones).looks.map((look) =>
      layer(look, doors, ({ span, state }) => line(DOOR_LOOKS[state] === look ? span : null)),
    ),
    layer(
      'sector',
      marks.filter(({ device }) => device.kind === 'sweep'),
      sectorOf,
    ),
    layer('field-sector', views, sectorOf),
    layer('zero', marks, ({ zero }) => line(zero)),
    layer('beam', marks, ({ device }) => line(device.beam)),
    layer('leader', marks, ({ tag }) => (tag.leader ? [path([tag.leader], false)] : [])),
    group(
      'room',
      { 'font-size': ROOM_SIZE, fill: INK.muted },
      rooms.flatMap((room) => roomLabel({ ...room, name: ruledName(room.name, zones) }, figure)),
    ),
    group(
      'device',
      {},
      marks.map(({ device }) =>
        symbol(device, toPage(device.at), element('title', {}, escapeXml(`${device.id}: ${device.place}`))),
      ),
    ),
    group(
      'halo',
      { ...tagStyle, stroke: 'white', 'stroke-width': 2, 'stroke-linejoin': 'round', 'aria-hidden': 'true' },
      tags,
    ),
    group('tag', tagStyle, tags),
  ];
}

/** Each device takes the tint that those around it have least. */
function tintsOf(marks: readonly Mark[]): string[] {
  const areas = new BoxIndex(
    [...marks.keys()].filter((index) => marks[index].device.cells.length > 0),
    (index) => marks[index].device.cells.flat(),
  );
  const tints: string[] = [];
  for (const index of areas.items) {
    const around = areas.near(marks[index].device.cells.flat(), NEIGHBOUR_METRES).map((other) => tints[other]);
    const uses = CELL_TINTS.map((tint) => around.filter((other) => other === tint).length);
    tints[index] = CELL_TINTS[uses.indexOf(Math.min(...uses))];
  }
  return tints;
}

/** Left out where it does not fit into its room. */
function roomLabel({ name, outline }: Installation['rooms'][number], { space, toPage, toFloor }: Figure): string[] {
  const bounds = boundingBox(outline[0].map(toPage));
  const [[x, y], [width, height]] = [centreOf(bounds), sizeOf(bounds)];
  const shifts = [0, -0.15, 0.15, -0.3, 0.3];
  const places = shifts
    .flatMap((dx) => shifts.map((dy) => boxAround([x + dx * width, y + dy * height], ...labelSize(name, ROOM_SIZE))))
    .filter((box) => cornersOf(box).every((corner) => contains(outline, toFloor(corner))));
  const box = space.among(places);
  return box ? [text(name, [centreOf(box)[0], baselineOf(box)[1]], { 'text-anchor': 'middle' })] : [];
}

function scaleAndNorth({ pointsPerMetre }: Figure, y: number, units: LengthUnits): string[] {
  const { metres, words } = scaleBarOf(LONGEST_BAR / pointsPerMetre, units);
  const end = INSET + metres * pointsPerMetre;
  const north = end + 60;
  return [
    path(
      [
        [
          [INSET, y - 4],
          [INSET, y],
          [end, y],
          [end, y - 4],
        ],
      ],
      false,
      STYLES.wall,
    ),
    text(words, [end + 5, y]),
    path(
      [
        [
          [north - 4, y + 1],
          [north, y - 11],
          [north + 4, y + 1],
          [north, y - 2],
        ],
      ],
      true,
    ),
    text('North (+y of the drawing)', [north + 9, y]),
  ];
}
