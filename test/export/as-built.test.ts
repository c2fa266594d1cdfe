import DxfParser from 'dxf-parser';
import { expect, test } from 'vitest';
import { CATALOGUES, distance, installationOf, plan, readMountings } from '../../core/index.ts';
import { TWO_ROOMS } from '../schedule/sites.ts';
import { misplaced, readReport } from './pdf/pdf-reader.ts';
import { exported, recordsOf, unzipped } from './plans.ts';

const SITE = { standoff: 0.1, positionError: 0.05, shutDoors: true };
const STILL_ONLY = CATALOGUES.indoor.filter(({ kind }) => kind !== 'sweep' && kind !== 'fixed');
const leavingOut = { roomRules: [{ at: [3, 2], rule: 'left-out' }] };
const still = plan(TWO_ROOMS, { ...SITE, ...leavingOut, strategy: 'cheapest', catalogue: STILL_ONLY });
const swept = plan(TWO_ROOMS, { ...SITE, beamWidth: 4, pointingError: 0.3, near: 1 });

test('a design with no sweeper is watched at all times, and its pack speaks of no sweep', async () => {
  const { text, pages } = await readReport(still);
  const verdict = 'watched at all times, as built, within 50 mm, doors shut, 1 room left out.';
  expect(pages[0].text).toContain(verdict);
  expect(text).toMatch(/NOT cleared: Office.*Office \(left out\)/);
  expect(text).not.toMatch(/sweep\b|controller/i);
  expect(misplaced(pages)).toEqual([]);

  const files = unzipped((await exported(still, 'pack')).bytes);
  expect(Object.keys(files).filter((path) => path.startsWith('onvif'))).toEqual([]);
  expect(files['README.txt'].replace(/\s+/g, ' ')).toContain(verdict);
  expect(recordsOf(files['devices.csv']).map(({ kind, model, price }) => [kind, model, Number(price)])).toEqual(
    still.devices.map(({ kind, model, price }) => [kind, model, price]),
  );
  expect(files['plan.svg']).toMatch(/<g id="field"[^>]*><path.*<g id="zone"[^>]*><path.*Left out: not cleared/s);
  const { entities } = new DxfParser().parseSync(files['overlay.dxf']);
  expect(entities.filter(({ type }) => type === 'INSERT').map(({ name }) => name)).toEqual(
    still.devices.map(({ kind }) => `SEARCHLIGHT-${kind.toUpperCase()}`),
  );
  expect(entities.map(({ layer }) => layer)).toEqual(
    expect.arrayContaining(['FIELDS', 'LEFT-OUT', 'DOORS-SHUT'].map((layer) => `SEARCHLIGHT-${layer}`)),
  );
});

test('a sweep as built has its measures, blind patches and doors in the report', async () => {
  const { text, pages } = await readReport(swept);
  const { devices, doors } = installationOf(swept);
  expect(pages[0].text).toContain('as built, within 50 mm, doors shut.');
  expect(text).toContain(
    `D1 Office and Hall 1.00 m Shut${doors[0].contact ? `, with a contact ${doors[0].contact}` : ''}`,
  );
  expect(text).toContain('From 1.0 m out to');
  for (const { wall, metres } of devices.flatMap(({ fromWalls }) => fromWalls)) {
    expect(metres).toBeGreaterThan(0.069);
    expect(text).toContain(`${metres.toFixed(3)} m from ${wall}`);
  }
  expect(misplaced(pages)).toEqual([]);
});

test.each([[still], [swept]])('each landmark is far enough, or comes with a way round parallax (%#)', (schedule) => {
  installationOf(schedule).devices.forEach(({ at, kind, width, landmark }, index) => {
    if (kind === 'contact' || kind === 'fixed' || width === 360) return;
    const { pointingError = 0, aimTolerance } = schedule.devices[index];
    const error = pointingError + (Math.asin(0.05 / distance(at, landmark.at)) * 180) / Math.PI;
    expect(/measure/i.test(landmark.words)).toBe(error > aimTolerance);
  });
});

test('its devices, read back as mountings, change nothing', async () => {
  expect(readMountings((await exported(swept, 'csv', { table: 'devices' })).bytes, swept)).toEqual({});
});
