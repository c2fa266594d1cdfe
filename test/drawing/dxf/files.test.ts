import { describe, expect, it } from 'vitest';
import { readDxf } from '../../../core/drawing/index.ts';
import { at, dxf, dxfPairs, line, record, toBinary, toText } from '../../support/dxf.ts';
import { curvesOf, read, refusal, ROOM } from './fixtures.ts';

const groups = dxfPairs(ROOM);
const text = toText(groups);
const latin1 = (bytes: string) => Buffer.from(bytes, 'latin1');

describe('ways of saving one drawing', () => {
  const clean = read(ROOM);

  it('reads the clean file', () => {
    expect(clean.layers.map(({ name, curves }) => [name, curves.length])).toEqual([
      ['WALL', 8],
      ['0', 8],
      ['DOOR', 1],
    ]);
    expect(clean.layers[1].texts.map((label) => label.text)).toEqual(['B1', 'Büro 2.14']);
  });

  it.each<[string, string | Buffer]>([
    ['binary', toBinary(groups)],
    ['R12 binary', toBinary(groups, 1)],
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Windows-1252 under a header that promises UTF-8', latin1(text)],
    ['CR LF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['CR CR LF', text.replaceAll('\n', '\r\r\n')],
    ['trailing spaces', text.replaceAll('\n', ' \t\n')],
    ['blank lines around it', `\n\n${text}\n\n`],
    ['no last line end', text.trimEnd()],
    ['no EOF', toText(groups.slice(0, -1))],
    ['rubbish after EOF', `${text}\x1a\0\0rubbish\nmore\n`],
    ['comments everywhere', toText(groups.flatMap((pair) => [[999, 'note'], pair]))],
    [
      'decimal commas',
      toText(groups.map(([code, value]) => [code, typeof value === 'number' ? `${value}`.replace('.', ',') : value])),
    ],
    [
      'exponents',
      toText(
        groups.map(([code, value]) => [code, typeof value === 'number' ? value.toExponential().toUpperCase() : value]),
      ),
    ],
    [
      'lower-case keywords',
      toText(groups.map(([code, value]) => [code, code === 0 ? `${value}`.toLowerCase() : value])),
    ],
  ])('reads the same from %s', (_, content) => {
    expect(readDxf(Buffer.from(content))).toEqual(clean);
  });

  it('reads a file with nothing but entities, their groups in any order', () => {
    const drawing = readDxf(
      latin1(
        toText([
          ...record('SECTION', { 2: 'ENTITIES' }),
          ...record('LINE', { 10: 1, 11: 3, 20: 2, 21: 4 }),
          [0, 'EOF'],
        ]),
      ),
    );
    expect(curvesOf(drawing)[0].points).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  it('is not misled by a line break in a label, or by an embedded object', () => {
    const label = record(
      'MTEXT',
      { 1: 'Hall\nEast' },
      at([1, 2]),
      [
        [101, 'Embedded Object'],
        [1, 'other'],
      ],
      at([9, 9]),
    );
    expect(read({ entities: [label] }).layers[0].texts).toMatchObject([{ text: 'Hall', at: [1, 2] }]);
  });

  it.each([
    [0, null],
    [1, 0.0254],
    [4, 0.001],
    [6, 1],
    [19, null],
  ])('takes $INSUNITS %i as %s m', (code, metres) => {
    expect(read({ header: { $INSUNITS: [70, code] } }).headerMetresPerUnit).toBe(metres);
  });

  it('reports progress that rises to 1', () => {
    const fractions: number[] = [];
    readDxf(dxf({ entities: Array(25_000).fill(line([0, 0], [1, 1])) }), (phase, fraction) => {
      if (phase === 'Reading the drawing') fractions.push(fraction);
    });
    expect(fractions).toEqual([0.8, 1]);
  });
});

describe('encodings', () => {
  const utf8 = (name: string) => Buffer.from(name).toString('latin1');

  it.each([
    ['AC1015', 'ANSI_1251', '\xd1\xf2\xe5\xed\xfb', 'Стены'],
    ['AC1015', 'ANSI_1252', '\x8cuvre \x96 \x80', 'Œuvre – €'],
    ['AC1015', 'ansi_932', '\x95\xc7', '壁'],
    ['AC1015', 'gb2312', '\xc7\xbd', '墙'],
    ['AC1015', 'ANSI_936', utf8('墙'), '墙'],
    ['AC1015', 'ANSI_1252', utf8('Wände'), 'Wände'],
    ['AC1027', 'ANSI_936', utf8('m²'), 'm²'],
    ['AC1009', 'unheard of', 'W\\U+00E4nde', 'Wände'],
  ])('reads a layer name in %s, %s, whatever else is in the file', (version, page, bytes, name) => {
    const entities = [line([0, 0], [1, 1], { 8: bytes }), record('TEXT', { 1: 'cut \xe5' }, at([0, 0]))];
    const file = toText(dxfPairs({ header: { $ACADVER: [1, version], $DWGCODEPAGE: [3, page] }, entities }));
    expect(readDxf(latin1(file)).layers[0].name).toBe(name);
  });
});

describe('refusals', () => {
  it.each([
    ['AC1032\0\0\0\0\0', /is a DWG.*Save As DXF/],
    ['%PDF-1.7\n', /is a PDF.*ask its author for a DXF/],
    ['PK\x03\x04', /compressed archive/],
    ['\x89PNG\r\n', /a picture/],
    ['ISO-10303-21;', /IFC/],
    ['<!DOCTYPE html><html><svg >', /web page/],
    ['<?xml version="1.0"?><svg >', /SVG/],
    ['Dear Sir', /not a DXF/],
    [' \n', /is empty/],
    ['0\nSECTION\n2\nHEADER\n0\nENDSEC\n0\nEOF\n', /no ENTITIES section/],
  ])('says what %j is', (content, message) => {
    expect(refusal(latin1(content))).toMatch(message);
  });

  it('refuses a file cut anywhere before the end of its entities', () => {
    for (const file of [Buffer.from(text), toBinary(groups)]) {
      const end = file.lastIndexOf('ENDSEC', file.indexOf('OBJECTS'));
      for (let length = 40; length < end + 'ENDSEC'.length; length += 7) {
        expect(refusal(file.subarray(0, length))).toMatch(/incomplete: it ends at (line|byte) \d+/);
      }
    }
  });

  it.each(['abc', '', '1.2.3', 'NaN', '1e999', '0x10'])('names the line of the coordinate %j', (value) => {
    const lines = text.split('\n');
    const index = lines.indexOf('10.2');
    lines[index] = value;
    expect(refusal(Buffer.from(lines.join('\n')))).toContain(`line ${index + 1}: group 10 should hold a number`);
  });

  it('does not lose the entities after a stray ENDSEC in silence', () => {
    const stroke = line([0, 0], [1, 1]);
    expect(refusal(dxf({ entities: [stroke, record('ENDSEC'), stroke] }))).toMatch(/line 35: an entity stands outside/);
  });

  it('names the place where a lost line put codes and values out of step', () => {
    const lines = text.split('\n');
    const index = lines.indexOf('ARC') - 1;
    lines.splice(index, 1);
    expect(refusal(Buffer.from(lines.join('\n')))).toContain(`line ${index + 1}: a group code`);
  });
});
