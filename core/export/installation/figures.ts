import { METRES_PER_FOOT, type LengthUnits } from '../../support/lengths.ts';

const MOST_NAMED = 8;
const MONEY = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** Never "-0.00". */
export function fixed(value: number, decimals: number): string {
  return Number(value.toFixed(decimals)).toFixed(decimals);
}

/** With its sign, since the sign is the way to turn. */
export function panText(degrees: number): string {
  const text = fixed(degrees, 2);
  return Number(text) > 0 ? `+${text}°` : `${text}°`;
}

export function bearingText(degrees: number): string {
  return `${fixed(Number(degrees.toFixed(2)) % 360, 2)}°`;
}

/** With no more decimals than it needs. */
export function brief(value: number): string {
  return String(Number(value.toFixed(3)));
}

/** The first few by name, and a count of the rest. */
export function listOf(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return `${names.slice(0, MOST_NAMED).join(', ')}${more}`;
}

export function areaText(squareMetres: number, units: LengthUnits): string {
  const [figure, unit] = units === 'feet' ? [squareMetres / METRES_PER_FOOT ** 2, 'ft²'] : [squareMetres, 'm²'];
  return `${fixed(figure, units === 'feet' ? 0 : 1)} ${unit}`;
}

/** Cable is cut to whole metres or feet. */
export function cableText(metres: number, units: LengthUnits): string {
  return units === 'feet' ? `${Math.round(metres / METRES_PER_FOOT)} ft` : `${Math.round(metres)} m`;
}

export function moneyText(amount: number): string {
  return MONEY.format(amount);
}
