import { expect, test } from 'vitest';
import { readGuards, serializeSchedule, simulate } from '../../core/index.ts';
import { openInput } from '../../core/project/input.ts';
import { placeAt, stateAt } from '../../renderer/timeline/agents.ts';
import { button, exportedSchedule, fact, pickFile, pickGuards, placeDevices, planGiven, useApp } from './app.ts';
import { comb } from './floors.ts';
import { countInks } from './pixels.ts';
import { toggleLayer } from './workbench.ts';

const startApp = useApp();
const FLOOR = comb(3, [1000, 2000]);
const { floor } = openInput(Buffer.from(FLOOR), 'comb.geojson');
const states = (page) => page.getByRole('group', { name: 'States' }).innerText();

/** Scrubs to the first position of the slider that is after the time. */
async function seekPast(page, time, duration) {
  const slider = page.getByRole('slider');
  await slider.fill(String(Math.ceil((Number(await slider.getAttribute('max')) * time) / duration)));
}

async function openDevices() {
  const page = await startApp();
  await pickFile(page, 'comb.geojson', FLOOR);
  await button(page, 'Devices').click();
  return page;
}

test('plays the states and messages of DOWSS, and exports what those agents did', async () => {
  const table = 'id,x,y\nA,1001,2002\nB,1005,2002\nC,1009,2002\n';
  const { schedule, stats, trace } = simulate(floor, { guards: readGuards(Buffer.from(table), floor).guards });
  const page = await openDevices();
  await pickGuards(page, 'site.csv', table);
  await planGiven(page);
  await button(page, 'Sweep').click();
  expect(await fact(page, 'Messages')).toBe(String(stats.messages));
  expect(await fact(page, 'Largest message')).toBe(`${stats.largestMessageBytes} bytes`);

  const call = trace.messages.find(({ type }) => type === 'selected');
  const caller = schedule.devices[trace.agents[call.from].device].id;
  await seekPast(page, call.sent + 0.05, schedule.duration);
  expect(await states(page)).toContain('1 awaiting child');
  await page.getByText(`${caller} · awaiting child`).waitFor();
  expect(await page.getByRole('list', { name: 'Latest messages' }).innerText()).toContain(`${caller}: help`);
  const inks = await countInks(page);
  expect(Math.min(inks.message, inks.call)).toBeGreaterThan(50);

  await toggleLayer(page, 'Agents');
  expect((await countInks(page)).call).toBe(0);
  expect(serializeSchedule(await exportedSchedule(page))).toBe(serializeSchedule(schedule));
});

test.each(['rvs', 'quad'] as const)('runs PTSS on a %s plan, and then deploys it', async (strategy) => {
  const page = await openDevices();
  await page.getByLabel('Strategy').selectOption(strategy);
  await page.getByLabel('Run by').selectOption('agents');
  await placeDevices(page);
  await button(page, 'Sweep').click();
  const inPlace = simulate(floor, { strategy });
  const passed = inPlace.trace.messages.find(({ type }) => type === 'gap_passed');
  await seekPast(page, passed.sent, inPlace.schedule.duration);
  expect(await page.getByRole('list', { name: 'Latest messages' }).innerText()).toContain('gap passed');
  expect(await fact(page, 'Messages')).toBe(String(inPlace.stats.messages));

  await button(page, 'Devices').click();
  await page.getByLabel('Run by').selectOption('deployment');
  await page.getByLabel('Spread out').selectOption('breadth-first');
  await page.getByLabel('Travel (m/s)').fill('2');
  await button(page, 'Plan again').click();
  await page.getByText('Proved.').waitFor();
  await button(page, 'Sweep').click();
  const { stats, trace, schedule } = simulate(floor, { strategy, deploy: 'breadth-first', travelSpeed: 2 });
  expect(await fact(page, 'Time to deploy')).toBe(`${stats.timeToDeploy.toFixed(1)} s`);
  const labels = page.locator('canvas ~ span').filter({ hasText: /^S\d/ });
  const spread = async () => {
    const lefts = await labels.evaluateAll((all) => all.map(({ offsetLeft }) => offsetLeft));
    return Math.max(...lefts) - Math.min(...lefts);
  };
  expect(await spread()).toBeLessThan(120);
  const [leg] = trace.agents.flatMap(({ travel }) => travel);
  await seekPast(page, (leg.start + leg.end) / 2, schedule.duration);
  expect(await states(page)).toContain('travelling');
  await page.getByRole('slider').press('End');
  expect(await spread()).toBeGreaterThan(200);
});

test('an agent sleeps until its first state, and stands still between its legs', () => {
  const travel = [
    { start: 1, end: 3, from: [0, 0], to: [4, 0] },
    { start: 5, end: 6, from: [4, 0], to: [4, 2] },
  ];
  expect([0, 2, 4, 5.5, 9].map((time) => placeAt(travel, time).join())).toEqual(['0,0', '2,0', '4,0', '4,1', '4,2']);
  const agent = { device: 0, travel, states: ['asking', 'travelling'].map((state) => ({ t: 1, state })) };
  expect([0, 1].map((time) => stateAt(agent, time))).toEqual(['asleep', 'travelling']);
});
