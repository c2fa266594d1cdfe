import { bearingOf } from '../../core/index.ts';
import { doc } from '../stores/document/document.svelte.ts';

const METRES_PER_FOOT = 0.3048;
const METRES_PER_INCH = 0.0254;
const MOST_NAMED = 12;
const TENTHS = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });
const HUNDREDTHS = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const THOUSANDTHS = new Intl.NumberFormat('en', { maximumFractionDigits: 3 });
const THREE_FIGURES = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** The project's unit for the screen. A `fine` length, such as a bracket's, is in inches where others are in feet. */
export function lengthUnit(fine = false): { symbol: 'm' | 'ft' | 'in'; metres: number } {
  if (doc.project.displayUnits !== 'feet') return { symbol: 'm', metres: 1 };
  return fine ? { symbol: 'in', metres: METRES_PER_INCH } : { symbol: 'ft', metres: METRES_PER_FOOT };
}

/** A value as a field shows it, where a typed 1 stands for `scale`: as it was typed, or else to two decimals. */
export function fieldValue(value: number, scale: number): number {
  const exact = value / scale;
  const asTyped = Number(exact.toFixed(4));
  return Math.abs(asTyped - exact) < 1e-9 ? asTyped : Number(exact.toFixed(2)) || Number(exact.toPrecision(2));
}

export function formatArea(squareMetres: number): string {
  const { symbol, metres } = lengthUnit();
  return `${TENTHS.format(squareMetres / metres ** 2)} ${symbol}²`;
}

/** Never rounded to nothing. */
export function formatSmallArea(squareMetres: number): string {
  const { symbol, metres } = lengthUnit();
  return `${THREE_FIGURES.format(squareMetres / metres ** 2)} ${symbol}²`;
}

export function formatLength(metres: number): string {
  if (lengthUnit().symbol === 'ft') {
    const feet = metres / METRES_PER_FOOT;
    return Math.abs(feet) >= 1 ? `${HUNDREDTHS.format(feet)} ft` : `${THREE_FIGURES.format(feet * 12)} in`;
  }
  if (metres >= 1000) return `${THOUSANDTHS.format(metres / 1000)} km`;
  return metres >= 1 ? `${THOUSANDTHS.format(metres)} m` : `${THOUSANDTHS.format(metres * 1000)} mm`;
}

export function formatExtent(width: number, height: number): string {
  const { symbol, metres } = lengthUnit();
  return `${(width / metres).toFixed(1)} × ${(height / metres).toFixed(1)} ${symbol}`;
}

/** The longest length, not above the limit, that is a round number in the screen's unit. Both are metres. */
export function roundLength(limit: number): number {
  const { symbol, metres } = lengthUnit();
  const unit = symbol === 'ft' && limit < metres ? metres / 12 : metres;
  return roundStep(limit / unit) * unit;
}

/** An angle of the schedule as a bearing, clockwise from north. */
export function formatBearing(angle: number): string {
  return `${Math.round(bearingOf(angle)) % 360}°`;
}

export function formatSeconds(seconds: number): string {
  return `${seconds.toFixed(1)} s`;
}

/** Rounded down, so that only the whole floor reads 100%. */
export function formatPercent(fraction: number): string {
  return `${Math.floor(fraction * 100)}%`;
}

export function formatCount(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Their names, or how many there are where that would be a long list. */
export function formatIds(devices: readonly { id: string }[]): string {
  return devices.length > MOST_NAMED ? String(devices.length) : devices.map(({ id }) => id).join(', ');
}

/** The largest of 1, 2, 5, 10, 20… that is not above the limit. */
export function roundStep(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((factor) => factor * power <= limit) ?? 1);
}
