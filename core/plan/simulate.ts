import { InputError, NoPlanError } from '../support/errors.ts';
import type { Floor } from '../floor/floor.ts';
import { isAsBuilt } from '../placement/site-options.ts';
import { AS_BUILT } from './as-built.ts';
import { jobOf, scheduleOf, type Job } from './job.ts';
import { runDeployment } from '../network/deployment.ts';
import { runPtss } from '../network/ptss.ts';
import type { Run } from '../network/run.ts';
import { SEARCHES } from '../network/signpost.ts';
import { translateTrace, type NetworkStats, type Trace } from '../network/trace.ts';
import { placeQuad } from '../placement/paper/quad.ts';
import { placeRvs } from '../placement/paper/rvs.ts';
import { checkedOptions, requireBetween, requireOneOf, type PlanOptions } from './plan-options.ts';
import { silently, type Progress } from '../support/progress.ts';
import { verify } from '../proof/verify.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { brokenRule } from './site-rules.ts';
import { dowssRun } from './strategies.ts';
import { AGENT_STRATEGIES, type AgentStrategy } from './strategy-table.ts';

export const DEPLOYMENTS = ['none', ...SEARCHES] as const;

/** Metres a second. */
export const DEFAULT_TRAVEL_SPEED = 1;

export interface SimulationOptions extends Omit<PlanOptions, 'strategy' | 'timing' | 'margin'> {
  strategy: AgentStrategy;
  /** The search by which PTSS agents spread from the root. With `none` they start in their places. */
  deploy: (typeof DEPLOYMENTS)[number];
  travelSpeed: number;
  /** Sweeping starts while deployment goes on. */
  sweepEarly: boolean;
}

export interface Simulation {
  schedule: Schedule;
  stats: NetworkStats;
  trace: Trace;
}

/** Runs the paper's agents on the floor. Returns what they did only if the proof checker has accepted it. */
export function simulate(
  floor: Floor,
  given: Partial<SimulationOptions> = {},
  progress: Progress = silently,
): Simulation {
  const options = checkedSimulationOptions(given);
  const isDowss = options.strategy === 'dowss';
  const job = jobOf(floor, checkedOptions(isDowss ? options : { ...options, timing: 'ptss' }), progress);
  const { performance, stats, trace } = isDowss ? dowssRun(job) : ptssRun(job, options);
  const schedule = scheduleOf(performance, job);
  const broken = brokenRule(schedule, job);
  if (broken) throw new NoPlanError(`No plan was found. ${broken}`);
  progress('Proving the sweep', 0);
  const { cleared, problems } = verify(schedule);
  if (!cleared) throw new NoPlanError(`The agents' sweep was not proved. ${problems[0].message}`);
  return { schedule, stats, trace: translateTrace(trace, job.origin) };
}

export function checkedSimulationOptions(given: Partial<SimulationOptions>): SimulationOptions {
  const hasGuards = Boolean(given.guards?.length);
  const { strategy = hasGuards ? 'dowss' : 'rvs', deploy = 'none' } = given;
  const { travelSpeed = DEFAULT_TRAVEL_SPEED, sweepEarly = false } = given;
  if (!AGENT_STRATEGIES.includes(strategy))
    throw new InputError(`Agents run one of ${AGENT_STRATEGIES.join(', ')}, not "${strategy}".`);
  requireOneOf('deployment', deploy, DEPLOYMENTS);
  requireBetween('travel speed', travelSpeed, 0.01, 100, 'metres a second');
  const rules: [holds: boolean, fault: string][] = [
    [strategy === 'dowss' || !hasGuards, `The strategy ${strategy} places its own devices: given ones need dowss.`],
    [strategy !== 'dowss' || deploy === 'none', 'The devices of dowss stay where they are given, and cannot deploy.'],
    [!sweepEarly || deploy !== 'none', 'Sweeping can start early only during a deployment: choose a search for it.'],
  ];
  for (const [holds, fault] of rules) if (!holds) throw new InputError(fault);
  const options = checkedOptions({ ...given, strategy });
  if (isAsBuilt(options)) throw new InputError(`The paper's agents need ideal mounts, and cannot honour ${AS_BUILT}.`);
  return { ...options, strategy, deploy, travelSpeed, sweepEarly };
}

function ptssRun(job: Job, options: SimulationOptions): Run {
  const tree = job.strategy === 'quad' ? placeQuad(job) : placeRvs(job);
  job.progress('Running the agents', 0);
  const { deploy } = options;
  return deploy === 'none' ? runPtss(tree, options) : runDeployment(tree, { ...options, search: deploy });
}
