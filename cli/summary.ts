import {
  formatPoint,
  isIdle,
  totalArea,
  type Device,
  type Guard,
  type Floor,
  type Polygon,
  type Schedule,
  type verify,
} from '../core/index.ts';
import { formatUnit } from './values.ts';

const LABEL_WIDTH = 12;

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

export function describeDoors({ doors }: Floor): string {
  const entrances = doors.filter(({ entrance }) => entrance).length;
  return row('Doors', `${doors.length - entrances} open inside, ${count(entrances, 'entrance')} taken as secured`);
}

/** Numbered as in the floor's SVG. */
export function describeDoubts({ doubts }: Floor): string[] {
  return rows(
    'Doubts',
    doubts.map(({ message }, index) => `${index + 1}. ${message}`),
  );
}

export function describeSchedule(schedule: Schedule, verdict: ReturnType<typeof verify>): string[] {
  const { devices, duration, strategy, timing, intruderRadius } = schedule;
  const fixed = devices.filter(({ kind }) => kind === 'fixed').length;
  const outcome = verdict.cleared ? `cleared, proved for an intruder of radius ${intruderRadius} m` : 'NOT CLEARED';
  return [
    row('Devices', `${devices.length} (${devices.length - fixed} sweeping, ${fixed} fixed)`),
    row('Sweep time', `${duration.toFixed(1)} s (strategy ${strategy}, timing ${timing})`),
    row('Verdict', outcome),
    ...rows(
      'Problems',
      verdict.problems.map(({ message }) => message),
    ),
  ];
}

/** What became of the given devices, and what had to be added to them. */
export function describeGiven({ devices, source }: Schedule, guards: readonly Guard[]): string[] {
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
        return `${id} at ${place}${kind === 'fixed' ? ', a fixed beam' : ''}`;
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

function row(label: string, value: string): string {
  return label.padEnd(LABEL_WIDTH) + value;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
