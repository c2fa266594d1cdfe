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
const PATIENCE_MS = 60_000;

/** The bundled Chromium runs on Linux x64 only. Elsewhere the installed Chrome serves, or SEARCHLIGHT_CHROME. */
export async function launchBrowser() {
  const bundled = process.platform === 'linux' && process.arch === 'x64';
  const executablePath = process.env.SEARCHLIGHT_CHROME ?? (bundled ? await bundledChromium.executablePath() : null);
  return chromium.launch({ ...(executablePath ? { executablePath } : { channel: 'chrome' }), args: SOFTWARE_WEBGL });
}

/** Runs the built command, as a user would. `url` is the address that it prints. */
export function serve(file?: string) {
  const server = spawn(process.execPath, [COMMAND, ...(file ? [file] : []), '--browser', '--no-open']);
  const stopped = once(server, 'exit').then(() => Promise.reject(new Error(`${COMMAND} stopped: is it built?`)));
  const url = Promise.race([once(createInterface(server.stdout), 'line'), stopped]).then(([line]) => line);
  return { url, stop: () => void server.kill() };
}

/** Answers the question about unsaved changes whenever it is asked. */
function neverSave() {
  const answer = () =>
    [...document.querySelectorAll('dialog button')].find((each) => each.textContent === 'Don’t save');
  new MutationObserver(() => answer()?.click()).observe(document, { childList: true, subtree: true });
}

function preferIdealMounts() {
  if (location.protocol === 'http:') localStorage.setItem('mounts', 'ideal');
}

interface Start extends BrowserContextOptions {
  file?: string;
  /** Runs in the page before the app does. */
  prepare?: () => void;
  /** The test answers the question about unsaved changes itself. */
  asksToSave?: boolean;
  /** New projects start as they do for a new user. Otherwise they start with ideal mounts, which plan the quickest. */
  asBuilt?: boolean;
}

/**
 * One browser and one server for a test file, and a way to start the app in them with empty storage. A test fails if
 * a page complains of anything.
 */
export function useApp() {
  let browser, shared;
  beforeAll(async () => {
    shared = serve();
    [browser] = await Promise.all([launchBrowser(), shared.url]);
  });
  afterAll(() => Promise.all([shared?.stop(), browser?.close()]));

  return async ({ file, prepare, asksToSave = false, asBuilt = false, ...options }: Start = {}): Promise<Page> => {
    const server = file ? serve(file) : shared;
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    const complaints = [];
    onTestFinished(async () => {
      if (file) server.stop();
      await context.close();
      expect(complaints).toEqual([]);
    });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('weberror', (thrown) => complaints.push(thrown.error().stack));
    context.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    await context.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) => console.error(`Refused: ${event.blockedURI}`)),
    );
    if (!asksToSave) await context.addInitScript(neverSave);
    if (!asBuilt) await context.addInitScript(preferIdealMounts);
    if (prepare) await context.addInitScript(prepare);
    const page = await context.newPage();
    await page.goto(await server.url);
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

export async function chooseFromMenu(page: Page, menu: string | RegExp, item: string) {
  await page.getByRole('banner').getByRole('button', { name: menu, exact: true }).click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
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
