import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readDxf } from '../../../core/drawing/index.ts';
import { InputError } from '../../../core/support/errors.ts';
import { openInput } from '../../../core/project/input.ts';
import { dxf, dxfPairs, toBinary, toText, type Pairs } from '../../support/dxf.ts';
import { curvesOf, ROOM } from './fixtures.ts';

const CLEAN = dxfPairs(ROOM);
const NUMBERS = [0, -1, 1, 2, 0.5, 64, 360, 1e-300, 1e-9, 1e9, 1e13, -1e308];
const WORDS = [
  '',
  'abc',
  'EOF',
  'SECTION',
  'ENDSEC',
  'BLOCK',
  'ENDBLK',
  'BAY',
  'POLYLINE',
  'VERTEX',
  'HATCH',
  'INSERT',
  '__proto__',
];

const index = fc.nat(CLEAN.length - 1);
const change = (at: number, edit: (pair: Pairs[0]) => Pairs[0]) => (groups: Pairs) =>
  groups.map((pair, place) => (place === at ? edit(pair) : pair));

const damage = fc.oneof(
  fc
    .tuple(index, fc.integer({ min: 1, max: 6 }))
    .map(([at, count]) => (groups: Pairs) => [...groups.slice(0, at), ...groups.slice(at + count)]),
  fc.tuple(index, index, fc.integer({ min: 1, max: 20 })).map(([from, to, count]) => (groups: Pairs) => {
    const rest = [...groups];
    rest.splice(to, 0, ...rest.splice(from, count));
    return rest;
  }),
  fc.tuple(index, fc.constantFrom(...NUMBERS)).map(([at, value]) => change(at, ([code]) => [code, value])),
  fc.tuple(index, fc.constantFrom(...WORDS)).map(([at, value]) => change(at, ([code]) => [code, value])),
  fc.tuple(index, fc.nat(99)).map(([at, code]) => change(at, ([, value]) => [code, value])),
);

/** Pairs cut, shuffled and garbled, saved as text or binary, and now and then a byte spoiled too. */
const damagedFile = fc
  .tuple(
    fc.array(damage, { minLength: 1, maxLength: 5 }),
    fc.boolean(),
    fc.option(fc.tuple(fc.nat(), fc.nat(255)), { freq: 2 }),
  )
  .map(([damages, binary, spoiled]) => {
    const groups = damages.reduce((result, apply) => apply(result), CLEAN);
    const bytes = binary ? toBinary(groups) : Buffer.from(toText(groups));
    if (spoiled) bytes[spoiled[0] % bytes.length] = spoiled[1];
    return bytes;
  });

/** Every run must pass the check or end in an `InputError`, and both must be common. */
function fuzz(numRuns: number, check: (bytes: Uint8Array) => void): void {
  let refused = 0;
  const property = fc.property(damagedFile, (bytes) => {
    try {
      check(bytes);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/^.+\.$/);
      refused++;
    }
  });
  fc.assert(property, { seed: 1, numRuns, endOnFailure: true });
  expect(refused / numRuns).toBeGreaterThan(0.1);
  expect(refused / numRuns).toBeLessThan(0.9);
}

it('reads a damaged file into finite geometry, or refuses it in one sentence', () => {
  fuzz(1500, (bytes) => {
    const drawing = readDxf(bytes);
    const curves = curvesOf(drawing);
    const arcs = curves.flatMap((curve) => curve.arcs ?? []);
    const labels = drawing.layers.flatMap((layer) => layer.texts);
    const numbers = [
      curves.map((curve) => curve.points),
      arcs.map(({ centre, radius, from, to }) => [centre, radius, from, to]),
      [...labels, ...drawing.inserts].map(({ at }) => at),
      labels.map(({ height }) => height),
    ].flat(3);
    expect(numbers.every(Number.isFinite)).toBe(true);
    expect(curves.every(({ points, closed }) => points.length >= (closed ? 3 : 2))).toBe(true);
  });
});

it('finds a floor in a damaged file, or refuses it in one sentence', () => {
  expect(openInput(dxf(ROOM), 'room.dxf').floor).toMatchObject({ metresPerUnit: 1, parts: [expect.anything()] });
  fuzz(60, (bytes) => {
    const { parts } = openInput(bytes, 'room.dxf').floor;
    expect(parts.length).toBeGreaterThan(0);
    expect(parts.flat(3).every(Number.isFinite)).toBe(true);
  });
});
