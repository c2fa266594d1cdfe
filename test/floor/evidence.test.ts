import { describe, expect, test } from 'vitest';
import { findFloor } from '../../core/floor/index.ts';
import {
  box,
  door,
  drawingOf,
  exploded,
  HOUSE,
  HOUSE_AREA,
  line,
  loop,
  placer,
  POSES,
  survey,
  text,
} from './sketch.ts';

/** Four rooms of 4 by 5 m north of a corridor, in an outer wall. Each door hangs in the partition at y = 2 to 2.1. */
const SHELL = [box(-0.3, -0.3, 16.3, 7.3), box(0, 0, 16, 7)];
const LEFTS = [0, 4, 8, 12];
const PARTITIONS = [
  box(0, 2, 1, 2.1),
  ...LEFTS.map((x) => box(x + 1.9, 2, Math.min(x + 5, 16), 2.1)),
  ...[4, 8, 12].map((x) => box(x - 0.05, 2.1, x + 0.05, 7)),
].flatMap(exploded);
const DOORS = LEFTS.flatMap((x) => door([x + 1, 2.1], 0));
const NAMES = [...LEFTS.map((x) => text(`Office ${x}`, x + 2, 5)), text('Corridor', 8, 1)];
const OFFICES = { Walls: [...SHELL, ...PARTITIONS], Doors: DOORS, Names: NAMES };
const DESKS = LEFTS.flatMap((x) => [box(x + 1, 4, x + 2.6, 4.6), box(x + 1, 5.5, x + 2.6, 6.1)]);

const rolesOf = ({ layers }) => Object.fromEntries(layers.map(({ name, roles }) => [name, roles.join('+')]));
const namesOf = ({ rooms }) => rooms.map(({ name }) => name);

describe.each([POSES[0], POSES[2]])('turned by $degrees°', (pose) => {
  const find = (layers, options) => survey(layers, pose, options);
  const place = placer(pose);

  test('a layer in which the doors hang is walls, and one of desks is not', () => {
    const found = find({ Walls: SHELL, L1: PARTITIONS, L2: DESKS, Doors: DOORS });
    expect([rolesOf(found), found.rooms.length]).toEqual([{ Walls: 'wall', L1: 'wall', L2: '', Doors: 'door' }, 5]);
  });

  test('a whole building on the window layer is walls', () => {
    const found = find({ WINDOW: [...SHELL.flatMap(exploded), ...PARTITIONS, ...DOORS], WALL: [line('20,0 21,0')] });
    expect([rolesOf(found).WINDOW, found.rooms.length]).toEqual(['wall+door', 5]);
  });

  test('outlines round the names of rooms are walls', () => {
    const Zones = LEFTS.map((x) => box(x + 0.1, 2, x + 3.9, 6.9));
    const found = find({ Facade: [box(-0.1, 0, 16.1, 7.1)], Zones, Names: NAMES });
    expect([rolesOf(found).Zones, found.parts.length]).toEqual(['wall', 5]);
  });

  test('the outline of a facade is no border of the sheet', () => {
    const rooms = [0, 13].flatMap((y) => [box(0.3, y + 0.3, 19.7, y + 9.7), box(0.5, y + 0.5, 19.5, y + 9.5)]);
    expect(find({ Walls: [box(0, 0, 20, 23), ...rooms], Names: [text('Corridor', 9, 11.5)] }).isFloor(3, 11.5)).toBe(
      true,
    );
  });

  test('outlines of rooms are joined where they touch', () => {
    const ways = [box(4, 1, 4.2, 2), box(8.2, 1, 8.4, 2)];
    const rooms = [
      loop('0,0 4,0 4,1 4.2,1 4.2,2 4,2 4,4 0,4'),
      loop('4.2,0 8.2,0 8.2,1 8.4,1 8.4,2 8.2,2 8.2,4 4.2,4'),
      box(8.4, 0, 12, 4),
    ];
    const found = find({ Walls: rooms });
    expect([
      found.parts.length,
      ...ways.map(({ points: [[x]] }) => found.isFloor(x + 0.1, 1.5)),
      found.isFloor(4.1, 3),
    ]).toEqual([1, true, true, false]);
  });

  test('a stray line through the walls is no wall', () => {
    const found = find({ ...OFFICES, Walls: [...OFFICES.Walls, line('-3,3 19,6')] });
    expect([found.parts.length, found.rooms.length, found.kinds]).toEqual([1, 5, ['ignored-lines']]);
  });

  test('a roof within a parapet, with no door and no name, is left out, and a point takes it back', () => {
    const layers = {
      ...OFFICES,
      Walls: [
        ...OFFICES.Walls,
        line('-0.3,7.3 -0.3,13 16.3,13 16.3,7.3'),
        line('-0.1,7.3 -0.1,12.8 16.1,12.8 16.1,7.3'),
      ],
    };
    const found = find(layers);
    const [{ kind, message, mend }] = found.doubts;
    expect([found.isFloor(8, 10), kind, message]).toEqual([
      false,
      'taken-as-outdoors',
      expect.stringContaining('no door leads to it'),
    ]);
    expect(find(layers, { inside: [mend.inside] }).isFloor(8, 10)).toBe(true);
  });

  test('a named room with no door is kept', () => {
    const Walls = [...OFFICES.Walls, line('-0.3,7.3 -0.3,13 16.3,13 16.3,7.3')];
    expect(find({ ...OFFICES, Walls, Names: [...NAMES, text('Store', 8, 10)] }).isFloor(8, 10)).toBe(true);
  });

  test('a point outside takes a whole terrace, past the corners at which it narrows', () => {
    const Walls = [...HOUSE, box(-6, -2, 16, 8), box(-6.2, -2.2, 16.2, 8.2)];
    const found = find({ Walls }, { outside: [place([-3, 3])] });
    expect([found.isFloor(13, 3), found.isFloor(5, 7), found.isFloor(2, 2)]).toEqual([false, false, true]);
  });

  test.each([
    ['its layer', { Void: [box(4, 4, 10, 9)] }, []],
    ['a railing and a name', { Railing: exploded(box(4, 4, 10, 9)), Notes: [text('Open to below', 7, 6)] }, []],
    ['a railing and a point', { Railing: exploded(box(4, 4, 10, 9)) }, [[7, 6]]],
  ])('a void that is told by %s leaves the gallery round it', (_, layers, points) => {
    const found = find(
      { Walls: [box(-0.2, -0.2, 14.2, 13.2), box(0, 0, 14, 13)], ...layers },
      { outside: points.map(place) },
    );
    expect([found.isFloor(7, 6), found.isFloor(2, 6), found.isFloor(12, 6)]).toEqual([false, true, true]);
  });

  test.each([
    ['the wall layer', (sign) => ({ Walls: [...HOUSE, ...sign] })],
    ['a layer of its own', (sign) => ({ Walls: HOUSE, L7: sign })],
  ])('the sign for a hole on %s takes out its bay and no other', (_, layers) => {
    const found = find(layers([line('5.2,6 9.4,5.4 10,0')]));
    expect([found.isFloor(7, 3), found.isFloor(9.8, 5.8), found.isFloor(2, 3)]).toEqual([false, false, true]);
    expect(found.doubtsAt(7, 3)[0].message).toContain('the sign for a hole');
  });

  test('an outline that was drawn by eye is no sign for a hole', () => {
    expect(find({ Walls: HOUSE, L7: [loop('5.4,5.85 9.8,5.8 9.85,0.2 5.4,0.2')] }).isFloor(7, 3)).toBe(true);
  });

  test('a balcony with no door is left out, though posts cut it into bays', () => {
    const parapet = [line('-0.3,7.3 -0.3,9.05 16.3,9.05 16.3,7.3'), line('-0.1,7.3 -0.1,8.85 16.1,8.85 16.1,7.3')];
    const found = find({ Walls: [...OFFICES.Walls, ...parapet, box(7.9, 8.2, 8.1, 8.85)], Doors: DOORS });
    expect([found.isFloor(3, 8), found.isFloor(13, 8), found.isFloor(8, 1)]).toEqual([false, false, true]);
  });

  test('sliding and garage doors are entrances', () => {
    const Walls = [
      loop('2,0 0,0 0,6 3,6 3,6.2 -0.2,6.2 -0.2,-0.2 2,-0.2'),
      loop('7,0 10,0 10,6 5,6 5,6.2 10.2,6.2 10.2,-0.2 7,-0.2'),
    ];
    const Openings = [box(3, 6.06, 4.05, 6.1), box(3.95, 6.1, 5, 6.14)];
    const { doors } = find({ Walls, Openings, 'Garage door': [line('2,-0.1 7,-0.1')] });
    const widths = doors
      .filter(({ entrance }) => entrance)
      .map(({ span: [a, b] }) => Math.round(Math.hypot(a[0] - b[0], a[1] - b[1])));
    expect(widths.sort()).toEqual([2, 5]);
  });

  test('treads on a wall layer leave the stairwell as floor, and mark it as a way in', () => {
    const treads = [1, 1.28, 1.56, 1.84, 2.12, 2.4, 2.68, 2.96].map((y) => line(`0,${y} 1.2,${y}`));
    const found = find({ Walls: [...HOUSE.flatMap(exploded), ...treads] });
    expect([found.isFloor(0.6, 1.7), found.rooms.filter(({ wayIn }) => wayIn === 'stairs').length]).toEqual([true, 1]);
  });
});

test.each(['Section wall', 'Trockenbau', 'Fassade'])('the layer "%s" is walls by its name', (name) => {
  expect(survey({ [name]: HOUSE }).layers).toEqual([{ name, roles: ['wall'], reason: 'its name means walls' }]);
});

test.each(['School yard', 'Playground', '室外庭院'])('a space that is named "%s" is outdoors', (name) => {
  expect(survey({ Walls: HOUSE, Names: [text(name, 7, 3), text('Hall', 2, 3)] }).isFloor(7, 3)).toBe(false);
});

test('the name of a room whose walls were missed is doubted, and a far one is not', () => {
  const found = survey({ Walls: HOUSE, Names: [text('Hall', 2, 3), text('Kitchen', 14, 3), text('Bath', 40, 3)] });
  expect(found.doubts.map(({ kind, message }) => [kind, message.split('"')[1]])).toEqual([['lost-room', 'Kitchen']]);
});

test('a doorway with no leaf is doubted where the others have one', () => {
  const found = survey({ ...OFFICES, Doors: DOORS.slice(2) });
  expect([found.kinds, found.doubtsAt(1.45, 2).length]).toEqual([['may-be-archway'], 1]);
  expect(survey({ ...OFFICES, Doors: [] }).kinds).toEqual([]);
});

test('a role for one more layer keeps the walls that were guessed', () => {
  const found = survey(
    { L1: HOUSE, Furniture: [box(0, 3, 3, 3.1), box(6, 3, 10, 3.1), box(6, 1, 10, 1.1), box(6, 5, 10, 5.1)] },
    POSES[0],
    { layerRoles: { Furniture: ['wall'] } },
  );
  expect([rolesOf(found), found.area > HOUSE_AREA - 3]).toEqual([{ L1: 'wall', Furniture: 'wall' }, true]);
});

test('the small arcs of detailed doors do not decide the unit', () => {
  const handles = LEFTS.flatMap((x) => [0, 1, 2, 3, 4, 5].flatMap((step) => door([x + 1 + step / 50, 2.9], 0, 0.004)));
  expect(survey({ ...OFFICES, Doors: [...DOORS, ...handles] }, POSES[1], {}, null).metresPerUnit).toBe(0.001);
});

test('nor do they where the walls are short, and the arcs would be doors in inches', () => {
  const handles = LEFTS.flatMap((x) => [0, 1, 2, 3, 4, 5].flatMap((step) => door([x + 1 + step / 9, 2.9], 0, 0.036)));
  const piers = Array.from({ length: 200 }, (_, rank) => box(rank / 12, -0.8, rank / 12 + 0.03, -0.3));
  const layers = { Walls: [...OFFICES.Walls, ...piers], Doors: [...DOORS, ...handles] };
  expect(survey(layers, POSES[1]).metresPerUnit).toBe(0.001);
});

test('a unit in which the walls are absurd is refused', () => {
  const Walls = [0, 1, 2].flatMap((row) =>
    OFFICES.Walls.map((curve) => ({ ...curve, points: curve.points.map(([x, y]) => [x, y + 8 * row]) })),
  );
  expect(() => findFloor(drawingOf({ Walls }, POSES[1]), { metresPerUnit: 0.3048 })).toThrow(/walls are \d+ m thick/);
});

test('a figure with storeys marked up its side is a section', () => {
  const slabs = [0, 3, 6].map((y) => box(30, y, 45, y + 2.8));
  const Notes = ['Ground floor', 'First floor', 'Second floor'].map((words, rank) => text(words, 27, 3 * rank));
  const found = survey({ Walls: [...HOUSE, ...slabs], Notes });
  expect([found.isFloor(2, 2), found.isFloor(35, 1), found.kinds]).toEqual([true, false, ['not-a-plan']]);
});

test('doubts of a kind are one, the gravest first, and each place keeps its mend', () => {
  const piers = [box(1, 1, 1.8, 1.8), box(3, 3, 4.2, 4.2)];
  const { doubts } = survey({ Walls: [line('3,0 0,0 0,9 12,9 12,0 7,0'), ...piers] });
  expect(doubts.map(({ kind }) => kind)).toEqual(['wide-gap', 'left-out']);
  expect(doubts[1].places.map(({ mend }) => Math.round(mend.inside[0]))).toEqual([4, 1]);
});

describe('rooms', () => {
  const named = (...Names) => namesOf(survey({ Walls: HOUSE, Names }));

  test('a name on two lines is one, and a door tag is no part of it', () => {
    expect(named(text('MASTER', 1, 4.4), text('BEDROOM', 1, 4), text('HALL', 6, 3), text('2468', 6, 2.6))).toEqual([
      'MASTER BEDROOM',
      'HALL',
    ]);
  });

  test('an open space is named for all its uses, and for no note', () => {
    expect(
      named(
        text('KITCHEN', 1, 5),
        text('DINING', 1, 1),
        text('TILE FLOOR', 3, 3),
        text('Office', 6, 3),
        text('104', 6, 2.6),
      ),
    ).toEqual(['KITCHEN / DINING', 'Office 104']);
  });

  test('a tag that is a form gives its name field', () => {
    const tags = [
      text('No: 12\nRoom name: Server room\nArea: 30 m²', 1, 4),
      text('房间编号：202 房间名称：办公室 使用面积：61㎡', 6, 3),
    ];
    expect(named(...tags)).toEqual(['Server room', '办公室']);
  });

  test('names in any script are kept', () => {
    expect(named(text('रसोई', 1, 4), text('거실', 6, 3))).toEqual(['रसोई', '거실']);
  });

  test('they come in reading order', () => {
    expect(namesOf(survey(OFFICES))).toEqual(['Office 0', 'Office 4', 'Office 8', 'Office 12', 'Corridor']);
  });

  test('winding treads on a layer of stairs are a way in', () => {
    const Stairs = [0, 0.4, 0.8, 1.2, 1.6, 2, 2.4].map((angle) =>
      line(`2,4 ${2 + Math.cos(angle)},${4 + Math.sin(angle)}`),
    );
    expect(survey({ Walls: HOUSE, Stairs }).rooms.map(({ wayIn }) => wayIn)).toEqual(['stairs', undefined]);
  });

  test('a lift is a way in', () => {
    expect(survey({ Walls: HOUSE, Names: [text('Lift', 2, 2)] }).rooms.map(({ wayIn }) => wayIn)).toEqual([
      'lift',
      undefined,
    ]);
  });

  test('a door knows where its leaf swings', () => {
    const [{ swings }] = survey({ Walls: HOUSE, Doors: door([5, 2], 90) }).doors;
    expect([swings.length, Math.min(...swings[0].map(([x]) => x))]).toEqual([1, expect.closeTo(4.1, 2)]);
  });
});
