import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDxf } from '../../core/drawing/index.ts';
import { findFloor } from '../../core/floor/index.ts';
import { expectClean } from './sketch.ts';

test.each([
  ['warehouse', 6, []],
  ['office', 2, ['may-be-archway']],
  ['museum', 2, []],
])('the sample %s is one floor of named rooms, with no doubt of its shape', (name, entrances, doubts) => {
  const floor = findFloor(readDxf(readFileSync(`assets/samples/${name}.dxf`)));
  expectClean(floor);
  expect([floor.metresPerUnit, floor.parts.length, floor.doubts.map(({ kind }) => kind)]).toEqual([0.001, 1, doubts]);
  expect(floor.rooms.filter((room) => room.name === null)).toEqual([]);
  expect(floor.doors.filter(({ entrance }) => entrance)).toHaveLength(entrances);
});
