// A plan, a mock camera for each of its sweepers, and the referee's view of what their motors did.
import Papa from 'papaparse';
import { onTestFinished } from 'vitest';
import { camerasFor } from '../../cli/controller/cameras.ts';
import { connect } from '../../cli/controller/link.ts';
import { runSweeps } from '../../cli/controller/run.ts';
import { plan, stepListOf } from '../../core/index.ts';
import { asBuilt } from '../referee/as-built.mjs';
import { judge } from '../referee/judge.mjs';
import { floorFrom, rectangle, seededRandom } from '../support/floors.ts';
import { DEGREES, MockCamera } from './mock-camera.ts';

const ring = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
/** Small floors on which the sweepers must wait for each other. */
const FLOORS = [
  [ring('0,0 12,0 12,10 8,10 8,5 4,5 4,10 0,10'), rectangle(5, 2, 6, 3)],
  [ring('0,0 14,0 14,8 11,8 11,3 8,3 8,8 5,8 5,3 3,3 3,8 0,8')],
  [ring('0,0 6,0 6,4 12,4 12,12 9,12 9,7 3,7 3,10 0,10')],
];
const plans = new Map();

export function plannedFor(seed, options = {}) {
  const choice = { strategy: seed % 2 === 0 ? 'lean' : 'rvs', speed: 120, ...options };
  const key = JSON.stringify([seed % FLOORS.length, choice]);
  if (!plans.has(key)) plans.set(key, plan(floorFrom(FLOORS[seed % FLOORS.length]), choice));
  return plans.get(key);
}

/** Time stands still while any request is under way, and then jumps to the next sleeper. So no test waits, or races. */
export class VirtualClock {
  time = 0;
  busy = 0;
  sleepers = [];

  now = () => this.time;

  sleep = (seconds) =>
    new Promise((wake) => {
      this.sleepers.push({ due: this.time + seconds, wake });
      this.advance();
    });

  async during(work) {
    this.busy++;
    try {
      return await work();
    } finally {
      this.busy--;
      this.advance();
    }
  }

  advance() {
    setImmediate(() => {
      if (this.busy > 0 || this.sleepers.length === 0) return;
      const [next] = this.sleepers.sort((a, b) => a.due - b.due).splice(0, 1);
      this.time = Math.max(this.time, next.due);
      next.wake();
      this.advance();
    });
  }
}

/** `quirksOf` is given each motor, its index, and all the motors. */
export async function buildSite(schedule, seed, quirksOf = () => ({}), clock = new VirtualClock()) {
  const random = seededRandom(seed + 1);
  const stepList = stepListOf(schedule, 'nothing was run');
  const mocks = await Promise.all(
    stepList.motors.map((motor, index, motors) => {
      const usual = { lag: 0.02 * 10 ** random(), speed: 120 * 3 ** random() };
      // Each has a generator of its own, since the order in which requests arrive is not ours to fix.
      const own = seededRandom(1000 * (seed + 1) + index);
      return new MockCamera(clock.now, own, { ...usual, ...quirksOf(motor, index, motors) }).start();
    }),
  );
  onTestFinished(() => mocks.forEach((mock) => mock.close()));
  const rows = mocks.map(({ address, username, password, spaces, pan, tilt, listed }, index) => {
    const [pan_min_deg, pan_max_deg, tilt_min_deg, tilt_max_deg] = spaces.includes(DEGREES) ? [] : [...pan, ...tilt];
    const device = stepList.motors[index].device.id;
    return {
      device,
      address,
      username,
      password,
      pan_min_deg,
      pan_max_deg,
      tilt_min_deg,
      tilt_max_deg,
      zoom: '',
      ...listed,
    };
  });
  const list = Papa.unparse(rows);
  return { schedule, stepList, mocks, list, clock, cameras: () => camerasFor(stepList.motors, Buffer.from(list), {}) };
}

/** The real client, with the network's delay added on the virtual clock. */
export function surroundings(
  { clock },
  { timeout = 120, delay = 0.01, interrupt = new AbortController().signal } = {},
) {
  const slowly = (call) => async (argument) => {
    const answer = await clock.during(() => call(argument));
    await clock.sleep(delay);
    return answer;
  };
  const connectSlowly = async (camera, closed) => {
    const link = await clock.during(() => connect(camera, closed, timeout));
    return { ...link, move: slowly(link.move), status: slowly(link.status), stop: slowly(link.stop) };
  };
  return { clock, connect: connectSlowly, interrupt };
}

export async function run(site, { sweeps = 1, ...options } = {}) {
  const [records, cautions] = [[], []];
  const wasRun = await runSweeps(site.cameras(), site.stepList, {
    ...surroundings(site, options),
    sweeps,
    caution: (sentence) => cautions.push(sentence),
    record: async (record) => void records.push({ ...record, at: site.clock.now() }),
  });
  return { wasRun, records, cautions, reasons: records.at(-1).reasons?.join(' ') };
}

/** What the referee holds against the motors' true angles between two times. A beam is as wide as the plan says. */
export function problemsOf({ schedule, stepList, mocks, clock }, from = 0, to = clock.now()) {
  const devices = schedule.devices.map((device) => {
    const index = stepList.motors.findIndex((motor) => motor.device.id === device.id);
    if (index < 0) return { ...device, keyframes: device.keyframes?.slice(0, 1) };
    const { zeroBearing, sense } = stepList.motors[index].device;
    const { pan } = mocks[index].axes;
    const keyframes = [from, ...pan.course.map(({ t }) => t).filter((t) => t > from && t < to), to].map((t) => ({
      t: t - from,
      angle: 90 - zeroBearing + (sense === 'clockwise' ? -1 : 1) * pan.at(t),
      on: true,
    }));
    return { width: schedule.model.beamWidth, ...device, maxSpeed: 1e6, keyframes };
  });
  const motion = { ...schedule, duration: to - from, devices };
  return judge(schedule.version === 1 ? motion : asBuilt(motion, 1), { nodes: 20_000 }).problems;
}
