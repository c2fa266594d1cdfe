import { describe, expect, test } from 'vitest';
import { verify } from '../../core/index.ts';
import { onvifXml } from '../../core/export/onvif/onvif.ts';
import { timelineCsv } from '../../core/export/tables/csv.ts';
import { stepsOf } from '../../core/schedule/steps.ts';
import { seededRandom } from '../support/floors.ts';
import { judge } from '../referee/judge.mjs';
import { offBy, planned, ramp, runSteps, runTimelines, STRATEGIES } from './rig.ts';

const SEEDS = Array.from({ length: Number(process.env.MOTOR_SEEDS ?? 4) }, (_, seed) => seed);
const RUNS = [0, 1, 2];
const MARGIN = 0.3;
const problemsOf = (motion) => judge(motion, { nodes: 40_000 }).problems;

describe.each(STRATEGIES)('%s', (strategy) => {
  test.each(SEEDS)('steps keep the order of events of the keyframes, seed %i', (seed) => {
    const legs = stepsOf(planned(strategy, seed, { patrol: seed % 2 === 1 }).devices).flat();
    const overtaken = legs.filter((leg) => legs.some((other) => other.end <= leg.start && other.step >= leg.step));
    expect(legs.length).toBeGreaterThan(3);
    expect(overtaken).toEqual([]);
  });

  test.each(SEEDS)('the step list clears on any motors, seed %i', (seed) => {
    const schedule = planned(strategy, seed);
    const [xml, random] = [onvifXml(schedule), seededRandom(seed + 1)];
    expect(RUNS.flatMap(() => problemsOf(runSteps(schedule, xml, random)))).toEqual([]);
  });

  test.each(SEEDS)('the timelines clear with clocks off by the margin, seed %i', (seed) => {
    const schedule = planned(strategy, seed, { margin: MARGIN });
    const [csv, lateness] = [timelineCsv(schedule), offBy(MARGIN, seededRandom(seed + 1))];
    expect(RUNS.flatMap(() => problemsOf(runTimelines(schedule, csv, lateness)))).toEqual([]);
  });

  test.each([0, 1, 2, 3])('the proof holds for its margin and not for a quarter more, seed %i', (seed) => {
    const schedule = planned(strategy, seed, { margin: MARGIN });
    const claiming = (timing) => verify({ ...schedule, tolerances: { timing, pointing: 0 } });
    expect(schedule.tolerances.timing).toBe(MARGIN);
    expect(claiming(MARGIN).cleared).toBe(true);
    expect(claiming(1.25 * MARGIN).problems[0].message).toMatch(/can slip behind|can hide|no time for a clock error/);
  });

  test('a motor that ramps and settles ends each leg in time', () => {
    const { devices } = planned(strategy, 0, { acceleration: 40, settlingTime: 0.2 });
    const spare = devices.flatMap(({ keyframes }) =>
      keyframes.slice(1).flatMap(({ t, angle }, index) => {
        const degrees = Math.abs(angle - keyframes[index].angle);
        return degrees > 1e-6 ? [t - keyframes[index].t - ramp(degrees, 30, 40).at(-1)[0] - 0.2] : [];
      }),
    );
    expect(Math.min(...spare)).toBeCloseTo(0, 9);
  });
});

describe('the referee finds a leak', () => {
  const schedule = planned('rvs', 0, { margin: MARGIN });
  const failures = (run) => [1, 2, 3, 4].filter((seed) => problemsOf(run(seededRandom(seed))).length > 0).length;

  test('when clocks are off by ten times the margin', () => {
    expect(failures((random) => runTimelines(schedule, timelineCsv(schedule), offBy(10 * MARGIN, random)))).toBe(4);
  });

  test('when devices run their steps without waiting for each other', () => {
    expect(failures((random) => runSteps(schedule, onvifXml(schedule), random, false))).toBe(4);
  });
});
