import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { installationOf, plan, withMountings } from '../../../core/index.ts';
import { onvifFiles, onvifXml } from '../../../core/export/onvif/onvif.ts';
import { floorFrom, rectangle } from '../../support/floors.ts';
import { planned, readStepList, shorterWay, STRATEGIES } from '../../hardware/rig.ts';
import { canValidate, hasXmllint, schemaFaults } from './schema.ts';

/** Its pan runs backwards. */
const GENERIC = new Map([['A', { pan: [95, -105], tilt: [-100, 0] }]]);
const ROOM = floorFrom([rectangle(0, 0, 4, 4)]);
const alone = (at, options = {}, id = 'A') => plan(ROOM, { strategy: 'owss', guards: [{ id, at }], ...options });
/** A turns once round in the middle of the room, from a fixed beam back to it. */
function fullCircle(panLimit = null) {
  const { devices, sweeps, model, ...rest } = alone([0, 0]);
  const device = { ...devices[0], mounting: undefined };
  const turning = [
    { t: 0, angle: 45, on: true },
    { t: 12, angle: 405, on: false },
  ];
  const slices = [45, 135, 225, 315].map((from) => [from, from + 90, Math.sqrt(8), Math.sqrt(8), 0, 0]);
  return {
    ...rest,
    duration: 12,
    model: { ...model, panLimit },
    devices: [
      { ...device, x: 2, y: 2, keyframes: turning },
      { ...device, id: 'F', kind: 'fixed', keyframes: [turning[0]] },
    ],
    sweeps: [{ ...sweeps[0], end: 12, slices }],
  };
}

const pansOf = (schedule) => readStepList(onvifXml(schedule)).steps.map(([{ pan }]) => pan);

test.each(STRATEGIES)('the moves of %s are short, in degrees, and clear of the stop', (strategy) => {
  for (const seed of [0, 1, 2]) {
    const { devices, steps } = readStepList(onvifXml(planned(strategy, seed)));
    for (const moves of steps) expect(new Set(moves.map(({ device }) => device)).size).toBe(Math.max(1, moves.length));
    for (const { id, needsEndlessPan } of devices.filter(({ kind }) => kind === 'sweep')) {
      const moves = steps.flat().filter(({ device }) => device === id);
      moves.forEach(({ pan, tilt, space }, index) => {
        const turn = pan - (moves[index - 1]?.pan ?? pan);
        expect(space).toBe('http://www.onvif.org/ver10/tptz/PanTiltSpaces/SphericalPositionSpaceDegrees');
        expect(Math.abs(pan)).toBeLessThanOrEqual(needsEndlessPan === 'true' ? 180 : 179);
        expect(Math.abs(needsEndlessPan === 'true' ? shorterWay(turn) : turn)).toBeLessThanOrEqual(90.0002);
        expect(tilt > -90 && tilt <= 0).toBe(true);
      });
    }
  }
});

test('pan rises clockwise from the zero bearing, unless the sense is reversed', () => {
  const schedule = alone([0, 0]);
  const eastward = (pans) => (schedule.devices[0].keyframes[0].angle > 45 ? pans : pans.toReversed());
  expect(eastward(pansOf(schedule))).toEqual([-45, 45]);
  expect(eastward(pansOf(withMountings(schedule, { A: { zeroBearing: 0 } })))).toEqual([0, 90]);
  expect(eastward(pansOf(withMountings(schedule, { A: { zeroBearing: 10, sense: 'counter-clockwise' } })))).toEqual([
    10, -80,
  ]);
  expect(readStepList(onvifXml(schedule)).steps[0][0].tilt).toBe(-24);
});

test('a full circle is said to need endless pan, and is refused for a device with a stop', () => {
  const schedule = fullCircle();
  expect(readStepList(onvifXml(schedule)).devices[0].needsEndlessPan).toBe('true');
  expect(installationOf(schedule).warnings).toEqual([expect.stringMatching(/^A must turn a full circle/)]);
  const pans = pansOf(schedule);
  expect(Math.abs(pans.slice(1).reduce((sum, pan, index) => sum + shorterWay(pan - pans[index]), 0))).toBeCloseTo(
    360,
    2,
  );
  expect(() => onvifXml(fullCircle(360))).toThrow(/A would pan from .* into its stop/);
  const askew = withMountings(alone([0, 0], { panLimit: 100 }), { A: { zeroBearing: 0 } });
  expect(() => onvifXml(askew)).toThrow(/A would pan from -?0.0° to 90.0°, into its stop/);
});

test('tours are apart from the steps, labelled, and last as long as the timeline', () => {
  const schedule = alone([0, 0], { margin: 0.5 });
  const { 'steps.xml': steps, 'tours-no-guarantee.xml': tours } = onvifFiles(schedule);
  expect(steps).not.toMatch(/PresetTour/);
  expect(tours).toMatch(/<tours guaranteed="false">\n<note>These preset tours do NOT carry the guarantee/);
  expect(tours.match(/PT[\d.]+S|x="\d+"(?=[^>]*SpeedSpace)/g)).toEqual(['PT0.500S', 'x="30"', 'PT0.500S']);
});

test('a schedule that fails the proof is not exported', () => {
  const schedule = planned('lean', 0);
  const spoiled = { ...schedule, sweeps: schedule.sweeps.slice(0, -1) };
  for (const write of [onvifXml, onvifFiles]) expect(() => write(spoiled)).toThrow(/nothing was exported/);
});

test.skipIf(!hasXmllint)('an id that looks like markup stays text', () => {
  const id = `"><step/>&amp; ]]> <!-- 相机 '`;
  const query = ['--xpath', 'concat(//move/@device, count(//step))', '-'];
  const { stdout } = spawnSync('xmllint', query, { input: onvifXml(alone([0, 0], {}, id)), encoding: 'utf8' });
  expect(stdout.trimEnd()).toBe(`${id}2`);
});

test.skipIf(!canValidate)('every request is valid by the ONVIF schema', () => {
  const xml =
    onvifXml(planned('lean', 2, { patrol: true })) + onvifXml(fullCircle()) + onvifXml(alone([0, 0]), GENERIC);
  const requests = [...xml.matchAll(/<(tptz:AbsoluteMove|tptz:ModifyPresetTour) .*?<\/\1>/gs)].map(([text]) => text);
  expect(requests.filter((text) => text.includes('TourSpot')).length).toBeGreaterThan(2);
  expect(schemaFaults(requests)).toBeNull();
  expect(schemaFaults([requests[0].replace(/ y="[^"]*"/, '')])).toMatch(/'y' is required/);
});

test('in the generic space, angles are spread over the travel that is given, and tours state no speed', () => {
  const xml = onvifXml(alone([0, 0]), GENERIC);
  const moves = readStepList(xml).steps.flat();
  expect(moves.map(({ pan }) => pan).sort()).toEqual([-0.5, 0.4]);
  expect(moves[0]).toMatchObject({ tilt: 0.52, space: expect.stringMatching(/\/PositionGenericSpace$/) });
  expect(xml).not.toMatch(/<tt:Speed|space="[^"]*Degrees/);
  const narrow = new Map([['A', { pan: [-30, 30], tilt: [-90, 0] }]]);
  expect(() => onvifXml(alone([0, 0]), narrow)).toThrow(/^A must pan to -?45°, outside its range of -30° to 30°/);
});

test('a tour says what it needs of its device', () => {
  const tours = onvifFiles(alone([0, 0], { margin: 0.5 }))['tours-no-guarantee.xml'];
  expect(tours).toContain('<tour device="A" spots="2" shortestStay="0.5" longestStay="0.5">');
  expect(tours).toContain('MaximumNumberOfPresetTours');
});
