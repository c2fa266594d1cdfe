import { lengthOf } from '../../geometry/segments.ts';
import { tapeLength, type LengthUnits } from '../../support/lengths.ts';
import { LONGEST_RUN, TRAY_HEIGHT } from '../installation/cables.ts';
import { DOOR_WORDS, measuresOf, tiltText } from '../installation/device-words.ts';
import { bearingText, brief, cableText } from '../installation/figures.ts';
import type { Installation, InstalledDevice } from '../installation/installation.ts';
import { isAllRound, isNew } from '../installation/installed-device.ts';
import { SMALL, type Flow } from './page/flow.ts';
import { table, type Column } from './page/table.ts';
import type { StoreyLayout } from './storey-layout.ts';

const words = (...titles: string[]): Column[] => titles.map((title) => ({ title }));
const figures = (...titles: string[]): Column[] => titles.map((title) => ({ title, align: 'right' }));

/** The schedules of one storey: its devices, its doors and its cables. */
export function schedulePages(flow: Flow, layout: StoreyLayout): void {
  const { installation } = layout.storey;
  flow.newPage();
  deviceSchedule(flow, layout);
  if (installation.doors.length > 0) doorSchedule(flow, installation);
  cableSchedule(flow, installation);
}

function deviceSchedule(flow: Flow, { scene: { devices, units }, sheetNames }: StoreyLayout): void {
  flow.section('Device schedule');
  flow.paragraph(
    "Measure to the middle of the lens, square to each wall's finished face. North is up the plan, and may not be " +
      "compass north. The bearing, clockwise from north, is where a still device looks and where a sweeper's pan 0 points.",
    SMALL,
  );
  const isTiled = sheetNames.size > 0;
  const columns = [
    ...words('Device', ...(isTiled ? ['Sheet'] : []), 'Model', 'Place', 'Lens'),
    ...figures('Height', 'Bearing', 'Tilt', 'Zoom'),
  ];
  const rows = devices.map((device) => [
    device.id,
    ...(isTiled ? [sheetNames.get(device) ?? ''] : []),
    `${device.model}${device.existing ? ', existing' : ''}`,
    device.place,
    ...mountCells(device, units),
  ]);
  table(flow, columns, rows);
}

function mountCells(device: InstalledDevice, units: LengthUnits): string[] {
  const { kind, idle, height, zeroBearing, width } = device;
  if (kind === 'contact') return [];
  const mount = [measuresOf(device, units).join('\n'), tapeLength(height, units)];
  if (idle) return [...mount, 'unused'];
  if (isAllRound(device)) return [...mount, 'all round', tiltText(device)];
  return [...mount, bearingText(zeroBearing), tiltText(device), width > 0 ? `${brief(width)}°` : ''];
}

function doorSchedule(flow: Flow, { doors, units }: Installation): void {
  flow.section('Door schedule');
  flow.paragraph(
    "The tags are those on this report's plan, not the architect's. Each door must be as stated here.",
    SMALL,
  );
  table(
    flow,
    [...words('Door', 'Between', 'Width', 'State', 'Contact', 'To do'), { title: 'Done', blank: 'tick box' }],
    doors.map(({ tag, rooms, span, state, contact }) => [
      tag,
      [...rooms, ...(state === 'entrance' ? ['outside'] : [])].join(' and '),
      tapeLength(lengthOf(span), units),
      DOOR_WORDS[state].state,
      contact ?? '',
      DOOR_WORDS[state].duty,
    ]),
  );
}

function cableSchedule(flow: Flow, { devices, equipmentRoom, cableAllowance, units }: Installation): void {
  if (!equipmentRoom) return;
  const cabled = devices.filter(isNew);
  const total = cabled.reduce((sum, { cable }) => sum + (cable?.length ?? 0), 0);
  flow.section('Cable schedule');
  flow.paragraph(
    `Each run starts at the mark "Equipment" (${equipmentRoom.room}), and takes the shortest way that can be walked, at ` +
      `${tapeLength(TRAY_HEIGHT, units, 1)} above the floor. The drops go down to the floor there, and to the device. ` +
      `The length adds ${brief(100 * cableAllowance)}% to both. In all: ${cableText(total, units)}.`,
    SMALL,
  );
  table(
    flow,
    [...words('Device', 'Room'), ...figures('Route', 'Drops', 'Length'), ...words('Note')],
    cabled.map(({ id, room, cable }) => {
      if (!cable) return [id, room, '', '', '', 'No way on foot: measure on site'];
      const { route, drops, length } = cable;
      const note = length > LONGEST_RUN ? `OVER ${cableText(LONGEST_RUN, units)}: too long for Ethernet` : '';
      return [id, room, tapeLength(route, units, 1), tapeLength(drops, units, 1), cableText(length, units), note];
    }),
  );
}
