import { routeBetween, type Failure, type FailureSummary, type Schedule } from '../../../core/index.ts';
import { showPlace } from '../../actions/view-actions.ts';
import { clock } from './clock.svelte.ts';
import { job } from '../plan/job.svelte.ts';
import { notice } from '../ui/notice.svelte.ts';
import { result } from '../plan/result.svelte.ts';
import { steps } from '../ui/steps.svelte.ts';

/** What if a device fails? While one is on show, nothing is shown as cleared. */
class WhatIf {
  private studied = $state.raw<{ schedule: Schedule; failure: Failure } | null>(null);

  readonly shown: Failure | null = $derived(
    steps.current === 'Sweep' && this.studied && this.studied.schedule === result.current?.schedule
      ? this.studied.failure
      : null,
  );

  private summarized = $state.raw<{ schedule: Schedule; rows: FailureSummary[] } | null>(null);
  /** A row for each device, while the table is open. */
  readonly table: FailureSummary[] | null = $derived(
    this.summarized && this.summarized.schedule === result.current?.schedule ? this.summarized.rows : null,
  );

  openTable(): Promise<void> {
    return notice.attempt(async () => {
      const schedule = result.current?.schedule;
      if (!schedule) return;
      clock.pause();
      const rows = await job.run('Trying each failure', (tasks, progress) =>
        tasks.summarizeFailures(schedule, progress),
      );
      if (rows) this.summarized = { schedule, rows };
    });
  }

  closeTable(): void {
    this.summarized = null;
  }

  study(device: number): Promise<void> {
    return notice.attempt(async () => {
      const schedule = result.current?.schedule;
      if (!schedule) return;
      clock.pause();
      const failure = await job.run('Looking for an escape', (tasks, progress) =>
        tasks.studyFailure(schedule, device, progress),
      );
      if (!failure) return;
      this.studied = { schedule, failure };
      this.replay();
    });
  }

  replay(): void {
    if (!this.shown?.escape) return;
    clock.seek(0);
    clock.play();
  }

  zoomToEscape(): void {
    const device = this.shown && result.current?.schedule.devices[this.shown.device];
    if (device && this.shown?.escape)
      showPlace([device.x, device.y], routeBetween(this.shown.escape, 0, clock.duration));
  }

  end(): void {
    this.studied = null;
  }
}

export const failure = new WhatIf();
