import type { BillLine, Installation, InstalledDevice } from '../installation/installation.ts';

export const TABLE_NAMES = ['timelines', 'devices', 'materials'] as const;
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
  rounded('zero_bearing_deg', 'Zero bearing (°)', BEARING_DECIMALS, ({ zeroBearing }) => zeroBearing),
  text('sense', 'Sense', ({ sense }) => sense),
  rounded('pan_from_deg', 'Pan from (°)', 2, ({ pan }) => pan.least),
  rounded('pan_to_deg', 'Pan to (°)', 2, ({ pan }) => pan.greatest),
  rounded('pan_span_deg', 'Pan span (°)', 2, ({ pan }) => pan.span),
  rounded('longest_throw_m', 'Longest throw (m)', 2, ({ longestThrow }) => longestThrow),
  text('zero_landmark', 'Zero points at', ({ landmark }) => landmark.words),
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

const MATERIAL_COLUMNS: Source<BillLine>[] = [
  text('item', 'Item', ({ item }) => item),
  rounded('quantity', 'Quantity', 0, ({ quantity }) => quantity),
  rounded('unit_price', 'Unit price', 2, ({ unitPrice }) => unitPrice),
  rounded('price', 'Price', 2, ({ price }) => price),
];

export function tableOf(name: TableName, { devices, bill, totalPrice }: Installation): Table {
  if (name === 'timelines') return timelineTable(devices);
  if (name === 'devices') return filled('Devices', DEVICE_COLUMNS, devices);
  const quantity = bill.reduce((sum, line) => sum + line.quantity, 0);
  const total = { item: 'Total', quantity, unitPrice: null, price: totalPrice };
  return filled('Materials', MATERIAL_COLUMNS, [...bill, total]);
}

export function timelineTable(devices: readonly InstalledDevice[]): Table {
  const moments = devices.flatMap((device) => device.timeline.map((frame) => ({ ...frame, device })));
  return filled('Timelines', TIMELINE_COLUMNS, moments);
}

function filled<Row>(title: string, columns: Source<Row>[], rows: readonly Row[]): Table {
  return { title, columns, rows: rows.map((row) => columns.map(({ read }) => read(row))) };
}

function text<Row>(key: string, heading: string, read: (row: Row) => string): Source<Row> {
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
