import { describe, expect, test } from 'vitest';
import { distance, interpolate } from '../../core/geometry/point.ts';
import { contains } from '../../core/geometry/ring.ts';
import { Walls } from '../../core/geometry/walls.ts';
import { InputError, simulate, verify } from '../../core/index.ts';
import { SEARCHES } from '../../core/network/signpost.ts';
import { FAMILIES, floorFrom, moved, officeFloor, rectangle } from '../support/floors.ts';
import { DELAYS, firstLight, generated, seeds } from './instances.ts';

const arrival = ({ travel }) => travel.at(-1)?.end ?? 0;

/** The sweeps in the order in which their places were taken. */
function settled({ trace: { agents } }) {
  return agents.toSorted((a, b) => arrival(a) - arrival(b)).map(({ device }) => device);
}

function ancestors({ sweeps }, sweep) {
  const { parent } = sweeps[sweep];
  return parent === null ? [] : [parent, ...ancestors({ sweeps }, parent)];
}

describe.each(SEARCHES)('%s deployment', (deploy) => {
  test.each(Object.keys(FAMILIES))('brings one agent to each place of %s floors, and is proved', (family) => {
    for (const seed of seeds(4)) {
      const floor = generated(family, seed);
      const strategy = family.startsWith('orthogonal') && seed > 2 ? 'quad' : 'rvs';
      const options = { strategy, deploy, seed, delay: DELAYS[seed % 3], sweepEarly: seed % 2 === 0, travelSpeed: 2 };
      const { schedule, trace, stats } = simulate(floor, options);
      expect(verify(schedule).cleared).toBe(true);
      expect(new Set(trace.agents.map(({ device }) => device)).size).toBe(schedule.sweeps.length);
      const walls = new Walls(floor.parts);
      const onFloor = (point) => walls.touches(point) || floor.parts.some((part) => contains(part, point));
      for (const agent of trace.agents) {
        const device = schedule.devices[agent.device];
        const place = agent.travel.reduce((at, { start, end, from, to }) => {
          expect(from).toEqual(at ?? from);
          expect(end - start).toBeCloseTo(distance(from, to) / 2, 6);
          expect([0.1, 0.5, 0.9].every((part) => onFloor(interpolate(from, to, part)))).toBe(true);
          return to;
        }, null);
        expect([device.x, device.y]).toEqual(place ?? [device.x, device.y]);
        expect(firstLight(device)).toBeGreaterThanOrEqual(options.sweepEarly ? arrival(agent) : stats.timeToDeploy);
      }
    }
  });

  test('clears sooner when sweeping starts early', () => {
    const [late, early] = [false, true].map((sweepEarly) =>
      simulate(floorFrom(officeFloor(4)), { deploy, sweepEarly, delay: 0 }),
    );
    const firstDone = Math.min(...early.schedule.sweeps.map(({ end }) => end));
    expect(firstDone).toBeLessThan(early.stats.timeToDeploy);
    expect(early.stats.timeToClear).toBeLessThan(late.stats.timeToClear);
  });

  test('starts from the root of each separate part', () => {
    const floor = floorFrom(officeFloor(2), moved(officeFloor(1), 0, [50, 0]), [rectangle(70, 0, 72, 2)]);
    const { trace } = simulate(floor, { deploy });
    expect(trace.agents.filter(({ travel }) => travel.length === 0)).toHaveLength(3);
    expect(trace.agents.flatMap(({ travel }) => travel).filter(({ from, to }) => distance(from, to) > 20)).toEqual([]);
  });
});

test.each(seeds(6))(
  'on floor %d, breadth-first fills level after level, and depth-first branch after branch',
  (seed) => {
    const run = (deploy) => simulate(generated('orthogonal', seed), { deploy, seed, delay: 0.3, intruderRadius: 0 });
    const [wide, deep] = [run('breadth-first'), run('depth-first')];
    const depths = settled(wide).map((sweep) => ancestors(wide.schedule, sweep).length);
    expect(depths).toEqual(depths.toSorted((a, b) => a - b));
    // In preorder, each parent lies on the way from the root to the place taken just before.
    const order = settled(deep);
    order.slice(1).forEach((sweep, index) => {
      expect([order[index], ...ancestors(deep.schedule, order[index])]).toContain(deep.schedule.sweeps[sweep].parent);
    });
  },
);

test('a random search differs with the seed, even with no delay', () => {
  const runs = seeds(3).map((seed) => simulate(floorFrom(officeFloor(3)), { deploy: 'random', delay: 0, seed }));
  expect(new Set(runs.map(({ stats }) => stats.travelled)).size).toBe(3);
});

test('a floor that needs too many agents is refused', () => {
  const booths = seeds(401).map((booth) => [rectangle(2 * booth, 0, 2 * booth + 1, 1)]);
  expect(() => simulate(floorFrom(...booths), { deploy: 'depth-first' })).toThrow(
    new InputError('Deployment is simulated for up to 400 agents, and this floor needs 401.'),
  );
});
