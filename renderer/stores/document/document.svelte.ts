import {
  keptFloorOf,
  newProject,
  type Floor,
  type FloorInputs,
  type Project,
  type StoredFloor,
  type Storey,
} from '../../../core/index.ts';
import { History } from './history.svelte.ts';
import { job } from '../plan/job.svelte.ts';
import { notice } from '../ui/notice.svelte.ts';
import { isSameFloor, Surveyor, type StoreySurvey } from './surveyor.ts';

interface State {
  project: Project;
  storeyId: number;
}

export interface ChangeOptions {
  /** Joins the step before it, if that has the same label and was a moment ago: for typing. */
  merge?: boolean;
  /** It follows from the last step, and is undone with it. */
  joins?: boolean;
  /** The storey that is changed, or shown after a change to the project. The default is the current one. */
  storeyId?: number;
}

const NO_SURVEY: StoreySurvey = {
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
  stored: null,
  afresh: null,
};

/** The open project. Every change makes a new one, and is one step to undo. */
class OpenProject {
  readonly history = new History<State>();
  readonly surveyor = new Surveyor();
  private state = $state.raw<State>({ project: newProject(), storeyId: 1 });
  private shown = $state.raw<{ of: FloorInputs; survey: StoreySurvey } | null>(null);
  /** The floor that each storey last showed, by its id. To find a floor is no step to undo, so it is not in the state. */
  private floors: Record<number, StoredFloor | null> = {};

  readonly project: Project = $derived(this.state.project);
  readonly storey: Storey = $derived(storeyIn(this.state));
  /** For drawing: after an edit it stays on show until the next is ready. Null until something is opened. */
  readonly survey: StoreySurvey | null = $derived(this.shown?.survey ?? null);
  /** The survey on show is not yet that of the storey as it stands. */
  readonly surveying: boolean = $derived(this.shown !== null && !isSameFloor(this.shown.of, this.storey));
  /** For planning: the floor of the storey as it stands, or null while it is being found or if there is none. */
  readonly floor: Floor | null = $derived(this.surveying ? null : (this.survey?.floor ?? null));

  /** The project as it is saved: each storey with the floor that it showed. */
  withFloors(): Project {
    const storeys = this.project.storeys.map((storey) => ({
      ...storey,
      floor: keptFloorOf({ ...storey, floor: this.floors[storey.id] }) ?? storey.floor,
    }));
    return { ...this.project, storeys };
  }

  /** Changes a storey. The recipe returns the fields that are new, and must not alter what it is given. */
  change(label: string, recipe: (storey: Storey) => Partial<Storey>, options: ChangeOptions = {}): void {
    const { storeyId = this.storey.id, merge, joins } = options;
    const storey = this.project.storeys.find(({ id }) => id === storeyId);
    const changed = storey && patched(storey, recipe(storey));
    if (!changed || changed === storey) return;
    const storeys = this.project.storeys.map((each) => (each === storey ? changed : each));
    const dropsSavedFloor =
      storey === this.storey && this.survey?.afresh && keptFloorOf(storey) && !keptFloorOf(changed);
    this.changeProject(label, () => ({ storeys }), { merge, joins });
    if (dropsSavedFloor) notice.done('The floor is found afresh from the drawing. Undo brings back the saved one.');
  }

  changeProject(label: string, recipe: (project: Project) => Partial<Project>, options: ChangeOptions = {}): void {
    const before = this.state;
    const project = patched(before.project, recipe(before.project));
    if (project === before.project) return;
    const after = { project, storeyId: options.storeyId ?? before.storeyId };
    if (options.joins) this.history.extend(after);
    else this.history.record({ label, before, after }, options.merge ?? false);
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
  async prepare(storey: FloorInputs): Promise<boolean> {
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
    this.floors = {};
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
      this.show(storey, known);
      return;
    }
    const failed = (error: string): StoreySurvey => {
      const drawing = this.shown?.of.source === storey.source ? this.shown.survey : NO_SURVEY;
      return { ...drawing, floor: null, error, stored: null, afresh: null };
    };
    const found = await surveyor.find(storey, 'Finding the floor').catch((error: Error) => failed(error.message));
    if (!isSameFloor(storey, this.storey) || (!found && (surveyor.job.busy || !this.surveying))) return;
    this.show(this.storey, found ?? failed('Finding the floor was cancelled: undo the last edit, or make another.'));
  }

  private show(storey: Storey, survey: StoreySurvey): void {
    this.shown = { of: storey, survey };
    this.floors[storey.id] = survey.stored;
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
