import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeLabels } from '../../renderer/viewport/place-labels.ts';

const VIEW = [400, 300] as const;
const RADIUS = 6;
const overlap = (a, b) => a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;
const labelAt = (at, width = 24, centred = false) => ({ at, width, height: 12, centred });

test('no label overlaps another or a symbol, or leaves the view', () => {
  const place = fc.tuple(fc.integer({ min: 0, max: VIEW[0] }), fc.integer({ min: 0, max: VIEW[1] }));
  const label = fc.tuple(place, fc.integer({ min: 10, max: 120 }), fc.boolean()).map((parts) => labelAt(...parts));
  const property = fc.property(fc.array(label, { minLength: 20, maxLength: 60 }), (labels) => {
    const places = labels.filter(({ centred }) => !centred).map(({ at }) => at);
    const boxes = placeLabels(labels, { places, radius: RADIUS }, VIEW).filter(Boolean);
    const symbols = places.map(([x, y]) => ({
      minX: x - RADIUS,
      maxX: x + RADIUS,
      minY: y - RADIUS,
      maxY: y + RADIUS,
    }));
    expect(boxes.length).toBeGreaterThan(0);
    expect(boxes.filter((box, index) => [...boxes.slice(0, index), ...symbols].some((b) => overlap(box, b)))).toEqual(
      [],
    );
    expect(boxes.filter((box) => box.minX < 0 || box.minY < 0 || box.maxX > VIEW[0] || box.maxY > VIEW[1])).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('two devices in one corner of the view are both named, and a room name gives way to them', () => {
  const at = [390, 150] as const;
  const boxes = placeLabels(
    [labelAt(at), labelAt(at), labelAt([370, 140], 40, true)],
    { places: [at], radius: RADIUS },
    VIEW,
  );
  expect(boxes).not.toContain(null);
  expect(boxes[2].maxY).toBeLessThanOrEqual(boxes[0].minY);
});

test('a label goes past the fan of its device, on the same side of the wall', () => {
  const at = [200, 150] as const;
  const [box] = placeLabels([{ ...labelAt(at), lead: [-10, 10] }], { places: [at], radius: RADIUS }, VIEW);
  expect(box).toMatchObject({ maxX: 190, minY: 160 });
});
