import { newProject, type Floor, type Project, type Storey } from '../../../core/index.ts';
import type { Survey } from '../../worker/survey.ts';
import { History } from './history.svelte.ts';
import { job } from '../plan/job.svelte.ts';
import { isSameFloor, Surveyor, type Surveyed } from './surveyor.ts';

interface State {
  project: Project;
  storeyId: number;
}

export interface ChangeOptions {
  /** Joins the step before it, if that has the same label and was a moment ago: for typing. */
  merge?: boolean;
  /** The storey that is changed, or shown after a change to the project. The default is the current one. */
  storeyId?: number;
}

const NO_SURVEY: Survey = {
  kind: 'traced',
  floor: null,
  error: null,
  metresPerUnit: 1,
  unitReason: '',
  layers: [],
  bounds: { minX: 0, minY: 0, maxX: 1, maxY: 1 },
  origin: [0, 0],
  linework: null,
  markedLayers: [],
};

/** The open project. Every change makes a new one, and is one step to undo. */
class OpenProject {
  readonly history = new History<State>();
  readonly surveyor = new Surveyor();
  private state = $state.raw<State>({ project: newProject(), storeyId: 1 });
  private shown = $state.raw<{ of: Surveyed; survey: Survey } | null>(null);

  readonly project: Project = $derived(this.state.project);
  readonly storey: Storey = $derived(storeyIn(this.state));
  /** For drawing: after an edit it stays on show until the next is ready. Null until something is opened. */
  readonly survey: Survey | null = $derived(this.shown?.survey ?? null);
  /** The survey on show is not yet that of the storey as it stands. */
  readonly surveying: boolean = $derived(this.shown !== null && !isSameFloor(this.shown.of, this.storey));
  /** For planning: the floor of the storey as it stands, or null while it is being found or if there is none. */
  readonly floor: Floor | null = $derived(this.surveying ? null : (this.survey?.floor ?? null));

  /** Changes a storey. The recipe returns the fields that are new, and must not alter what it is given. */
  change(label: string, recipe: (storey: Storey) => Partial<Storey>, options: ChangeOptions = {}): void {
    const { storeyId = this.storey.id, merge } = options;
    const storey = this.project.storeys.find(({ id }) => id === storeyId);
    const changed = storey && patched(storey, recipe(storey));
    if (!changed || changed === storey) return;
    const storeys = this.project.storeys.map((each) => (each === storey ? changed : each));
    this.changeProject(label, () => ({ storeys }), { merge });
  }

  changeProject(label: string, recipe: (project: Project) => Partial<Project>, options: ChangeOptions = {}): void {
    const before = this.state;
    const project = patched(before.project, recipe(before.project));
    if (project === before.project) return;
    const after = { project, storeyId: options.storeyId ?? before.storeyId };
    this.history.record({ label, before, after }, options.merge ?? false);
    this.enter(after);
  }

  /** Also goes to the storey on which the change was made. */
  undo(): void {
    this.enter(this.history.undo() ?? this.state);
  }

  redo(): void {
    this.enter(this.history.redo() ?? this.state);
  }

  showStorey(storeyId: number): void {
    this.history.endMerge();
    this.enter({ project: this.project, storeyId });
  }

  /**
   * Reads a source before anything is changed, so that a bad file can be refused: throws if it cannot be read, and is
   * false if cancelled. A change to this very source and these very edits then shows at once.
   */
  async prepare(storey: Surveyed): Promise<boolean> {
    try {
      return (await this.surveyor.find(storey, `Opening ${storey.source?.name ?? 'the storey'}`)) !== null;
    } finally {
      if (this.surveying && !this.surveyor.job.busy) void this.resurvey();
    }
  }

  /** Takes the place of the open project, and of its history. */
  load(project: Project, storeyId: number): void {
    job.cancel();
    this.history.clear();
    this.state = { project, storeyId };
    void this.resurvey();
  }

  private enter(state: State): void {
    const before = this.storey;
    this.state = state;
    if (isSameFloor(before, this.storey) && before.id === this.storey.id) return;
    job.cancel(); // Its answer would be for another floor.
    void this.resurvey();
  }

  private async resurvey(): Promise<void> {
    const { storey, surveyor } = this;
    const known = surveyor.recall(storey);
    if (known) {
      surveyor.job.cancel();
      this.shown = { of: storey, survey: known };
      return;
    }
    const failed = (error: string): Survey => {
      const drawing = this.shown?.of.source === storey.source ? this.shown.survey : NO_SURVEY;
      return { ...drawing, floor: null, error };
    };
    const found = await surveyor.find(storey, 'Finding the floor').catch((error: Error) => failed(error.message));
    if (!isSameFloor(storey, this.storey) || (!found && (surveyor.job.busy || !this.surveying))) return;
    this.shown = {
      of: storey,
      survey: found ?? failed('Finding the floor was cancelled: undo the last edit, or make another.'),
    };
  }
}

function storeyIn({ project: { storeys }, storeyId }: State): Storey {
  return storeys.find(({ id }) => id === storeyId) ?? storeys[0];
}

/** The same object if the patch changes nothing. */
function patched<Data extends object>(data: Data, patch: Partial<Data>): Data {
  const isNew = Object.entries(patch).some(([key, value]) => data[key as keyof Data] !== value);
  return isNew ? { ...data, ...patch } : data;
}

export const doc = new OpenProject();
