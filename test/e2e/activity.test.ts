import { expect, test } from 'vitest';
import { activitiesOf } from '../../renderer/timeline/activity.ts';

const device = (...frames) => ({ keyframes: frames.map(([t, angle, on]) => ({ t, angle, on })) });

test('a timeline row joins like stretches and leaves out the dark ones', () => {
  const twoSweeps = device([0, 0, true], [1, 0, true], [2, 30, true], [3, 60, false], [5, 0, true], [6, 30, false]);
  expect(activitiesOf(twoSweeps, 9)).toEqual([
    { kind: 'holding', from: 0, to: 1 },
    { kind: 'slewing', from: 1, to: 3 },
    { kind: 'slewing', from: 5, to: 6 },
  ]);
});

test('the last keyframe holds to the end', () => {
  expect(activitiesOf(device([0, 45, true]), 9)).toEqual([{ kind: 'holding', from: 0, to: 9 }]);
});
