import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { geoJson, HALL, workspace } from './command.ts';

const FILES = {
  'old.json': 'old',
  'letter.dxf': 'Dear installer,\nthe plan follows by post.\n',
  'empty.dxf': '',
  'blank.dxf': '0\nSECTION\n2\nENTITIES\n0\nENDSEC\n0\nEOF\n',
  'bow-tie.geojson': geoJson('10,20 14,24 14,20 10,24'),
  'cut.geojson': HALL.slice(0, 50),
  'newer.json': '{"format":"searchlight-schedule","version":99}',
  'damaged.json': '{"format":"searchlight-schedule","version":1,"units":"ft"}',
};

test.each([
  ['plan letter.dxf -o old.json', /not a DXF/],
  ['plan empty.dxf -o new.json', /empty\.dxf is empty/],
  ['plan blank.dxf -o new.json', /wall|empty|no geometry/],
  ['floor blank.dxf -o old.json', /wall|empty|no geometry/],
  ['plan bow-tie.geojson -o old.json', /crosses itself at \(12(\.0+)?, 22(\.0+)?\)/],
  ['plan cut.geojson -o new.json', /cut short/],
  ['plan gone.dxf -o new.json', /gone\.dxf: there is no such file/],
  ['plan . -o new.json', /it is a folder/],
  ['plan hall.geojson --speed 0 -o old.json', /speed must be .* not 0/],
  ['plan letter.dxf --speed 0', /speed must be/],
  ['plan hall.geojson --speed fast -o new.json', /--speed.*Give a number/],
  ['plan hall.geojson --intruder-radius -1 -o new.json', /intruder radius/],
  ['plan hall.geojson --strategy best -o new.json', /choices are .*rvs/],
  ['plan hall.geojson --units furlong -o new.json', /mm, cm, m, in, ft/],
  ['plan hall.geojson --wall A -o new.json', /leave out the floor options/],
  ['plan hall.geojson --sped 3 -o new.json', /unknown option '--sped'.*--speed/],
  ['plan hall.geojson -o ./hall.geojson', /it is the input file/],
  ['plan hall.geojson -o gone/new.json', /Cannot write gone.new\.json/],
  ['floor hall.geojson -o new.png', /\.geojson or \.svg/],
  ['floor hall.geojson --secure 1,1', /leave out the floor options/],
  ['floor blank.dxf --secure 1', /--secure.*two numbers/],
  ['floor blank.dxf --forbid 1,1,1,1', /--forbid.*two different points/],
  ['floor blank.dxf --role Walls', /--role.*LAYER=ROLE/],
  ['floor blank.dxf --role Walls=wall,roof', /--role.*LAYER=ROLE/],
  ['plan hall.geojson --guards-layer Cameras', /GeoJSON has no layers/],
  ['plan hall.geojson --pan-limit 400', /pan limit must be/],
  ['compare letter.dxf --beam-price -1', /price of a fixed beam/],
  ['compare hall.geojson --doors', /--doors needs a drawing/],
  ['plan', /missing required argument/],
  ['verify hall.geojson', /not a Searchlight schedule/],
  ['verify newer.json', /version 99/],
  ['export damaged.json -o old.json', /damaged at units/],
  ['plna hall.geojson -o new.json', /no file or command named plna/],
  ['--brwoser', /--brwoser is not expected/],
])('searchlight %s: exit 2, one line, and no file touched', (line, cause) => {
  const { run, read, folder } = workspace(FILES);
  const before = readdirSync(folder);
  const { status, stdout, stderr } = run(line);
  expect(stderr).toMatch(cause);
  // A busy machine may show progress first.
  expect(stderr).toMatch(/^(.+: \d+%\n)*error: .+\n$/);
  expect([status, stdout]).toEqual([2, '']);
  expect(readdirSync(folder)).toEqual(before);
  expect([read('old.json'), read('hall.geojson')]).toEqual(['old', HALL]);
});
