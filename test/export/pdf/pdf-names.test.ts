import { expect, test } from 'vitest';
import { InputError } from '../../../core/index.ts';
import { Typesetter } from '../../../core/export/pdf/page/typesetter.ts';
import { font, FONTS, misplaced, planned, readReport, textOf } from './pdf-reader.ts';

function named(id, options = {}) {
  const schedule = planned();
  schedule.devices[0].id = id;
  return readReport(schedule, options);
}

test.each(['Příjem Łódź', 'Αίθουσα 3', 'Склад №2', 'מחסן', '<b>&amp;</b>', ') Tj ET (\\', '=1+1 %%EOF', '../a/b'])(
  'the name %j prints as it is',
  async (name) => {
    const { section, notes, pages } = await named(name, { title: name });
    expect(textOf(section('Plan', 'Device schedule')).split(name)).toHaveLength(4);
    expect(pages[0].text).toContain(name);
    expect(notes).toEqual([]);
  },
);

test.each([
  ['会议', '[U+4F1A][U+8BAE]', 'U+4F1A, U+8BAE'],
  ['a\u0000b', 'a[U+0000]b', 'U+0000'],
  ['a\u202Ebc', 'a[U+202E]bc', 'U+202E'],
  ['a\uD800', 'a[U+D800]', 'U+D800'],
])('%j has a stand-in, and is reported to the caller and on the cover', async (name, standIn, codes) => {
  const { text, notes, pages } = await named(name);
  expect(text).toContain(standIn);
  expect(notes).toEqual([expect.stringContaining(codes)]);
  expect(pages[0].text).toContain(notes[0].split(' To print')[0]);
});

test('the name of a room with no device in it is reported too', async () => {
  const schedule = planned();
  schedule.site.rooms = [
    {
      name: '仓',
      outline: [
        [
          [9, 7],
          [9.01, 7],
          [9, 7.01],
        ],
      ],
    },
  ];
  expect((await readReport(schedule)).notes).toEqual([expect.stringContaining('U+4ED3')]);
});

test('an extra font prints what ours lacks', async () => {
  const name = 'Hall 𝔄𝔅';
  expect((await named(name)).notes).toHaveLength(1);
  const { text, notes } = await named(name, { fonts: { ...FONTS, extra: [font('DejaVuMathTeXGyre')] } });
  expect(text).toContain(name);
  expect(notes).toEqual([]);
});

test.each([
  ['empty', new Uint8Array()],
  ['text', new TextEncoder().encode('not a font at all')],
  ['cut short', font('DejaVuMathTeXGyre').subarray(0, 3000)],
])('an extra font that is %s is refused', async (_, bytes) => {
  const refusal = named('𝔄', { fonts: { ...FONTS, extra: [bytes] } });
  await expect(refusal).rejects.toThrow(InputError);
  await expect(refusal).rejects.toThrow('The extra font is damaged');
});

test('right-to-left words run from the right, with their numbers and brackets the right way round', () => {
  const type = new Typesetter(FONTS);
  const glyphs = (text) => [...type.show(text, { size: 9 }).matchAll(/<([\da-f]+)>/g)].map(([, codes]) => codes);
  const singly = (text) => [...text].flatMap(glyphs).join('');
  const [a, b, c] = 'אבג';
  expect(glyphs(`S ${a}${b} 12 (${c})`).join('')).toBe(singly(`S (${c}) 12 ${b}${a}`));
  // Arabic letters join: here the initial form of beh on the right, and its final form on the left.
  expect(glyphs('\u0628\u0628').join('')).toBe(singly('\uFE90\uFE91'));
});

test('a very long name stays on its pages, and is whole in the device schedule', async () => {
  const name = `${'Ж'.repeat(3000)}7`;
  const { pages, section } = await named(name, { title: name });
  const rows = section('Device schedule', 'Device cards').flatMap(({ items }) => items.filter(({ y }) => y > 45));
  expect(rows.flatMap(({ str }) => str.match(/Ж/g) ?? [])).toHaveLength(3000);
  expect(textOf(section('Plan', 'Device schedule'))).toMatch(/Ж…Ж+7/);
  expect(misplaced(pages)).toEqual([]);
});
