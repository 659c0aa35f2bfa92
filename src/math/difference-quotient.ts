const STEP = 1e-4;

/**
 * [f(x) − f(y)]/(x − y) for positive x and y, given both values. Where these would cancel, it is the slope between
 * them over a fixed relative step: good to 1e-8 for a function that varies on the scale of x.
 */
export function differenceQuotient(f: (x: number) => number, x: number, atX: number, y: number, atY: number): number {
  if (Math.abs(x - y) > STEP * y) return (atX - atY) / (x - y);
  const lower = (x + y - STEP * y) / 2;
  return (f(lower + STEP * y) - f(lower)) / (STEP * y);
}
