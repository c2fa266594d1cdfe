import { tapeLength } from '../../support/lengths.ts';
import { gathered } from '../installation/briefing.ts';
import type { Building } from '../installation/building.ts';
import { brief, fixed, panText } from '../installation/figures.ts';
import type { Installation, InstalledDevice } from '../installation/installation.ts';
import { has } from '../installation/installed-site.ts';
import { turnsOf } from '../installation/warnings.ts';
import { SMALL, type Flow } from './page/flow.ts';
import { table, type Column } from './page/table.ts';

/** A sentence, or false where it does not apply. */
type Check = string | false;

const SWEEPER_SETTINGS = [
  'Park action, or return to home when idle.',
  'Auto-tracking, and any alarm or event rule that moves the camera.',
  "The camera's own guard tours, patrols and scans.",
  'Image freeze while moving between presets.',
  'Auto-flip, E-Flip and reversed pan: they change the sense or the path of a turn.',
  'Speed that varies with zoom. Fix the zoom as well, since it sets the width of the beam.',
  'Detection that pauses while the camera moves, or works only at its home position.',
  'Control by operators or other software during a sweep.',
];

const TOPICS: Record<string, (installation: Installation) => Check[]> = {
  'Before mounting': surveyChecks,
  'Switch off in every camera': settings,
  'For each device, noted in the record below': deviceChecks,
  'The controller': controllerChecks,
  'Walk test, by day and again by night': walkTest,
};

const tick = (title: string): Column => ({ title, blank: 'tick box' });
const TURN_COLUMNS: Column[] = [
  tick('Sense'),
  { title: 'Timed turn' },
  { title: 'At most (s)', align: 'right' },
  { title: 'Took (s)', blank: 34 },
];

export function checklistPages(flow: Flow, building: Building): void {
  flow.newPage();
  flow.section('Commissioning checklist');
  for (const [heading, checksOf] of Object.entries(TOPICS)) {
    const items = gathered(building, ({ installation }) => checksOf(installation).filter((check) => check !== false));
    if (items.length === 0) continue;
    flow.heading(heading);
    flow.list(items, 'tick box');
  }
  for (const { name, installation } of building.storeys) {
    flow.reserve(100);
    flow.heading(building.hasStoreys ? `Record: ${name}` : 'Record');
    record(flow, installation);
  }
  flow.reserve(110);
  flow.heading('Acceptance');
  flow.paragraph('Every box above is ticked, and no walk went undetected.', SMALL);
  const blanks = ['Name', 'Signature', 'Date'].map((title) => ({ title, blank: 100 }));
  table(flow, [{ title: 'Role' }, ...blanks], [['Installer'], ['Client']]);
}

function record(flow: Flow, installation: Installation): void {
  const turns = has(installation, 'sweep');
  const columns: Column[] = [
    { title: 'Device' },
    ...['Mounted', 'Aimed'].map(tick),
    ...(turns ? TURN_COLUMNS : []),
    { title: 'Out to', align: 'right' },
    tick('Detects'),
    { title: 'Initials', blank: 34 },
  ];
  const rows = installation.devices
    .filter(({ idle }) => !idle)
    .map((device) => [
      device.id,
      '',
      '',
      ...(turns ? ['', ...timedTurn(device, installation), ''] : []),
      device.kind === 'contact' ? 'its door' : tapeLength(device.longestThrow, installation.units, 1),
    ]);
  table(flow, columns, rows);
}

function surveyChecks({ doubts, cautions, doors }: Installation): Check[] {
  return [
    'Walk the floor with the plan. Every wall, door and column is as drawn, and no space that could hold a person is ' +
      'missing. Tape one long wall against the scale bar.',
    doubts.length > 0 &&
      'Settle each open doubt listed with the verdict. If the floor differs, stop and tell the designer.',
    cautions.length > 0 && 'Deal with each warning listed with the verdict.',
    'No furniture, stock or door leaf can hide a person from a device.',
    'Every entrance, window and secured door is locked or alarmed.',
    doors.length > 0 && 'Every door is as the door schedule says.',
    'All stairs and lifts are locked off, alarmed, or listed in the assumptions as watched.',
  ];
}

function settings(installation: Installation): Check[] {
  return [
    ...(has(installation, 'sweep') ? SWEEPER_SETTINGS : []),
    'Privacy masks, and zones without detection, over any part of what its card shades.',
    has(installation, 'view') &&
      "Cropping and lens correction that make a still camera's picture narrower than its card says.",
  ];
}

function deviceChecks(installation: Installation): Check[] {
  const turns = has(installation, 'sweep');
  return [
    'Mounted: with its lens at the measures and the height on its card. If it cannot go there, stop and tell the designer.',
    turns && "Mounted: a sweeper's pan axis is upright, and any pan stop is outside its span.",
    "Aimed: the middle of the picture or beam is straight above or below the card's mark, with the card's tilt and zoom.",
    has(installation, 'contact') &&
      'Mounted: a contact is on the side of the frame where its door opens. It needs no aim.',
    turns && "Sense: sent from pan 0 to a positive pan, a sweeper turns the way of the arrow on its card's close-up.",
    turns &&
      'Timed turn: in one movement, from the command until the beam is steady. If it takes longer than stated, do not ' +
        'run by the clock.',
  ];
}

function controllerChecks(installation: Installation): Check[] {
  const { tolerances, patrol } = installation;
  if (!has(installation, 'sweep')) return [];
  return [
    'Fill in onvif/cameras.csv, and check every camera: searchlight run schedule.json --cameras onvif/cameras.csv --check',
    'Run by steps, with the same command less --check: it goes on only when each device confirms its position.',
    tolerances.timing > 0
      ? `Run by the clock: all devices start together, and none is ever more than ${brief(tolerances.timing)} s early or late.`
      : 'Do not run this plan by the clock: it allows for no timing error.',
    'Unplug one camera and start a sweep: the controller reports a fault, and does not report the sweep as run.',
    'The controller detects nobody. Alarms from the cameras or the recorder reach whoever must act on them.',
    patrol !== null && 'The patrol starts again as soon as it ends.',
  ];
}

function walkTest(installation: Installation): Check[] {
  const turns = has(installation, 'sweep');
  const any = (rule: string): boolean => installation.zones.some((zone) => zone.rule === rule);
  return [
    'Detects: stand in what its card shades, as near and then as far as the card says. You are detected each time, ' +
      'standing and crouching.',
    has(installation, 'view') &&
      "Walk along both edges of each still sensor's shaded field. You are detected all the way.",
    has(installation, 'fixed') &&
      'Cross each fixed beam at both ends and in the middle, walking, running and crawling. Each crossing is detected.',
    has(installation, 'contact') && "Open each door that has a contact by a hand's width. Each opening is detected.",
    `Hide in each room in turn, in its deepest recess and behind each column${turns ? ', and run a whole sweep' : ''}. ` +
      'You are detected.',
    turns &&
      'Keep ahead of a beam, and try to slip through a doorway into a room that has been swept. You are detected.',
    any('left out') && 'Come out of each room that is left out. You are detected at once.',
    any('way in') && 'Come in by each of the watched stairs and lifts. You are detected at once.',
    any('private') && 'With its door open, no picture shows the inside of a private room.',
    turns
      ? 'Run a sweep of the empty floor. It ends with no alarm and no fault.'
      : 'Arm the empty floor. No alarm is raised.',
  ];
}

/** Its longest turn from rest to rest. The test allows no more than the timeline does, nor than the model needs. */
function timedTurn(device: InstalledDevice, { model }: Installation): [turn: string, seconds: string] {
  const longest = turnsOf(device, model)
    .sort((a, b) => Math.abs(b.to - b.from) - Math.abs(a.to - a.from))
    .at(0);
  if (!longest) return ['does not turn', ''];
  const { from, to, allowed, needed } = longest;
  return [`${panText(from)} to ${panText(to)}`, fixed(Math.floor(100 * Math.min(allowed, needed) + 1e-6) / 100, 2)];
}
