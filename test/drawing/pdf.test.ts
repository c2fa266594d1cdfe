import { describe, expect, test } from 'vitest';
import { boundingBox, floorOfSource, formatScale, parseScale, totalArea } from '../../core/index.ts';
import {
  AREA,
  box,
  load,
  madePdf,
  onPage,
  PDF_DOOR,
  PDF_PLAN,
  PDF_SCAN,
  PDF_WALLS,
  stroke,
  text,
} from './made-files.ts';

const SCALED = { metresPerUnit: parseScale('1:100') };
const read = async (operators, options?) => (await load(await madePdf([operators], options))).drawing;
const floorOf = async (operators) => floorOfSource(await load(await madePdf([operators])), SCALED);
const built = ({ layers }) => layers.filter(({ name }) => !name.startsWith('Text')).flatMap(({ curves }) => curves);
const extent = ({ points }) => Object.values(boundingBox(points)).map(Math.round);

test('finds the floor, the door and the name from pens alone', async () => {
  const floor = await floorOf(PDF_PLAN);
  expect(totalArea(floor.parts)).toBeCloseTo(AREA, 0);
  expect(floor.layers.filter(({ roles }) => roles.length > 0)).toMatchObject([
    { name: 'Pen 0.11 mm black', roles: ['door'] },
    { name: 'Pen 0.35 mm black', roles: ['wall'] },
  ]);
  expect(floor.doors).toHaveLength(1);
  expect(floor.rooms.map(({ name }) => name)).toContain('Office');
});

test("keeps the PDF's own layers, and doubts a wall layer that is off", async () => {
  const contents = [PDF_WALLS, PDF_DOOR, stroke([3, 0], [3, 6])];
  const operators = contents.map((each, index) => `/OC /L${index} BDC ${each} EMC`).join(' ');
  const source = await load(await madePdf([operators], { layers: ['A-WALL', 'A-DOOR', 'Partitions off'] }));
  const floor = floorOfSource(source, SCALED);
  expect(floor.layers.map(({ name }) => name)).toEqual(['A-DOOR', 'A-WALL', 'Text, tags and title block']);
  expect(floor.doubts.map(({ kind }) => kind)).toContain('hidden-layer');
});

test('takes for walls an unnamed layer against which the named partitions end', async () => {
  const partitions = [2, 4.5, 7].map((x) => `${box([x, 0, x + 0.15, 4.5])} S`).join(' ');
  const operators = `/OC /L0 BDC ${partitions} EMC /OC /L1 BDC ${box([-0.2, -0.2, 10.2, 6.2])} S ${box([0, 0, 10, 6])} S EMC`;
  const floor = floorOfSource(await load(await madePdf([operators], { layers: ['WALL', '20'] })), SCALED);
  expect(floor.layers[0]).toMatchObject({ name: '20', roles: ['wall'] });
});

test('measures from the bottom left of the page as it is displayed', async () => {
  expect(built(await read('10 20 m 110 20 l S', { turn: 90 })).map(extent)).toEqual([[20, 732, 20, 832]]);
});

describe('what shows', () => {
  test.each([
    ['a clip cuts a line', 'q 100 0 m 200 0 l 100 200 l W n 0 100 m 300 100 l S Q', [[100, 100, 150, 100]]],
    ['a clip ends with its state', 'q 0 0 9 9 re W n Q 50 50 m 90 50 l S', [[50, 50, 90, 50]]],
    ['a clip shapes a fill', 'q 100 100 50 20 re W n 0 0 800 500 re f Q', [[100, 100, 150, 120]]],
    ['a mask hides what came before', '0 100 m 300 100 l S 1 g 100 50 300 100 re f', [[0, 100, 100, 100]]],
    ['a mask hides nothing after it', '1 g 100 50 300 100 re f 0 100 m 300 100 l S', [[0, 100, 300, 100]]],
    [
      'the background of a text hides nothing',
      `0 100 m 300 100 l S 1 g 100 90 40 20 re f 0 g ${text('Hall', [105, 97])}`,
      [[0, 100, 300, 100]],
    ],
    ['triangles make one fill', '50 50 m 150 50 l 150 60 l f 50 50 m 150 60 l 50 60 l f', [[50, 50, 150, 60]]],
  ])('%s', async (_, operators, extents) => {
    expect(built(await read(operators)).map(extent)).toEqual(extents);
  });
});

test('tells the colour of a room from the fill of a wall', async () => {
  const { layers } = await read(`0.9 g ${box([0, 0, 6, 6])} f 0.5 g ${box([6, 0, 6.2, 6])} f`);
  expect(layers.slice(0, 2).map(({ name }) => name)).toEqual(['Fill grey 128', 'Painted area grey 230']);
});

test("a room's colour is no wall where furniture has cut holes in it", async () => {
  const chairs = [0.5, 1.5, 2.5].flatMap((x) => [0.5, 1.5, 2.5, 3.5, 4.5].map((y) => box([x, y, x + 0.6, y + 0.6])));
  const { layers } = await read(`0.9 g ${box([0, 0, 6, 6])} ${chairs.join(' ')} f*`);
  expect(layers[0].name).toBe('Painted area grey 230');
});

test.each([
  ['short strokes', PDF_DOOR],
  ['a Bézier curve', '325.51 300 m 325.51 314.09 314.09 325.51 300 325.51 c S'],
])('finds the arc in %s', async (_, operators) => {
  const arcs = built(await read(operators)).flatMap(({ arcs = [] }) => arcs);
  expect(arcs).toMatchObject([{ radius: expect.closeTo(25.5, 0), sweepDegrees: expect.closeTo(90, 0) }]);
});

test('joins dashes, but not the panes between mullions', async () => {
  const steps = [0, 1, 2, 3, 4];
  const row = steps.map((step) => stroke([step, 0], [step + 0.8, 0])).join(' ');
  const mullions = steps.map((step) => `${box([step + 0.8, -0.1, step + 1, 0.1])} S`).join(' ');
  expect(built(await read(row))).toMatchObject([{ dashed: true }]);
  expect(built(await read(`${row} 2 w ${mullions}`)).filter(({ dashed }) => dashed)).toEqual([]);
});

test('leaves out the frame, the title block, a table, a tag and stroked letters', async () => {
  const frame = `20 20 802 555 re S 20 80 m 822 80 l S 600 20 m 600 80 l S ${text('Ground floor', [610, 45])}`;
  const rows = [0, 1, 2, 3, 4, 5].map(
    (row) => `650 ${300 + 20 * row} 120 20 re S ${text('Carpet tiles, grey, type 4', [655, 306 + 20 * row], 10)}`,
  );
  const tag = `${box([1, 4, 2.2, 4.6])} S ${text('G.01', onPage(1.2, 4.2), 10)}`;
  const letters = [0, 0.3, 0.6].map((x) => `${stroke([3 + x, 1.3], [3 + x, 1])} ${stroke([3 + x, 1], [3.2 + x, 1])}`);
  const sheet = [PDF_PLAN, '1 w', frame, ...rows, tag, ...letters].join(' ');
  expect(built(await read(sheet))).toEqual(built(await read(PDF_PLAN)));
});

test.each([
  ['a shaft whose name runs over its walls', `300 300 14 40 re S ${text('4100B', [292, 317], 11)}`],
  [
    'a closet with a door',
    `300 300 m 300 320 l 340 320 l 340 300 l 312 300 l S 300 300 m 300 288 l S 312 300 m 312 293.37 306.63 288 300 288 c S ${text('4100A', [304, 306], 11)}`,
  ],
])('%s is no tag', async (_, operators) => {
  expect((await read(operators)).layers.at(-1)).toMatchObject({ name: 'Text, tags and title block', curves: [] });
});

describe('the scale', () => {
  /** Each figure is 17.8 points wide, and stands over the middle of its length at 1:100. */
  const chain = (figures, shrink = 1) =>
    [1.5, 5, 8.25, 12].map((x, index) => text(figures[index], [onPage(x * shrink, 0)[0] - 9, 400])).join(' ');
  const DIMENSIONS = ['3000', '4000', '2500', '5000'];
  const says = (words) => text(words, [100, 50]);

  test.each([
    ['stated', says('Scale 1 : 50'), [['1:50', false]]],
    ['stated in inches', says(`1/8" = 1'-0"`), [['1:96', false]]],
    ['stated for a larger sheet', says('1:100 @ A2'), [['1:200.1', false]]],
    ['measured', chain(DIMENSIONS), [['1:100', false]]],
    ['measured in metres', chain(['3.00', '4.00', '2.50', '5.00']), [['1:100', false]]],
    ['stated and measured', `${says('1:100')} ${chain(DIMENSIONS)}`, [['1:100', true]]],
    [
      'stated, but printed smaller',
      `${says('1:100')} ${chain(DIMENSIONS, 0.5)}`,
      [
        ['1:200', false],
        ['1:100', false],
      ],
    ],
    ['a time, a slope and room numbers', `${says('at 11:30, ramp 1:12')} ${chain(['101', '102', '103', '104'])}`, []],
  ])('%s', async (_, operators, scales) => {
    const { page } = await read(operators);
    expect(page.scales.map(({ metresPerUnit, isSure }) => [formatScale(metresPerUnit), isSure])).toEqual(scales);
  });

  test('gives no floor unless it is sure, and then a doubt', async () => {
    const [stated, sure] = await Promise.all(
      ['', chain(DIMENSIONS)].map(async (more) => load(await madePdf([`${PDF_PLAN} ${says('1:100')} ${more}`]))),
    );
    expect(() => floorOfSource(stated, {})).toThrow(/scale of this page is not sure/);
    expect(floorOfSource(sure, {}).doubts[0].message).toMatch(/taken to be 1:100: the page says/);
  });
});

test('says that a scanned page is a picture, but reads a plan drawn over one', async () => {
  await expect(floorOf(PDF_SCAN)).rejects.toThrow(/is a picture/);
  const grid = Array.from({ length: 40 }, (_, step) => stroke([step / 4, 0], [step / 4, 6])).join(' ');
  expect(await read(`${PDF_SCAN} ${grid}`)).toMatchObject({
    page: { isPicture: false },
    skipped: [{ type: 'PICTURE' }],
  });
});

test('refuses a missing page, a cut file and a damaged one', async () => {
  const bytes = await madePdf([PDF_PLAN, PDF_SCAN]);
  await expect(load(bytes)).rejects.toThrow(/2 pages: choose one/);
  await expect(load(bytes, { page: 3 })).rejects.toThrow(/no page 3/);
  await expect(load(bytes.subarray(0, bytes.length >> 1), { page: 1 })).rejects.toThrow(/PDF is cut short/);
  await expect(load(Buffer.from('%PDF-1.7\nnothing\n%%EOF'))).rejects.toThrow(/PDF is damaged/);
});
