import { expect, test } from 'vitest';
import { changesBetween } from '../../renderer/stores/plan/changes.ts';

const device = (id, kind, x, angle = 0, model = 'a') => ({
  id,
  kind,
  model,
  x,
  y: 0,
  keyframes: [{ t: 0, angle, on: true }],
});

test('tells what an installer would have to do again, and no more', () => {
  const before = [device('S1', 'sweep', 0), device('S2', 'sweep', 1), device('S3', 'sweep', 2)];
  const still = [device('V1', 'view', 3, 10), device('V2', 'view', 4, 10), device('V3', 'view', 5)];
  const after = [
    device('S1', 'sweep', 0, 90),
    device('S2', 'sweep', 1.5),
    device('S4', 'sweep', 2),
    device('V1', 'view', 3, 370),
    device('V2', 'view', 4, 20),
    device('V3', 'view', 5, 0, 'b'),
  ];
  expect(changesBetween([...before, ...still], after)).toEqual({
    added: [after[2]],
    removed: [before[2]],
    moved: [{ device: after[1], from: [1, 0] }],
    altered: [after[4], after[5]],
    kept: 2,
  });
});
