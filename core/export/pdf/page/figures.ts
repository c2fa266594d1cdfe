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
