import type { Floor } from '../floor/floor.ts';
import { nearOrigin } from '../geometry/origin.ts';
import { formatPoint, subtract, translate, type Segment } from '../geometry/point.ts';
import { Walls } from '../geometry/walls.ts';
import type { PlacementRequest } from '../placement/request.ts';
import type { Design } from '../placement/as-built/equip-zone.ts';
import type { OpenFloor } from '../placement/holes/chords.ts';
import type { Finished } from '../placement/lean/lean.ts';
import { mountingRule } from '../placement/mounting.ts';
import type { PlanOptions } from './plan-options.ts';
import type { Progress } from '../support/progress.ts';
import { assemble, type Performance } from '../schedule/assemble.ts';
import { checkedModel } from '../schedule/hardware/device-model.ts';
import { asPatrol } from '../schedule/patrol.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { withSite } from '../schedule/site.ts';

/** A floor and the options for its plan, moved next to the origin. */
export interface Job extends PlacementRequest, PlanOptions {
  floor: Floor;
  /** What `cheapest` may choose from. */
  design: Design;
  /** Filled by `lean` or `fewest`, which start alike. Jobs that differ only in strategy may share it. */
  memo: { lean?: { floor: OpenFloor; plans: readonly Finished[] } };
}

export function jobOf(floor: Floor, options: PlanOptions, progress: Progress): Job {
  const { origin, parts } = nearOrigin(floor.parts);
  const stretches = options.mountAnywhere ? [] : floor.unmountable;
  const unmountable = stretches.map(({ span: [from, to] }): Segment => [subtract(from, origin), subtract(to, origin)]);
  const { range, panLimit, leastAngle } = options;
  return {
    ...options,
    limits: { range: range ?? Infinity, panLimit: panLimit ?? Infinity, leastAngle },
    unmountable,
    mayMount: unmountable.length > 0 ? mountingRule(new Walls(parts), unmountable) : () => true,
    floor,
    design: 'mix',
    memo: {},
    origin,
    parts,
    progress,
    guards: options.guards.map((given) => ({ ...given, at: subtract(given.at, origin) })),
    describe(point) {
      const [x, y] = translate(point, origin);
      return formatPoint([x / floor.metresPerUnit, y / floor.metresPerUnit]);
    },
  };
}

/** Not yet proved. Each new fixed beam is mounted at whichever end allows it. */
export function scheduleOf(performance: Performance, job: Job): Schedule {
  const { parts, metresPerUnit } = job.floor;
  const { tree } = performance;
  const fixedBeams = tree.fixedBeams.map(([from, to], beam): Segment =>
    tree.beamIds?.[beam] || job.mayMount(from) ? [from, to] : [to, from],
  );
  const sweep = assemble(
    { ...performance, tree: { ...tree, fixedBeams } },
    {
      ...job,
      parts,
      metresPerUnit,
      timing: job.strategy === 'dowss' ? 'agents' : job.timing,
    },
  );
  // A fan that is off by half its width still holds the ideal ray.
  const tolerances = { timing: performance.margin ?? 0, pointing: job.beamWidth / 2 };
  const planned = withSite({ ...sweep, model: checkedModel(job), tolerances }, job.floor);
  const existing = new Set(job.guards.filter(({ isNew }) => !isNew).map(({ id }) => id));
  const devices = planned.devices.map((device) => (existing.has(device.id) ? { ...device, existing: true } : device));
  const schedule = { ...planned, devices };
  return job.patrol ? asPatrol(schedule) : schedule;
}
