// One seeded trial for ideal mounts: a generated floor is planned, the referee judges what the proof accepted, and then both judge
// spoiled copies.
import { interpolate } from '../../core/geometry/point.ts';
import { contains, edgesOf } from '../../core/geometry/ring.ts';
import { loadSolver, plan } from '../../core/index.ts';
import { FAMILIES, floorFrom, posed, seededRandom } from '../support/floors.ts';
import { judge } from '../referee/judge.mjs';
import { outcomeOf } from './outcome.ts';
import { IDEAL_SPOILS, pick } from './spoils.ts';

const STRATEGIES = ['lean', 'fewest', 'rvs', 'quad', 'dowss', 'owss'];
const solver = await loadSolver();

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
  const makePlan = () => {
    const floor = floorFrom(rings);
    return plan(floor, optionsFor(strategy, floor, random));
  };
  // The referee may misplace a device where two rings touch, and its grid may be too coarse for a sliver.
  const objectionsTo = (schedule) => {
    const problems = family !== 'touching rings' ? judge(schedule, { nodes }).problems : null;
    return problems?.some((problem) => problem.includes('no room')) ? null : problems;
  };
  return outcomeOf({ name, strategy, makePlan, spoils: IDEAL_SPOILS, objectionsTo }, random, tally);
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
