const MOST_STEPS = 500;
/** Changes that may merge do so when no further apart than this. */
const MERGE_MS = 1500;

interface Step<State> {
  label: string;
  before: State;
  after: State;
}

/** Undo and redo over immutable states. */
export class History<State> {
  private done = $state.raw<readonly Step<State>[]>([]);
  private undone = $state.raw<readonly Step<State>[]>([]);
  private mergeUntil = 0;

  readonly undoLabel: string | null = $derived(this.done.at(-1)?.label ?? null);
  readonly redoLabel: string | null = $derived(this.undone.at(-1)?.label ?? null);

  record(step: Step<State>, merge: boolean): void {
    const last = this.done.at(-1);
    const merges = merge && last?.label === step.label && performance.now() < this.mergeUntil;
    this.done = merges ? this.done.with(-1, { ...step, before: last.before }) : [...this.done, step].slice(-MOST_STEPS);
    this.undone = [];
    this.mergeUntil = merge ? performance.now() + MERGE_MS : 0;
  }

  /** Makes a change that follows from the last step part of it. */
  extend(after: State): void {
    const last = this.done.at(-1);
    if (last) this.done = this.done.with(-1, { ...last, after });
  }

  /** The state to go back to, if there is one. */
  undo(): State | undefined {
    this.endMerge();
    this.undone = [...this.undone, ...this.done.slice(-1)];
    const step = this.done.at(-1);
    this.done = this.done.slice(0, -1);
    return step?.before;
  }

  redo(): State | undefined {
    this.endMerge();
    this.done = [...this.done, ...this.undone.slice(-1)];
    const step = this.undone.at(-1);
    this.undone = this.undone.slice(0, -1);
    return step?.after;
  }

  endMerge(): void {
    this.mergeUntil = 0;
  }

  clear(): void {
    this.done = this.undone = [];
  }
}
