import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEVICE_MODELS, exportBuilding, installationOf, plan, underlayOf } from '../../../core/index.ts';
import { openInput } from '../../../core/project/input.ts';
import { geoJson } from '../../cli/command.ts';
import { recordsOf, unzipped } from '../plans.ts';
import { FONTS, misplaced, planned, readReport, textOf } from './pdf-reader.ts';

const DOME = DEVICE_MODELS.find(({ modelName }) => modelName === 'dome');
const ROOM = geoJson('0,0 10,0 10,6 0,6');
const LOGO = readFileSync('assets/icons/icon.png');
const DETAILS = { client: 'Acme <Ltd>', site: '12 High Street', author: 'R. Vega', date: '3 May', revision: 'B2' };
const { floor, drawing } = openInput(readFileSync('assets/samples/office.dxf'), 'office.dxf');
const office = plan(floor, { ...DOME, strategy: 'rvs', sweeperPrice: 900, beamPrice: 300 });
const job = {
  units: 'feet',
  paper: 'Tabloid',
  underlay: underlayOf(drawing, floor),
  equipmentRoom: [17, 12],
  details: { ...DETAILS, currency: 'USD' },
};
const report = await readReport(office, job);

test('a job in feet has no length in metres, and nothing on top of anything else', () => {
  expect(report.text.match(/\d ?(m|mm|m²)(?![\w'])/g)).toBeNull();
  expect(report.text).toContain(`9'-2 1/4" above the floor`);
  expect(report.text).toMatch(/Scale 1:\d+ \(1" = \d+'\) on Tabloid/);
  expect(misplaced(report.pages)).toEqual([]);
});

test('the plan is on the large paper, fills it, and carries the title block', () => {
  const [{ size, text }] = report.section('Plan', 'Device schedule');
  expect([size, report.pages[0].size]).toEqual([
    [1224, 792],
    [612, 792],
  ]);
  for (const value of Object.values(DETAILS))
    expect([text, report.pages[0].text]).toEqual([0, 1].map(() => expect.stringContaining(value)));
  const inches = (metres) => metres / 0.0254 / Number(/Scale 1:(\d+)/.exec(text)[1]);
  const [xs, ys] = [0, 1].map((axis) => floor.parts[0][0].map((point) => point[axis]));
  const filled = [inches(Math.max(...xs) - Math.min(...xs)) / 17, inches(Math.max(...ys) - Math.min(...ys)) / 11];
  expect(Math.max(...filled)).toBeGreaterThan(0.55);
});

test('each use of an open space is named where the drawing has it', () => {
  const [{ items }] = report.section('Plan', 'Device schedule');
  const [corridor, reception] = ['CORRIDOR', 'RECEPTION'].map((use) => items.find(({ str }) => str === use));
  expect(corridor.y).toBeGreaterThan(reception.y + 50);
});

test("the equipment's mark in the middle of a room does not cover the room's name", async () => {
  const schedule = planned(ROOM);
  schedule.site.rooms[0].name = 'Store';
  const nameAt = async (options) =>
    (await readReport(schedule, options))
      .section('Plan', 'Device schedule')[0]
      .items.find(({ str }) => str === 'Store');
  const [alone, marked] = [await nameAt({}), await nameAt({ equipmentRoom: [5, 3] })];
  expect(Math.hypot(marked.x - alone.x, marked.y - alone.y)).toBeGreaterThan(10);
});

test('a doubt about the unit names no room, and what holds for one storey follows what holds for all', async () => {
  const doubts = [{ kind: 'guessed-unit', message: 'The unit was guessed.', at: [1, 1], places: [] }];
  expect(installationOf({ ...office, site: { ...office.site, doubts } }).doubts[0].words).toBe('The unit was guessed.');
  const storeys = [0.1, 0.2].map((intruderRadius, index) => ({
    name: `Level ${index}`,
    schedule: planned(ROOM, { intruderRadius }),
  }));
  expect((await readReport(storeys)).text).toMatch(/No real camera .* Level 0: An intruder .* Level 1: An intruder/);
});

test("the architect's doors and windows are drawn, where there is a drawing", async () => {
  const pointsOn = async ({ section }) => {
    const { argsArray } = await section('Plan', 'Device schedule')[0].page.getOperatorList();
    return argsArray.reduce((sum, args) => sum + (args?.[1]?.[0]?.length ?? 0), 0) / 3;
  };
  const { door, window } = job.underlay;
  const bare = await readReport(office, { ...job, underlay: null });
  expect(Math.min(door.length, window.length)).toBeGreaterThan(10);
  expect((await pointsOn(report)) - (await pointsOn(bare))).toBeGreaterThan([...door, ...window].flat().length);
});

test('every door is in the door schedule and on the plan, and the bill has its currency', () => {
  const { doors, totalPrice } = installationOf(office);
  expect(doors).toHaveLength(floor.doors.length);
  for (const { tag, rooms } of doors) {
    expect(report.text).toContain(`${tag} ${rooms.join(' and ')}`);
    expect(textOf(report.section('Plan', 'Device schedule')).split(' ')).toContain(tag);
  }
  expect(report.pages.at(-1).text).toContain(`Total: ${totalPrice.toLocaleString('en')}.00 USD`);
});

test("the designer's advice is in the notes, and on no page", () => {
  expect(installationOf(office).warnings.join()).toMatch(/plan with a margin/);
  expect(report.text).not.toMatch(/plan (again|with)|export again/i);
});

test('a timed turn is a whole turn, and may take no longer than the timeline gives it', () => {
  const { devices } = installationOf(office);
  const record = textOf(report.section('Commissioning checklist'));
  const timed = [...record.matchAll(/ (S\d+) ([-+]?[\d.]+)° to ([-+]?[\d.]+)° ([\d.]+) /g)];
  expect(timed.some(([, , from, to]) => Math.abs(to - from) > 90)).toBe(true);
  for (const [, id, from, to, seconds] of timed) {
    const { timeline } = devices.find((device) => device.id === id);
    const start = timeline.findIndex(
      ({ pan }, i) => Math.abs(pan - from) + Math.abs(timeline[i + 1]?.pan - to) < 0.011,
    );
    expect(Number(seconds)).toBeLessThanOrEqual(timeline[start + 1].t - timeline[start].t + 1e-6);
    expect(Number(seconds)).toBeGreaterThan(Math.abs(to - from) / DOME.speed);
  }
});

test('a logo is embedded once, and a damaged one is refused', async () => {
  const withLogo = (bytes) => readReport(planned(ROOM), { details: { logo: { bytes } } });
  const { pages } = await withLogo(LOGO);
  for (const { page } of pages.slice(0, 2))
    expect(JSON.stringify((await page.getOperatorList()).argsArray)).toMatch(/img_/);
  for (const bytes of [LOGO.subarray(0, 900), Buffer.from('not a picture'), Buffer.from([0xff, 0xd8, 1])]) {
    await expect(withLogo(bytes)).rejects.toThrow('The logo is damaged');
  }
});

test('one pack covers the building, and names each storey that has no plan', async () => {
  const prices = { sweeperPrice: 100, beamPrice: 10 };
  const storeys = [
    { name: 'Ground', schedule: planned(ROOM, prices) },
    { name: '../First', schedule: planned(undefined, prices) },
    { name: 'Loft', schedule: null },
  ];
  const { bytes, notes } = await exportBuilding(storeys, 'pack', { loadFonts: async () => FONTS });
  const files = unzipped(bytes);
  expect(Object.keys(files).filter((path) => path.endsWith('/schedule.json'))).toEqual([
    '1-Ground/schedule.json',
    '2-_First/schedule.json',
  ]);
  const total = storeys.slice(0, 2).reduce((sum, { schedule }) => sum + installationOf(schedule).totalPrice, 0);
  expect(recordsOf(files['materials.csv']).at(-1).price).toBe(String(total));
  expect(notes).toContain('Loft is not covered: it has no plan.');
  expect(files['README.txt']).toContain('Loft. NOT covered');
  const { pages, text } = await readReport(storeys);
  expect(pages[0].text).toMatch(/NOT covered whole: 2 of its 3.*Ground\. Proved.*First\. Proved.*Loft\. NOT covered/);
  expect(text).toMatch(/Device cards: Ground.*Device cards: \.\.\/First.*Record: Ground/);
  expect(misplaced(pages)).toEqual([]);

  await expect(exportBuilding(storeys, 'dxf')).rejects.toThrow('is of one storey');
  await expect(exportBuilding(storeys.slice(2), 'pack')).rejects.toThrow('Loft: it has no plan');
  for (const keyframe of storeys[1].schedule.devices[0].keyframes) keyframe.on = false;
  await expect(exportBuilding(storeys, 'csv')).rejects.toThrow('../First is not cleared');
});
