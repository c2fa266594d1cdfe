import { describe, expect, it } from 'vitest';
import { readDxf } from '../../../core/drawing/index.ts';
import { at, block, dxf, dxfPairs, insert, line, record, toText, type Pairs } from '../../support/dxf.ts';
import { curvesOf, read, refusal } from './fixtures.ts';

const stroke = line([0, 0], [1, 0]);
const grid = (name: string, columns: number, rows: number) => insert(name, [0, 0], { 70: columns, 71: rows });

/** B0 holds a line, and each further block holds the one before it. */
function chain(length: number, copies = 1) {
  const content = (level: number) => (level === 0 ? [stroke] : Array(copies).fill(insert(`B${level - 1}`)));
  return {
    blocks: Array.from({ length }, (_, level) => block(`B${level}`, content(level))),
    entities: [insert(`B${length - 1}`)],
  };
}

function repeated(section: string, head: Pairs, text: string, times: number): Buffer {
  const start = toText([...record('SECTION', { 2: section }), ...head]);
  return Buffer.concat([Buffer.from(start), Buffer.alloc(text.length * times, text)]);
}

/** Stops at the first sign that the checks were passed, so that nothing large is built. */
function passesChecks(bytes: Uint8Array): void {
  const stop = (phase: string) => {
    if (phase === 'Reading the drawing') throw new Error('passed');
  };
  expect(() => readDxf(bytes, stop)).toThrow(/^passed$/);
}

describe('limits', () => {
  it('accepts 5 million entities, and not one more', () => {
    const blocks = [block('B', [stroke])];
    passesChecks(dxf({ blocks, entities: [grid('B', 2500, 2000)] }));
    expect(refusal(dxf({ blocks, entities: [grid('B', 2500, 2000), stroke] }))).toMatch(
      /5,000,001 entities, past the limit of 5,000,000/,
    );
  });

  it('accepts a file of 200 MB, and refuses one past 256 MB', () => {
    const bytes = new Uint8Array(257 * 2 ** 20);
    bytes.set(dxf({ entities: [stroke] }));
    expect(curvesOf(readDxf(bytes.subarray(0, 200 * 2 ** 20)))).toHaveLength(1);
    expect(refusal(bytes)).toMatch(/257 MB, past the limit of 256 MB/);
  });

  it('accepts blocks 64 deep, and no deeper', () => {
    expect(curvesOf(read(chain(64)))).toHaveLength(1);
    for (const depth of [65, 20_000]) expect(refusal(dxf(chain(depth)))).toMatch(/limit of 64 levels/);
  });

  it.each([
    ['blocks that double at each level', chain(60, 2), /The block "B22" expands to .* past the limit/],
    [
      'an array of nothing',
      { blocks: [block('B', [])], entities: [grid('B', 30_000, 30_000)] },
      /900,000,000 placed blocks/,
    ],
    ['a count of 1e300', { blocks: [block('B', [stroke])], entities: [grid('B', 1e300, 1e300)] }, /past the limit/],
    [
      'an array of circles',
      { blocks: [block('B', [record('CIRCLE', { 40: 1 }, at([0, 0]))])], entities: [grid('B', 1000, 1000)] },
      /points, past the limit of 25,000,000/,
    ],
    [
      'two blocks that hold each other',
      { blocks: [block('A', [insert('B')]), block('B', [insert('a')])], entities: [insert('A')] },
      /"A" holds itself/,
    ],
    [
      'a dimension that holds itself',
      { blocks: [block('*D', [record('DIMENSION', { 2: '*D' })])], entities: [insert('*D')] },
      /"\*D" holds itself/,
    ],
  ])('refuses %s', (_, parts, message) => {
    expect(refusal(dxf(parts))).toMatch(message);
  });

  it('does not mind a faulty block that is never shown', () => {
    const parts = {
      tables: [record('LAYER', { 2: 'OLD', 70: 1 })],
      blocks: [block('A', [insert('A')])],
      entities: [stroke, insert('A', [0, 0], { 8: 'OLD' })],
    };
    expect(curvesOf(read(parts))).toHaveLength(1);
    const thawedLater = [
      ...dxfPairs(parts).slice(0, -1),
      ...record('SECTION', { 2: 'TABLES' }),
      ...record('LAYER', { 2: 'OLD' }),
    ];
    expect(curvesOf(readDxf(Buffer.from(toText(thawedLater))))).toHaveLength(1);
  });

  it('refuses one endless entity', () => {
    expect(refusal(repeated('ENTITIES', record('LWPOLYLINE'), '10\n1\n', 2_000_001))).toMatch(
      /line 5 is past the limit of 2,000,000 groups/,
    );
  });

  it.each([
    ['TABLES', 'LAYER', 500_001, /limit of 500,000 blocks, layers and line types/],
    ['ENTITIES', 'INSERT', 1_000_001, /limit of 1,000,000 different block references/],
  ])('refuses endless names in %s', (section, type, length, message) => {
    const records = Array.from({ length }, (_, index) => `0\n${type}\n2\n${index}\n`).join('');
    expect(refusal(repeated(section, [], records, 1))).toMatch(message);
  });
});
