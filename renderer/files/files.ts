import type { ShellBridge } from '../../bridge.d.ts';
import { browserFiles } from './browser-files.ts';

/** The page's only way to the user's files. */
export const files: ShellBridge = window.searchlight ?? browserFiles;
