import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../core/support/errors.ts';
import { readGeoJsonFloor } from '../../core/floor/geojson.ts';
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
  ['degrees', polygon(box(8.5401, 47.3701, 8.5409, 47.3706)), /longitude and latitude/],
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
