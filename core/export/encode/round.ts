import { METRES_PER_FOOT, type LengthUnits } from '../../support/lengths.ts';

const ROUND_STEPS = [1, 2, 5];

/** The greatest 1, 2 or 5 times a power of ten that is not above a positive value. */
export function roundBelow(value: number): number {
  const power = Math.floor(Math.log10(value));
  return ROUND_STEPS.map((step) => Number(`${step}e${power}`)).findLast((round) => round <= value) ?? value;
}

/** The longest round length, in the reader's units, that is not above `most` metres. */
export function scaleBarOf(most: number, units: LengthUnits): { metres: number; words: string } {
  const [unit, symbol] = units === 'feet' ? [METRES_PER_FOOT, 'ft'] : [1, 'm'];
  const count = roundBelow(most / unit);
  return { metres: count * unit, words: `${count} ${symbol}` };
}
