export interface CommandFacts {
  label: string;
  /** Pressed with Ctrl, or ⌘ on a Mac. The first is the one that menus show. */
  keys?: readonly string[];
}

/** What menus and shortcuts can ask for. Plain data: the desktop's native menu is built from it too. */
const TABLE = {
  new: { label: 'New project', keys: ['N'] },
  open: { label: 'Open…', keys: ['O'] },
  save: { label: 'Save', keys: ['S'] },
  'save-as': { label: 'Save as…', keys: ['Shift+S'] },
  'save-and-close': { label: 'Save and close' },
  export: { label: 'Export timelines…', keys: ['E'] },
  'clear-recent': { label: 'Clear recent files' },
  undo: { label: 'Undo', keys: ['Z'] },
  redo: { label: 'Redo', keys: ['Shift+Z', 'Y'] },
  'add-storey': { label: 'Add a storey from a file…' },
  'duplicate-storey': { label: 'Duplicate this storey' },
  'split-sheet': { label: 'Make a storey of each plan on the sheet' },
  'rename-storey': { label: 'Rename this storey…' },
  'delete-storey': { label: 'Delete this storey' },
  metres: { label: 'Metres' },
  feet: { label: 'Feet' },
  'light-theme': { label: 'Light' },
  'dark-theme': { label: 'Dark' },
  'system-theme': { label: 'As the system' },
  'first-plan': { label: 'A first plan' },
  manual: { label: 'Manual' },
  notices: { label: 'Third-party notices' },
} satisfies Record<string, CommandFacts>;

export type Command = keyof typeof TABLE;
export const COMMANDS: Record<Command, CommandFacts> = TABLE;

export const STOREY_COMMANDS: readonly Command[] = [
  'add-storey',
  'duplicate-storey',
  'split-sheet',
  'rename-storey',
  'delete-storey',
];

export const HELP_COMMANDS: readonly Command[] = ['first-plan', 'manual', 'notices'];

/** How many recent files either shell lists. */
export const MOST_RECENT = 8;
