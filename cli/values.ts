import { InvalidArgumentError } from 'commander';
import type { FloorOptions, Point } from '../core/index.ts';

const METRES_PER_UNIT = new Map([
  ['mm', 0.001],
  ['cm', 0.01],
  ['m', 1],
  ['in', 0.0254],
  ['ft', 0.3048],
]);

export function parseNumber(text: string): number {
  return parseNumbers(text, 1, 'Give a number, such as 30 or 0.15.')[0];
}

export function parsePoint(text: string): Point {
  const [x, y] = parseNumbers(text, 2, 'Give two numbers, as x,y.');
  return [x, y];
}

/** Takes any two opposite corners. */
export function parseRegion(text: string): FloorOptions['region'] {
  const [x0, y0, x1, y1] = parseNumbers(text, 4, 'Give four numbers, as x0,y0,x1,y1.');
  if (x0 === x1 || y0 === y1) throw new InvalidArgumentError('Give opposite corners of a rectangle.');
  return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
}

/** Returns metres per drawing unit. */
export function parseUnit(text: string): number {
  const advice = `Give ${[...METRES_PER_UNIT.keys()].join(', ')} or the metres in one unit, above 0.`;
  const metres = METRES_PER_UNIT.get(text.toLowerCase()) ?? parseNumbers(text, 1, advice)[0];
  if (metres <= 0) throw new InvalidArgumentError(advice);
  return metres;
}

export function formatUnit(metresPerUnit: number): string {
  return [...METRES_PER_UNIT].find(([, metres]) => metres === metresPerUnit)?.[0] ?? `${metresPerUnit} m`;
}

/** Gathers every use of a flag into a list. */
export function repeatable<Value>(parse: (text: string) => Value): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

function parseNumbers(text: string, count: number, advice: string): number[] {
  const numbers = text.split(',').map((field) => (field.trim() === '' ? NaN : Number(field)));
  if (numbers.length !== count || !numbers.every(Number.isFinite)) throw new InvalidArgumentError(advice);
  return numbers;
}
