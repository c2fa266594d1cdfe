import { InputError, NoPlanError } from '../../support/errors.ts';
import { RADIANS_PER_DEGREE } from '../../geometry/angle.ts';
import { verifySteps } from '../../proof/verify.ts';
import { passesStop } from '../../schedule/pan.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import { installationOf, type Installation, type InstalledDevice } from '../installation/installation.ts';
import { absoluteMove, presetTour, rounded, TOKENS } from './onvif-requests.ts';
import { requireProof } from '../installation/proved.ts';
import { element, escapeXml } from '../encode/xml.ts';

const STEP_NOTES = [
  'Run the steps in order, from one controller. Send every move of a step, wait until each of those devices reports ' +
    'that it is at rest at its position, then go on. If one does not, stop: the floor is not cleared.',
  'Step 0 aims the devices. Keep every beam on, the fixed ones too, from then to the end.',
  `Replace ${TOKENS.profile} with each device's media profile token.`,
];
const TOUR_NOTES = [
  'These preset tours do NOT carry the guarantee. Nothing starts them together or keeps them in step. Use the step list.',
  `Replace ${TOKENS.profile} with each device's media profile token, and ${TOKENS.tour} with one from CreatePresetTour.`,
];

/** The step list, and the preset tours beside it. */
export function onvifFiles(schedule: Schedule): Record<string, string> {
  const { devices, steps, tours } = sectionsOf(schedule);
  return { 'steps.xml': documentOf(devices, steps), 'tours-no-guarantee.xml': documentOf(devices, tours) };
}

/** Both in one file. */
export function onvifXml(schedule: Schedule): string {
  const { devices, steps, tours } = sectionsOf(schedule);
  return documentOf(devices, steps, tours);
}

function sectionsOf(schedule: Schedule): Record<'devices' | 'steps' | 'tours', string> {
  requireProof(schedule);
  const [problem] = verifySteps(schedule).problems;
  if (problem) {
    throw new NoPlanError(
      `The step list is not proved, so nothing was exported. Counting t in steps: ${problem.message}`,
    );
  }
  const installation = installationOf(schedule);
  const { model, warnings } = installation;
  const working = installation.devices.filter(({ idle }) => !idle);
  const sweepers = working.filter(({ kind }) => kind === 'sweep');
  const blocked = sweepers.find(({ pan }) => model.panLimit !== null && passesStop(pan, model.panLimit));
  if (blocked) {
    throw new InputError(
      `${blocked.id} would pan from ${blocked.pan.least.toFixed(1)}° to ${blocked.pan.greatest.toFixed(1)}°, into its ` +
        'stop: set its zero bearing nearer the middle of its span, or plan with a smaller pan limit.',
    );
  }
  const tours = sweepers.map((device) =>
    element('tour', { device: device.id }, presetTour(device, tiltOf(device), schedule)),
  );
  return {
    devices: list('devices', {}, [...texts('warning', warnings), ...working.map(deviceElement)]),
    steps: stepList(sweepers, installation),
    tours: list('tours', { guaranteed: 'false' }, [...texts('note', TOUR_NOTES), ...tours]),
  };
}

function stepList(sweepers: InstalledDevice[], { stepCount, patrol, assumptions }: Installation): string {
  const moves = Array.from({ length: stepCount + 1 }, (): string[] => []);
  for (const device of sweepers) {
    for (const { step, to } of [{ step: 0, to: device.timeline[0].pan }, ...device.steps]) {
      moves[step].push(element('move', { device: device.id }, absoluteMove(to, tiltOf(device))));
    }
  }
  return list('steps', { repeatFrom: patrol ? 1 : 0 }, [
    ...texts('note', STEP_NOTES),
    ...texts('assumption', assumptions),
    ...moves.map((own, number) => list('step', { number }, own)),
  ]);
}

function deviceElement(device: InstalledDevice): string {
  const { id, kind, place, height, zeroBearing, sense, landmark, pan } = device;
  const motor = { sense, tilt: tiltOf(device), needsEndlessPan: String(passesStop(pan, null)) };
  const aim = { zeroBearing: rounded(zeroBearing), landmark: landmark.words };
  return element('device', { id, kind, place, height, ...aim, ...(kind === 'sweep' && motor) });
}

/** Every move must state a tilt. This one aims at the floor at the longest throw; 0 is level, and down is negative. */
function tiltOf({ height, longestThrow }: InstalledDevice): number {
  return -Math.round(Math.atan2(height, longestThrow) / RADIANS_PER_DEGREE);
}

function texts(name: string, sentences: string[]): string[] {
  return sentences.map((sentence) => element(name, {}, escapeXml(sentence)));
}

function list(name: string, attributes: Record<string, string | number>, lines: string[]): string {
  return element(name, attributes, `\n${lines.join('\n')}\n`);
}

function documentOf(...sections: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${list('searchlight-onvif', { version: 1 }, sections)}\n`;
}
