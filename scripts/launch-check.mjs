// usage: launch-check.mjs EXECUTABLE [ARGUMENT...]
// Starts a packaged app on a sample, and fails unless its window has the shell's bridge and finds the floor.
import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';

const [executable, ...more] = process.argv.slice(2);
// The fuses turn off Node's inspector, which Playwright's Electron driver needs. Chromium's own port remains.
const app = spawn(resolve(executable), [...more, '--remote-debugging-port=0', resolve('assets/samples/office.dxf')], {
  stdio: ['ignore', 'inherit', 'pipe'],
  timeout: 120_000,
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
  const page = context.pages()[0] ?? (await context.waitForEvent('page'));
  await page.getByText(/\d m²/).first().waitFor({ timeout: 60_000 });
  if (!(await page.evaluate(() => 'searchlight' in window))) throw new Error('The preload did not run.');
  console.log('The packaged app started and opened the sample.');
} finally {
  app.kill('SIGKILL');
}
