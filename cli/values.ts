import { InvalidArgumentError } from 'commander';
import { parseScale, type Mend, type Point, type Region, type Role, type Segment } from '../core/index.ts';

const METRES_PER_UNIT = new Map([
  ['mm', 0.001],
  ['cm', 0.01],
  ['m', 1],
  ['in', 0.0254],
  ['ft', 0.3048],
]);

const ROLES: readonly Role[] = ['wall', 'door', 'window'];

export function parseNumber(text: string): number {
  return parseNumbers(text, 1, 'Give a number, such as 30 or 0.15.')[0];
}

export function parsePoint(text: string): Point {
  const [x, y] = parseNumbers(text, 2, 'Give two numbers, as x,y.');
  return [x, y];
}

export function parseSegment(text: string): Segment {
  const [x0, y0, x1, y1] = parseNumbers(text, 4, 'Give four numbers, as x0,y0,x1,y1.');
  if (x0 === x1 && y0 === y1) throw new InvalidArgumentError('Give two different points.');
  return [
    [x0, y0],
    [x1, y1],
  ];
}

/** Takes any two opposite corners. */
export function parseRegion(text: string): Region {
  const [[x0, y0], [x1, y1]] = parseSegment(text);
  if (x0 === x1 || y0 === y1) throw new InvalidArgumentError('Give opposite corners of a rectangle.');
  return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
}

/** The metres in one drawing unit, and how they were typed: as `mm`, as `1:100` or as a number. */
export interface Unit {
  metres: number;
  form: 'name' | 'scale' | 'number';
}

export function parseUnit(text: string): Unit {
  const [named, scaled] = [METRES_PER_UNIT.get(text.toLowerCase()), parseScale(text)];
  if (named) return { metres: named, form: 'name' };
  if (scaled) return { metres: scaled, form: 'scale' };
  const advice = `Give ${[...METRES_PER_UNIT.keys()].join(', ')} or the metres in one unit, above 0; for a PDF, a scale such as 1:100.`;
  const [metres] = parseNumbers(text, 1, advice);
  if (metres <= 0) throw new InvalidArgumentError(advice);
  return { metres, form: 'number' };
}

export function parsePage(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give the number of a page, from 1.');
  return Number(text);
}

export function formatUnit(metresPerUnit: number): string {
  return unitName(metresPerUnit) ?? `${metresPerUnit} m`;
}

/** From `LAYER=wall,door` or `LAYER=none`. */
export function parseRoles(text: string): [layer: string, roles: Role[]] {
  const split = text.lastIndexOf('=');
  const words = text
    .slice(split + 1)
    .toLowerCase()
    .split(',')
    .map((word) => word.trim());
  const roles = ROLES.filter((role) => words.includes(role));
  if (split < 1 || (roles.length < new Set(words).size && words.join() !== 'none'))
    throw new InvalidArgumentError(`Give LAYER=ROLE, where the role is ${ROLES.join(', ')} or none.`);
  return [text.slice(0, split), roles];
}

/** The flags that make this change, ready to paste. */
export function formatMend(mend: Mend): string {
  if ('inside' in mend) return `--inside ${formatNumbers(mend.inside)}`;
  if ('outside' in mend) return `--outside ${formatNumbers(mend.outside)}`;
  if ('region' in mend) return `--region ${formatNumbers(mend.region)}`;
  if ('metresPerUnit' in mend) return `--units ${unitName(mend.metresPerUnit) ?? mend.metresPerUnit}`;
  return Object.entries(mend.layerRoles)
    .map(([layer, roles]) => `--role ${quoted(`${layer}=${roles.join() || 'none'}`)}`)
    .join(' ');
}

/** Coordinates as a flag takes them. */
export function formatNumbers(numbers: readonly number[]): string {
  return numbers.map((number) => Number(number.toFixed(4))).join();
}

/** Gathers every use of a flag into a list. */
export function repeatable<Value>(parse: (text: string) => Value): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

function unitName(metresPerUnit: number): string | undefined {
  return [...METRES_PER_UNIT].find(([, metres]) => metres === metresPerUnit)?.[0];
}

/** Layer names hold spaces and dollar signs, which a shell would act on. */
function quoted(text: string): string {
  return /^[\p{L}\d_.=-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function parseNumbers(text: string, count: number, advice: string): number[] {
  const numbers = text.split(',').map((field) => (field.trim() === '' ? NaN : Number(field)));
  if (numbers.length !== count || !numbers.every(Number.isFinite)) throw new InvalidArgumentError(advice);
  return numbers;
}
