import { gaussLegendre, integrate } from '../../src/math/quadrature.js';

const RULE = gaussLegendre(7);

/** Bisects until halving changes an interval's integral by less than `tolerance`, which is absolute. */
export function adaptive(f, from, to, tolerance, whole = integrate(RULE, from, to, f), depth = 0) {
  const middle = (from + to) / 2;
  const [left, right] = [integrate(RULE, from, middle, f), integrate(RULE, middle, to, f)];
  if (depth > 30 || (depth > 0 && Math.abs(left + right - whole) < tolerance)) return left + right;
  return adaptive(f, from, middle, tolerance, left, depth + 1) + adaptive(f, middle, to, tolerance, right, depth + 1);
}

/** The same between each two of these edges. */
export function adaptiveOver(f, edges, tolerance) {
  const sorted = edges.toSorted((a, b) => a - b);
  return sorted
    .slice(1)
    .reduce((sum, to, k) => (to > sorted[k] ? sum + adaptive(f, sorted[k], to, tolerance) : sum), 0);
}
