/** The units in which people are told of lengths. Every stored length is metres. */
export type LengthUnits = 'metres' | 'feet';

export const METRES_PER_FOOT = 0.3048;

/**
 * A length as it is read off a tape: `3.25 m`, or `10'-8"`. In feet, one decimal of a metre stands for whole inches,
 * two for quarters of an inch and three for eighths.
 */
export function tapeLength(metres: number, units: LengthUnits, decimals: 1 | 2 | 3 = 2): string {
  if (units === 'metres') return `${metres.toFixed(decimals)} m`;
  const perInch = { 1: 1, 2: 4, 3: 8 }[decimals];
  const ticks = Math.round((metres / METRES_PER_FOOT) * 12 * perInch);
  const feet = Math.floor(ticks / (12 * perInch));
  const inches = Math.floor(ticks / perInch) % 12;
  const fraction = fractionOf(ticks % perInch, perInch);
  if (feet === 0 && inches === 0 && fraction) return `${fraction}"`;
  return `${feet > 0 ? `${feet}'-` : ''}${inches}${fraction && ` ${fraction}`}"`;
}

/** A tolerance. It is rounded down, so that whoever keeps to the words keeps to the figure. */
export function toleranceText(metres: number, units: LengthUnits): string {
  const down = (value: number, steps: number): number => Math.floor(value * steps + 1e-6) / steps;
  return units === 'metres' ? `${down(1000 * metres, 10)} mm` : `${down((12 * metres) / METRES_PER_FOOT, 100)} in`;
}

/** The denominator is a power of two. */
function fractionOf(parts: number, whole: number): string {
  if (parts === 0) return '';
  return parts % 2 === 0 ? fractionOf(parts / 2, whole / 2) : `${parts}/${whole}`;
}
