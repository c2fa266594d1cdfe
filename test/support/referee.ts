import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const REFEREE = resolve('../shared/referee/judge.mjs');

/** The independent judge of schedules, or null where it is not beside the checkout. */
export const { judge } = existsSync(REFEREE)
  ? await import(/* @vite-ignore */ pathToFileURL(REFEREE).href)
  : { judge: null };
