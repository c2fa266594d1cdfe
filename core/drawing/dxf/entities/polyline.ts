import { distance, type Point } from '../../../geometry/point.ts';
import { bulgedEdge, coincide, joinCurves, line } from '../../arcs.ts';
import type { Curve } from '../../drawing.ts';
import type { Groups } from './groups.ts';
import { outlineEdges, type WideEdge } from './wide-polyline.ts';

/** Marks where each VERTEX starts among the groups of its POLYLINE; neither uses the code. */
export const VERTEX_START = 99;
export const POLYLINE_3D = 8;
export const POLYGON_MESH = 16;
export const POLYFACE_MESH = 64;
const CLOSED = 1;
const MESH_CLOSED_ACROSS = 32;
const SPLINE_FRAME_VERTEX = 16;
const MESH_VERTEX = 64;

type Widths = (vertex: Groups) => [start: number, end: number];

export function lightPolyline(groups: Groups): Curve[] {
  const width = groups.number(43);
  // Some exporters write a constant width and zero widths at every vertex too.
  const widthsOf: Widths = width === 0 ? ownWidths(0, 0) : () => [width, width];
  return polylineCurves(groups.split(10), groups.hasFlag(70, CLOSED), widthsOf);
}

export function heavyPolyline(groups: Groups): Curve[] {
  const head = groups.before(VERTEX_START);
  const vertices = groups.split(VERTEX_START).filter((vertex) => !vertex.hasFlag(70, SPLINE_FRAME_VERTEX));
  if (head.hasFlag(70, POLYFACE_MESH)) return polyfaceEdges(vertices);
  if (head.hasFlag(70, POLYGON_MESH)) return meshLines(head, vertices);
  return polylineCurves(vertices, head.hasFlag(70, CLOSED), ownWidths(head.number(40), head.number(41)));
}

export function polylineCurves(vertices: Groups[], closed: boolean, widthsOf: Widths = () => [0, 0]): Curve[] {
  const edges: WideEdge[] = [];
  for (let index = 0; index < vertices.length - (closed ? 0 : 1); index++) {
    const vertex = vertices[index];
    const from = vertex.point(10);
    const to = vertices[(index + 1) % vertices.length].point(10);
    if (coincide(from, to)) continue;
    const [startWidth, endWidth] = widthsOf(vertex).map(Math.abs);
    edges.push({ centre: bulgedEdge(from, to, vertex.number(42)), startWidth, endWidth });
  }
  if (edges.some((edge) => edge.startWidth > 0 || edge.endWidth > 0)) return outlineEdges(edges);
  const centres = edges.map((edge) => edge.centre);
  return [joinCurves(centres, closed)];
}

/** The edges of a face as seen from above: an upright face is one line. */
export function faceOutline(corners: Point[]): Curve {
  const distinct = corners.filter((corner, index) => !corners.slice(0, index).some((p) => distance(p, corner) === 0));
  return line(distinct, distinct.length > 2);
}

/** A vertex's own widths, or else these. */
function ownWidths(start: number, end: number): Widths {
  return (vertex) => [vertex.number(40, start), vertex.number(41, vertex.number(40, end))];
}

function polyfaceEdges(vertices: Groups[]): Curve[] {
  const isFace = (vertex: Groups): boolean => !vertex.hasFlag(70, MESH_VERTEX) && vertex.number(71) !== 0;
  const points = vertices.filter((vertex) => !isFace(vertex)).map((vertex) => vertex.point(10));
  return vertices.filter(isFace).map((face) => {
    const numbers = [71, 72, 73, 74].map((code) => Math.abs(face.number(code))).filter((number) => number > 0);
    return faceOutline(numbers.map((number) => points.at(number - 1) ?? [NaN, NaN]));
  });
}

function meshLines(head: Groups, vertices: Groups[]): Curve[] {
  const across = Math.max(
    1,
    Math.floor(head.number(73) > 0 && head.number(75) > 0 ? head.number(74) : head.number(72)),
  );
  const rows: Point[][] = [];
  const columns: Point[][] = [];
  vertices.forEach((vertex, index) => {
    (rows[Math.floor(index / across)] ??= []).push(vertex.point(10));
    (columns[index % across] ??= []).push(vertex.point(10));
  });
  return [
    ...rows.map((row) => joinCurves([line(row)], head.hasFlag(70, MESH_CLOSED_ACROSS))),
    ...columns.map((column) => joinCurves([line(column)], head.hasFlag(70, CLOSED))),
  ];
}
