/** A shorter step would leave rounding noise in χ², which a minimizer then chases. */
const STEP = 5e-3;

/**
 * [f(x) − f(y)]/(x − y) for positive x and y, given both values. Where these would cancel, it is extrapolated from two
 * longer steps around the same middle: good to 1e-10 for a function that varies on the scale of x.
 */
export function differenceQuotient(f: (x: number) => number, x: number, atX: number, y: number, atY: number): number {
  const step = STEP * y;
  if (Math.abs(x - y) > step) return (atX - atY) / (x - y);
  const over = (length: number): number => (f((x + y + length) / 2) - f((x + y - length) / 2)) / length;
  const short = over(step);
  // The quotient is linear in the square of its step.
  return short + ((over(2 * step) - short) * (((x - y) / step) ** 2 - 1)) / 3;
}
