// One measurement in a process of its own, so that neither memory nor warm code carries over. Prints JSON.
import { readFileSync } from 'node:fs';
import { compute, convertToSegments } from 'visibility-polygon';
import { contains, signedArea } from '../../core/geometry/ring.ts';
import { boundingBox, findFloor, loadSolver, lowerBound, plan, readDxf } from '../../core/index.ts';
import { openInput } from '../../core/project/input.ts';
import { verify, Visibility } from '../../core/index.ts';
import { timelineCsv } from '../../core/export/tables/csv.ts';
import { pointInside } from '../../core/geometry/polygon.ts';
import { CATALOGUES, checkedOptions, costOf, readCatalogue } from '../../core/index.ts';
import { jobOf } from '../../core/plan/job.ts';
import { planJob } from '../../core/plan/plan.ts';
import { asPrevious } from '../placement/as-built/sites.ts';
import { seededRandom } from '../../core/support/random.ts';
import { judgeDisguises } from './disguises.ts';

const seconds = (work) => {
  const start = performance.now();
  return [work(), (performance.now() - start) / 1000];
};
const floorIn = (path) => openInput(readFileSync(path), path).floor;
// On Linux, maxRSS starts from that of the parent process.
const peakKilobytes = () =>
  process.platform === 'linux'
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1])
    : process.resourceUsage().maxRSS;
const megabytes = () => peakKilobytes() / 1024;

const CASES = {
  visibility(path) {
    const [part] = floorIn(path).parts.toSorted((a, b) => signedArea(b[0]) - signedArea(a[0]));
    const { minX, minY, maxX, maxY } = boundingBox(part[0]);
    const [random, places] = [seededRandom(1), []];
    while (places.length < 300) {
      const place = [minX + random() * (maxX - minX), minY + random() * (maxY - minY)];
      if (contains(part, place)) places.push(place);
    }
    const [visibility, segments] = [new Visibility([part]), convertToSegments(part)];
    const microseconds = (query, rounds) =>
      Math.min(...Array.from({ length: rounds }, () => (seconds(() => places.map(query))[1] * 1e6) / places.length));
    const [ours, theirs] = [(place) => visibility.from(place), (place) => compute(place, segments)];
    const agrees = (place) => Math.abs(Math.abs(signedArea(theirs(place)) / signedArea(ours(place))) - 1) < 1e-6;
    return {
      ours: microseconds(ours, 20),
      theirs: microseconds(theirs, 2),
      equal: places.filter(agrees).length,
      of: places.length,
    };
  },

  floor(path) {
    return { seconds: seconds(() => floorIn(path))[1], megabytes: megabytes() };
  },

  disguises: (path, entry) => judgeDisguises(readDxf(readFileSync(path)), entry),

  async plan(path, options) {
    const floor = floorIn(path);
    const solver = options.strategy === 'fewest' ? await loadSolver() : null;
    const [{ devices, duration }, took] = seconds(() => plan(floor, { ...options, solver }));
    const fixed = devices.filter(({ kind }) => kind === 'fixed').length;
    return { devices: devices.length, fixed, duration, seconds: took, megabytes: megabytes() };
  },

  /** `catalogue` is the name of a bundled one, or a file. With `drags`, one camera is then moved and the plan mended. */
  async built(path, { catalogue: list, design, drags, ...given }) {
    const floor = floorIn(path);
    const catalogue = list ? (CATALOGUES[list] ?? readCatalogue(readFileSync(list), list)) : null;
    const options = checkedOptions({ ...given, catalogue, solver: catalogue && (await loadSolver()) });
    const [schedule, took] = seconds(() => planJob({ ...jobOf(floor, options, () => {}), ...(design && { design }) }));
    const { devices, duration } = schedule;
    const figures = {
      devices: devices.length,
      cost: costOf(schedule),
      duration,
      seconds: took,
      megabytes: megabytes(),
    };
    if (!drags) return figures;
    const previous = asPrevious(schedule);
    const [{ id, model, at }] = previous;
    const room = floor.rooms.find(({ outline }) => contains(outline, at));
    const [, mending] = seconds(() =>
      plan(floor, { ...options, previous, guards: [{ id, model, at: pointInside(room.outline), isNew: true }] }),
    );
    return { ...figures, mending };
  },

  bound: (path, { intruderRadius }) => lowerBound(floorIn(path), intruderRadius),

  /** Memory is the peak so far, above that of the idle process. */
  stages(path) {
    const idle = megabytes();
    const stages = {};
    const stage = (name, work) => {
      const [result, took] = seconds(work);
      stages[name] = { seconds: took, megabytes: megabytes() - idle };
      return result;
    };
    const drawing = stage('read the DXF', () => readDxf(readFileSync(path)));
    const floor = stage('find the floor', () => findFloor(drawing));
    stage('plan by RVS', () => plan(floor, { strategy: 'rvs' }));
    const schedule = stage('plan by lean', () => plan(floor));
    stage('prove', () => verify(schedule));
    stage('export the CSV', () => timelineCsv(schedule));
    return stages;
  },
};

const [name, path, options] = process.argv.slice(2);
console.log(JSON.stringify(await CASES[name](path, JSON.parse(options))));
