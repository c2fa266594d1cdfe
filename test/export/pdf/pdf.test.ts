import { expect, test } from 'vitest';
import { NoPlanError } from '../../../core/index.ts';
import { withMountings } from '../../../core/export/installation/installation-edits.ts';
import { installationOf } from '../../../core/export/installation/installation.ts';
import { geoJson } from '../../cli/command.ts';
import { bays, misplaced, planned, readReport, textOf } from './pdf-reader.ts';

const words = (pages) => textOf(pages).split(' ');
const ROOM = geoJson('0,0 10,0 10,6 0,6');

test.each([
  ['A4', [595.28, 841.89]],
  ['Letter', [612, 792]],
])('on %s, every device is on the plan, in the schedule, on a card and in the record', async (paper, size) => {
  const schedule = planned(bays(5));
  const { pages, section, notes } = await readReport(schedule, { paper });
  const titles = ['Plan', 'Device schedule', 'Device cards', 'Commissioning checklist'];
  titles.forEach((title, index) => {
    const own = section(title, titles[index + 1]);
    expect(words(own)).toEqual(expect.arrayContaining(schedule.devices.map(({ id }) => id)));
    expect(pages[0].text).toContain(`${title} page ${pages.indexOf(own[0]) + 1}`);
  });
  pages.forEach((page, index) => {
    expect(page.size.toSorted((a, b) => a - b)).toEqual(size);
    expect(page.text).toContain(`Page ${index + 1} of ${pages.length}`);
  });
  expect(misplaced(pages)).toEqual([]);
  expect(notes).toEqual([]);
});

test('the verdict comes with its assumptions, warnings and doubts, and each doubt is on the plan', async () => {
  const schedule = planned(undefined, { timingError: 2, margin: 0.5 });
  schedule.site.doubts.push({ kind: 'gap', message: 'A gap of 0.4 m was closed.', at: [8, 5], places: [] });
  const { pages, section } = await readReport(schedule);
  const { assumptions, cautions } = installationOf(schedule);
  expect(cautions).not.toEqual([]);
  for (const sentence of [...assumptions, ...cautions, '?1: A gap of 0.4 m was closed.', 'clock 0.5 s 2 s']) {
    expect(pages[0].text).toContain(sentence);
  }
  expect(words(section('Plan', 'Device schedule'))).toContain('?1');
});

test('a wall is drawn at the stated scale', async () => {
  const [{ page, text }] = (await readReport(planned(ROOM))).section('Plan', 'Device schedule');
  const millimetres = 10_000 / Number(/Scale 1:(\d+)/.exec(text)[1]);
  // pdf.js gives the bounding box of each path as its last argument.
  const widths = (await page.getOperatorList()).argsArray.flatMap((args) => {
    const box = args?.[2];
    return box?.length === 4 ? [((box[2] - box[0]) * 25.4) / 72] : [];
  });
  expect(millimetres).toBeGreaterThan(150);
  expect(widths).toContainEqual(expect.closeTo(millimetres, 1));
});

test('a card gives pan angles from the zero and in the sense that the device really has', async () => {
  const schedule = planned(ROOM);
  const [{ id, keyframes }] = schedule.devices;
  const zeroAngle = Math.min(...keyframes.map(({ angle }) => angle)) + 20;
  const zeroBearing = (((90 - zeroAngle) % 360) + 360) % 360;
  for (const [sense, span] of [
    ['counter-clockwise', '-20.00° to +70.00°'],
    ['clockwise', '-70.00° to +20.00°'],
  ]) {
    const { text } = await readReport(withMountings(schedule, { [id]: { zeroBearing, sense } }));
    expect(text).toContain(`${span}, rising ${sense}`);
    expect(text).toContain(`Bearing ${zeroBearing.toFixed(2)}°`);
  }
});

test('a large floor at survey coordinates is tiled, and each device is labelled on the sheet named for it', async () => {
  const schedule = planned(bays(40, 5e6));
  const { pages, section } = await readReport(schedule);
  const [key, ...sheets] = section('Plan', 'Device schedule');
  const rows = textOf(section('Device schedule', 'Device cards'));
  expect(sheets.length).toBeGreaterThan(1);
  for (const { id } of schedule.devices) {
    const [, name] = new RegExp(` ${id} ([A-Z]\\d+) `).exec(rows);
    expect(words([key])).toContain(name);
    expect(words(sheets.filter(({ items }) => items[0].str === `Plan, sheet ${name}`))).toContain(id);
  }
  expect(misplaced(pages)).toEqual([]);
});

test('devices that share a mount get labels that do not collide, or a note', async () => {
  const withSpares = (count) => {
    const schedule = planned(ROOM);
    const keyframes = [{ t: 0, angle: 0, on: false }];
    for (let spare = 1; spare <= count; spare++) {
      schedule.devices.push({ ...schedule.devices[0], id: `Spare${spare}`, keyframes });
    }
    return readReport(schedule);
  };
  const few = await withSpares(8);
  expect(words(few.section('Plan', 'Device schedule')).filter((word) => /^Spare\d$/.test(word))).toHaveLength(8);
  expect([...few.notes, ...misplaced(few.pages)]).toEqual([]);
  const many = await withSpares(70);
  expect(many.notes).toEqual([expect.stringMatching(/no room to label .*Spare70/)]);
  expect(many.section('Plan', 'Device schedule')).toHaveLength(1);
  expect(misplaced(many.pages)).toEqual([]);
});

test('a long list of steps continues on the next page, and loses none', async () => {
  const schedule = planned(ROOM);
  const [first, last] = schedule.devices[0].keyframes;
  schedule.devices[0].keyframes = Array.from({ length: 451 }, (_, part) => ({
    t: (last.t * part) / 450,
    angle: first.angle + ((last.angle - first.angle) * part) / 450,
    on: part < 450,
  }));
  const cards = (await readReport(schedule)).section('Device cards', 'Commissioning checklist');
  const steps = [...textOf(cards).matchAll(/ (\d+) [-+]?\d+\.\d\d° (?:before|\d+\.\d\d) \d/g)];
  expect(steps.map(([, step]) => Number(step))).toEqual([...Array(451).keys()]);
  expect(cards[1].text).toContain('S1, continued');
  expect(misplaced(cards)).toEqual([]);
});

test('the same input gives the same bytes, with no date in them', async () => {
  const [first, second] = [await readReport(planned()), await readReport(planned())];
  expect(Buffer.compare(first.bytes, second.bytes)).toBe(0);
  const { info } = await first.file.getMetadata();
  expect([info.Title, info.CreationDate, info.ModDate]).toEqual(['Hall', undefined, undefined]);
});

test('a schedule that the proof checker rejects is not exported', async () => {
  const schedule = planned();
  for (const keyframe of schedule.devices[0].keyframes) keyframe.on = false;
  await expect(readReport(schedule)).rejects.toThrow(NoPlanError);
});
