import { describe, expect, it } from 'vitest';
import { at, block, insert, line, record, type Fields } from '../../support/dxf.ts';
import { curvesOf, extent, FLIPPED, read, rounded } from './fixtures.ts';

const stroke = (fields: Fields = {}) => line([0, 0], [1, 0], fields);
const layerNames = (parts: Parameters<typeof read>[0]) => read(parts).layers.map((layer) => layer.name);

describe('placing blocks', () => {
  const hook = block('HOOK', [line([1, 1], [3, 2])], { 10: 1, 20: 1 });

  it.each([
    [
      'turned and scaled about its base point',
      { 41: 2, 42: 3, 50: 90 },
      [
        [10, 0],
        [7, 4],
      ],
    ],
    [
      'mirrored by its x scale',
      { 41: -1 },
      [
        [10, 0],
        [8, 1],
      ],
    ],
    [
      'mirrored by its extrusion',
      FLIPPED,
      [
        [-10, 0],
        [-12, 1],
      ],
    ],
    [
      'unmoved by its z scale',
      { 43: -1 },
      [
        [10, 0],
        [12, 1],
      ],
    ],
    [
      'once when its counts are 0',
      { 70: 0, 71: 0 },
      [
        [10, 0],
        [12, 1],
      ],
    ],
  ])('places a block %s', (_, fields, points) => {
    const curves = curvesOf(read({ blocks: [hook], entities: [insert('hook', [10, 0], fields)] }));
    expect(curves.map((curve) => rounded(curve.points))).toEqual([points]);
  });

  it('places a turned block inside a mirrored, stretched one', () => {
    const blocks = [block('OUTER', [insert('HOOK', [1, 0], { 50: 90 })]), hook];
    const drawing = read({ blocks, entities: [insert('OUTER', [10, 0], { 41: -2 })] });
    expect(rounded(curvesOf(drawing)[0].points)).toEqual([
      [8, 0],
      [10, 2],
    ]);
    expect(curvesOf(drawing)[0].insert).toBe(1);
    expect(drawing.inserts).toMatchObject([{ block: 'OUTER' }, { block: 'HOOK', parent: 0, at: [8, 0] }]);
  });

  it('turns the spacing of an array, but does not scale it', () => {
    const array = insert('HOOK', [0, 0], { 41: 5, 42: 5, 44: 2, 45: 3, 50: 90, 70: 2, 71: 2 });
    const starts = curvesOf(read({ blocks: [hook], entities: [array] })).map((curve) => curve.points[0]);
    expect(rounded(starts)).toEqual([
      [0, 0],
      [0, 2],
      [-3, 0],
      [-3, 2],
    ]);
  });

  it('keeps a mirrored door swing an arc, but not one stretched into an ellipse', () => {
    const blocks = [block('DOOR', [record('ARC', { 40: 1, 50: 0, 51: 90 }, at([0, 0]))])];
    const entities = [insert('DOOR', [0, 0], { 41: -2, 42: 2 }), insert('DOOR', [0, 0], { 41: 3 })];
    const [mirrored, stretched] = curvesOf(read({ blocks, entities }));
    expect(mirrored.arcs?.map(({ radius, from, to }) => [radius, rounded([from, to])])).toEqual([
      [
        2,
        [
          [0, 2],
          [-2, 0],
        ],
      ],
    ]);
    expect([stretched.arcs, extent(stretched)]).toEqual([undefined, [0, 0, 3, 1]]);
  });

  it('keeps all attributes, and shows the visible ones as text', () => {
    const attributes = [
      record('ATTRIB', { 1: 'Hall', 2: 'NAME' }, at([1, 1])),
      record('ATTRIB', { 1: '7', 2: 'ID', 70: 1 }, at([1, 2])),
    ];
    const blocks = [block('TAG', [record('ATTDEF', { 1: 'default', 2: 'NAME' }, at([0, 0]))])];
    expect(read({ blocks, entities: [insert('TAG'), ...attributes, record('SEQEND')] })).toMatchObject({
      inserts: [{ attributes: { NAME: 'Hall', ID: '7' } }],
      layers: [{ texts: [{ text: 'Hall' }] }],
      skipped: [],
    });
  });

  it('marks the lines of a dimension, and drops its figures', () => {
    const blocks = [block('*D1', [stroke(), record('MTEXT', { 1: '3600' }, at([0, 0]))])];
    expect(read({ blocks, entities: [record('DIMENSION', { 2: '*D1' })] }).layers).toMatchObject([
      { curves: [{ kind: 'dimension' }], texts: [] },
    ]);
  });

  it('reads a plan that was written into the block of the model', () => {
    expect(curvesOf(read({ blocks: [block('*Model_Space', [stroke()])] }))).toHaveLength(1);
  });

  it('reports missing, external, tilted and clipped blocks', () => {
    const { skipped } = read({
      blocks: [hook, block('SITE', [], { 70: 4 })],
      entities: [
        insert('GONE', [1, 1]),
        insert('SITE', [2, 2]),
        insert('HOOK', [0, 0], { 8: 'TILTED', 210: 1, 230: 0 }),
        insert('HOOK', [3, 3], { 5: 'A' }),
      ],
      objects: [
        record('DICTIONARY', { 3: 'ACAD_FILTER', 5: 'B', 330: 'A' }),
        record('DICTIONARY', { 3: 'SPATIAL', 5: 'C', 330: 'B' }),
        record('SPATIAL_FILTER', { 330: 'C' }),
      ],
    });
    expect(skipped).toMatchObject([
      { type: 'INSERT', at: [1, 1] },
      { type: 'XREF', at: [2, 2] },
      { type: 'INSERT', layer: 'TILTED' },
      { type: 'XCLIP', at: [3, 3] },
    ]);
  });
});

describe('layers', () => {
  const tables = [
    record('LAYER', { 2: 'Frozen', 70: 1 }),
    record('LAYER', { 2: 'Off', 62: -7 }),
    record('LAYER', { 2: 'Frozen in new viewports', 70: 2 }),
  ];
  const blocks = [block('INNER', [stroke(), stroke({ 8: 'OWN' })]), block('OUTER', [insert('INNER')])];

  it('gives layer 0 the layer of the block, level by level', () => {
    expect(layerNames({ blocks, entities: [insert('OUTER', [0, 0], { 8: 'WALL' })] })).toEqual(['WALL', 'OWN']);
  });

  it('leaves out what is frozen, off, invisible or on paper', () => {
    const hidden: Fields[] = [{ 8: 'FROZEN' }, { 8: 'off' }, { 60: 1 }, { 67: 1 }, { 410: 'Layout1' }];
    const entities = [...hidden.map(stroke), stroke({ 8: 'FROZEN IN NEW VIEWPORTS' })];
    expect(layerNames({ tables, blocks: [block('*Paper_Space', [stroke()])], entities })).toEqual([
      'Frozen in new viewports',
    ]);
  });

  it.each([
    ['Frozen', []],
    ['Off', ['OWN']],
  ])('shows of a block placed on %s only %j', (layer, shown) => {
    expect(layerNames({ tables, blocks, entities: [insert('OUTER', [0, 0], { 8: layer })] })).toEqual(shown);
  });

  it('shows the content of blocks when layer 0 is frozen', () => {
    const entities = [stroke(), insert('OUTER', [0, 0], { 8: 'WALL' })];
    expect(layerNames({ tables: [record('LAYER', { 2: '0', 70: 1 })], blocks, entities })).toEqual(['WALL', 'OWN']);
  });

  it('finds dashes by entity, by layer and by block', () => {
    const drawing = read({
      tables: [
        record('LTYPE', { 2: 'TRAZOS' }, [
          [49, 1],
          [49, -1],
        ]),
        record('LAYER', { 2: 'ABOVE', 6: 'Trazos' }),
      ],
      blocks: [block('B', [stroke({ 6: 'ByBlock' })])],
      entities: [
        stroke(),
        stroke({ 6: 'TRAZOS' }),
        insert('B', [0, 0], { 6: 'TRAZOS' }),
        stroke({ 8: 'ABOVE' }),
        stroke({ 6: 'Continuous', 8: 'ABOVE' }),
      ],
    });
    expect(curvesOf(drawing).map((curve) => curve.dashed ?? false)).toEqual([false, true, true, true, false]);
  });
});
