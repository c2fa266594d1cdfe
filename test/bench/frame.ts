// Measures the built app in Chromium.
import { launchBrowser, serve } from '../e2e/app.ts';

const PATIENCE_MS = 600_000;
/** The whole sweep is played, at the speed that takes nearest to this many seconds. */
const PLAY_SECONDS = 30;

/** In the page. Long tasks are those over 50 ms, so the gaps between ticks of a timer are taken instead. */
function watchStalls() {
  let last = performance.now();
  window.longestGap = 0;
  window.ticker = setInterval(() => {
    const now = performance.now();
    if (document.querySelector('progress')) window.longestGap = Math.max(window.longestGap, now - last);
    last = now;
  });
}

/** In the page, before the app. Times each frame's callbacks, with the updates that they queue. */
function timeFrames() {
  const request = requestAnimationFrame;
  window.frameCosts = new Map();
  window.requestAnimationFrame = (callback) =>
    request((frame) => {
      const start = performance.now();
      callback(frame);
      // Queued after Svelte's own microtask, which redraws the figures and the panels.
      queueMicrotask(() =>
        window.frameCosts.set(frame, (window.frameCosts.get(frame) ?? 0) + performance.now() - start),
      );
    });
}

function longestTask(trace) {
  const { traceEvents } = JSON.parse(trace);
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const windows = new Set(traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && windows.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace has no task of the window.');
  return tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur / 1000), 0);
}

/**
 * Plans the file with the default settings and plays the whole sweep, with intruders, at 1920 × 1080. Times are
 * milliseconds on the clock, so a busy machine adds to them. `frameMs` is the mean script time of a frame. `stallMs`
 * is the longest that the window did not answer while the planner was at work. `taskMs` is the most processor
 * time that one task of the window took, showing the plan included; other programs do not add to it.
 */
export async function measureFrames(file: string) {
  const server = serve(file);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    const button = (name) => page.getByRole('button', { name, exact: true });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.addInitScript(timeFrames);
    await page.goto(await server.url);
    await button('Devices').click();
    await page.locator('canvas').screenshot(); // Waits for the drawing, so that it is not charged to planning.
    await page.evaluate(watchStalls);
    await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
    await button('Place devices').click();
    await page.waitForFunction(() => !document.querySelector('progress'), null, { polling: 500 });
    const stallMs = await page.evaluate(() => (clearInterval(window.ticker), window.longestGap));
    const taskMs = longestTask(await browser.stopTracing());
    if (await page.getByRole('alert').count()) throw new Error(await page.getByRole('alert').innerText());

    await button('Sweep').click();
    const intruders = parseInt((await page.getByText(/^0 of \d+ caught$/).innerText()).slice('0 of '.length));
    const devices = await page.getByRole('radio').count();
    const seconds = parseFloat((await page.getByRole('timer').innerText()).split(' of ')[1]);
    const rate = 2 ** Math.max(-2, Math.min(Math.round(Math.log2(seconds / PLAY_SECONDS)), 5));
    await page.getByLabel('Playback speed').selectOption(`${rate}×`);
    await page.evaluate(() => window.frameCosts.clear());
    await button('Play').click();
    await page.waitForFunction(() => document.querySelector('aside').textContent.includes('100%'), null, {
      polling: 1000,
    });
    const costs = (await page.evaluate(() => [...window.frameCosts.values()])).sort((a, b) => a - b);
    const frameMs = costs.reduce((sum, cost) => sum + cost, 0) / costs.length;
    const slowMs = costs[Math.floor(0.95 * costs.length)];
    return { devices, intruders, frameMs, slowMs, stallMs, taskMs };
  } finally {
    server.stop();
    await browser.close();
  }
}
