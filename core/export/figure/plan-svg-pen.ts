import { pointAt } from '../../geometry/angle.ts';
import type { Point } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import { SYMBOL_RADIUS, type Mark } from './figure.ts';
import { boxAround, cornersOf } from '../../geometry/boxes.ts';
import { element, escapeXml, pathData } from '../encode/xml.ts';

export type Style = Record<string, string | number>;

const DEGREES_A_FACET = 5;

export const INK = { text: '#1c2733', muted: '#556372', sweeper: '#0b63a8', beam: '#c2410c' };
export const CELL_TINTS = ['#cfe3f5', '#d6ecd2', '#f7e8c3', '#e4d9f0', '#cdeceb', '#f6dcdc', '#e6e9c4'];
export const STYLES = {
  floor: { fill: '#e3e6ea', 'fill-rule': 'evenodd' },
  wall: { fill: 'none', stroke: INK.text, 'stroke-width': 0.9, 'stroke-linejoin': 'round' },
  cell: { stroke: 'white', 'stroke-width': 0.5 },
  sector: { fill: INK.sweeper, 'fill-opacity': 0.25, stroke: INK.sweeper, 'stroke-width': 0.4 },
  zero: { stroke: INK.sweeper, 'stroke-width': 1 },
  beam: { stroke: INK.beam, 'stroke-width': 1.2, 'stroke-dasharray': '4 2' },
  shut: { stroke: '#1a7f45', 'stroke-width': 2.5 },
  leader: { stroke: INK.muted, 'stroke-width': 0.4 },
} satisfies Record<string, Style>;

export function symbol({ kind, idle }: Pick<Mark['device'], 'kind' | 'idle'>, at: Point, content = ''): string {
  const fill = idle ? 'white' : kind === 'sweep' ? INK.sweeper : INK.beam;
  const style = { fill, stroke: idle ? INK.muted : 'white', 'stroke-width': 0.7 };
  const [x, y] = rounded(at);
  if (kind === 'sweep' || idle) return element('circle', { cx: x, cy: y, r: SYMBOL_RADIUS, ...style }, content);
  // Small enough to leave a sweeper on the same corner in view.
  const d = pathData(cornersOf(boxAround(at, 1.4 * SYMBOL_RADIUS)).map(rounded), true);
  return element('path', { d, ...style }, content);
}

export function wedge(at: Point, { from, to, radius }: NonNullable<Mark['sector']>): Ring {
  const facets = Math.ceil((to - from) / DEGREES_A_FACET);
  return [
    at,
    ...Array.from({ length: facets + 1 }, (_, step) => pointAt(at, from + ((to - from) * step) / facets, radius)),
  ];
}

export function group(id: string, style: Style, children: string[]): string {
  return element('g', { id, ...style }, children.join('\n'));
}

export function path(lines: readonly (readonly Point[])[], closed: boolean, style: Style = {}): string {
  return element('path', { d: lines.map((points) => pathData(points.map(rounded), closed)).join(''), ...style });
}

export function text(words: string, at: Point, style: Style = {}): string {
  const [x, y] = rounded(at);
  return element('text', { x, y, ...style }, escapeXml(words));
}

function rounded([x, y]: Point): Point {
  return [Math.round(x * 100) / 100, Math.round(y * 100) / 100];
}
