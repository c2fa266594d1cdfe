// One seeded trial: a generated floor is planned, the referee judges what the proof accepted, and then both judge
// spoiled copies.
import { interpolate } from '../../core/geometry/point.ts';
import { contains, edgesOf } from '../../core/geometry/ring.ts';
import { InputError, loadSolver, NoPlanError, plan, STRATEGIES, verify } from '../../core/index.ts';
import { FAMILIES, floorFrom, posed, seededRandom } from '../support/floors.ts';
import { judge } from '../referee/judge.mjs';

const solver = await loadSolver();

const SPOILS = [
  function late(device, random, schedule) {
    const delay = random() ** 3 * 2;
    device.keyframes = [device.keyframes[0], ...device.keyframes.map((frame) => ({ ...frame, t: frame.t + delay }))];
    schedule.duration += delay;
    for (const sweep of schedule.sweeps) if (schedule.devices[sweep.device] === device) sweep.end += delay;
  },
  function early(device, random) {
    const share = 1 - random() ** 3;
    device.keyframes.forEach((frame) => (frame.t *= share));
    device.maxSpeed /= share;
  },
  function reversed(device) {
    const end = device.keyframes.at(-1).t;
    device.keyframes = device.keyframes.map(({ t, angle }) => ({ t: end - t, angle, on: t > 0 })).reverse();
  },
  function dark(device, random) {
    pick(device.keyframes, random).on = false;
  },
  function misaimed(device, random) {
    pick(device.keyframes, random).angle += (random() - 0.5) * 20 * random() ** 4;
    device.maxSpeed *= 1000;
  },
  function displaced(device, random) {
    device.x += (random() - 0.5) * random() ** 8;
  },
  function shortSighted(device, random) {
    device.range = 1 + random() * 20;
  },
  function smallerIntruder(_, random, schedule) {
    schedule.intruderRadius *= random();
  },
];

const pick = (items, random) => items[Math.floor(random() * items.length)];

/** `tally` counts what happened. Returns a sentence for each thing that must never happen. */
export function trial(seed, tally, nodes = 60_000) {
  const random = seededRandom(seed);
  const strategy = STRATEGIES[seed % STRATEGIES.length];
  const family = pick(
    Object.keys(FAMILIES).filter((name) => strategy !== 'quad' || /orthogonal|touching/.test(name)),
    random,
  );
  const decimals = family === 'touching rings' ? null : pick([null, null, null, 3, 6], random);
  const rings = posed(FAMILIES[family](random), random).map((ring) =>
    ring.map((point) => point.map((value) => (decimals ? Number(value.toFixed(decimals)) : value))),
  );
  const name = `seed ${seed}, ${strategy} on ${family}${decimals ? `, rounded to ${decimals} decimals` : ''}`;
  let schedule;
  try {
    const floor = floorFrom(rings);
    schedule = plan(floor, optionsFor(strategy, floor, random));
  } catch (error) {
    if (!(error instanceof InputError || error instanceof NoPlanError)) return [`${name} crashed: ${error.stack}`];
    tally(error instanceof InputError ? 'refused' : 'no plan', `${name}: ${error.message}`);
    return [];
  }
  tally(`proved (${strategy})`);

  // The referee may misplace a device where two rings touch, and its grid may be too coarse for a sliver.
  const objection = (judged) => {
    const problems = family !== 'touching rings' ? judge(judged, { nodes }).problems : null;
    const canJudge = problems !== null && !problems.some((problem) => problem.includes('no room'));
    tally(canJudge ? 'refereed' : 'not refereed');
    return canJudge ? problems[0] : undefined;
  };
  const faults = [];
  const unsound = objection(schedule);
  if (unsound) faults.push(`${name} was proved, but the referee says: ${unsound}`);
  for (const spoil of [pick(SPOILS, random), pick(SPOILS, random)]) {
    const spoiled = structuredClone(schedule);
    spoil(pick(spoiled.devices, random), random, spoiled);
    const { cleared } = verify(spoiled);
    tally(cleared ? 'spoiled, still proved' : 'spoiled, rejected');
    const missed = cleared && JSON.stringify(spoiled) !== JSON.stringify(schedule) && objection(spoiled);
    if (missed) faults.push(`${name}, spoiled as ${spoil.name}, was proved, but the referee says: ${missed}`);
  }
  return faults;
}

function optionsFor(strategy, { parts }, random) {
  const options = {
    strategy,
    solver,
    intruderRadius: pick([0, 0.15], random),
    timing: pick(['fastest', 'fastest', 'ptss'], random),
  };
  if (!strategy.endsWith('owss')) return options;
  const walls = parts.flat().flatMap(edgesOf);
  const corner = () => pick(walls, random)[0];
  const inOpen = Array.from({ length: 3 }, () => interpolate(corner(), corner(), 0.47)).filter((at) =>
    contains(parts[0], at),
  );
  const places = [corner(), interpolate(...pick(walls, random), 0.5), ...inOpen];
  const guards = places.map((at, index) => ({ id: `G${index}`, at }));
  return { ...options, guards, mend: true, helper: pick(['first', 'most', 'lookahead'], random) };
}
