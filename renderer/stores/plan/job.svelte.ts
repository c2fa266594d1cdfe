import { proxy } from 'comlink';
import type { Progress } from '../../../core/index.ts';
import { inWorker, type Bench, type Tasks } from '../../worker/in-worker.ts';

/** One piece of long work at a time. */
export class Job {
  /** Null when idle. The fraction is null until the worker first reports. */
  status = $state.raw<{ phase: string; fraction: number | null } | null>(null);
  private controller: AbortController | null = null;
  private readonly bench?: Bench;

  constructor({ keepsWorker = false } = {}) {
    if (keepsWorker) this.bench = { idle: null };
  }

  get busy(): boolean {
    return this.status !== null;
  }

  /** Takes the place of any work before it. Null if it was cancelled or replaced. */
  async run<Result>(
    title: string,
    work: (tasks: Tasks, progress: Progress) => Promise<Result>,
  ): Promise<Result | null> {
    this.cancel();
    const controller = (this.controller = new AbortController());
    const progress: Progress = (phase, fraction) => {
      if (this.controller === controller) this.status = { phase, fraction };
    };
    this.status = { phase: title, fraction: null };
    try {
      return await inWorker((tasks) => work(tasks, proxy(progress)), controller.signal, this.bench);
    } finally {
      if (this.controller === controller) this.cancel();
    }
  }

  cancel(): void {
    this.controller?.abort();
    this.controller = null;
    this.status = null;
  }
}

/** The work that the user asked for, and can cancel. */
export const job = new Job();
