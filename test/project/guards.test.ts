import { describe, expect, test } from 'vitest';
import { readDxf } from '../../core/drawing/index.ts';
import { readGeoJsonFloor } from '../../core/floor/index.ts';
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
      'other headings, order and columns': 'Y (m),Notes, Device ID ,Position X\n0,A,Café,1.5\n3.25,B,02,2',
      'a row of totals': `${clean}Total,3.5,3.25`,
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

  test.each(
    Object.entries({
      'the exported table': 'device,x_m,y_m,x_drawing,y_drawing\nA,1.5,2,1500,2000',
      'feet in the headings': `id,X (ft),Y (ft)\nA,${1.5 / 0.3048},${2 / 0.3048}`,
      'a row of units': 'id,x,y\n,cm,cm\nA,150,200',
      'units in the cells': 'id,x,y\nA,1.5 m,200 cm',
      'points between thousands': 'id;x;y\nA;1.500;2.000',
    }),
  )('is in millimetres unless it says otherwise: %s', (_, text) => {
    expect(read(text, inMillimetres).guards).toEqual([{ id: 'A', at: [expect.closeTo(1.5, 9), expect.closeTo(2, 9)] }]);
  });

  test.each(
    Object.entries({
      'headings in one word': 'Camera,Floor,PosX,PosY\nC1,1,5.5,2.25\nC2,1,2.5,0',
      "AutoCAD's data extraction":
        'Count,Name,Position X,Position Y,Position Z,TAG\n1,DOME,5.5,2.25,0,C1\n1,DOME,2.5,0,0,C2',
      ATTEXT: "'DOME','C1', 5.500, 2.250\n'DOME','C2', 2.500, 0.000",
      'a height and no header': 'C1,5.5,2.25,2.8\nC2,2.5,0,2.8',
      'a height, a name last and no header': '5.5,2.25,2.8,C1\n2.5,0,2.8,C2',
    }),
  )('has its columns found with %s', (_, text) => {
    const expected = [
      { id: 'C1', at: [5.5, 2.25] },
      { id: 'C2', at: [2.5, 0] },
    ];
    expect(read(text)).toEqual({ guards: expected, notes: [] });
  });

  test('of bare numbers is read as it fits the floor, with a note if it fits two ways', () => {
    expect(read('5.5,2.25,2.8').guards).toEqual([{ id: 'G1', at: [5.5, 2.25] }]);
    expect(read('1,3,2\n2,1,1')).toMatchObject({ guards: [{ id: '1', at: [3, 2] }, {}], notes: [] });
    expect(read('9000,2000,9500\n1000,1000,9500', inMillimetres)).toMatchObject({
      guards: [{ at: [9, 2] }, {}],
      notes: [],
    });
    expect(read('7,3,2\n2,1,1').notes).toEqual([expect.stringMatching(/columns 2 and 3, and not .* columns 1 and 2/)]);
  });

  test('may give a kind, a model and a bearing', () => {
    const list =
      'id,x,y,Type,Model,Bearing\nA,1,1,Still camera,Mini,0°\nB,2,1,beam,,south-west\nC,3,1,PTZ,,10\nD,4,1,drone,,';
    expect(read(list)).toEqual({
      guards: [
        { id: 'A', at: [1, 1], kind: 'view', model: 'Mini', angle: 90 },
        { id: 'B', at: [2, 1], kind: 'fixed', angle: 225 },
        { id: 'C', at: [3, 1], kind: 'sweep' },
        { id: 'D', at: [4, 1] },
      ],
      notes: [expect.stringMatching(/"drone" are taken as sweepers/)],
    });
  });

  test.each(['id,lat,lon\nA,60.00005,10.0005', 'id,x,y\nA,10.0005,60.00005', 'id,x,y\nA,27.9,5.57'])(
    'for a floor on the globe may be %j',
    (text) => {
      const site = readGeoJsonFloor(
        JSON.stringify({ type: 'Polygon', coordinates: [rectangle(10, 60, 10.001, 60.0001)] }),
      );
      expect(read(text, site).guards[0].at).toEqual([expect.closeTo(27.9, 2), expect.closeTo(5.57, 2)]);
    },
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
    ['id,x,y,storey\nA,1,1,0\nB,2,2,1', /several storeys, "0" and "1", as in row 3/],
    ['id,x,y,kind,bearing\nA,1,1,view,left', /bearing in row 2.*"left"/],
    ['id,lon,lat\nA,1,1', /no place on the globe/],
    [Buffer.from('id,x,y\n\xc2\xf5\xee\xe4,1,1', 'latin1'), /row 2.*code page.*UTF-8/],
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
