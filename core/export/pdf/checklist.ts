import { legTime } from '../../schedule/timing/course.ts';
import type { Installation, InstalledDevice } from '../installation/installation.ts';
import { brief, fixed, panText } from './page/figures.ts';
import { SMALL, type Flow } from './page/flow.ts';
import { table, type Column } from './page/table.ts';

const SETTINGS = [
  'Park action, or return to home when idle.',
  'Auto-tracking, and any alarm or event rule that moves the camera.',
  "The camera's own guard tours, patrols and scans.",
  'Image freeze while moving between presets.',
  'Auto-flip, E-Flip and reversed pan: they change the sense or the path of a turn.',
  'Speed that varies with zoom. Fix the zoom as well, since it sets the width of the beam.',
  'Privacy masks over any part of the swept area.',
  'Detection that pauses while the camera moves, or works only at its home position.',
  'Control by operators or other software during a sweep.',
];

const RECORD: Column[] = [
  { title: 'Device' },
  ...['Mounted', 'Aimed', 'Sense'].map((title): Column => ({ title, blank: 'tick box' })),
  { title: 'Timed turn' },
  { title: 'At most (s)', align: 'right' },
  { title: 'Took (s)', blank: 34 },
  { title: 'Throw (m)', align: 'right' },
  { title: 'Detects', blank: 'tick box' },
  { title: 'Initials', blank: 34 },
];

export function checklistPages(flow: Flow, installation: Installation): void {
  const devices = installation.devices.filter(({ idle }) => !idle);
  const steps = {
    'Before mounting': surveyChecks(installation),
    'Switch off in every camera': SETTINGS,
    'For each device, noted in the record below': deviceChecks(installation),
    'The controller': controllerChecks(installation),
    'Walk test, by day and again by night': walkTest(devices),
  };
  flow.newPage();
  flow.section('Commissioning checklist');
  for (const [heading, items] of Object.entries(steps)) {
    flow.heading(heading);
    flow.list(items, 'tick box');
  }
  flow.reserve(100);
  flow.heading('Record');
  table(
    flow,
    RECORD,
    devices.map((device) => [
      device.id,
      '',
      '',
      '',
      ...timedTurn(device, installation),
      '',
      fixed(device.longestThrow, 1),
    ]),
  );
  flow.reserve(110);
  flow.heading('Acceptance');
  flow.paragraph('Every box above is ticked, and no walk went undetected.', SMALL);
  const blanks = ['Name', 'Signature', 'Date'].map((title) => ({ title, blank: 100 }));
  table(flow, [{ title: 'Role' }, ...blanks], [['Installer'], ['Client']]);
}

function surveyChecks({ doubts, warnings }: Installation): string[] {
  return [
    'Walk the floor with the plan. Every wall, door and column is as drawn, and no space that could hold a person is ' +
      'missing. Tape one long wall against the scale bar.',
    ...(doubts.length > 0 ? ['Settle each open doubt listed with the verdict. If the floor differs, plan again.'] : []),
    ...(warnings.length > 0 ? ['Deal with each warning listed with the verdict.'] : []),
    'No furniture, stock or door leaf can hide a person from a beam.',
    'Every entrance, window and secured door is locked or alarmed.',
  ];
}

function deviceChecks({ tolerances: { pointing } }: Installation): string[] {
  const within = pointing > 0 ? `, within ${brief(pointing)}°` : '';
  return [
    'Mounted: at the place and height on its card, with the pan axis upright and any pan stop outside its span. If it ' +
      'cannot go there, plan again with its real position.',
    `Aimed: at pan 0 the beam is on the card's landmark${within}. A fixed beam is aimed as its card says.`,
    "Sense: sent from pan 0 to a positive pan, a sweeper turns the way of the arrow on its card's close-up.",
    'Timed turn: from the command until the beam is steady. If it takes longer than stated, do not run by the clock.',
  ];
}

function controllerChecks({ tolerances: { timing }, patrol }: Installation): string[] {
  return [
    'Run by steps: it sends every move of a step, and goes on only when each of those devices confirms its position.',
    timing > 0
      ? `Run by the clock: all devices start together, and none is ever more than ${brief(timing)} s early or late.`
      : 'Do not run this plan by the clock: it allows for no timing error. Plan with a margin if you must.',
    'Unplug one device and start a sweep: the controller reports a fault, and does not report the floor clear.',
    ...(patrol ? ['The patrol starts again as soon as it ends.'] : []),
  ];
}

function walkTest(devices: InstalledDevice[]): string[] {
  return [
    'Detects: stand still in its span, as far off as its throw, and then right under the device. The turning ' +
      'beam detects you each time, standing and crouching.',
    ...(devices.some(({ kind }) => kind === 'fixed')
      ? [
          'Cross each fixed beam at both ends and in the middle, walking, running and crawling. Each crossing is detected.',
        ]
      : []),
    'Hide in each room in turn, in its deepest recess and behind each column, and run a whole sweep. You are detected.',
    'Keep ahead of a beam, and try to slip through a doorway into a room that has been swept. You are detected.',
    'Run a sweep of the empty floor. It ends with no alarm and no fault.',
  ];
}

/** Its longest leg, and the time that the device model takes for it. */
function timedTurn({ steps }: InstalledDevice, { model }: Installation): [turn: string, seconds: string] {
  const [longest] = steps.toSorted((a, b) => Math.abs(b.to - b.from) - Math.abs(a.to - a.from));
  if (steps.length === 0) return ['does not turn', ''];
  const { from, to } = longest;
  return [`${panText(from)} to ${panText(to)}`, fixed(legTime(Math.abs(to - from), model), 2)];
}
