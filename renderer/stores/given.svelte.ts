import type { GivenGuards, Guard } from '../../core/index.ts';

/** The devices whose places the user has given. Each change makes a new list, which puts a plan out of date. */
class Given {
  guards = $state.raw<readonly Guard[]>([]);
  /** A sentence for each device that was moved out of a wall. */
  notes = $state.raw<readonly string[]>([]);
  /** The file or layer that they were read from. */
  source = $state('');
  /** The ids of those that were added since, and so are not yet installed. */
  added = $state.raw<readonly string[]>([]);

  replace({ guards, notes }: GivenGuards, source: string): void {
    this.guards = guards;
    this.notes = notes;
    this.source = source;
    this.added = [];
  }

  add(guards: readonly Guard[]): void {
    this.guards = [...this.guards, ...guards];
    this.added = [...this.added, ...guards.map(({ id }) => id)];
  }

  clear(): void {
    this.replace({ guards: [], notes: [] }, '');
  }
}

export const given = new Given();
