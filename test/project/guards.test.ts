import { describe, expect, test } from 'vitest';
import { readDxf } from '../../core/drawing/index.ts';
import { InputError } from '../../core/support/errors.ts';
import { guardsOnLayer, readGuards, snapGuard } from '../../core/project/index.ts';
import { at, block, dxf, insert, line, record } from '../support/dxf.ts';
import { floorFrom, rectangle } from '../support/floors.ts';

const floor = floorFrom([rectangle(0, 0, 10, 8), rectangle(4, 4, 6, 6).reverse()]);
const inMillimetres = { ...floor, metresPerUnit: 0.001 };
const read = (text, on = floor) => readGuards(Buffer.from(text), on);

describe('a guards file', () => {
  const guards = [
    { id: 'Café', at: [1.5, 0] },
    { id: '02', at: [2, 3.25] },
  ];
  const clean = 'id,x,y\nCafé,1.5,0\n02,2,3.25\n';

  test.each(
    Object.entries({
      clean,
      'a byte-order mark': `\ufeff${clean}`,
      'UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
      'Windows-1252': Buffer.from(clean, 'latin1'),
      'semicolons and decimal commas': 'sep=;\r\nid;x;y\r\nCafé;1,500;0\r\n02;2;3,250\r\n',
      tabs: 'id\tx\ty\rCafé\t1,5\t0\r02\t2\t3,25',
      'quoted decimal commas': 'id,x,y\nCafé,"1,5",0\n02,2,"3,25"',
      'a title and empty rows': 'Devices, level 2\n\n,,\nid,x,y\n\nCafé,1.5,0\n , ,\n02,2,3.25\n\n',
      'other headings, order and columns': 'Y (m),Model, Device ID ,Position X\n0,A,Café,1.5\n3.25,B,02,2',
      'a row of units': 'id,x,y\n,[m],[m]\nCafé,1.5,0\n02,2,3.25',
      'no header': 'Café,1.5,0\n02,2,3.25',
      'a title but no header': 'Devices\nCafé;1,5;0\n02;2;3,25',
    }),
  )('with %s gives the same devices', (_, text) => {
    expect(read(text)).toEqual({ guards, notes: [] });
  });

  test.each(['id,x,y\nA,"1,500",2000', 'id;x;y\nA;1.500,0;2.000', 'id;x;y\nA;1 500;2e3'])(
    'is in drawing units, with thousands grouped as in %j',
    (text) => expect(read(text, inMillimetres).guards).toEqual([{ id: 'A', at: [1.5, 2] }]),
  );

  test('may leave out ids', () => {
    expect(read('id,x,y\n,1,1\nG1,2,2').guards.map(({ id }) => id)).toEqual(['G2', 'G1']);
    expect(read('1,2').guards).toEqual([{ id: 'G1', at: [1, 2] }]);
  });

  test('reports a device that is moved out of a wall', () => {
    expect(read('id,x,y\nA,5000,4040', inMillimetres)).toEqual({
      guards: [{ id: 'A', at: [5, 4] }],
      notes: [
        'Device "A" at (5000, 4040) in row 2 of the guards file was 40 mm inside a wall, and is moved to (5000, 4000).',
      ],
    });
  });

  test.each([
    ['id,x,y\n\nA,5,5', /"A".*row 3.*outside the floor/],
    ['id,x,y\nA,1,1\nA,2,2', /"A" is used twice.*row 2.*row 3/],
    ['id,x,y\nA,1,1\nB,0x2,2', /x in row 3.*"0x2", not a number/],
    ['id,x,y\nA,1', /y in row 2.*missing/],
    ['id,x,y\nA,1,5,2,5', /more numbers than columns in row 2/],
    ['id,x,y\n"A,1,1\nB,2,2', /row 2.*never closed/],
    ['id,y\n1,2', /row 1.*both x and y/],
    ['id,x,y\n', /no devices/],
    ['', /no devices/],
    ['PK\x03\x04', /save the sheet as CSV/],
  ])('%j is refused', (text, message) => {
    expect(() => read(text)).toThrow(InputError);
    expect(() => read(text)).toThrow(message);
  });

  test('has a limit', () => {
    expect(() => read('1,1\n'.repeat(10_001))).toThrow('the limit is 10000');
  });
});

test.each([
  ['in the open', [3, 0.003], [3, 0.003], 0],
  ['just off a wall', [5, 0.002], [5, 0], 0],
  ['just in a wall', [5, -0.002], [5, 0], 0],
  ['just off a corner', [9.999, 7.999], [10, 8], 0],
  ['deep in a wall', [10.15, 4], [10, 4], 1],
  ['behind a corner', [-0.1, -0.1], [0, 0], 1],
])('a device placed %s', (_, point, expected, noteCount) => {
  const snapped = snapGuard(floor, point);
  expect(snapped.at).toEqual(expected);
  expect(snapped.notes).toHaveLength(noteCount);
});

test('a device placed off the floor is refused', () => {
  expect(() => snapGuard(floor, [10.16, 4])).toThrow(/\(10.16, 4\).*outside the floor/);
});

test('a layer gives each of its blocks once, and its points', () => {
  const attribute = (tag, value) => record('ATTRIB', { 2: tag, 1: value }, at([0, 0]));
  const drawing = readDxf(
    dxf({
      blocks: [
        block('lens', [line([0, 0], [50, 0])]),
        block('camera', [insert('lens', [100, 0]), record('POINT', {}, at([0, 0]))]),
      ],
      entities: [
        insert('camera', [1000, 0], { 8: 'Devices', 66: 1 }),
        attribute('MODEL', 'Dome'),
        attribute('DEVICE_ID', 'C7'),
        record('SEQEND'),
        record('POINT', { 8: 'Devices' }, at([2000, 3000])),
        insert('camera', [3000, 3000], { 8: 'Other' }),
      ],
    }),
  );
  expect(guardsOnLayer(drawing, 'DEVICES', inMillimetres).guards).toEqual([
    { id: 'C7', at: [1, 0] },
    { id: 'G1', at: [2, 3] },
  ]);
  expect(() => guardsOnLayer(drawing, 'Cameras', inMillimetres)).toThrow('layer "Cameras"');
});
