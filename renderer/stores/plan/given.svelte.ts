import type { GivenDevice } from '../../../core/index.ts';
import { doc } from '../document/document.svelte.ts';

/** The devices of the current storey whose places the user has given. */
class Given {
  readonly guards = $derived(doc.storey.given.guards);
  readonly notes = $derived(doc.storey.given.notes);
  readonly source = $derived(doc.storey.given.source);
  readonly added = $derived(doc.storey.given.added);

  add(guards: readonly GivenDevice[]): void {
    doc.change('Add devices', ({ given }) => ({
      given: { ...given, guards: [...given.guards, ...guards], added: [...given.added, ...guards.map(({ id }) => id)] },
    }));
  }
}

export const given = new Given();
