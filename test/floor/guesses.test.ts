import { describe, expect, test } from 'vitest';
import { describePlace, findFloor } from '../../core/floor/index.ts';
import { meaningOf } from '../../core/floor/interpret/names.ts';
import { box, door, drawingOf, HOUSE, line, POSES, survey, text } from './sketch.ts';

describe.each([1, 0.001, 0.01, 0.0254, 0.3048])('a drawing in units of %s m', (unit) => {
  const pose = { ...POSES[2], unit };
  const layers = { Walls: HOUSE, Doors: door([5, 2], 90) };

  test.each([null, 1, 0.001, 0.0254].filter((header) => header !== unit))(
    'is measured by its doors when the header says %s',
    (header) => {
      const found = survey(layers, pose, {}, header);
      expect([found.metresPerUnit, found.kinds]).toEqual([unit, ['guessed-unit']]);
      expect(found.unitReason).toContain('doors are 0.9 m wide');
    },
  );

  test('raises no doubt when the header agrees', () => {
    expect(survey(layers, pose).floor).toMatchObject({ metresPerUnit: unit, doubts: [] });
  });
});

test.each([
  ['A-WALL-FULL', 'wall'],
  ['site$0$A-Wall', 'wall'],
  ['WALLS|Furniture', 'furniture'],
  ['Außenwände', 'wall'],
  ['InteriorWalls', 'wall'],
  ['Стены', 'wall'],
  ['墙体', 'wall'],
  ['S-COLS', 'column'],
  ['S-STEM-WALL', 'other'],
  ['A-DOOR-IDEN', 'annotation'],
  ['Türen', 'door'],
  ['Patio doors', 'door'],
  ['Curtain wall', 'window'],
  ['Doors & Windows', 'opening'],
  ['Outdoor spaces', 'outdoors'],
  ['Swallow', null],
])('the layer name %s means %s', (name, meaning) => {
  expect(meaningOf(name)).toBe(meaning);
});

describe('layer roles', () => {
  const rolesOf = ({ layers }) => Object.fromEntries(layers.map(({ name, roles }) => [name, roles.join()]));
  const layers = { L1: HOUSE, L2: door([5, 2], 90), L3: [line('-3,1 14,1')] };

  test('come from the lines where names say nothing', () => {
    expect(rolesOf(survey(layers))).toEqual({ L1: 'wall', L2: 'door', L3: '' });
  });

  test('come from the lines where a wall layer holds next to nothing', () => {
    expect(survey({ ...layers, Walls: [line('20,0 21,0')] }).isFloor(2, 2)).toBe(true);
  });

  test('take filled squares for columns', () => {
    const X9 = [1, 3, 7, 9].map((x) => ({ ...box(x - 0.2, 4, x + 0.2, 4.4), kind: 'fill' }));
    expect(survey({ Walls: HOUSE, X9 }).holes).toBe(4);
  });

  test('are only those given once a wall layer is given, in any case', () => {
    expect(rolesOf(survey(layers, POSES[0], { wallLayers: ['l1'] }))).toEqual({ L1: 'wall', L2: '', L3: '' });
  });

  test('are overridden one by one', () => {
    expect(rolesOf(survey(layers, POSES[0], { layerRoles: { L3: ['window'] } }))).toEqual({
      L1: 'wall',
      L2: 'door',
      L3: 'window',
    });
  });
});

test('unread entities are doubted on wall layers, and add-on objects anywhere', () => {
  const skipped = [
    { type: 'REGION', layer: 'Walls', count: 2, at: [3, 4] },
    { type: 'IMAGE', layer: 'Logo', count: 1 },
    { type: 'AEC_WALL', layer: 'X', count: 1 },
  ];
  const { doubts } = findFloor({ ...drawingOf({ Walls: HOUSE }), skipped });
  expect(doubts.map(({ message }) => message.split(' ', 2).join(' '))).toEqual(['2 REGION', '1 AEC_WALL']);
  expect(doubts[0].at).toEqual([3, 4]);
});

test('rooms tile the floor, take their names from the text, and describe a place', () => {
  const Notes = [text('Office', 2, 3), text('2.14', 2, 2.6), text('30.0 m²', 2, 2.2, 0.4), text('D1', 4.5, 1)];
  const { floor } = survey({ Walls: HOUSE, Notes });
  expect(floor.rooms.map(({ name }) => name).sort()).toEqual(['Office 2.14', null]);
  const [corner] = floor.parts[0][0].filter(([x, y]) => x > 4 && x < 5.1 && y > 5);
  expect(describePlace(floor, corner)).toBe('Office 2.14, north-east corner');
  expect(describePlace(floor, [0, 3])).toBe('Office 2.14, west wall');
  expect(describePlace(floor, [7.5, 3])).toMatch(/^Unnamed room \d, middle$/);
  expect(describePlace(floor, [30, 3])).toBe('Outside the floor');
  expect(structuredClone(floor)).toEqual(floor);
});

test.each([
  [{}, {}, /No walls/],
  [{ Walls: [line('0,0 9,0')] }, {}, /"Walls".*enclose no floor/],
  [{ Walls: HOUSE }, { wallLayers: ['Mauer'] }, /no visible layer "Mauer": it has "Walls"/],
  [{ Walls: HOUSE }, { region: [50, 50, 60, 60] }, /no walls in the region 50,50,60,60/],
  [{ Walls: HOUSE }, { region: [0, 0, 0, 5] }, /not a rectangle/],
  [{ Walls: HOUSE }, { metresPerUnit: 0 }, /unit must be/],
  [{ Walls: [box(0, 0, 9, 9)] }, { metresPerUnit: 0.001 }, /millimetres.*another unit/],
  [{ Walls: HOUSE }, { inside: [[NaN, 1]] }, /inside point/],
])('bad input %# gets one sentence', (layers, options, message) => {
  expect(() => findFloor(drawingOf(layers), options)).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }),
  );
});

test('a place on a column in the middle of a hall says so', () => {
  const floor = { rooms: [], parts: [[box(0, 0, 30, 30).points, box(13, 13, 17, 17).points.toReversed()]] };
  expect(describePlace(floor, [13, 13])).toBe('Floor, corner near the middle');
  expect(describePlace(floor, [15, 13])).toBe('Floor, wall near the middle');
  expect(describePlace(floor, [11, 11])).toBe('Floor, middle');
  expect(describePlace(floor, [15, 15])).toBe('Outside the floor');
});
