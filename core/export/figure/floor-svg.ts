import type { Drawing } from '../../drawing/drawing.ts';
import type { Doubt, Floor } from '../../floor/floor.ts';
import { boundingBox, type Point } from '../../geometry/point.ts';
import { totalArea, type Polygon } from '../../geometry/ring.ts';
import { wrap } from '../encode/lettering.ts';
import { element, escapeXml, pathData } from '../encode/xml.ts';

const PAGE_WIDTH = 1200;
const MAX_PLAN_HEIGHT = 1200;
const MARGIN = 50;
const LINE_HEIGHT = 20;
const CHARACTERS_A_LINE = 150;
const COLOURS = { drawing: '#9aa3ad', floor: '#2f7fd1', door: '#1a9850', entrance: '#d7301f', doubt: '#b45f06' };

/** Metres to pixels, y down. Viewers draw in 32-bit floats, so survey coordinates must not reach the file. */
type ToPage = (point: Point) => Point;

/** The floor over the dimmed drawing, with its doors, and its doubts numbered and listed below. */
export function floorSvg(floor: Floor, drawing: Drawing | null): string {
  const { toPage, planHeight } = fitToPage(floor);
  const notes = [
    `Floor (blue): ${totalArea(floor.parts).toFixed(1)} m². Open doors are green; entrances, taken as secured, are red.`,
    ...floor.doubts.map(({ message }, index) => `${index + 1}. ${message}`),
  ].flatMap((note) => wrap(note, CHARACTERS_A_LINE));
  const height = planHeight + (notes.length + 1) * LINE_HEIGHT;
  const plan = [
    drawing ? drawBackdrop(drawing, ([x, y]) => toPage([x * floor.metresPerUnit, y * floor.metresPerUnit])) : '',
    ...floor.parts.map((part) => drawArea(part, COLOURS.floor, toPage)),
    ...floor.doors.map(({ span, entrance, secured }) =>
      element('path', {
        d: pathData(span.map(toPage), false),
        stroke: entrance || secured ? COLOURS.entrance : COLOURS.door,
        'stroke-width': 3,
      }),
    ),
    ...floor.doubts.map((doubt, index) => drawDoubt(doubt, index + 1, toPage)),
  ];
  const page = [
    element('rect', { width: PAGE_WIDTH, height, fill: 'white' }),
    // The inner <svg> clips the rest of the sheet away from the notes.
    element('svg', { width: PAGE_WIDTH, height: planHeight }, plan.join('\n')),
    ...notes.map((line, row) =>
      element('text', { x: MARGIN, y: planHeight + (row + 1) * LINE_HEIGHT }, escapeXml(line)),
    ),
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: PAGE_WIDTH,
    height,
    viewBox: `0 0 ${PAGE_WIDTH} ${height}`,
    'font-family': 'sans-serif',
    'font-size': 13,
  };
  return `${element('svg', attributes, page.join('\n'))}\n`;
}

function fitToPage({ parts, doubts }: Floor): { toPage: ToPage; planHeight: number } {
  const shown = [...parts.flatMap(([outer]) => outer), ...doubts.map(({ at }) => at)];
  const { minX, minY, maxX, maxY } = boundingBox(shown);
  const scale = Math.min((PAGE_WIDTH - 2 * MARGIN) / (maxX - minX), MAX_PLAN_HEIGHT / (maxY - minY));
  const left = (PAGE_WIDTH - (maxX - minX) * scale) / 2;
  const round = (pixels: number): number => Math.round(pixels * 100) / 100;
  return {
    toPage: ([x, y]) => [round(left + (x - minX) * scale), round(MARGIN + (maxY - y) * scale)],
    planHeight: Math.ceil((maxY - minY) * scale) + 2 * MARGIN,
  };
}

/** A path a layer, so that no single attribute grows past what XML parsers accept. */
function drawBackdrop({ layers }: Drawing, toPage: ToPage): string {
  const paths = layers.map(({ name, curves }) => {
    const d = curves.map(({ points, closed }) => pathData(points.map(toPage), closed)).join('');
    return element('path', { d }, element('title', {}, escapeXml(name)));
  });
  return element('g', { fill: 'none', stroke: COLOURS.drawing, 'stroke-width': 0.6 }, paths.join('\n'));
}

function drawArea(polygon: Polygon, colour: string, toPage: ToPage): string {
  const d = polygon.map((ring) => pathData(ring.map(toPage), true)).join('');
  return element('path', { d, fill: colour, 'fill-opacity': 0.2, 'fill-rule': 'evenodd', stroke: colour });
}

function drawDoubt({ at, outline, places = [] }: Doubt, number: number, toPage: ToPage): string {
  const [x, y] = toPage(at);
  return [
    ...places.map((place) => {
      const [cx, cy] = toPage(place.at);
      return place.outline
        ? drawArea(place.outline, COLOURS.doubt, toPage)
        : element('circle', { cx, cy, r: 3, fill: COLOURS.doubt });
    }),
    outline ? drawArea(outline, COLOURS.doubt, toPage) : '',
    element('circle', { cx: x, cy: y, r: 10, fill: COLOURS.doubt }),
    element('text', { x, y: y + 4, fill: 'white', 'font-size': 11, 'text-anchor': 'middle' }, String(number)),
  ].join('');
}
