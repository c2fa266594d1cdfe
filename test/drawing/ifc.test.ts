import { expect, test } from 'vitest';
import { floorOfSource, listPlans, totalArea } from '../../core/index.ts';
import { AREA, inThisThread, load, madeIfc } from './made-files.ts';

const floorOf = async (bytes, storey) => floorOfSource(await load(bytes, { storey }), {});

test('lists the storeys from the lowest', async () => {
  expect(await listPlans({ name: 'model', bytes: madeIfc() }, inThisThread)).toEqual([
    { name: 'Ground', isOccupied: true },
    { name: 'Loft', isOccupied: false },
  ]);
});

test('cuts each storey in metres, with its doors and the names of its spaces', async () => {
  const [ground, loft] = [await floorOf(madeIfc(), 1), await floorOf(madeIfc(), 2)];
  expect(totalArea(ground.parts)).toBeCloseTo(AREA, 0);
  expect(ground.parts).toHaveLength(1);
  expect(ground.doors).toMatchObject([{ entrance: false }]);
  expect(ground.rooms.map(({ name }) => name)).toContain('Büro 101');
  expect(ground.doubts).toEqual([]);
  expect(loft.parts[0][0]).toHaveLength(4);
  expect(loft.rooms).toMatchObject([{ name: null }]);
});

test('a door in an outer wall is an entrance, though its faces are triangles', async () => {
  const { doors } = await floorOf(madeIfc({ hasEntrance: true }), 1);
  expect(doors.filter(({ entrance }) => entrance)).toHaveLength(1);
});

test('finds the level from the walls where the stated one misses them', async () => {
  expect((await floorOf(madeIfc({ storeyShift: 52 }), 1)).doors).toHaveLength(1);
});

test('reads a model saved with a byte-order mark and Windows line ends', async () => {
  const saved = Buffer.from(`\ufeff${madeIfc().toString().replaceAll('\n', '\r\n')}`);
  expect((await floorOf(saved, 1)).parts).toEqual((await floorOf(madeIfc(), 1)).parts);
});

test.each([
  [madeIfc(), undefined, /2 storeys: choose one/],
  [madeIfc(), 3, /2 storeys, so no storey 3/],
  [madeIfc().subarray(0, 5000), 1, /IFC is cut short/],
  [Buffer.from(madeIfc().toString().replace("'IFC4'", "'AUTOMOTIVE_DESIGN'")), 1, /STEP model, but not of a building/],
  [
    Buffer.from(
      madeIfc()
        .toString()
        .replace(/IFC(WALL|DOOR)\(/g, 'IFCBEAM('),
    ),
    2,
    /No wall .* "Loft"/,
  ],
])('refuses case %#', async (bytes, storey, message) => {
  await expect(load(bytes, { storey })).rejects.toThrow(message);
});
