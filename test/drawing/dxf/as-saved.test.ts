// Drawings as people save them: each gives the right floor, or a doubt or a refusal that names the cause.
import { expect, test } from 'vitest';
import { contains, findFloor, readDxf, totalArea } from '../../../core/index.ts';
import { at, block, insert, line, record, type Pairs } from '../../support/dxf.ts';
import { AREA, door, madeDxf, outline, partition, shell } from '../made-files.ts';

const floorOf = (entities: Pairs[], more = {}) => findFloor(readDxf(madeDxf(entities, more)));
const doubtsOf = (entities: Pairs[], more = {}) => floorOf(entities, more).doubts.map(({ message }) => message);
const isFloor = ({ parts }, point) => parts.some((part) => contains(part, point));
const layer = (name, fields) => ({ tables: [record('LAYER', { 2: name, ...fields })] });
const building = () => [...shell(), ...partition(), ...door()];
const CROSS_WALL = [3, 0, 3.15, 4];
/** Over the partition, from y = 4 to 5.5. */
const wipeout = () =>
  record(
    'WIPEOUT',
    {},
    at([5.95, 4]),
    at([0.25, 0], 11),
    at([0, 1.5], 12),
    at([1, 1], 13),
    at([-0.5, -0.5], 14),
    at([0.5, 0.5], 14),
  );

test('the building as drawn raises no doubt', () => {
  expect(doubtsOf(building())).toEqual([]);
});

test.each([
  ['switched off', { 62: -7 }],
  ['frozen', { 70: 1 }],
])('partitions on a layer that is %s raise a doubt, in a block too', (words, fields) => {
  const wall = line([3, 0], [3, 4], { 8: 'A-WALL-PRTN' });
  const tables = layer('A-WALL-PRTN', fields);
  const message = expect.stringContaining(
    `"A-WALL-PRTN" is ${words} in the file, but has lines on the floor, as at (3, 2)`,
  );
  expect(doubtsOf([...building(), wall], tables)).toContainEqual(message);
  expect(doubtsOf([...building(), insert('B')], { ...tables, blocks: [block('B', [wall])] })).toContainEqual(message);
});

test.each([
  ['furniture', 'A-FURN', [3, 1]],
  ['walls off the floor', 'A-WALL-OLD', [30, 1]],
])('a hidden layer of %s raises none', (_, name, from) => {
  expect(doubtsOf([...building(), line(from, [from[0], 4], { 8: name })], layer(name, { 70: 1 }))).toEqual([]);
});

test('solids alone on a wall layer are named', () => {
  expect(doubtsOf([...shell(), record('3DSOLID', { 8: 'A-WALL-INT' })]).join()).toMatch(
    /3DSOLID entity on layer "A-WALL-INT"/,
  );
});

test('a clipped block shows only what its boundary holds, wherever it has been moved since', () => {
  const neighbour = [outline([19.8, -0.2, 30.2, 6.2]), outline([20, 0, 30, 6])];
  const matrix = (x) => [1, 0, 0, x, 0, 1, 0, 0, 0, 0, 1, 0].map((value) => [40, value]);
  const floor = floorOf([insert('SITE', [500, 0], { 5: 'A' })], {
    blocks: [block('SITE', [...building(), ...neighbour])],
    objects: [
      record('DICTIONARY', { 3: 'ACAD_FILTER', 5: 'B', 330: 'A' }),
      record('DICTIONARY', { 3: 'SPATIAL', 5: 'C', 330: 'B' }),
      record('SPATIAL_FILTER', { 330: 'C' }, at([99, -1]), at([111, 7]), matrix(-100), matrix(0)),
    ],
  });
  expect(totalArea(floor.parts)).toBeCloseTo(AREA, 0);
  expect(isFloor(floor, [501, 1])).toBe(true);
  expect(floor.doubts).toEqual([]);
});

test('a mask over a wall opens it, with a doubt', () => {
  const floor = floorOf([...building(), wipeout()]);
  expect(isFloor(floor, [6.07, 4.7])).toBe(true);
  expect(floor.doubts[0].message).toMatch(/WIPEOUT hides the wall .* taken as an opening/);
});

test.each([
  ['drawn before the wall', [wipeout(), ...building()], []],
  ['behind a text', [...building(), wipeout(), record('TEXT', { 1: 'P1', 40: 0.1 }, at([6, 4.5]))], []],
  ['within a block', [...building(), insert('SYMBOL')], [expect.stringMatching(/WIPEOUT .* was kept/)]],
])('a mask %s leaves the wall', (_, entities, doubts) => {
  const floor = floorOf(entities, { blocks: [block('SYMBOL', [wipeout()])] });
  expect(isFloor(floor, [6.07, 4.7])).toBe(false);
  expect(floor.doubts.map(({ message }) => message)).toEqual(doubts);
});

test('dashed walls raise a doubt, whether they are kept or left out', () => {
  const removed = [...building(), outline(CROSS_WALL, { 8: 'A-WALL-RMV', 6: 'HIDDEN' })];
  expect(floorOf(removed).doubts[0]).toMatchObject({
    kind: 'dashed-walls',
    mend: { layerRoles: { 'A-WALL-RMV': [] } },
  });
  expect(doubtsOf([...building(), outline(CROSS_WALL, { 6: 'DASHED' })])[0]).toMatch(/dashed lines on layer "A-WALL"/);
});

test('two storeys at different heights raise a doubt, and the tops of 3D walls do not', () => {
  const upper = { 38: 3.2 };
  expect(doubtsOf([...building(), ...shell(upper), outline(CROSS_WALL, upper)])[0]).toMatch(
    /Two storeys .* 3.2 m apart/,
  );
  expect(doubtsOf([...building(), ...shell(upper), ...partition(upper)])).toEqual([]);
});

test.each(['nan.0', '-nan(ind)', '1.#INF'])('a symbol whose scale is %s is skipped alone', (scale) => {
  const entities = [...building(), insert('DOT', [1, 1], { 8: 'NOTES', 41: scale })];
  const drawing = readDxf(madeDxf(entities, { blocks: [block('DOT', [line([0, 0], [1, 1])])] }));
  expect(drawing.skipped).toEqual([{ type: 'INSERT', layer: 'NOTES', count: 1, at: [1, 1] }]);
  expect(totalArea(findFloor(drawing).parts)).toBeCloseTo(AREA, 0);
});

test.each(['कार्यालय', '거실', 'ห้องน้ำ'])('a room keeps the name %s', (name) => {
  const { rooms } = floorOf([...building(), record('TEXT', { 1: name, 40: 0.2 }, at([2, 3]))]);
  expect(rooms.map((room) => room.name)).toContain(name);
});

const upright = [0, 6].flatMap((z) => [
  line([0, 0], [10, 0], { 8: 'A-WALL', 30: z, 31: z }),
  line([z, 0], [z, 0], { 8: 'A-WALL', 31: 6 }),
]);

test.each([
  ['in a layout', shell({ 67: 1 }), {}, /paper space/],
  ['with its walls frozen', building(), layer('A-WALL', { 70: 1 }), /"A-WALL" is frozen/],
  [
    'over an unbound reference',
    [insert('BASE'), outline([0, 0, 0.3, 0.3], { 8: 'CCTV' })],
    { blocks: [block('BASE', [], { 70: 4 })] },
    /bind it/,
  ],
  [
    'of wall objects',
    [...Array(8).fill(record('AEC_WALL', { 8: 'A-WALL' })), outline([0, 0, 4, 4]), ...door()],
    {},
    /8 AEC_WALL objects/,
  ],
  ['in degrees', [outline([8.5401, 47.3701, 8.5403, 47.3702])], {}, /longitude and latitude/],
  ['that stands upright', upright, {}, /stands upright/],
])('a plan %s is refused with the cause', (_, entities, more, message) => {
  expect(() => floorOf(entities, more)).toThrow(message);
});
