import { describe, expect, test } from 'vitest';
import { catalogueCsv, CATALOGUES, checkedCatalogue, InputError, readCatalogue } from '../../core/index.ts';
import { devicesIn, makesPicture } from '../../core/schedule/hardware/catalogue.ts';
import { rangeOf } from '../../core/schedule/hardware/optics.ts';

const read = (text, name = 'prices.csv') => readCatalogue(Buffer.from(text), name);

describe('the same list', () => {
  const list = [
    { name: 'Caméra', kind: 'view', price: 1200, width: 100, range: 7.62, ceiling: true },
    { name: 'Cable', kind: 'extra', price: 1.5, per: 'metre' },
  ];
  const clean = 'name,kind,price,width,range,ceiling,per\nCaméra,view,1200,100,7.62,true,\nCable,extra,1.5,,,,metre\n';

  test.each(
    Object.entries({
      JSON: JSON.stringify(list),
      'JSON with nulls, notes and numbers as text': JSON.stringify([
        { ...list[0], price: '1200', near: null, sku: 7 },
        list[1],
      ]),
      CSV: clean,
      'a row of units, and accents as a Mac writes them': clean
        .normalize('NFD')
        .replace('\n', '\n,,€,°,[ft]\n')
        .replace('7.62', '25'),
      'UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
      'Windows-1252': Buffer.from(clean, 'latin1'),
      'a German sheet':
        'sep=;\r\nName;Kind;Price;Width;Range;Ceiling;Per\r\nCaméra;View;1.200,00 €;100°;7,62 m;WAHR;\r\nCable;Extra;1,50 €;;;;m',
      'other headings, units and columns':
        'SKU,Model,Type,Unit price (USD),HFOV (°),Range (ft),Ceiling mount\n1,Caméra,Still camera,"$1,200.00",100,25,Yes\n2,Cable,cable,$1.50,-,n/a,',
      'a title, sections and a total':
        'Prices 2026\n\nname,kind,price,width,range,ceiling\nCameras,,,,,\nCaméra,view,1200,100,7.62,x\n,,\nCable,cable,1.5\nTotal,,1201.5',
    }),
  )('as %s', (_, text) => expect(read(text)).toEqual(list));
});

test('a price with three digits after its only point is in thousands, in a sheet with semicolons', () => {
  expect(read('name;kind;price\nDome;ptz;1.200')).toEqual([{ name: 'Dome', kind: 'sweep', price: 1200 }]);
});

test('a camera from its data sheet gets its range from the density', () => {
  const [camera] = read(
    'name,kind,price,Resolution,HFOV,VFOV,Height,DORI\nA,view,1,1920 x 1080,90,50,2800 mm,Recognise',
  );
  expect(camera).toMatchObject({ pixels: 1920, width: 90, verticalView: 50, height: 2.8, density: 125 });
  expect(rangeOf(camera)).toBeCloseTo(7.68);
});

test.each([
  ['name,kind,price\nA,contact,1\n\nB,contact,cheap', /row 4 of prices.csv \("B"\), the price must be .*not "cheap"/],
  ['name,kind,price\nA,contact,', /row 2.*price is missing/],
  ['name,kind,price\nA,contact,-$5', /row 2.*price must be/],
  ['name,kind,price\nA,laser,1', /row 2.*one of sweep, fixed, view, contact, extra, not "laser"/],
  ['name,kind,price\nA,view,1', /row 2.*needs its width/],
  ['name,kind,price\nA,contact,1\nA,fixed,2', /row 3.*that of row 2/],
  ['name,kind,price\nA,contact,1,50', /more values than columns in row 2/],
  ['name,kind,price,near,range\nA,sweep,1,9,8', /row 2.*leaves nothing of the range/],
  ['name,kind,price,range\nA,sweep,1,30 yd', /row 2.*range must be.*"30 yd"/],
  ['name,kind,price,width,pixels\nA,view,1,90,1920', /row 2.*only with a density/],
  ['name,kind,price,rnage\nA,sweep,1,8', /"rnage" in row 1.*"range_m"/],
  ['name,kind,price,IR distance\nA,sweep,1,8', /"IR distance" in row 1/],
  ['name;kind;price;range\nA;sweep;1;1.250', /"1.250" in row 2.*decimals or thousands/],
  ['name,price\nA,1', /row 1.*no column "kind"/],
  ['name,kind,price\nCable,cable,1', /lists no devices/],
  [Buffer.from('name,kind,price\n\xca\xe0\xec\xe5\xf0\xe0,contact,1', 'latin1'), /row 2.*code page.*UTF-8/],
  ['[{"name": "A", "kind": "fixed", "price": 1, "rang": 3}]', /"rang" in item 1/],
  ['[{"name": "A",\n "kind": fixed}]', /line 2, column 10/],
  ['{"speed": 3}', /one JSON list/],
  ['PK\x03\x04', /save the sheet as CSV/],
  ['', /is empty/],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(InputError);
  expect(() => read(text)).toThrow(message);
});

test('what is written reads back, and no name runs as a formula', () => {
  const awkward = ['=1+1', 'a "b", c; d', '#1', 'Total', '-'].map((name) => ({ name, kind: 'fixed', price: 1.234 }));
  expect(catalogueCsv(awkward)).toContain("'=1+1");
  for (const list of [awkward, ...Object.values(CATALOGUES)]) expect(read(catalogueCsv(list))).toEqual(list);
});

test('an edited list is checked in the same words', () => {
  const item = { name: ' A ', kind: 'sweep', price: 1, range: undefined };
  expect(checkedCatalogue([item])).toStrictEqual([{ name: 'A', kind: 'sweep', price: 1 }]);
  expect(() => checkedCatalogue([{ ...item, range: NaN }])).toThrow(/item 1 of the catalogue.*range.*not NaN/);
});

test('the indoor list has what any floor needs, private rooms included', () => {
  const devices = devicesIn(CATALOGUES.indoor).filter(({ near }) => !near);
  expect(new Set(devices.map(({ kind }) => kind)).size).toBe(4);
  const views = devices.filter(({ kind }) => kind === 'view');
  expect(new Set(views.map((view) => `${makesPicture(view)} ${view.ceiling}`)).size).toBe(4);
});
