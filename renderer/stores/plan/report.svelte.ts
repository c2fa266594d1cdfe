import { type Catalogue, type Project, type Storey, type StoreyToExport } from '../../../core/index.ts';
import type { Quote } from '../../worker/exporting.ts';
import type { Tasks } from '../../worker/in-worker.ts';
import { doc } from '../document/document.svelte.ts';
import { handOver } from './hand-over.svelte.ts';
import { Job } from './job.svelte.ts';

/** Typing goes on for this long without starting a new report. */
const PAUSE_MS = 500;

/** To read a storey's drawing is slow, and the job's details change no storey. */
const prepared = new WeakMap<Storey, { catalogue: Catalogue | null; storey: StoreyToExport }>();

/** Those of the open project's storeys, as the exports take them. */
export async function prepareStoreys(tasks: Tasks, storeys: readonly Storey[]): Promise<StoreyToExport[]> {
  const { catalogue, storeys: withFloors } = doc.withFloors();
  const all: StoreyToExport[] = [];
  for (const storey of storeys) {
    const known = prepared.get(storey);
    const whole = withFloors.find(({ id }) => id === storey.id) ?? storey;
    const ready = known?.catalogue === catalogue ? known.storey : await tasks.storeyToExport(whole, catalogue);
    prepared.set(storey, { catalogue, storey: ready });
    all.push(ready);
  }
  return all;
}

/** The quote and the report of the whole building, kept up to date while the Hand over step shows them. */
class Report {
  readonly job = new Job({ keepsWorker: true });
  /** The last that was worked out. While the next is on its way, `isStale` says so. */
  quote = $state.raw<Quote | null>(null);
  pdf = $state.raw<Uint8Array | null>(null);
  error = $state<string | null>(null);
  isStale = $state(true);

  /** For an effect: it reads all that the report depends on, and returns the way to stop. */
  follow(): () => void {
    const [{ project }, { options, fonts, schedule }] = [doc, handOver];
    const extraFonts = fonts.map(({ bytes }) => bytes);
    const timer = schedule ? setTimeout(() => void this.write(project, options, extraFonts), PAUSE_MS) : undefined;
    this.isStale = true;
    if (!schedule) this.clear();
    return () => {
      clearTimeout(timer);
      this.job.cancel();
    };
  }

  clear(): void {
    [this.quote, this.pdf, this.error] = [null, null, null];
  }

  private async write(project: Project, options: typeof handOver.options, fonts: Uint8Array[]): Promise<void> {
    try {
      const written = await this.job.run('Writing the report', async (tasks) => {
        const storeys = await prepareStoreys(tasks, project.storeys);
        this.quote = await tasks.quote(storeys, options);
        return tasks.exportBuilding(storeys, 'pdf', options, fonts);
      });
      if (written) [this.pdf, this.error, this.isStale] = [written.bytes, null, false];
    } catch (error) {
      [this.pdf, this.error, this.isStale] = [null, error instanceof Error ? error.message : String(error), false];
    }
  }
}

export const report = new Report();
