import {
  distance,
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
  const secured = doors.filter(({ entrance, secured }) => secured && !entrance).length;
  const inside = `${doors.length - entrances - secured} open${secured > 0 ? ` and ${secured} secured` : ''} inside`;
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
  const fixed = devices.filter(({ kind }) => kind === 'fixed').length;
  const outcome = verdict.cleared ? `cleared, proved for an intruder of radius ${intruderRadius} m` : 'NOT CLEARED';
  return [
    row(
      'Devices',
      `${devices.length} (${devices.length - fixed} sweeping, ${fixed} fixed)${bound ? `; ${describeBound(bound)}` : ''}`,
    ),
    row('Sweep time', `${(patrol?.turnsAt ?? duration).toFixed(1)} s (strategy ${strategy}, timing ${timing})`),
    row('Verdict', outcome),
    ...(verdict.cleared ? describeHardware(schedule) : []),
    ...rows(
      'Problems',
      verdict.problems.map(({ message }) => message),
    ),
  ];
}

function describeHardware(schedule: Schedule): string[] {
  const { model, tolerances, patrol, warnings } = installationOf(schedule);
  const errors = `clocks ${tolerances.timing} s off and beams ${tolerances.pointing}° off`;
  const unseen = patrol && (Math.ceil(10 * patrol.longestUnseen) / 10).toFixed(1);
  return [
    row('Tolerates', `${errors} (model ${model.modelName})`),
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

export function row(label: string, value: string): string {
  return label.padEnd(LABEL_WIDTH) + value;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
