const TENTHS = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });
const THOUSANDTHS = new Intl.NumberFormat('en', { maximumFractionDigits: 3 });
const THREE_FIGURES = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

export function formatArea(squareMetres: number): string {
  return `${TENTHS.format(squareMetres)} m²`;
}

/** Never rounded to nothing. */
export function formatSmallArea(squareMetres: number): string {
  return `${THREE_FIGURES.format(squareMetres)} m²`;
}

export function formatLength(metres: number): string {
  if (metres >= 1000) return `${THOUSANDTHS.format(metres / 1000)} km`;
  return metres >= 1 ? `${THOUSANDTHS.format(metres)} m` : `${THOUSANDTHS.format(metres * 1000)} mm`;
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
