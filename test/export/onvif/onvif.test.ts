import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { installationOf, plan, withMountings } from '../../../core/index.ts';
import { onvifFiles, onvifXml } from '../../../core/export/onvif/onvif.ts';
import { scratchFolder } from '../../cli/scratch.ts';
import { floorFrom, rectangle } from '../../support/floors.ts';
import { planned, readStepList, shorterWay, STRATEGIES } from '../../hardware/rig.ts';

const SPECS = resolve('../shared/onvif/wsdl');
const hasXmllint = !spawnSync('xmllint', ['--version']).error;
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

/** A scratch copy that libxml2 can compile offline: stubs for four imports, and one ambiguous wildcard dropped. */
function schemaFiles() {
  const read = (path) => readFileSync(`${SPECS}/${path}`, 'utf8');
  const types = (...names) => names.map((name) => `<xs:complexType name="${name}"/>`).join('');
  const stubs = [
    '<xs:attribute name="contentType"/>',
    types('Envelope', 'Fault'),
    types('FilterType', 'NotificationMessageHolderType'),
    '<xs:element name="Include"/>',
  ];
  const files = { 'common.xsd': read('ver10/schema/common.xsd') };
  files['onvif.xsd'] = read('ver10/schema/onvif.xsd')
    .replace(/(name="VideoSourceConfigurationOptionsExtension2">.*?)<xs:any [^>]*\/>/s, '$1')
    .replace(/namespace="([^"]*)" schemaLocation="http[^"]*"/g, (_, namespace) => {
      const name = `stub${stubs.length}.xsd`;
      files[name] =
        `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="${namespace}">${stubs.shift()}</xs:schema>`;
      return `namespace="${namespace}" schemaLocation="${name}"`;
    });
  const [ptz] = read('ver20/ptz/wsdl/ptz.wsdl').match(/<xs:schema .*<\/xs:schema>/s);
  return { ...files, 'ptz.xsd': ptz.replace('../../../ver10/schema/', '') };
}

test.skipIf(!hasXmllint || !existsSync(SPECS))('every request is valid by the ONVIF schema', () => {
  const xml = onvifXml(planned('lean', 2, { patrol: true })) + onvifXml(fullCircle());
  const requests = [...xml.matchAll(/<(tptz:AbsoluteMove|tptz:ModifyPresetTour) .*?<\/\1>/gs)].map(([text]) => text);
  const files = Object.fromEntries(requests.map((text, index) => [`${index}.xml`, text]));
  const cwd = scratchFolder({ ...schemaFiles(), ...files, 'no-tilt.xml': requests[0].replace(/ y="[^"]*"/, '') });
  const validate = (names) =>
    spawnSync('xmllint', ['--nonet', '--noout', '--schema', 'ptz.xsd', ...names], { cwd, encoding: 'utf8' });
  expect(requests.filter((text) => text.includes('TourSpot')).length).toBeGreaterThan(2);
  expect(validate(Object.keys(files)).stderr).toBe(
    Object.keys(files)
      .map((name) => `${name} validates\n`)
      .join(''),
  );
  expect(validate(['no-tilt.xml']).stderr).toMatch(/'y' is required/);
});
