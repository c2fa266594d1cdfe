import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { installationOf, plan } from '../../../core/index.ts';
import { openInput } from '../../../core/project/input.ts';
import { Landmarks } from '../../../core/schedule/landmarks.ts';
import { sited } from '../../schedule/sites.ts';
import { FAMILIES, floorFrom, officeFloor, posed, rectangle, seededRandom } from '../../support/floors.ts';

const COMPASS = ['east', 'north-east', 'north', 'north-west', 'west', 'south-west', 'south', 'south-east'];
const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
const apart = (a, b) => Math.hypot(...minus(a, b));
const edgesOf = (rings) => rings.flatMap((ring) => ring.map((from, i) => [from, ring[(i + 1) % ring.length]]));
const leftOf = ([a, b], point) => cross(minus(b, a), minus(point, a)) / apart(a, b);

function nearestOn([a, b], point) {
  const [along, to] = [minus(b, a), minus(point, a)];
  const share = Math.min(1, Math.max(0, (along[0] * to[0] + along[1] * to[1]) / apart(a, b) ** 2));
  return [a[0] + share * along[0], a[1] + share * along[1]];
}

function holds(outline, point) {
  const edges = edgesOf(outline);
  const crossings = edges.filter(
    ([a, b]) => a[1] > point[1] !== b[1] > point[1] && leftOf([a, b], point) > 0 === b[1] > a[1],
  );
  return crossings.length % 2 === 1 || edges.some((edge) => apart(point, nearestOn(edge, point)) < 0.06);
}

/** What is wrong with the stated places, by geometry that shares nothing with the product's. */
function faultsOf(schedule) {
  const { devices, rooms } = installationOf(schedule);
  const walls = edgesOf(schedule.floor.coordinates.flat().map((ring) => ring.slice(0, -1)));
  const cuts = (line, wall) =>
    [
      [line, wall],
      [wall, line],
    ].every(([one, other]) => {
      const sides = other.map((end) => leftOf(one, end));
      return Math.min(...sides) < -0.02 && Math.max(...sides) > 0.02;
    });
  return devices.flatMap(({ id, at, room, place, fromWalls }) => {
    const faults = [];
    const demand = (isSo, fault) => isSo || faults.push(`${id} (${place}): ${fault}`);
    const named = rooms.filter(({ name, labels = [] }) => name === room || labels.some(({ text }) => text === room));
    demand(named.length === 1 && holds(named[0].outline, at) && place.startsWith(`${room}, `), 'is not in that room');
    demand(
      devices.every((other) => other.place !== place || apart(other.at, at) < 1.01),
      'shares its place',
    );
    demand(fromWalls.length === 2, `has ${fromWalls.length} measures`);
    for (const { wall, metres, foot, face } of fromWalls) {
      demand(
        walls.some((edge) => String(edge) === String(face)),
        `${wall} is no wall`,
      );
      demand(Math.abs(apart(at, foot) - metres) < 2e-3, `is not ${metres} m from ${wall}`);
      const reached = nearestOn(face, foot);
      demand(apart(foot, reached) < (wall.includes('line of') ? 0.36 : 0.021), `the tape misses ${wall}`);
      demand(apart(at, reached) < 0.02 || !walls.some((other) => cuts([at, reached], other)), `${wall} is hidden`);
      const isSquare = !wall.includes('parallel');
      if (isSquare) demand(Math.abs(leftOf(face, at) - metres) < 2e-3, `the tape is not square to ${wall}`);
      const [dx, dy] = minus(face[1], face[0]);
      const toward = !isSquare ? minus(foot, at) : wall.includes('column') ? [-dy, dx] : [dy, -dx];
      const stated = (COMPASS.indexOf(/(north|south)-(east|west)|north|south|east|west/.exec(wall)[0]) * Math.PI) / 4;
      demand(
        Math.cos(Math.atan2(toward[1], toward[0]) - stated) > Math.cos(Math.PI / 8) - 1e-6,
        `${wall} lies elsewhere`,
      );
    }
    return faults;
  });
}

const sample = (name) => openInput(readFileSync(`assets/samples/${name}.dxf`), `${name}.dxf`).floor;

test.each(['office', 'museum'])('in the %s, every stated room and measure agrees with the geometry', (name) => {
  expect(faultsOf(plan(sample(name), { strategy: 'rvs' }))).toEqual([]);
});

test.each(['simple', 'orthogonal', 'holed'])(
  'so they do on generated %s floors, turned and far from the origin',
  (family) => {
    for (let seed = 1; seed <= 8; seed++) {
      const random = seededRandom(seed);
      const schedule = plan(floorFrom(posed(FAMILIES[family](random), random)), { strategy: 'rvs' });
      expect([seed, faultsOf(schedule)]).toEqual([seed, []]);
    }
  },
);

test('and for lenses anywhere off the walls', () => {
  const random = seededRandom(5);
  const floor = floorFrom(posed(officeFloor(3), random));
  const schedule = plan(floor, { strategy: 'rvs' });
  const lenses = edgesOf(floor.parts[0]).flatMap(([a, b]) =>
    [0.1, 0.3].map((off) => {
      const [share, [dx, dy]] = [0.2 + 0.6 * random(), minus(b, a)];
      const step = off / apart(a, b);
      return { x: a[0] + share * dx - step * dy, y: a[1] + share * dy + step * dx };
    }),
  );
  const devices = lenses.map((lens, index) => ({
    ...schedule.devices[0],
    ...lens,
    id: `L${index}`,
    mounting: undefined,
  }));
  expect(faultsOf({ ...schedule, devices, sweeps: [] })).toEqual([]);
});

test('a device in Reception is said to be there, one in the corridor beside it is not, and no two share a place', () => {
  const { devices } = installationOf(plan(sample('office'), { range: 40 }));
  const inReception = devices.filter(({ at: [x, y] }) => x > 12.5 && x < 18 && y < 5.5);
  expect([...new Set(inReception.map(({ room }) => room))]).toEqual(['RECEPTION']);
  expect(new Set(devices.map(({ place }) => place)).size).toBe(devices.length);
  const { places } = new Landmarks(plan(sample('office')));
  expect(places.locate([16, 5.3], 0).place).toBe('RECEPTION, north wall');
  expect(places.locate([16, 5.7], 0).place).toBe('CORRIDOR, south wall');
  expect(places.locate([25, 6.5], 0).place).toBe('CORRIDOR, ceiling, in the north-east of CORRIDOR / RECEPTION');
});

describe('the parts of a room', () => {
  const ring = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
  const placesIn = (outline, room, doors = []) => {
    const floor = floorFrom([ring(outline)]);
    return new Landmarks(plan({ ...floor, rooms: [{ ...room, outline: floor.parts[0] }], doors })).places;
  };
  const U = '0,0 9,0 9,9 5,9 5,2 4,2 4,9 0,9';
  const labels = [
    { text: 'DINING', at: [3.5, 8] },
    { text: 'KITCHEN', at: [8, 1] },
  ];

  test('a label behind a wall is not the nearest', () => {
    expect(placesIn(U, { name: 'DINING / KITCHEN', labels }).locate([5.5, 8], 0).room).toBe('KITCHEN');
  });

  test("the user's name for the room takes the place of its labels", () => {
    expect(placesIn(U, { name: 'Canteen', labels }).locate([5.5, 8], 0).room).toBe('Canteen');
  });

  test('a closet with no name is said by its door', () => {
    const span = ring('2,3.05 3,3.05');
    const outline = '0,0 6,0 6,3 3,3 3,3.1 3.2,3.1 3.2,3.8 1.8,3.8 1.8,3.1 2,3.1 2,3 0,3';
    const places = placesIn(outline, { name: 'HALL' }, [{ span, entrance: false, secured: false }]);
    expect(places.locate([1.9, 3.7], 0).place).toBe('HALL (behind D1), north-west corner');
    expect(places.locate([0.1, 2.9], 0).place).toBe('HALL, north-west corner');
    expect(places.roomsBeside(span)).toEqual(['HALL (behind D1)', 'HALL']);
  });
});

test('a device on a column is on that column, and not on the wall beyond it', () => {
  const floor = floorFrom([rectangle(0, 0, 20, 9), rectangle(16, 4, 16.5, 4.5)]);
  const guards = [
    [16.5, 4.5],
    [16, 4],
    [0, 0],
    [20, 0],
  ].map((at, index) => ({ id: `G${index}`, at }));
  const [onColumn] = installationOf(plan(floor, { guards })).devices.filter(({ id }) => id === 'G0');
  expect(onColumn.place).toBe('Unnamed room 1, north-east corner of a column in the east');
  expect(onColumn.fromWalls.map(({ wall }) => wall).sort()).toEqual([
    "the column's east face",
    "the column's north face",
  ]);
});

test('a lens at an outside corner is measured from that corner, not from across the room', () => {
  const schedule = plan(
    floorFrom([
      [
        [0, 0],
        [5, 0],
        [5, 2],
        [3, 2],
        [3, 4],
        [0, 4],
      ],
    ]),
  );
  const devices = [{ ...schedule.devices[0], x: 2.9, y: 1.9 }];
  expect(
    installationOf({ ...schedule, devices })
      .devices[0].fromWalls.map(({ wall }) => wall)
      .sort(),
  ).toEqual(['the line of the east wall', 'the line of the north wall']);
});

test('rooms of one name, and mounts along one wall, are told apart', () => {
  const schedule = sited(
    [
      [0.1, 3.9],
      [6.3, 3.9],
      [10, 3.9],
      [15, 3.9],
    ].map(([x, y]) => ({ kind: 'fixed', x, y, angles: [270] })),
  );
  for (const device of schedule.devices) device.mounting.room = 'WC';
  schedule.site.rooms = schedule.site.rooms.map((room) => ({ ...room, name: 'WC' }));
  expect(installationOf(schedule).devices.map(({ place }) => place)).toEqual([
    'WC (1), north-west corner',
    'WC (2), north-west corner',
    'WC (2), north wall (1 of 2 from the west)',
    'WC (2), north wall (2 of 2 from the west)',
  ]);
});
