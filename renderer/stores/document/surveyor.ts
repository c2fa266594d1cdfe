import {
  annotateFloor,
  boundingBox,
  completeFloor,
  fingerprintInputs,
  isSameOutline,
  keptFloorOf,
  shapeEditsOf,
  storeFloor,
  type FloorInputs,
  type FloorOptions,
  type SourceFile,
  type StoredFloor,
} from '../../../core/index.ts';
import type { Survey } from '../../worker/survey.ts';
import { Job } from '../plan/job.svelte.ts';

/** Enough for undo and a switch of storey to be instant. */
const MOST_KEPT = 24;

/** A survey with the floor that the storey stands on, which is the saved one while that holds. */
export interface StoreySurvey extends Survey {
  /** What to save as the storey's floor. */
  stored: StoredFloor | null;
  /** What the drawing gives today, where that is not the saved floor. */
  afresh: Pick<Survey, 'floor' | 'error'> | null;
}

export function isSameFloor(a: FloorInputs, b: FloorInputs): boolean {
  return a.source === b.source && a.edits === b.edits && keptFloorOf(a) === keptFloorOf(b);
}

/** Finds floors in a worker that it keeps, and remembers the last few. */
export class Surveyor {
  readonly job = new Job({ keepsWorker: true });
  private found: { source: SourceFile | null; fingerprint: string; survey: Survey }[] = [];
  private readonly fileKeys = new WeakMap<SourceFile, number>();
  private lastKey = 0;

  recall(storey: FloorInputs): StoreySurvey | undefined {
    const fresh = this.recallFresh(storey);
    const drawn = fresh && this.recallFresh(inKeptUnit(storey, fresh));
    return drawn && joinKept(storey, fresh, drawn);
  }

  /** Null if it was cancelled or replaced. Throws if the source cannot be read. */
  async find(storey: FloorInputs, title: string): Promise<StoreySurvey | null> {
    const fresh = await this.findFresh(storey, title);
    const drawn = fresh && (await this.findFresh(inKeptUnit(storey, fresh), title));
    return drawn && joinKept(storey, fresh, drawn);
  }

  private recallFresh(storey: FloorInputs): Survey | undefined {
    const wanted = fingerprintInputs(storey);
    return this.found.find(({ source, fingerprint }) => source === storey.source && fingerprint === wanted)?.survey;
  }

  private async findFresh(storey: FloorInputs, title: string): Promise<Survey | null> {
    const known = this.recallFresh(storey);
    if (known) return known;
    const { source } = storey;
    const request = { file: source, fileKey: this.keyOf(source), edits: shapeEditsOf(storey.edits) };
    const found = await this.job.run(title, (tasks, progress) => tasks.survey(request, progress));
    if (!found) return null;
    const twin = this.found.find((each) => each.source === source && isDrawnAlike(each.survey, found));
    const survey = twin ? { ...found, linework: twin.survey.linework, origin: twin.survey.origin } : found;
    this.found = [{ source, fingerprint: fingerprintInputs(storey), survey }, ...this.found].slice(0, MOST_KEPT);
    return survey;
  }

  private keyOf(source: SourceFile | null): number {
    if (source && !this.fileKeys.has(source)) this.fileKeys.set(source, ++this.lastKey);
    return (source && this.fileKeys.get(source)) ?? 0;
  }
}

/** The drawing must lie under a saved floor at that floor's scale, even if another unit is guessed today. */
function inKeptUnit(storey: FloorInputs, fresh: Survey): FloorInputs {
  const kept = keptFloorOf(storey);
  if (!kept || kept.metresPerUnit === fresh.metresPerUnit) return storey;
  const edits: FloorOptions = { ...storey.edits, metresPerUnit: kept.metresPerUnit };
  return { source: storey.source, edits };
}

function joinKept(storey: FloorInputs, fresh: Survey, drawn: Survey): StoreySurvey {
  const kept = keptFloorOf(storey);
  if (!kept) {
    const stored = fresh.floor && storeFloor(storey, fresh.floor);
    return { ...fresh, floor: stored && annotateFloor(stored, storey.edits), stored, afresh: null };
  }
  const stored = completeFloor(kept, drawn.floor);
  const isCurrent =
    fresh.floor !== null && isSameOutline(kept, fresh.floor) && fresh.floor.doors.length === kept.doors.length;
  return {
    ...drawn,
    floor: annotateFloor(stored, storey.edits),
    error: null,
    bounds: boundingBox(stored.parts.flat(2)),
    stored,
    afresh: isCurrent ? null : { floor: fresh.floor, error: fresh.error },
  };
}

function isDrawnAlike(a: Survey, b: Survey): boolean {
  return a.metresPerUnit === b.metresPerUnit && a.origin[0] === b.origin[0] && a.origin[1] === b.origin[1];
}
