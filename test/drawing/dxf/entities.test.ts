import { describe, expect, it } from 'vitest';
import { distance, type Point } from '../../../core/geometry/point.ts';
import { at, line, pairs, polyline, record, rectangle, type Fields, type Pairs } from '../../support/dxf.ts';
import {
  edgeLoop,
  extent,
  FLIPPED,
  hatch,
  multiline,
  polylineLoop,
  read,
  readCurves,
  rounded,
  spline,
} from './fixtures.ts';

const SQUARE = rectangle([0, 0], [2, 2]);
const vertex = (point: Point, fields: Fields = {}): Pairs => record('VERTEX', fields, at(point));

describe('arcs', () => {
  it('runs an arc anticlockwise across 0°, and keeps it as drawn', () => {
    const [curve] = readCurves(record('ARC', { 40: 2, 50: 270, 51: 90 }, at([1, 0])));
    expect(extent(curve)).toEqual([1, -2, 3, 2]);
    expect(curve.arcs).toMatchObject([{ centre: [1, 0], radius: 2, sweepDegrees: expect.closeTo(180) }]);
  });

  it('facets a circle within 0.1% of its radius', () => {
    const [{ points, closed }] = readCurves(record('CIRCLE', { 40: 1000 }, at([0, 0])));
    const middles = points.map(([x, y], index) => {
      const [nextX, nextY] = points[(index + 1) % points.length];
      return Math.hypot(x + nextX, y + nextY) / 2;
    });
    expect(closed).toBe(true);
    expect(Math.min(...middles)).toBeGreaterThan(999);
  });

  it.each([-1, -1.0000000000002, -5])('mirrors an arc, but not a line, whose extrusion is %f', (z) => {
    const [arc, straight] = readCurves(
      record('ARC', { 40: 1, 50: 0, 51: 90, 230: z }, at([5, 0])),
      line([1, 0], [2, 0], { 230: z }),
    );
    expect(extent(arc)).toEqual([-6, 0, -5, 1]);
    expect(arc.arcs?.map(({ from, to }) => rounded([from, to]))).toEqual([
      [
        [-5, 1],
        [-6, 0],
      ],
    ]);
    expect(extent(straight)).toEqual([1, 0, 2, 0]);
  });

  it('sees an upright circle from above, at its elevation', () => {
    expect(extent(...readCurves(record('CIRCLE', { 30: 7, 40: 1, 210: 1, 230: 0 }, at([3, 0]))))).toEqual([7, 2, 7, 4]);
  });

  it('turns a flipped ellipse the other way round a centre that stays', () => {
    const half = (fields: Fields) =>
      record('ELLIPSE', { 40: 0.5, 41: 0, 42: Math.PI, ...fields }, at([5, 0]), at([2, 0], 11));
    expect(readCurves(half({}), half(FLIPPED)).map((curve) => extent(curve))).toEqual([
      [3, 0, 7, 1],
      [3, -1, 7, 0],
    ]);
  });

  it('closes an ellipse whose 2π was rounded up', () => {
    const [curve] = readCurves(record('ELLIPSE', { 40: 0.5, 41: 0, 42: 6.2832 }, at([0, 0]), at([2, 0], 11)));
    expect([curve.closed, extent(curve)]).toEqual([true, [-2, -1, 2, 1]]);
  });
});

describe('polylines', () => {
  it.each([
    [1, [-1, 0, 2, 2]],
    [-1, [0, 0, 2, 2]],
  ])('gives the last bulge, %i, to the closing edge', (bulge, box) => {
    const [curve] = readCurves(
      polyline(
        [
          [0, 0],
          [2, 0],
          [2, 2],
          [0, 2, bulge],
        ],
        { 70: 1 },
      ),
    );
    expect(extent(curve)).toEqual(box);
    expect(rounded(curve.points)).toContainEqual([-bulge, 1]);
  });

  it.each([0, 2, 9])('keeps every vertex among ids and comments, though the count says %i', (count) => {
    const vertices = SQUARE.map((point, id) => [...at(point), ...pairs({ 91: id, 999: 'note' })]);
    expect(readCurves(record('LWPOLYLINE', { 90: count }, ...vertices))[0].points).toEqual(SQUARE);
  });

  it('reads a POLYLINE with no SEQEND, without its dummy point or its spline frame', () => {
    const vertices = [...SQUARE.map((point) => vertex(point)), vertex([9, 9], { 70: 16 })];
    const curves = readCurves(record('POLYLINE', { 70: 1 }, at([5, 5])), ...vertices, line([0, 0], [1, 1]));
    expect(curves).toMatchObject([{ points: SQUARE, closed: true }, { closed: false }]);
  });

  it('mirrors a flipped polyline unless it is a 3D one', () => {
    const heavy = (flags: number) =>
      [record('POLYLINE', { 70: flags, ...FLIPPED }), vertex([1, 0]), vertex([2, 0])].flat();
    const curves = readCurves(
      polyline(
        [
          [1, 0],
          [2, 0],
        ],
        FLIPPED,
      ),
      heavy(0),
      heavy(8),
    );
    expect(curves.map((curve) => extent(curve)[0])).toEqual([-2, -2, 1]);
  });

  it('outlines a wide polyline, mitred at the corner', () => {
    const curves = readCurves(
      polyline(
        [
          [0, 0],
          [4, 0],
          [4, 4],
        ],
        { 43: 1 },
      ),
    );
    expect(curves.map((curve) => [curve.kind, rounded(curve.points)])).toEqual([
      [
        'fill',
        [
          [0, -0.5],
          [4.5, -0.5],
          [3.5, 0.5],
          [0, 0.5],
        ],
      ],
      [
        'fill',
        [
          [4.5, -0.5],
          [4.5, 4],
          [3.5, 4],
          [3.5, 0.5],
        ],
      ],
    ]);
  });

  it.each([
    ['a vertex', record('LWPOLYLINE', {}, at([0, 0]), pairs({ 40: 0, 41: 2 }), at([4, 0]))],
    ['the constant, over zeros', record('LWPOLYLINE', { 43: 2 }, at([0, 0]), pairs({ 40: 0, 41: 0 }), at([4, 0]))],
    ['the head of a POLYLINE', [record('POLYLINE', { 40: 2, 41: 2 }), vertex([0, 0]), vertex([4, 0])].flat()],
  ])('takes the width from %s', (_, entity) => {
    expect(extent(...readCurves(entity))).toEqual([0, -1, 4, 1]);
  });

  it('reads the faces of a polyface mesh, hidden edges too', () => {
    const corners = SQUARE.map((point) => vertex(point, { 70: 192 }));
    const face = vertex([0, 0], { 70: 128, 71: 2, 72: -3, 73: 4 });
    expect(readCurves(record('POLYLINE', { 70: 64 }), ...corners, face)).toMatchObject([
      { points: SQUARE.slice(1), closed: true },
    ]);
  });

  it('reads the rows and columns of a polygon mesh', () => {
    const corners = [0, 1, 3, 2].map((index) => vertex(SQUARE[index], { 70: 64 }));
    const curves = readCurves(record('POLYLINE', { 70: 16, 71: 2, 72: 2 }), ...corners);
    expect(curves.map((curve) => extent(curve))).toEqual([
      [0, 0, 2, 0],
      [0, 2, 2, 2],
      [0, 0, 0, 2],
      [2, 0, 2, 2],
    ]);
  });
});

describe('faces and hatches', () => {
  it.each(['SOLID', 'TRACE'])('untangles the corners of a %s', (type) => {
    const entity = record(type, {}, at([0, 0]), at([2, 0], 11), at([0, 2], 12), at([2, 2], 13));
    expect(readCurves(entity)).toEqual([{ points: SQUARE, closed: true, kind: 'fill' }]);
  });

  it('sees an upright 3DFACE as one line', () => {
    const face = record('3DFACE', { 32: 3, 33: 3 }, at([0, 0]), at([2, 0], 11), at([2, 0], 12), at([0, 0], 13));
    expect(readCurves(face)).toEqual([{ points: SQUARE.slice(0, 2), closed: false, kind: 'line' }]);
  });

  it('groups the loops of each hatch, without seed points or text boxes', () => {
    const inner = rectangle([0.5, 0.5], [1, 1]);
    const curves = readCurves(
      hatch([polylineLoop(SQUARE), polylineLoop(inner), polylineLoop(rectangle([1, 1], [1.5, 1.5]), 10)]),
      hatch([polylineLoop(SQUARE)], false),
    );
    expect(curves.map(({ points, kind, fillGroup, patterned }) => [points, kind, fillGroup, patterned])).toEqual([
      [SQUARE, 'fill', 0, undefined],
      [inner, 'fill', 0, undefined],
      [SQUARE, 'fill', 1, true],
    ]);
  });

  it.each([
    ['an anticlockwise arc', 2, pairs({ 10: 0, 20: 0, 40: 2, 50: 0, 51: 180, 73: 1 }), [-2, 0, 2, 2]],
    ['a clockwise arc', 2, pairs({ 10: 0, 20: 0, 40: 2, 50: 0, 51: 180, 73: 0 }), [-2, -2, 2, 0]],
    ['an ellipse', 3, pairs({ 10: 0, 20: 0, 11: 2, 21: 0, 40: 0.5, 50: 0, 51: 180, 73: 1 }), [-2, 0, 2, 1]],
    [
      'a spline',
      4,
      [
        [94, 1],
        ...spline(
          1,
          [
            [2, 0],
            [0, 3],
            [-2, 0],
          ],
          [0, 0, 1, 2, 2],
        ).slice(2),
      ] as Pairs,
      [-2, 0, 2, 3],
    ],
  ])('follows a hatch edge that is %s', (_, type, groups, box) => {
    const [loop] = readCurves(hatch([edgeLoop([1, [...at([-2, 0]), ...at([2, 0], 11)]], [type, groups])]));
    expect([loop.closed, extent(loop)]).toEqual([true, box]);
  });

  it('turns round hatch edges that run backward', () => {
    const edges = [
      [1, 0],
      [1, 2],
      [3, 2],
      [3, 0],
    ].map(([from, to]): [number, Pairs] => [1, [...at(SQUARE[from]), ...at(SQUARE[to], 11)]]);
    expect(readCurves(hatch([edgeLoop(...edges)]))[0].points).toEqual(SQUARE);
  });
});

describe('splines', () => {
  it('follows the weights of a rational spline', () => {
    const [{ points }] = readCurves(
      spline(
        2,
        [
          [1, 0],
          [1, 1],
          [0, 1],
        ],
        [0, 0, 0, 1, 1, 1],
        [1, Math.SQRT1_2, 1],
      ),
    );
    expect(points.length).toBeGreaterThan(16);
    for (const point of points) expect(distance(point, [0, 0])).toBeCloseTo(1, 9);
  });

  it('passes through fit points where there are no control points', () => {
    const points = rounded(readCurves(record('SPLINE', { 71: 3 }, ...SQUARE.map((point) => at(point, 11))))[0].points);
    expect(points.length).toBeGreaterThan(16);
    expect(points).toEqual(expect.arrayContaining(SQUARE));
  });
});

describe('multilines', () => {
  it('offsets each line along the mitre, and caps the ends', () => {
    const mitred = [[Math.SQRT2], [-Math.SQRT2]];
    const curves = readCurves(
      multiline([
        [
          [0, 0],
          [0, 1],
          [[1], [-1]],
        ],
        [[5, 0], [-Math.SQRT1_2, Math.SQRT1_2], mitred],
        [
          [5, 5],
          [-1, 0],
          [[1], [-1]],
        ],
      ]),
    );
    expect(curves.map((curve) => rounded(curve.points).join(' '))).toEqual([
      '0,1 4,1 4,5',
      '0,-1 6,-1 6,5',
      '0,1 0,-1',
      '4,5 6,5',
    ]);
  });

  it('leaves a gap where a line is cut', () => {
    const curves = readCurves(
      multiline([
        [[0, 0], [0, 1], [[0, 0, 2, 3]]],
        [[5, 0], [0, 1], [[0, 0]]],
      ]),
    );
    expect(curves.map((curve) => extent(curve))).toEqual([
      [0, 0, 2, 0],
      [3, 0, 5, 0],
    ]);
  });
});

describe('text', () => {
  it.each([
    ['TEXT', { 1: '%%uHall%%u 90%%d' }, 'Hall 90°'],
    ['TEXT', { 1: 'B\\U+00FCro \\M+5C7BD' }, 'Büro 墙'],
    ['MTEXT', { 1: '{\\fArial|b1;\\H2x;Office}\\P2.14 \\S1#2; \\{A\\}' }, 'Office 2.14 1/2 {A}'],
    ['MTEXT', { 1: 'room', 3: 'Plant ' }, 'Plant room'],
    ['TEXT', { 1: '<b>=1+1</b>' }, '<b>=1+1</b>'],
  ])('reads the words of %s %j', (type, fields, text) => {
    const { layers } = read({ entities: [record(type, { 40: 0.2, ...fields }, at([1, 2]))] });
    expect(layers[0].texts).toEqual([{ text, at: [1, 2], height: 0.2 }]);
  });

  it('places justified text at its alignment point', () => {
    const { layers } = read({ entities: [record('TEXT', { 1: 'Hall', 72: 1 }, at([0, 0]), at([3, 4], 11))] });
    expect(layers[0].texts[0].at).toEqual([3, 4]);
  });
});

describe('skipped entities', () => {
  it('counts them by type and layer, with a place where there is one', () => {
    const wall = record('AEC_WALL', { 8: 'A' });
    const { skipped } = read({
      entities: [wall, wall, record('AEC_WALL', { 8: 'B' }), record('IMAGE', {}, at([3, 4]))],
    });
    expect(skipped).toEqual([
      { type: 'AEC_WALL', layer: 'A', count: 2 },
      { type: 'AEC_WALL', layer: 'B', count: 1 },
      { type: 'IMAGE', layer: '0', count: 1, at: [3, 4] },
    ]);
  });

  it.each([
    ['a line with one end', record('LINE', {}, at([1, 1]))],
    ['a line to 1e300', line([0, 0], [1e300, 0])],
    ['a vertex with no y', record('LWPOLYLINE', {}, at([0, 0]), at([1, 0]), [[10, 2]])],
    ['a spline with too few knots', spline(3, SQUARE, [0, 1])],
    ['a hatch with an unknown edge', hatch([polylineLoop(SQUARE), edgeLoop([9, []])])],
  ])('counts %s rather than guess', (_, entity) => {
    expect(read({ entities: [entity] })).toMatchObject({ layers: [], skipped: [{ type: entity[0][1], count: 1 }] });
  });
});
