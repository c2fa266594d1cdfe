import './viewport/no-eval.ts';
import './styles.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { abandonedDrafts } from './files/drafts.ts';
import { files } from './files/files.ts';
import { listenForUndoKeys } from './files/shortcuts.ts';
import { open } from './actions/project-actions.ts';
import { runShellCommand } from './actions/run-command.ts';
import { saving } from './stores/document/saving.svelte.ts';

mount(App, { target: document.body });
files.onOpenFile((file) => open(file));
files.onCommand(runShellCommand);
if (window.searchlight) listenForUndoKeys(runShellCommand);
void open(files.launchFile());
void saving.refreshRecent();
// Where storage is blocked there is nothing to recover, and the first autosave says so.
void abandonedDrafts().then(
  (drafts) => (saving.abandoned = drafts),
  () => {},
);
