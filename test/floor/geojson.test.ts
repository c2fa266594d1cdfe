import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../core/support/errors.ts';
import { readGeoJsonFloor } from '../../core/floor/geojson.ts';
import { boundingBox, distance } from '../../core/geometry/point.ts';
import { signedArea, totalArea } from '../../core/geometry/ring.ts';
import { floorGeoJson } from '../../core/export/index.ts';
import { openInput } from '../../core/project/input.ts';

/** From "x,y x,y ...". */
const ring = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const box = (x0, y0, x1, y1) => ring(`${x0},${y0} ${x1},${y0} ${x1},${y1} ${x0},${y1} ${x0},${y0}`);
const polygon = (...coordinates) => ({ type: 'Polygon', coordinates });
const multi = (coordinates) => ({ type: 'MultiPolygon', coordinates });
const feature = (geometry) => ({ type: 'Feature', properties: null, geometry });
const features = (...geometries) => ({ type: 'FeatureCollection', features: geometries.map(feature) });
const group = (...geometries) => ({ type: 'GeometryCollection', geometries });
const read = (value) => readGeoJsonFloor(JSON.stringify(value));

const ROOM = box(0, 0, 10, 10);

/** Turned, mirrored and moved to survey coordinates. Whole numbers keep touching rings touching. */
const placements = (parts) =>
  [
    ([x, y]) => [x, y],
    ([x, y]) => [-y, x],
    ([x, y]) => [y, x],
    ([x, y]) => [3 * x - 4 * y + 5e5, 4 * x + 3 * y + 6e6],
  ].map((move) => multi(parts.map((rings) => rings.map((points) => points.map(move)))));

describe('the same floor', () => {
  test.each([
    ['bare', polygon(ROOM)],
    ['as a MultiPolygon', multi([[ROOM]])],
    ['in a Feature', feature(polygon(ROOM))],
    ['among points and empty features', features({ type: 'Point', coordinates: [1, 1] }, null, polygon(ROOM))],
    ['in nested collections', features(group(group(polygon(ROOM))))],
    ['clockwise', polygon(ROOM.toReversed())],
    ['unclosed', polygon(ROOM.slice(0, -1))],
    ['with repeated corners', polygon(ROOM.flatMap((point) => [point, point]))],
    ['with heights', polygon(ROOM.map((point) => [...point, 3]))],
  ])('%s', (_, value) => {
    const { parts, doubts } = read(value);
    expect(parts).toHaveLength(1);
    expect(parts[0][0].toSorted()).toEqual(ROOM.slice(0, -1).toSorted());
    expect(totalArea(parts)).toBe(100);
    expect(doubts).toEqual([]);
  });
});

test('a line, which may be a wall, is reported with its place', () => {
  const { doubts } = read(features(polygon(ROOM), { type: 'LineString', coordinates: ring('5,1 5,7') }));
  expect(doubts).toMatchObject([{ at: [5, 1], message: expect.stringContaining('not taken as walls') }]);
});

test.each([
  ['a hole touching a wall', [[ROOM, ring('0,5 3,4 3,6')]], 97],
  ['a hole touching a corner', [[ROOM, ring('0,0 4,2 2,4')]], 94],
  ['holes touching each other', [[ROOM, box(2, 2, 4, 4), box(4, 4, 6, 6)]], 92],
  ['a ring touching itself', [[ring('0,0 5,0 4,3 6,3 5,0 10,0 10,10 0,10')]], 97],
  ['parts touching at a corner', [[ROOM], [box(10, 10, 12, 12)]], 104],
  ['an island in a courtyard', [[ROOM, box(2, 2, 8, 8)], [box(4, 4, 6, 6)]], 68],
])('accepts %s', (_, parts, area) => {
  expect(totalArea(read(multi(parts)).parts)).toBe(area);
  for (const placed of placements(parts)) {
    const isOuter = read(placed).parts.map((rings) => rings.map((points) => signedArea(points) > 0));
    expect(isOuter).toEqual(parts.map((rings) => rings.map((_, index) => index === 0)));
  }
});

test.each([
  ['a bow tie', [[ring('0,0 4,4 4,0 0,4')]], /crosses itself/],
  ['a crossing at a corner', [[ring('0,0 2,2 6,6 6,0 2,2 0,3')]], /crosses itself/],
  ['a spike', [[ring('0,0 10,0 15,0 10,0 10,10')]], /runs along itself/],
  ['a flat ring', [[ring('0,0 5,0 9,0')]], /runs along itself/],
  ['a hole through a wall', [[ROOM, box(8, 2, 12, 4)]], /crosses hole 1/],
  ['a hole outside', [[ROOM, box(12, 2, 14, 4)]], /hole 1 of polygon 1 lies outside/],
  ['a hole in a hole', [[ROOM, box(2, 2, 8, 8), box(4, 4, 6, 6)]], /hole 2 of polygon 1 lies/],
  ['a part in a part', [[ROOM], [box(2, 2, 4, 4)]], /polygon 2 overlaps/],
  ['parts that share a wall', [[ROOM], [box(10, 0, 20, 10)]], /runs along/],
])('refuses %s', (_, parts, message) => {
  for (const placed of placements(parts)) expect(() => read(placed)).toThrow(message);
});

test('names the place of a crossing', () => {
  expect(() => read(polygon(ring('10,20 14,24 14,20 10,24')))).toThrow(/itself at \(12(\.0+)?, 22(\.0+)?\)\.$/);
});

test.each([
  ['other JSON', { name: 'x' }, /no GeoJSON Polygon/],
  ['a schedule', { format: 'searchlight-schedule' }, /is a schedule/],
  ['a mistyped room', features(polygon(ROOM), { type: 'polygon' }), /no type "polygon"/],
  ['text for a number', polygon(ROOM.with(1, ['10', 0])), /Position 2 in ring 1 of polygon 1/],
  ['two corners', polygon(ring('0,0 1,1 0,0')), /fewer than three/],
  ['a speck', polygon(box(0, 0, 0.01, 0.01)), /under 0.1 m across/],
  ['a hair', features(polygon(ROOM), polygon(ring('20,0 30,0 25,1e-9'))), /Polygon 2, at \(20.*no width/],
  ['endless nesting', Array.from({ length: 20 }).reduce((inner) => group(inner), polygon(ROOM)), /limit of 16/],
  ['too many corners', polygon(Array.from({ length: 200_001 }, (_, x) => [x, x % 2])), /limit of 200000/],
])('refuses %s', (_, value, message) => {
  expect(() => read(value)).toThrow(message);
});

test('a file spoiled anywhere gives a floor or an InputError', () => {
  const text = JSON.stringify(features(multi([[ROOM, box(2, 2, 4, 4)]]), { type: 'LineString', coordinates: ROOM }));
  const tokens = text.match(/"\w+"|\[\d+,\d+\]|\w+|./g);
  const junk = fc.oneof(fc.json({ maxDepth: 2 }), fc.constantFrom('', '1e999', '[3,3]', '"Polygon"'));
  fc.assert(
    fc.property(fc.nat(tokens.length - 1), junk, (index, token) => {
      let area;
      try {
        area = totalArea(readGeoJsonFloor(tokens.with(index, token).join('')).parts);
      } catch (error) {
        return error instanceof InputError && !error.message.includes('\n');
      }
      return area > 0;
    }),
    { seed: 1, numRuns: 2000 },
  );
});

describe('what `searchlight floor` writes', () => {
  const withDoors = (doors) => ({ ...feature(polygon(ROOM)), properties: { doors } });

  test('opens with the same doors, rooms and unmountable stretches', () => {
    const { floor } = openInput(readFileSync('assets/samples/office.dxf'), 'office.dxf');
    const { parts, doors, rooms, unmountable } = floor;
    expect(Math.min(doors.length, rooms.length, unmountable.length)).toBeGreaterThan(5);
    const again = readGeoJsonFloor(floorGeoJson(floor));
    expect(JSON.parse(JSON.stringify({ parts, doors, rooms, unmountable }))).toEqual({
      parts: again.parts,
      doors: again.doors,
      rooms: again.rooms,
      unmountable: again.unmountable,
    });
  });

  test('a door needs only its span, and a count of doors is not a list of them', () => {
    const span = ring('4,0 4,10');
    expect(read(withDoors([{ span }])).doors).toEqual([{ span, entrance: false, secured: false }]);
    expect(read(withDoors(3)).doors).toEqual([]);
  });

  test.each([
    [{ span: [[1, 1]] }, /properties\.doors\[0\]\.span/],
    [{ span: ring('1,1 1,1') }, /two ends are one point/],
    [{ span: ring('50,1 51,1') }, /Door 1 .* at \(50\.5, 1\), is off the floor/],
  ])('a bad door is named: %j', (door, message) => {
    expect(() => read(withDoors([door]))).toThrow(message);
  });
});

describe('coordinates that are not metres', () => {
  const inSystem = (name, points) => ({ ...features(polygon(points)), crs: { type: 'name', properties: { name } } });
  const sizeOf = ({ parts }) => {
    const { minX, minY, maxX, maxY } = boundingBox(parts.flat(2));
    return [maxX - minX, maxY - minY].map((metres) => Number(metres.toFixed(2)));
  };
  // At 60° north, a degree is 55,800 m of longitude and 111,412 m of latitude.
  const DEGREES = box(10, 60, 10.001, 60.0001);

  test.each([
    ['degrees', polygon(DEGREES), [55.8, 11.14]],
    ['degrees, stated', inSystem('urn:ogc:def:crs:OGC:1.3:CRS84', DEGREES), [55.8, 11.14]],
    ['Web Mercator', inSystem('EPSG:3857', box(1113194.908, 8399737.89, 1113306.227, 8399760.154)), [55.8, 11.14]],
    ['survey feet', inSystem('urn:ogc:def:crs:EPSG::2263', box(987000, 211000, 987100, 211050)), [30.48, 15.24]],
    ['UTM', inSystem('urn:ogc:def:crs:EPSG::25832', box(5e5, 6e6, 5e5 + 9, 6e6 + 4)), [9, 4]],
    ['metres stamped as degrees', inSystem('urn:ogc:def:crs:OGC:1.3:CRS84', ROOM), [10, 10]],
    ['a stated unit', { ...polygon(box(0, 0, 900, 400)), units: 'cm' }, [9, 4]],
    ['a large site in stated metres', { ...polygon(box(0, 0, 9000, 4000)), units: 'm' }, [9000, 4000]],
  ])('%s', (_, value, size) => {
    expect(sizeOf(read(value))).toEqual(size);
    expect(read(value).doubts).toEqual([]);
  });

  test.each([
    [polygon(box(0, 0, 9000, 4000)), [9, 4], /taken as millimetres/],
    [polygon(box(0, 0, 1400, 800)), [1400, 800], /if it is centimetres/],
    [inSystem('ESRI:102718', ROOM), [10, 10], /"ESRI:102718" is not known/],
  ])('guess %# is a doubt', (value, size, message) => {
    expect(sizeOf(read(value))).toEqual(size);
    expect(read(value).doubts).toMatchObject([{ message: expect.stringMatching(message) }]);
  });

  test('a stretched map, and sites far apart, are refused', () => {
    expect(() => read(inSystem('EPSG:3395', ROOM))).toThrow(/EPSG:3395.*UTM/);
    expect(() => read(features(polygon(DEGREES), polygon(box(10.2, 60, 10.201, 60.0001))))).toThrow(/5 km apart/);
  });
});

describe('a feature for each room', () => {
  const room = (properties, points) => ({ ...feature(polygon(points)), properties });
  const collect = (...list) => ({ type: 'FeatureCollection', features: list });
  const [hall, store] = [room({ name: 'Hall' }, box(0, 0, 6, 8)), room({ NAME: 'Store' }, box(6.2, 0, 10, 8))];

  test.each([0, 0.5])('with doorways is one floor with doors and names, turned by %d rad', (angle) => {
    const turn = ([x, y]) => [
      x * Math.cos(angle) - y * Math.sin(angle) + 5e5,
      x * Math.sin(angle) + y * Math.cos(angle) + 6e6,
    ];
    const spaces = [
      hall,
      store,
      room({ type: 'door' }, box(6, 2, 6.2, 3)),
      room({ name: 'Front door' }, box(1, -0.3, 2, 0)),
    ];
    const floor = read(
      collect(...spaces.map(({ properties, geometry }) => room(properties, geometry.coordinates[0].map(turn)))),
    );
    expect(floor.parts.map((part) => part.length)).toEqual([1]);
    expect(totalArea(floor.parts)).toBeCloseTo(78.9, 1);
    expect(totalArea(floor.rooms.map(({ outline }) => outline))).toBeCloseTo(78.9, 1);
    expect(floor.rooms.map(({ name }) => name)).toEqual(['Hall', 'Store']);
    expect(floor.doors.map(({ span, entrance }) => [distance(...span).toFixed(2), entrance])).toEqual([
      ['1.00', false],
      ['1.00', true],
    ]);
    expect(floor.doubts).toEqual([]);
  });

  test('with no doorways, or with no walls, is a doubt', () => {
    expect(read(collect(hall, store))).toMatchObject({
      parts: { length: 2 },
      doubts: [{ kind: 'rooms-apart', at: [6.1, 4] }],
    });
    const open = read(collect(hall, room({}, box(6, 0, 10, 8))));
    expect(open).toMatchObject({ parts: { length: 1 }, doubts: [{ kind: 'rooms-joined', at: [6, 4] }] });
  });

  test.each([
    ['two levels', [room({ level: 0 }, ROOM), room({ level: 1 }, ROOM)], /2 levels \("0", "1"\)/],
    ['a column laid over a room', [hall, store, room({}, box(2, 2, 2.4, 2.4))], /overlaps/],
    ['an outline round the rooms', [hall, store, room({}, box(0, 0, 10, 8))], /overlaps|runs along|crosses/],
  ])('with %s is refused', (_, list, message) => expect(() => read(collect(...list))).toThrow(message));

  test.each(['', '\x1e'])('may have a line each, started by %j', (start) => {
    const text = [hall, store].map((each) => `${start}${JSON.stringify(each)}\r\n`).join('');
    expect(readGeoJsonFloor(text)).toEqual(read(collect(hall, store)));
    expect(() => readGeoJsonFloor(`${text}{"type": x}`)).toThrow('line 3, column 10');
  });

  test('may have empty shapes among them', () => {
    expect(read(features(polygon(ROOM), null, polygon(), polygon([])))).toEqual(read(polygon(ROOM)));
  });
});
