import { expect } from 'vitest';
import { readDxf, type Curve, type Drawing } from '../../../core/drawing/index.ts';
import { InputError } from '../../../core/support/errors.ts';
import { boundingBox, type Point } from '../../../core/geometry/point.ts';
import {
  at,
  block,
  dxf,
  insert,
  line,
  pairs,
  polyline,
  record,
  rectangle,
  type DxfParts,
  type Pairs,
} from '../../support/dxf.ts';

export const FLIPPED = { 210: 0, 220: 0, 230: -1 };

export function read(parts: DxfParts): Drawing {
  return readDxf(dxf(parts));
}

export function curvesOf(drawing: Drawing): Curve[] {
  return drawing.layers.flatMap((layer) => layer.curves);
}

export function readCurves(...entities: Pairs[]): Curve[] {
  return curvesOf(read({ entities }));
}

export function rounded(points: readonly Point[]): number[][] {
  return points.map((point) => point.map((value) => Number(value.toFixed(6)) + 0));
}

/** Lowest x and y, then highest, to two places. */
export function extent(...curves: Curve[]): number[] {
  const { minX, minY, maxX, maxY } = boundingBox(curves.flatMap((curve) => curve.points));
  return [minX, minY, maxX, maxY].map((value) => Number(value.toFixed(2)) + 0);
}

export function refusal(bytes: Uint8Array): string {
  try {
    readDxf(bytes);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return expect.unreachable('The file was accepted.');
}

export function hatch(loops: Pairs[], solid = true): Pairs {
  const seed = [...pairs({ 98: 1 }), ...at([99, 99])];
  return record(
    'HATCH',
    { 8: 'WALL', 70: Number(solid), 91: loops.length },
    at([0, 0]),
    ...loops,
    pairs({ 75: 0 }),
    seed,
  );
}

export function polylineLoop(points: Point[], flags = 2): Pairs {
  return [[92, flags], [72, 0], [73, 1], [93, points.length], ...points.flatMap((point) => at(point)), [97, 0]];
}

export function edgeLoop(...edges: [type: number, groups: Pairs][]): Pairs {
  return [[92, 0], [93, edges.length], ...edges.flatMap(([type, groups]): Pairs => [[72, type], ...groups]), [97, 0]];
}

/** For each vertex: its place, its mitre direction, and for each line its offset and then its cuts. */
export function multiline(vertices: [Point, Point, number[][]][], closed = false): Pairs {
  const groups = vertices.map(([place, mitre, lines]): Pairs => [
    ...at(place, 11),
    ...at(mitre, 13),
    ...lines.flatMap((values): Pairs => [
      [74, values.length],
      ...values.map((value): Pairs[0] => [41, value]),
      [75, 0],
    ]),
  ]);
  return record('MLINE', { 71: closed ? 3 : 1, 72: vertices.length }, ...groups);
}

export function spline(degree: number, controls: Point[], knots: number[], weights: number[] = []): Pairs {
  return record(
    'SPLINE',
    { 71: degree },
    knots.map((knot) => [40, knot]),
    weights.map((weight) => [41, weight]),
    ...controls.map((control) => at(control)),
  );
}

/** A walled room in metres, with one of most things that a DXF can hold. */
export const ROOM: DxfParts = {
  header: { $ACADVER: [1, 'AC1027'], $INSUNITS: [70, 6] },
  tables: [record('LAYER', { 2: 'WALL', 62: 7, 70: 0 }), record('LAYER', { 2: 'OLD', 62: 7, 70: 1 })],
  blocks: [
    block('COLUMN', [record('CIRCLE', { 40: 0.25 }, at([0, 0]))]),
    block('BAY', [insert('COLUMN', [0, 0], { 44: 2.5, 70: 2 })], { 10: 0.5, 20: 0.5 }),
  ],
  entities: [
    polyline(rectangle([-0.2, -0.2], [10.2, 6.2]), { 8: 'WALL', 70: 1 }),
    polyline(rectangle([0, 0], [10, 6]), { 8: 'WALL', 70: 1 }),
    polyline(
      [
        [7, 0],
        [7, 2, 0.3],
        [8, 3],
      ],
      { 8: 'WALL', 43: 0.1 },
    ),
    [
      ...insert('BAY', [2.5, 3.5], { 8: 'WALL', 50: 10 }),
      ...record('ATTRIB', { 1: 'B1', 2: 'MARK' }, at([2, 3])),
      [0, 'SEQEND'],
    ],
    line([5, 0], [5, 6], { 8: 'OLD' }),
    record('ARC', { 8: 'DOOR', 40: 0.9, 50: 0, 51: 90 }, at([1, 0])),
    record('ELLIPSE', { 40: 0.5 }, at([8, 5]), at([0.5, 0], 11)),
    record('SOLID', {}, at([0, 5]), at([1, 5], 11), at([0, 6], 12), at([1, 6], 13)),
    [...record('POLYLINE'), ...record('VERTEX', {}, at([3, 5])), ...record('VERTEX', {}, at([4, 5])), [0, 'SEQEND']],
    spline(
      2,
      [
        [4, 1],
        [5, 2],
        [6, 1],
      ],
      [0, 0, 0, 1, 1, 1],
    ),
    hatch([
      polylineLoop(rectangle([9, 0], [10, 1])),
      edgeLoop([2, pairs({ 10: 9.5, 20: 0.5, 40: 0.2, 50: 0, 51: 360, 73: 1 })]),
    ]),
    multiline([
      [
        [0, 2],
        [0, 1],
        [[0.05], [-0.05]],
      ],
      [
        [1, 2],
        [0, 1],
        [[0.05], [-0.05]],
      ],
    ]),
    record('MTEXT', { 1: 'Büro\\P2.14', 40: 0.2 }, at([4, 4])),
    record('3DSOLID', { 8: 'WALL' }),
  ],
};
