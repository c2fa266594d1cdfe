/** The large dialog that is open over the window, if any. */
class Dialogs {
  current = $state<'first-plan' | 'manual' | 'notices' | 'catalogue' | null>(null);
}

export const dialogs = new Dialogs();
