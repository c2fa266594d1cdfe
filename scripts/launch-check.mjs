// usage: launch-check.mjs EXECUTABLE [ARGUMENT...]
// Starts an installed app on a sample. It fails unless the window is on screen, plans the sample and draws it.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import { checkPage } from './launch/page-check.mjs';
import { isWindowShown } from './launch/window-check.mjs';

const [executable, ...more] = process.argv.slice(2);
const profile = mkdtempSync(join(tmpdir(), 'searchlight-profile-'));
// The fuses turn off Node's inspector, which Playwright's Electron driver needs. Chromium's own port remains.
const flags = [...more, '--remote-debugging-port=0', `--user-data-dir=${profile}`];
const app = spawn(resolve(executable), [...flags, resolve('assets/samples/office.dxf')], {
  stdio: ['ignore', 'inherit', 'pipe'],
  timeout: 300_000,
});

async function endpoint() {
  for await (const line of createInterface({ input: app.stderr })) {
    console.error(line);
    if (line.startsWith('DevTools listening on ')) return line.split(' ').at(-1);
  }
  throw new Error('The app ended before it opened a window.');
}

try {
  const [context] = (await chromium.connectOverCDP(await endpoint())).contexts();
  await checkPage(context.pages()[0] ?? (await context.waitForEvent('page')));
  if (!isWindowShown()) throw new Error('The page runs, but its window is not on screen.');
  const dictionaries = join(profile, 'Dictionaries');
  if (existsSync(dictionaries) && readdirSync(dictionaries).length > 0) throw new Error('A dictionary was downloaded.');
  console.log('The installed app showed its window, and planned and drew the sample.');
} finally {
  app.kill('SIGKILL');
}
