import {
  costOf,
  distance,
  isAlwaysWatched,
  isAsBuilt,
  roomRulesOf,
  suggestedRule,
  termsOf,
  type PlanOptions,
  type RoomRule,
  formatPoint,
  installationOf,
  isIdle,
  totalArea,
  type Device,
  type GivenDevice,
  type Floor,
  type LowerBound,
  type Polygon,
  type Schedule,
  type verify,
} from '../core/index.ts';
import { formatMend, formatUnit } from './values.ts';

const LABEL_WIDTH = 12;
const KIND_TAILS: Record<Device['kind'], string> = {
  sweep: '',
  fixed: ', a fixed beam',
  view: ', a still view',
  contact: ', a contact',
};

export function describeArea(parts: Polygon[]): string {
  const holes = parts.reduce((sum, rings) => sum + rings.length - 1, 0);
  return row('Area', `${totalArea(parts).toFixed(1)} m², ${count(parts.length, 'part')}, ${count(holes, 'hole')}`);
}

export function describeUnit({ metresPerUnit, unitReason }: Floor): string {
  return row('Unit', `${formatUnit(metresPerUnit)} (${unitReason})`);
}

export function describeLayers({ layers }: Floor): string[] {
  const used = layers.filter(({ roles }) => roles.length > 0);
  const ignored = layers.filter(({ roles }) => roles.length === 0).map(({ name }) => name);
  return [
    ...rows(
      'Layers',
      used.map(({ name, roles, reason }) => `${name}: ${roles.join(', ')} (${reason})`),
    ),
    ...(ignored.length > 0 ? [row('Ignored', ignored.join(', '))] : []),
  ];
}

export function describeDoors({ doors }: Floor, shut = 0): string {
  const entrances = doors.filter(({ entrance }) => entrance).length;
  const secured = doors.filter(({ entrance, secured }) => secured && !entrance).length;
  const inside = `${doors.length - entrances - secured - shut} open${shut > 0 ? `, ${shut} shut` : ''}${secured > 0 ? ` and ${secured} secured` : ''} inside`;
  return row('Doors', `${inside}, ${count(entrances, 'entrance')} taken as secured`);
}

export function describeUnmountable({ unmountable }: Floor): string[] {
  const metres = new Map<string, number>();
  for (const { span, reason } of unmountable) metres.set(reason, (metres.get(reason) ?? 0) + distance(...span));
  const kinds = [...metres].map(([reason, length]) => `${length.toFixed(1)} m ${reason}`);
  return kinds.length > 0 ? [row('No mounts', kinds.join(', '))] : [];
}

/** Nothing for a sheet with one plan. */
export function describePlans({ plans }: Floor): string[] {
  const lines = plans.map(
    ({ label, area, region }) =>
      `${label === null ? '' : `"${label}", `}${area.toFixed(0)} m²: ${formatMend({ region })}`,
  );
  return plans.length > 1 ? rows('Plans', lines) : [];
}

/** Numbered as in the floor's SVG. */
export function describeDoubts({ doubts }: Floor): string[] {
  return rows(
    'Doubts',
    doubts.flatMap(({ message, mend }, index) => {
      const number = `${index + 1}. `;
      return [number + message, ...(mend ? [`${' '.repeat(number.length)}To change that: ${formatMend(mend)}`] : [])];
    }),
  );
}

export function describeSchedule(schedule: Schedule, verdict: ReturnType<typeof verify>, bound?: LowerBound): string[] {
  const { devices, duration, strategy, timing, intruderRadius, patrol } = schedule;
  const terms = `proved for an intruder of radius ${intruderRadius} m, ${termsOf(schedule)}`;
  const outcome = verdict.cleared ? `cleared, ${terms}` : 'NOT CLEARED';
  const sweepTime = `${(patrol?.turnsAt ?? duration).toFixed(1)} s (strategy ${strategy}, timing ${timing})`;
  const cost = schedule.version === 1 ? null : costOf(schedule);
  return [
    row('Devices', `${devices.length} (${describeKinds(devices)})${bound ? `; ${describeBound(bound)}` : ''}`),
    ...(cost === null ? [] : [row('Cost', `${Number(cost.toFixed(2))} for the devices to buy`)]),
    row(
      'Sweep time',
      verdict.cleared && isAlwaysWatched(schedule) ? `none: watched at all times (strategy ${strategy})` : sweepTime,
    ),
    row('Verdict', outcome),
    ...(verdict.cleared ? describeHardware(schedule) : []),
    ...rows(
      'Problems',
      verdict.problems.map(({ message }) => message),
    ),
  ];
}

function describeKinds(devices: readonly Device[]): string {
  const countOf = (wanted: Device['kind']): number => devices.filter(({ kind }) => kind === wanted).length;
  const words: Record<Device['kind'], string | null> = {
    sweep: `${countOf('sweep')} sweeping`,
    fixed: `${countOf('fixed')} fixed`,
    view: countOf('view') > 0 ? count(countOf('view'), 'still view') : null,
    contact: countOf('contact') > 0 ? count(countOf('contact'), 'contact') : null,
  };
  return Object.values(words).filter(Boolean).join(', ');
}

/** The rules that the plan keeps, and those that a room's name suggests but the plan does not keep. */
export function describeRooms(floor: Floor, options: PlanOptions): string[] {
  if (!isAsBuilt(options)) return [];
  const rules = roomRulesOf(floor, options);
  const listed = (label: string, holds: (rule: RoomRule, suggested: RoomRule) => boolean, tail = ''): string[] => {
    const rooms = [...floor.rooms.keys()].filter((room) => holds(rules[room], suggestedRule(floor.rooms[room])));
    const names = rooms.map((room) => floor.rooms[room].name ?? `Unnamed room ${room + 1}`);
    return names.length > 0 ? [row(label, names.join(', ') + tail)] : [];
  };
  return [
    ...listed('Private', (rule) => rule === 'private'),
    ...listed('Ways in', (rule) => rule === 'way-in'),
    ...listed('Left out', (rule) => rule === 'left-out'),
    ...listed('Private?', (rule, suggested) => rule === 'ordinary' && suggested === 'private', ': see --private'),
    ...listed('Ways in?', (rule, suggested) => rule === 'ordinary' && suggested === 'way-in', ': see --way-in'),
  ];
}

function describeHardware(schedule: Schedule): string[] {
  const { model, tolerances, patrol, warnings } = installationOf(schedule);
  const errors = `clocks ${tolerances.timing} s off and beams ${tolerances.pointing}° off`;
  const unseen = patrol && (Math.ceil(10 * patrol.longestUnseen) / 10).toFixed(1);
  return [
    row('Tolerates', schedule.catalogue ? errors : `${errors} (model ${model.modelName})`),
    ...(unseen ? [row('Patrol', `forth and back; nobody stays unseen for more than ${unseen} s`)] : []),
    ...rows('Warnings', warnings),
  ];
}

export function describeBound({ count }: LowerBound): string {
  return `at least ${count} ${count === 1 ? 'is' : 'are'} needed`;
}

/** What became of the given devices, and what had to be added to them. */
export function describeGiven({ devices, source }: Schedule, guards: readonly GivenDevice[]): string[] {
  if (guards.length === 0) return [];
  const given = new Set(guards.map(({ id }) => id));
  const listed = (label: string, chosen: Device[]): string[] =>
    chosen.length > 0 ? [row(label, chosen.map(({ id }) => id).join(', '))] : [];
  const added = devices.filter(({ id }) => !given.has(id));
  return [
    ...listed('Not needed', devices.filter(isIdle)),
    ...listed(
      'Hold a hole',
      devices.filter(({ id, kind }) => kind === 'fixed' && given.has(id)),
    ),
    ...rows(
      'To add',
      added.map(({ id, kind, x, y }) => {
        const place = formatPoint([x / source.metresPerUnit, y / source.metresPerUnit]);
        return `${id} at ${place}${KIND_TAILS[kind]}`;
      }),
    ),
  ];
}

export function describeOutput(path: string): string {
  return row('Wrote', path);
}

function rows(label: string, values: string[]): string[] {
  return values.map((value, index) => row(index === 0 ? label : '', value));
}

export function row(label: string, value: string): string {
  return label.padEnd(LABEL_WIDTH) + value;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
