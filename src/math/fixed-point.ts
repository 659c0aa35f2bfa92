/**
 * The x ≠ 0 with x = map(x) near `start`, by secant steps, to rounding error for a smooth map. NaN if none is
 * found.
 */
export function fixedPoint(map: (x: number) => number, start: number): number {
  let previous = start;
  let previousMiss = map(start) - start;
  let x = start + previousMiss;
  for (let step = 0; step < 40; step++) {
    const miss = map(x) - x;
    const next = miss === previousMiss ? x + miss : x - (miss * (x - previous)) / (miss - previousMiss);
    if (Math.abs(miss) <= 1e-10 * Math.abs(x)) return next;
    previous = x;
    previousMiss = miss;
    x = next;
  }
  return Number.NaN;
}
