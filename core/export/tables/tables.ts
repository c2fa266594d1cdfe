import { lengthOf, middleOf } from '../../geometry/segments.ts';
import type { BillLine } from '../installation/bill.ts';
import type { Building } from '../installation/building.ts';
import { LONGEST_RUN } from '../installation/cables.ts';
import { DOOR_WORDS, mountText } from '../installation/device-words.ts';
import type { Installation, InstalledDevice } from '../installation/installation.ts';
import type { InstalledDoor } from '../installation/installed-site.ts';

export const TABLE_NAMES = ['timelines', 'devices', 'materials', 'doors'] as const;
export type TableName = (typeof TABLE_NAMES)[number];

/** Null is left blank. */
export type TableValue = string | number | null;

export interface Column {
  /** For programs. */
  key: string;
  /** For people. */
  heading: string;
  /** How many to show. A column of text has none. */
  decimals?: number;
}

export interface Table {
  title: string;
  columns: Column[];
  rows: TableValue[][];
}

type Source<Row> = Column & { read(row: Row): TableValue };
type Moment = InstalledDevice['timeline'][number] & { device: InstalledDevice };

export const BEARING_DECIMALS = 2;

const LENS_COLUMNS: Source<InstalledDevice>[] = [
  rounded('zero_bearing_deg', 'Zero bearing (°)', BEARING_DECIMALS, ({ zeroBearing }) => zeroBearing),
  text('sense', 'Sense', ({ sense }) => sense),
  rounded('pan_from_deg', 'Pan from (°)', 2, ({ pan }) => pan.least),
  rounded('pan_to_deg', 'Pan to (°)', 2, ({ pan }) => pan.greatest),
  rounded('pan_span_deg', 'Pan span (°)', 2, ({ pan }) => pan.span),
  rounded('longest_throw_m', 'Longest throw (m)', 2, ({ longestThrow }) => longestThrow),
  text('zero_landmark', 'Zero points at', ({ landmark }) => landmark.words),
  rounded('near_m', 'Blind up to (m)', 2, ({ near }) => near),
  rounded('tilt_deg', 'Tilt down (°)', 1, ({ tilt }) => tilt),
  rounded('zoom_deg', 'Zoom, across (°)', 1, ({ width }) => width),
  ...[0, 1].flatMap((rank): Source<InstalledDevice>[] => [
    text(`wall_${rank + 1}`, `Wall ${rank + 1}`, ({ fromWalls }) => fromWalls.at(rank)?.wall ?? null),
    rounded(
      `wall_${rank + 1}_m`,
      `From wall ${rank + 1} (m)`,
      3,
      ({ fromWalls }) => fromWalls.at(rank)?.metres ?? null,
    ),
  ]),
];

const DEVICE_COLUMNS: Source<InstalledDevice>[] = [
  text('device', 'Device', ({ id }) => id),
  text('kind', 'Kind', ({ kind, idle }) => (idle ? 'unused' : kind)),
  text('room', 'Room', ({ room }) => room),
  text('place', 'Place', ({ place }) => place),
  rounded('x_m', 'x (m)', 3, ({ at }) => at[0]),
  rounded('y_m', 'y (m)', 3, ({ at }) => at[1]),
  rounded('x_drawing', 'x (drawing)', 3, ({ drawnAt }) => drawnAt[0]),
  rounded('y_drawing', 'y (drawing)', 3, ({ drawnAt }) => drawnAt[1]),
  rounded('height_m', 'Height (m)', 3, ({ height }) => height),
  ...LENS_COLUMNS.map(ofLens),
  text('model', 'Model', ({ model }) => model),
  text('existing', 'Existing', ({ existing }) => (existing ? 'yes' : 'no')),
  exact('price', 'Price', 2, ({ price }) => price),
  rounded('cable_m', 'Cable (m)', 0, ({ cable }) => cable?.length ?? null),
  text('cable_too_long', `Over ${LONGEST_RUN} m`, ({ cable }) => cable && (cable.length > LONGEST_RUN ? 'yes' : 'no')),
];

/** At full precision, so that the table is the very schedule that was proved. */
const TIMELINE_COLUMNS: Source<Moment>[] = [
  text('device', 'Device', ({ device }) => device.id),
  exact('time_s', 'Time (s)', 3, ({ t }) => t),
  exact('angle_deg', 'Plan angle (°)', 2, ({ angle }) => angle),
  exact('on', 'Beam on', 0, ({ on }) => Number(on)),
  exact('pan_deg', 'Pan (°)', 2, ({ pan }) => pan),
  text('kind', 'Kind', ({ device }) => device.kind),
  exact('x_m', 'x (m)', 3, ({ device }) => device.at[0]),
  exact('y_m', 'y (m)', 3, ({ device }) => device.at[1]),
];

const DOOR_COLUMNS: Source<InstalledDoor>[] = [
  text('door', 'Door', ({ tag }) => tag),
  text('rooms', 'Between', ({ rooms }) => rooms.join(' and ')),
  text('state', 'State', ({ state }) => DOOR_WORDS[state].state),
  text('contact', 'Contact', ({ contact }) => contact),
  rounded('width_m', 'Width (m)', 2, ({ span }) => lengthOf(span)),
  rounded('x_m', 'x (m)', 3, ({ span }) => middleOf(span)[0]),
  rounded('y_m', 'y (m)', 3, ({ span }) => middleOf(span)[1]),
];

/** In a building of several storeys, each row of devices, timelines and doors ends with its storey. */
export function tableOf(name: TableName, building: Building): Table {
  if (name === 'materials') return materialTable(building);
  const tables = building.storeys.map(({ installation }) => STOREY_TABLES[name](installation));
  if (!building.hasStoreys) return tables[0];
  return {
    title: tables[0].title,
    columns: [...tables[0].columns, { key: 'storey', heading: 'Storey' }],
    rows: tables.flatMap(({ rows }, index) => rows.map((row) => [...row, building.storeys[index].name])),
  };
}

export const STOREY_TABLES: Record<Exclude<TableName, 'materials'>, (installation: Installation) => Table> = {
  timelines: ({ devices }) => timelineTable(devices),
  devices: ({ devices, units }) =>
    filled(
      'Devices',
      [...DEVICE_COLUMNS, text('mount', 'Mount', (device: InstalledDevice) => mountText(device, units))],
      devices,
    ),
  doors: ({ doors }) => filled('Doors', DOOR_COLUMNS, doors),
};

/** A contact has no angles, and so no rows. */
export function timelineTable(devices: readonly InstalledDevice[]): Table {
  const moments = devices
    .filter(({ kind }) => kind !== 'contact')
    .flatMap((device) => device.timeline.map((frame) => ({ ...frame, device })));
  return filled('Timelines', TIMELINE_COLUMNS, moments);
}

function materialTable({ bill, totalPrice, details }: Building): Table {
  const currency = details.currency?.trim();
  const hasExtras = bill.some(({ per }) => per);
  const columns: Source<Omit<BillLine, 'quantity'> & { quantity: number | null }>[] = [
    text('item', 'Item', ({ item }) => item),
    rounded('quantity', 'Quantity', 0, ({ quantity }) => quantity),
    exact('unit_price', 'Unit price', 2, ({ unitPrice }) => unitPrice),
    rounded('price', 'Price', 2, ({ price }) => price),
  ];
  if (currency) columns.push(text('currency', 'Currency', () => currency));
  if (hasExtras) columns.push(text('per', 'Counted by', ({ per }) => per ?? null));
  // Devices, hours and metres make no sum.
  const quantity = hasExtras ? null : bill.reduce((sum, line) => sum + line.quantity, 0);
  return filled('Materials', columns, [...bill, { item: 'Total', quantity, unitPrice: null, price: totalPrice }]);
}

/** Leaves the column blank for a contact, which has no lens. */
function ofLens({ read, ...column }: Source<InstalledDevice>): Source<InstalledDevice> {
  return { ...column, read: (device) => (device.kind === 'contact' ? null : read(device)) };
}

function filled<Row>(title: string, columns: Source<Row>[], rows: readonly Row[]): Table {
  return { title, columns, rows: rows.map((row) => columns.map(({ read }) => read(row))) };
}

function text<Row>(key: string, heading: string, read: (row: Row) => string | null): Source<Row> {
  return { key, heading, read };
}

function exact<Row>(key: string, heading: string, decimals: number, read: (row: Row) => number | null): Source<Row> {
  return { key, heading, decimals, read };
}

function rounded<Row>(key: string, heading: string, decimals: number, read: (row: Row) => number | null): Source<Row> {
  return exact(key, heading, decimals, (row) => {
    const value = read(row);
    return value === null ? null : Number(value.toFixed(decimals));
  });
}
