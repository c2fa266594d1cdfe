import { transfer } from 'comlink';
import {
  choosePlans,
  doorsWorthSecuring,
  loadSolver,
  plan,
  releaseIntruders,
  ShortfallError,
  simulate,
  studyFailure,
  summarizeFailures,
  STRATEGY_TRAITS,
  verify,
  type Comparison,
  type DoorAdvice,
  type Failure,
  type Floor,
  type FloorOptions,
  type PlanOptions,
  type Progress,
  type Request,
  type Schedule,
  type Shortfall,
  type Simulation,
  type SourceFile,
} from '../../core/index.ts';
import { loadDrawing } from './survey.ts';

export interface Proved {
  schedule: Schedule;
  /** What the agents did to make this very schedule. */
  network: Omit<Simulation, 'schedule'> | null;
}

export type Answer = Proved | Shortfall;

/** The work of the Devices and Sweep steps. */
export const planningTasks = {
  /** A shortfall is returned as data, because an error loses all but its name and message on leaving the worker. */
  async plan(floor: Floor, { options, agents }: Request, progress: Progress): Promise<Answer> {
    try {
      if (!agents) return { schedule: plan(floor, await equipped(options), progress), network: null };
      const { schedule, ...network } = simulate(floor, { ...options, ...agents }, progress);
      return { schedule, network };
    } catch (error) {
      if (error instanceof ShortfallError) return error.shortfall;
      throw error;
    }
  },

  async compare(floor: Floor, options: PlanOptions, progress: Progress): Promise<Comparison> {
    return choosePlans(floor, { ...options, solver: await loadSolver() }, progress);
  },

  async adviseOnDoors(
    file: SourceFile,
    edits: FloorOptions,
    floor: Floor,
    options: PlanOptions,
    progress: Progress,
  ): Promise<DoorAdvice[]> {
    const [drawing, { metresPerUnit }] = [await loadDrawing(file, progress), floor];
    return doorsWorthSecuring(drawing, { ...edits, metresPerUnit }, floor, await equipped(options), progress);
  },

  verify,
  releaseIntruders,
  summarizeFailures,

  studyFailure(schedule: Schedule, device: number, progress: Progress): Failure {
    const failure = studyFailure(schedule, device, progress);
    return transfer(
      failure,
      failure.exposed.map(({ buffer }) => buffer),
    );
  },
};

/** The solver is some megabytes of WebAssembly, which most strategies do not need. */
async function equipped(options: PlanOptions): Promise<PlanOptions> {
  return STRATEGY_TRAITS[options.strategy].usesSolver ? { ...options, solver: await loadSolver() } : options;
}
