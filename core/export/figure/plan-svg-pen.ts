import { pointAt } from '../../geometry/angle.ts';
import type { Point } from '../../geometry/point.ts';
import type { Ring } from '../../geometry/ring.ts';
import { SYMBOL_RADIUS, type Mark } from './figure.ts';
import { KIND_COLOURS, WATCHED } from './legend.ts';
import { symbolShape } from './symbol-shapes.ts';
import { element, escapeXml, pathData } from '../encode/xml.ts';

export type Style = Record<string, string | number>;

const DEGREES_A_FACET = 5;

export const INK = { text: '#1c2733', muted: '#556372', sweeper: KIND_COLOURS.sweep, beam: KIND_COLOURS.fixed };
export const CELL_TINTS = ['#cfe3f5', '#b9d3ee', '#dfeaf7', '#c4e3ec', '#d0d8f2', '#aed6e6', '#bfc9e8'];
export const STYLES = {
  floor: { fill: '#e3e6ea', 'fill-rule': 'evenodd' },
  wall: { fill: 'none', stroke: INK.text, 'stroke-width': 0.9, 'stroke-linejoin': 'round' },
  cell: { stroke: 'white', 'stroke-width': 0.5 },
  sector: { fill: INK.sweeper, 'fill-opacity': 0.25, stroke: INK.sweeper, 'stroke-width': 0.4 },
  zero: { stroke: INK.sweeper, 'stroke-width': 1 },
  beam: { stroke: INK.beam, 'stroke-width': 1.2, 'stroke-dasharray': '4 2' },
  secured: { stroke: INK.text, 'stroke-width': 2.5 },
  shut: { stroke: '#8a5a1c', 'stroke-width': 1.5 },
  open: { stroke: '#1a7f45', 'stroke-width': 1, 'stroke-dasharray': '1 2' },
  field: { fill: WATCHED.tint },
  'field-sector': { fill: KIND_COLOURS.view, 'fill-opacity': 0.25, stroke: KIND_COLOURS.view, 'stroke-width': 0.4 },
  zone: { 'fill-rule': 'evenodd' },
  leader: { stroke: INK.muted, 'stroke-width': 0.4 },
} satisfies Record<string, Style>;

type Symbolised = Pick<Mark['device'], 'kind' | 'idle'> & { zeroAngle?: number };

export function symbol({ kind, idle, zeroAngle = 0 }: Symbolised, at: Point, content = ''): string {
  const style = { fill: idle ? 'white' : KIND_COLOURS[kind], stroke: idle ? INK.muted : 'white', 'stroke-width': 0.7 };
  // Angles on the page run the other way.
  const shape = idle ? null : symbolShape(kind, at, SYMBOL_RADIUS, -zeroAngle);
  if (shape) return element('path', { d: pathData(shape.map(rounded), true), ...style }, content);
  const [x, y] = rounded(at);
  return element('circle', { cx: x, cy: y, r: SYMBOL_RADIUS, ...style }, content);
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
