/**
 * The x with x = map(x) near `start`, by secant steps, to rounding error for a smooth map.
 * A map with a small step may have no such x: then the last iterate is returned if it misses by less than 1e-5 x.
 * NaN when there is no solution.
 */
export function fixedPoint(map: (x: number) => number, start: number): number {
  let previous = start;
  let previousMiss = map(start) - start;
  let x = start + previousMiss;
  for (let step = 0; step < 40; step++) {
    const miss = map(x) - x;
    if (miss === previousMiss) break;
    const next = x - (miss * (x - previous)) / (miss - previousMiss);
    if (Math.abs(miss) <= 1e-10 * Math.abs(x)) return next;
    previous = x;
    previousMiss = miss;
    x = next;
  }
  return Math.abs(previousMiss) < 1e-5 * Math.abs(previous) ? previous : Number.NaN;
}
