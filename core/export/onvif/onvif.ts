import { InputError } from '../../support/errors.ts';
import { passesStop } from '../../schedule/pan.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import { element, escapeXml } from '../encode/xml.ts';
import type { InstalledDevice } from '../installation/installation.ts';
import { requireProof } from '../installation/proved.ts';
import { blankCameraList } from './camera-list.ts';
import { absoluteMove, positionsOf, presetTour, rounded, staysOf, TOKENS, type Positions } from './onvif-requests.ts';
import type { Travel } from './spaces.ts';
import { stepListOf, type Motor, type StepList } from './step-list.ts';

const STEP_NOTES = [
  '"searchlight run" runs these steps from the schedule and a camera list. This file is for any other controller.',
  'Run the steps in order, from one controller. Send every move of a step, and wait until the positions read back show ' +
    'each of those devices at rest at its target. Watch the others too. If one is out of place, stop: the floor is not cleared.',
  'Step 0 aims the devices. Keep every beam on, the fixed ones too, from then to the end.',
  'These moves detect nobody. Alarms come from the cameras or the recorder.',
  `Replace ${TOKENS.profile} with each device's media profile token.`,
];
const TOUR_NOTES = [
  'These preset tours do NOT carry the guarantee. Nothing starts them together or keeps them in step. Use the step list.',
  'Tours are optional in ONVIF, and outside Profiles S and T. A device needs a MaximumNumberOfPresetTours above 0, and ' +
    'GetPresetTourOptions must offer spots by position in its space, and stay times from its shortestStay to its ' +
    'longestStay, in seconds. It must hold as many spots as its tour has.',
  'Tours in degrees need SpeedSpaceDegrees too. Tours in the generic space state no speed, so they keep no time.',
  `Replace ${TOKENS.profile} with each device's media profile token, and ${TOKENS.tour} with one from CreatePresetTour.`,
];
const NO_MOTORS = 'No device of this plan turns, so there is nothing to send.';

/** By device. Those that are named get their requests in the generic space. */
export type GenericTravels = ReadonlyMap<string, Travel>;

/** The camera list to fill in, the step list, and the preset tours. A plan in which nothing turns needs none. */
export function onvifFiles(schedule: Schedule): Record<string, string> {
  const stepList = exportedSteps(schedule);
  if (stepList.motors.length === 0) return {};
  const { devices, steps, tours } = sectionsOf(schedule, stepList);
  return {
    'cameras.csv': blankCameraList(stepList.motors),
    'steps.xml': documentOf(devices, steps),
    'tours-no-guarantee.xml': documentOf(devices, tours),
  };
}

/** The steps and the tours in one file. */
export function onvifXml(schedule: Schedule, generic?: GenericTravels): string {
  const { devices, steps, tours } = sectionsOf(schedule, exportedSteps(schedule), generic);
  return documentOf(devices, steps, tours);
}

function exportedSteps(schedule: Schedule): StepList {
  requireProof(schedule);
  const stepList = stepListOf(schedule, 'nothing was exported');
  const { panLimit } = stepList.installation.model;
  const blocked = stepList.motors.find(({ device }) => panLimit !== null && passesStop(device.pan, panLimit));
  if (!blocked) return stepList;
  const { id, pan } = blocked.device;
  throw new InputError(
    `${id} would pan from ${pan.least.toFixed(1)}° to ${pan.greatest.toFixed(1)}°, into its ` +
      'stop: set its zero bearing nearer the middle of its span, or plan with a smaller pan limit.',
  );
}

function sectionsOf(
  schedule: Schedule,
  { installation, motors, steps, repeatFrom }: StepList,
  generic: GenericTravels = new Map(),
): Record<'devices' | 'steps' | 'tours', string> {
  const driven = new Map(
    motors.map((motor) => [motor.device, { motor, positions: positionsOf(motor, generic.get(motor.device.id)) }]),
  );
  const devices = installation.devices
    .filter(({ idle }) => !idle)
    .map((device) => deviceElement(device, driven.get(device)));
  const moves = steps.map((): string[] => []);
  const tours: string[] = [];
  for (const [{ id, steps: legs }, { motor, positions }] of driven) {
    [0, ...legs.map(({ step }) => step)].forEach((step, stop) => {
      moves[step].push(element('move', { device: id }, absoluteMove(positions.elements[stop])));
    });
    const stays = staysOf(motor, schedule);
    const needs = { spots: stays.length, shortestStay: Math.min(...stays), longestStay: Math.max(...stays) };
    tours.push(element('tour', { device: id, ...needs }, presetTour(motor, positions, schedule)));
  }
  const notes = (sentences: string[]): string[] => texts('note', motors.length > 0 ? sentences : [NO_MOTORS]);
  return {
    devices: list('devices', {}, [...texts('warning', installation.cautions), ...devices]),
    steps: list('steps', { repeatFrom }, [
      ...notes(STEP_NOTES),
      ...texts('assumption', installation.assumptions),
      ...moves.flatMap((own, number) => (own.length > 0 ? list('step', { number }, own) : [])),
    ]),
    tours: list('tours', { guaranteed: 'false' }, [...notes(TOUR_NOTES), ...tours]),
  };
}

function deviceElement(device: InstalledDevice, driven?: { motor: Motor; positions: Positions }): string {
  const { id, kind, place, height, zeroBearing, sense, landmark } = device;
  if (kind === 'contact') return element('device', { id, kind, place });
  const still = { id, kind, place, height, zeroBearing: rounded(zeroBearing), landmark: landmark.words };
  if (!driven) return element('device', still);
  const { space, needsEndlessPan } = driven.positions;
  return element('device', {
    ...still,
    sense,
    tilt: driven.motor.tilt,
    needsEndlessPan: String(needsEndlessPan),
    space,
  });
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
