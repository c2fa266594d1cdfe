import type { FloorOptions, StoredFile, Storey } from '../../../core/index.ts';
import type { Survey } from '../../worker/survey.ts';
import { Job } from '../plan/job.svelte.ts';

/** Enough for undo and a switch of storey to be instant. */
const MOST_KEPT = 24;

export type Surveyed = Pick<Storey, 'source' | 'edits'>;

export function isSameFloor(a: Surveyed, b: Surveyed): boolean {
  return a.source === b.source && a.edits === b.edits;
}

/** Finds floors in a worker that it keeps, and remembers the last few. */
export class Surveyor {
  readonly job = new Job({ keepsWorker: true });
  private kept: { source: StoredFile | null; edits: FloorOptions; survey: Survey }[] = [];
  private readonly fileKeys = new WeakMap<StoredFile, number>();
  private lastKey = 0;

  recall(storey: Surveyed): Survey | undefined {
    return this.kept.find((each) => isSameFloor(each, storey))?.survey;
  }

  /** Null if it was cancelled or replaced. Throws if the source cannot be read. */
  async find({ source, edits }: Surveyed, title: string): Promise<Survey | null> {
    const request = { file: source, fileKey: this.keyOf(source), edits };
    const found = await this.job.run(title, (tasks, progress) => tasks.survey(request, progress));
    if (!found) return null;
    const twin = this.kept.find((each) => each.source === source && isDrawnAlike(each.survey, found));
    const survey = twin ? { ...found, linework: twin.survey.linework, origin: twin.survey.origin } : found;
    this.kept = [{ source, edits, survey }, ...this.kept].slice(0, MOST_KEPT);
    return survey;
  }

  private keyOf(source: StoredFile | null): number {
    if (source && !this.fileKeys.has(source)) this.fileKeys.set(source, ++this.lastKey);
    return (source && this.fileKeys.get(source)) ?? 0;
  }
}

function isDrawnAlike(a: Survey, b: Survey): boolean {
  return a.metresPerUnit === b.metresPerUnit && a.origin[0] === b.origin[0] && a.origin[1] === b.origin[1];
}
