const ROUND_STEPS = [1, 2, 5];

/** The greatest 1, 2 or 5 times a power of ten that is not above a positive value. */
export function roundBelow(value: number): number {
  const power = Math.floor(Math.log10(value));
  return ROUND_STEPS.map((step) => Number(`${step}e${power}`)).findLast((round) => round <= value) ?? value;
}
