import { BoundedCache } from '../support/bounded-cache.js';

/** Σ weights[i] f(nodes[i]) approximates an integral. */
export interface Rule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/** The n-point Gauss–Legendre rule on (0, 1), nodes ascending, to rounding error. Build it once and keep it. */
export function gaussLegendre(n: number): Rule {
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    let slope = 1;
    for (let step = 0; step < 6; step++) {
      let previous = 1;
      let value = x;
      for (let k = 2; k <= n; k++) {
        const next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
        previous = value;
        value = next;
      }
      slope = (n * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    nodes[i] = (1 + x) / 2;
    weights[i] = 1 / ((1 - x * x) * slope * slope);
  }
  return { nodes, weights };
}

const clusteredRules = new BoundedCache<number, Rule>(1000);

/**
 * Gauss–Legendre on (0, 1) after a polynomial change of variable that goes as t^lower at 0 and as (1 − t)^upper at 1.
 * Power 2 removes a square root at that end; power 3 leaves an error of about 1/n⁶ on a logarithm.
 */
export function clusteredRule(n: number, lower = 1, upper = 1): Rule {
  return clusteredRules.get(100 * n + 10 * lower + upper, () => {
    const { nodes, weights } = gaussLegendre(n);
    const degree = lower + upper - 1;
    for (let i = 0; i < n; i++) {
      const t = nodes[i];
      weights[i] *= (lower * bernstein(degree, lower, t)) / t;
      nodes[i] = 0;
      for (let k = lower; k <= degree; k++) nodes[i] += bernstein(degree, k, t);
    }
    return { nodes, weights };
  });
}

function bernstein(n: number, k: number, t: number): number {
  return binomial(n, k) * t ** k * (1 - t) ** (n - k);
}

function binomial(n: number, k: number): number {
  return k === 0 ? 1 : (n / k) * binomial(n - 1, k - 1);
}

export function integrate({ nodes, weights }: Rule, from: number, to: number, f: (x: number) => number): number {
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) sum += weights[i] * f(from + (to - from) * nodes[i]);
  return sum * (to - from);
}
