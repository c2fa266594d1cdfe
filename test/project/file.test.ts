import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  DEFAULT_PLAN_OPTIONS,
  DEVICE_MODELS,
  faultOfPlan,
  fitsFloor,
  InputError,
  readProject,
  totalArea,
  writeProject,
} from '../../core/index.ts';
import { migrate } from '../../core/project/saved/migrations.ts';
import { NO_DETAILS, PROJECT_VERSION } from '../../core/project/project.ts';
import { bytesOf, floorOfStorey, hall, planned, projectOf, room } from './sample.ts';

const VERSION_1 = new Uint8Array(readFileSync('test/fixtures/version-1.searchlight'));
const SEEDED = { seed: 6, numRuns: 400 };
const manifestText = () => new TextDecoder().decode(unzipSync(VERSION_1)['project.json']);
const withManifest = (bytes) => zipSync({ ...unzipSync(VERSION_1), 'project.json': bytes });

function altered(alter) {
  const manifest = JSON.parse(manifestText());
  alter(manifest);
  return withManifest(bytesOf(JSON.stringify(manifest)));
}

/** Sets the size that the archive claims for its first file. */
function claiming(archive, size) {
  const bytes = Buffer.from(archive);
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

describe('the file of version 1', () => {
  test('opens whole', () => {
    const { storeys, ...rest } = readProject(VERSION_1);
    const [ground, upper, annex, copy] = storeys;
    expect(rest).toEqual({ version: PROJECT_VERSION, displayUnits: 'feet', catalogue: null, details: NO_DETAILS });
    for (const { settings } of storeys) expect(settings).toMatchObject({ sweeperPrice: 900, beamPrice: 250 });
    expect(storeys.map(({ name }) => name)).toEqual(['Erdgeschoß', '二階', 'Annex', 'Copy']);
    expect(storeys.map((storey) => Math.round(totalArea((storey.floor ?? floorOfStorey(storey)).parts)))).toEqual([
      60, 99, 20, 60,
    ]);
    expect(ground.source).toEqual(room().source);
    expect(copy.source.bytes).toBe(ground.source.bytes);
    expect(Object.keys(ground.edits)).toHaveLength(13);
    expect(ground.edits.securedDoors).toEqual([[4, 4.5]]);
    expect(ground.settings).toMatchObject({ strategy: 'lean', speed: 45, range: 25, panLimit: null });
    expect(upper.given).toEqual({
      guards: [{ id: 'West', at: [0, 0] }],
      notes: ['A note.'],
      source: 'site.csv',
      added: ['West'],
    });
    expect(annex.backdrop).toMatchObject({ name: 'scan.png', at: [-1, -1], metresPerPixel: 0.5 });
    expect(Buffer.from(annex.backdrop.bytes).toString('latin1', 1, 4)).toBe('PNG');
    expect(annex.agents).toEqual({
      control: 'deployment',
      deploy: 'breadth-first',
      travelSpeed: 0.5,
      sweepEarly: true,
    });
    expect([faultOfPlan(ground.plan), faultOfPlan(upper.plan)]).toEqual([null, null]);
    expect(fitsFloor(upper.plan, floorOfStorey(upper))).toBe(true);
  });

  test('gives the same project after another tool has zipped it again, in a folder, with a byte-order mark', () => {
    const entries = { ...unzipSync(VERSION_1), 'project.json': Buffer.from(`\uFEFF${manifestText()}\r\n`) };
    expect(readProject(zipSync({ site: entries, 'notes.txt': bytesOf('x') }, { level: 0 }))).toEqual(
      readProject(VERSION_1),
    );
  });

  test('takes the default for a setting that it is too old to have', () => {
    const { settings } = readProject(altered(({ storeys }) => delete storeys[0].settings.speed)).storeys[0];
    expect(settings.speed).toBe(DEFAULT_PLAN_OPTIONS.speed);
  });
});

describe('writing', () => {
  test('loses nothing, and gives the same bytes each time', () => {
    const project = projectOf(planned(hall()), room({ settings: { ...room().settings, speed: 0, range: 12 } }));
    const bytes = writeProject(project);
    expect(readProject(bytes)).toEqual(project);
    expect(writeProject(project)).toEqual(bytes);
  });

  test('stores a sheet once, however many storeys use it, under a name of our own', () => {
    const sheet = room({ source: { ...room().source, name: '../../up.dxf', handle: 'of the shell' } });
    expect(Object.keys(unzipSync(writeProject(projectOf(sheet, sheet))))).toEqual(['project.json', 'files/1.dxf']);
  });

  test('refuses what could not be read back', () => {
    expect(() => writeProject(projectOf(room({ edits: { inside: [[NaN, 0]] } })))).toThrow(/edits\.inside\[0\]\[0\]/);
  });
});

describe('versions', () => {
  test('a newer one is refused before its contents are judged', () => {
    const newer = altered((manifest) => Object.assign(manifest, { version: PROJECT_VERSION + 1, storeys: 'other' }));
    expect(() => readProject(newer)).toThrow(
      `This project has format version ${PROJECT_VERSION + 1}, and this Searchlight reads up to version ${PROJECT_VERSION}: open it with a newer Searchlight.`,
    );
  });

  test('an older one goes through each later migration, in order', () => {
    const steps = ['a', 'b', 'c'].map((mark) => (manifest) => ({ trail: manifest.trail + mark }));
    expect(migrate({ version: 2, trail: '' }, steps)).toEqual({ version: 4, trail: 'bc' });
  });

  test('the docs list each one', () => {
    const rows = readFileSync('docs/projects.md', 'utf8').match(/^\| \d+ +\|/gm);
    expect(rows).toHaveLength(PROJECT_VERSION);
  });
});

describe('bad files', () => {
  const zeros = zipSync({ 'project.json': new Uint8Array(1 << 25) }, { level: 1 });

  test.each([
    ['nothing', new Uint8Array(), /is empty/],
    ['text', bytesOf('Minutes'), /not a Searchlight project/],
    ['half a file', VERSION_1.subarray(0, 900), /cut short/],
    ['a zipped drawing', zipSync({ 'a.dxf': bytesOf('0') }), /unpack it/],
    ['broken JSON', withManifest(bytesOf('{"format":')), /not valid JSON/],
    ['no storey', altered((manifest) => (manifest.storeys = [])), /damaged at storeys:/],
    ['twin storeys', altered(({ storeys }) => (storeys[1].id = storeys[0].id)), /id is used twice/],
    ['a lost drawing', altered(({ storeys }) => (storeys[0].source.entry = '../x')), /room\.dxf is missing/],
    ['an unknown edit', altered(({ storeys }) => (storeys[0].edits.ramps = [])), /edits\.ramps.*newer Searchlight/],
    [
      'an unknown strategy',
      altered(({ storeys }) => (storeys[2].settings.strategy = 'x')),
      /\[2\]\.settings\.strategy/,
    ],
    ['a speed in words', altered(({ storeys }) => (storeys[0].settings.speed = '45')), /settings\.speed/],
    ['a manifest over the limit', claiming(zeros, 2 ** 27), /project\.json is over the limit of 64 MB/],
    ['a drawing over the limit', claiming(zipSync({ a: bytesOf(''), 'project.json': bytesOf('') }), 2 ** 31), /512 MB/],
    ['a file that is larger than it claims', claiming(zeros, 100), /not as it was saved/],
  ])('%s gets one sentence', (_, bytes, message) => {
    expect(() => readProject(bytes)).toThrow(message);
    expect(() => readProject(bytes)).toThrow(InputError);
  });

  const outcomeOf = (bytes) => {
    try {
      return readProject(bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      return null;
    }
  };

  test('a changed byte is refused or harmless, never misread', () => {
    const whole = readProject(VERSION_1);
    const property = fc.property(fc.nat(VERSION_1.length - 1), fc.integer({ min: 1, max: 255 }), (at, bits) => {
      expect(outcomeOf(VERSION_1.with(at, VERSION_1[at] ^ bits)) ?? whole).toEqual(whole);
    });
    fc.assert(property, SEEDED);
  });

  test('any value anywhere in the manifest is refused, or gives a project that can be saved again', () => {
    const property = fc.property(fc.array(fc.nat(), { minLength: 1, maxLength: 6 }), fc.jsonValue(), (path, value) => {
      const project = outcomeOf(
        altered((manifest) => {
          let [holder, key] = [manifest, 'storeys'];
          for (const choice of path) {
            const keys = holder[key] && typeof holder[key] === 'object' ? Object.keys(holder[key]) : [];
            if (keys.length > 0) [holder, key] = [holder[key], keys[choice % keys.length]];
          }
          holder[key] = value;
        }),
      );
      if (project) expect(readProject(writeProject(project))).toEqual(project);
    });
    fc.assert(property, SEEDED);
  });
});

describe('a saved plan', () => {
  const storey = planned(
    room({
      edits: {
        addedWalls: [
          [
            [5, 0],
            [5, 4],
          ],
        ],
      },
    }),
  );
  const withSchedule = (fields) => ({ ...storey.plan, schedule: { ...storey.plan.schedule, ...fields } });
  const eachDevice = (fields) => ({ devices: storey.plan.schedule.devices.map((each) => ({ ...each, ...fields })) });

  test.each(DEVICE_MODELS)('for $modelName devices is trusted after saving, as a patrol too', (model) => {
    const settings = { ...storey.settings, ...model, margin: 0.2 };
    const storeys = [false, true].map((patrol) => planned({ ...storey, settings: { ...settings, patrol } }));
    const read = readProject(writeProject(projectOf(...storeys))).storeys;
    expect(read.map(({ plan }) => plan)).toEqual(storeys.map(({ plan }) => plan));
    expect(read.map(({ plan }) => faultOfPlan(plan))).toEqual([null, null]);
  });

  test('fits its own floor only', () => {
    const fits = (edits) => fitsFloor(storey.plan, floorOfStorey({ ...storey, edits: { ...storey.edits, ...edits } }));
    expect(fits({})).toBe(true);
    expect(
      fits({
        addedWalls: [
          [
            [5, 0],
            [5, 4.1],
          ],
        ],
      }),
    ).toBe(false);
    expect(
      fits({
        forbidden: [
          [
            [0, 0],
            [0, 6],
          ],
        ],
      }),
    ).toBe(false);
    expect(fitsFloor(withSchedule(planned(hall()).plan.schedule), floorOfStorey(storey))).toBe(false);
  });

  test.each([
    ['dark devices', eachDevice({ keyframes: [{ t: 0, angle: 0, on: false }] }), /S1/],
    ['a larger intruder', { intruderRadius: 2 }, /larger intruder/],
    ['faster devices', eachDevice({ maxSpeed: 300 }), /more speed or range of S1/],
  ])('is not trusted with %s', (_, fields, fault) => {
    expect(faultOfPlan(storey.plan)).toBeNull();
    expect(faultOfPlan(withSchedule(fields))).toMatch(fault);
  });
});
