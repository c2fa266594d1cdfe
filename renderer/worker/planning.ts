import {
  plan,
  ShortfallError,
  simulate,
  type Floor,
  type PlanOptions,
  type Progress,
  type Schedule,
  type Shortfall,
  type Simulation,
  type SimulationOptions,
} from '../../core/index.ts';

export type AgentOptions = Pick<SimulationOptions, 'strategy' | 'deploy' | 'travelSpeed' | 'sweepEarly'>;

export interface Request {
  options: PlanOptions;
  /** Null where a timetable moves the devices. */
  agents: AgentOptions | null;
}

export interface Proved {
  schedule: Schedule;
  /** What the agents did to make this very schedule. */
  network: Omit<Simulation, 'schedule'> | null;
}

export type Answer = Proved | Shortfall;

/** A shortfall is returned as data, because an error loses all but its name and message on leaving the worker. */
export function answer(floor: Floor, { options, agents }: Request, progress: Progress): Answer {
  try {
    if (!agents) return { schedule: plan(floor, options, progress), network: null };
    const { schedule, ...network } = simulate(floor, { ...options, ...agents }, progress);
    return { schedule, network };
  } catch (error) {
    if (error instanceof ShortfallError) return error.shortfall;
    throw error;
  }
}
