import { expect, test } from 'vitest';
import { InputError, readCameraList } from '../../../core/index.ts';
import { onvifFiles } from '../../../core/export/onvif/onvif.ts';
import { AWKWARD_NAMES, planFloor } from '../plans.ts';

const PLANNED = planFloor();
const HEAD = 'device,address,username,password,pan_min_deg,pan_max_deg,tilt_min_deg,tilt_max_deg';
const CLEAN = `${HEAD}\nS1,192.0.2.1:80,admin,sécret,-170.5,170,-90,0\nS2,192.0.2.2,admin,007,,,,\n`;
const read = (list, ids = ['S1', 'S2']) =>
  [...readCameraList(Buffer.from(list), ids).values()].map((camera) => ({ ...camera, source: undefined }));

test('the contract: four columns, and four more for a camera that offers no degrees', () => {
  expect(read(CLEAN)).toMatchObject([
    { device: 'S1', address: '192.0.2.1:80', password: 'sécret', travel: { pan: [-170.5, 170], tilt: [-90, 0] } },
    { device: 'S2', username: 'admin', password: '007', travel: null, zoom: null },
  ]);
  expect(read('password,username,address,device\n" a,b ",me,host,S1')).toMatchObject([{ password: ' a,b ' }]);
});

test.each([
  ['with a mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['in UTF-16 with tabs', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['in Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['with semicolons and decimal commas', `sep=;\n${CLEAN.replaceAll(',', ';').replace('170.5', '170,5')}`],
  ['with spaces after the commas', CLEAN.replaceAll(',', ', ')],
  ['with every cell quoted', CLEAN.replace(/[^,\n]+/g, '"$&"')],
  ['with a title, empty rows and other devices', `Cameras\n\n${CLEAN},,,\nF1,,,\nS9,x,y,z,not a number`],
  ['with headings and signs as typed', CLEAN.replace('device,address', 'Device,Address').replace('-90', '−90°')],
])('a list saved %s reads the same', (_, list) => expect(read(list)).toEqual(read(CLEAN)));

test.each([
  ['', /must be CSV with a heading row/],
  [`${CLEAN}S1,a,b,hunter2`, /S1 is listed a second time in row 4/],
  ['device,address,username,password\nS1,a,b,hunter2,hunter2', /more values than columns in row 2/],
  [`${HEAD}\nS1,a,b,hunter2,hunter2,,,`, /pan_min_deg in row 2 .* must be an angle/],
  [`${HEAD}\nS1,a,b,hunter2,-170,170,,`, /tilt_min_deg in row 2 .* give all four ends, or none/],
  [`${HEAD}\nS1,a,b,hunter2,0,36000,-90,0`, /pan_max_deg in row 2/],
  [`${HEAD}\nS1,a,b,hunter2,5,5,-90,0`, /two ends of the pan in row 2/],
  [`${HEAD}\nS1,a,b,"hunter2`, /quotation mark in row 2/],
  ['device,address,zoom\nS1,a,30', /zoom in row 2 .* from 0, the widest, to 1/],
  ['device,address,port\nS1,a,8080', /put the port in the address/],
])('a faulty list is refused, and no cell is quoted: %j', (list, words) => {
  expect(() => read(list)).toThrow(InputError);
  expect(() => read(list)).toThrow(words);
  expect(() => read(list)).not.toThrow(/hunter2/);
});

test.each(AWKWARD_NAMES)("the pack's list has a blank row for each sweeper, even one named %j", (name) => {
  const schedule = structuredClone(PLANNED);
  schedule.devices[0].id = name;
  const ids = schedule.devices.map(({ id }) => id);
  const list = onvifFiles(schedule)['cameras.csv'];
  const sweepers = schedule.devices.filter(({ kind }) => kind === 'sweep');
  expect(list).toContain(`${HEAD},`);
  expect(read(list, ids)).toMatchObject(sweepers.map(({ id }) => ({ device: id, address: '', password: '' })));
});
