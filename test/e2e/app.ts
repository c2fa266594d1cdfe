import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import bundledChromium from '@sparticuz/chromium';
import { chromium, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { parseSchedule } from '../../core/index.ts';
import { COMMAND } from '../cli/command.ts';

const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
/** Catches hangs only. */
const PATIENCE_MS = 90_000;

/** The bundled Chromium runs on Linux x64 only. Elsewhere the installed Chrome serves, or SEARCHLIGHT_CHROME. */
async function launchBrowser() {
  const bundled = process.platform === 'linux' && process.arch === 'x64';
  const executablePath = process.env.SEARCHLIGHT_CHROME ?? (bundled ? await bundledChromium.executablePath() : null);
  return chromium.launch({ ...(executablePath ? { executablePath } : { channel: 'chrome' }), args: SOFTWARE_WEBGL });
}

/** Runs the built command, as a user would, until the test ends. Gives the address that it prints. */
async function serve(file?: string) {
  const server = spawn(process.execPath, [COMMAND, ...(file ? [file] : []), '--browser', '--no-open']);
  onTestFinished(() => void server.kill());
  const stopped = once(server, 'exit').then(() => Promise.reject(new Error(`${COMMAND} stopped: is it built?`)));
  const [url] = await Promise.race([once(createInterface(server.stdout), 'line'), stopped]);
  return url;
}

interface Start extends BrowserContextOptions {
  file?: string;
  /** Runs in the page before the app does. */
  prepare?: () => void;
}

/** One browser for a test file, and a way to start the app in it. A test fails if the page complains of anything. */
export function useApp() {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  return async ({ file, prepare, ...options }: Start = {}): Promise<Page> => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
    const complaints = [];
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => complaints.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) => console.error(`Refused: ${event.blockedURI}`)),
    );
    if (prepare) await page.addInitScript(prepare);
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.goto(await serve(file));
    return page;
  };
}

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export const fact = (page: Page, name: string) => page.locator(`dt:text-is("${name}") + dd`).innerText();

export const pickGuards = (page: Page, name: string, table: string) => pickFile(page, name, table, 'From a file…');

export async function pickFile(page: Page, name: string, contents: string | Buffer, buttonName = 'Open…') {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, buttonName).click()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) });
}

export async function download(page: Page, buttonName: string) {
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, buttonName).click()]);
  return { name: saved.suggestedFilename(), text: await readFile(await saved.path(), 'utf8') };
}

export async function exportedSchedule(page: Page) {
  await button(page, 'Hand over').click();
  return parseSchedule((await download(page, 'Export schedule (JSON)')).text);
}

export const planGiven = (page: Page) => placeDevices(page, 'Plan with these devices');

export async function placeDevices(page: Page, buttonName = 'Place devices') {
  await button(page, buttonName).click();
  await page.getByText('Proved.').waitFor();
}
