import { doc } from '../stores/document/document.svelte.ts';

const METRES_PER_FOOT = 0.3048;
const TENTHS = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });
const HUNDREDTHS = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const THOUSANDTHS = new Intl.NumberFormat('en', { maximumFractionDigits: 3 });
const THREE_FIGURES = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** The project's unit for the screen. */
export function lengthUnit(): { symbol: 'm' | 'ft'; metres: number } {
  return doc.project.displayUnits === 'feet' ? { symbol: 'ft', metres: METRES_PER_FOOT } : { symbol: 'm', metres: 1 };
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
    return feet >= 1 ? `${HUNDREDTHS.format(feet)} ft` : `${THREE_FIGURES.format(feet * 12)} in`;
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

/** The largest of 1, 2, 5, 10, 20… that is not above the limit. */
export function roundStep(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((factor) => factor * power <= limit) ?? 1);
}
