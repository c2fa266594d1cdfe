import { unzipSync, zipSync } from 'fflate';
import * as core from '../../core/index.ts';
import { seededRandom } from '../../core/support/random.ts';
import { geoJson, HALL } from '../cli/command.ts';
import { exported, planFloor } from '../export/plans.ts';
import { floorOfStorey, hall, planned, projectOf, room } from '../project/sample.ts';
import { pick, spoilBytes, spoilJson, spoilTable, spoilValue } from './spoil.ts';

const FLOOR = floorOfStorey(hall());
const SLIT = geoJson('0,0 12,0 12,10 6.1,10 6.1,11 6.2,11 6.2,11.2 6,11.2 6,10 0,10', '3,3 3.4,3 3.4,3.4 3,3.4');
const SCHEDULES = [
  planFloor(),
  planFloor(HALL, { strategy: 'rvs' }),
  planFloor(SLIT, { intruderRadius: 0.3 }),
  planFloor(HALL, { ...core.DEVICE_MODELS[1], patrol: true }),
];
const PROJECT = core.writeProject(projectOf(planned(room({ edits: { inside: [[1, 1]], metresPerUnit: 1 } }))));
const COLLECTION = {
  type: 'FeatureCollection',
  features: [HALL, geoJson('20,0 30,0 25,5')].map((text) => ({ type: 'Feature', geometry: JSON.parse(text) })),
};
const POLYGONS = COLLECTION.features.map(({ geometry }) => geometry.coordinates);
const table = (...rows) => rows.map((row) => row.split(' '));
const GUARDS = table('id x y', 'A 0 0', 'B 12 4.5', 'C 2 2');
const MOUNTINGS = table('id bearing sense height', ...SCHEDULES[0].devices.map(({ id }) => `${id} 90.5 ccw 3`));

/** A pack is the other formats together, and a PDF is slow. */
function exportSomehow(random, schedule) {
  const quick = core.EXPORT_FORMATS.filter((format) => format !== 'pack' && format !== 'pdf');
  return exported(schedule, random() < 0.1 ? 'pdf' : pick(random, quick), { table: pick(random, core.TABLE_NAMES) });
}

/** Each spoils a good file, reads it, and uses what it read as the product would. */
export const READERS = {
  async schedule(random) {
    const schedule = core.parseSchedule(core.decodeText(spoilJson(random, pick(random, SCHEDULES))));
    if (!core.verify(schedule).cleared) return 'not cleared';
    await exportSomehow(random, schedule);
  },
  geojson(random) {
    const polygons = { type: 'MultiPolygon', coordinates: spoilValue(random, POLYGONS) };
    const bytes = random() < 0.3 ? spoilJson(random, COLLECTION) : Buffer.from(JSON.stringify(polygons));
    core.plan(floorOfStorey({ source: { name: 'floor.geojson', bytes }, edits: {} }), {
      strategy: pick(random, ['lean', 'rvs']),
    });
  },
  guards(random) {
    core.plan(FLOOR, { guards: core.readGuards(spoilTable(random, GUARDS), FLOOR).guards });
  },
  async model(random) {
    const model = core.readDeviceModel(spoilJson(random, pick(random, core.DEVICE_MODELS)), 'model.json');
    await exportSomehow(random, core.plan(FLOOR, model));
  },
  async mountings(random) {
    const [schedule] = SCHEDULES;
    const mountings = core.readMountings(spoilTable(random, MOUNTINGS), schedule);
    await exportSomehow(random, core.withMountings(schedule, mountings));
  },
  project(random) {
    const files = unzipSync(PROJECT);
    files['project.json'] = spoilJson(random, JSON.parse(core.decodeText(files['project.json'])));
    for (const storey of core.readProject(random() < 0.2 ? spoilBytes(random, PROJECT) : zipSync(files)).storeys) {
      const floor = floorOfStorey(storey);
      if (storey.plan && (core.faultOfPlan(storey.plan) || !core.fitsFloor(storey.plan, floor))) return 'not cleared';
    }
  },
};

/** Any outcome but "accepted", "refused" and "not cleared" is a fault. */
export async function outcomeOf(reader: string, seed: number) {
  try {
    return (await READERS[reader](seededRandom(seed))) ?? 'accepted';
  } catch (error) {
    if (error instanceof core.InputError || error instanceof core.NoPlanError) return 'refused';
    return `FAULT in ${reader}, seed ${seed}: ${error.stack}`;
  }
}
