import { BoundedCache } from '../support/bounded-cache.js';
import { dot } from './vectors.js';

/** The n Chebyshev points of an interval, descending. */
export function chebyshevPoints(from: number, to: number, n: number): number[] {
  const points: number[] = [];
  for (let j = 0; j < n; j++) points.push((from + to + Math.cos((Math.PI * (j + 0.5)) / n) * (to - from)) / 2);
  return points;
}

/** Writes, from `first` on, what the value at each point counts in the polynomial through them all, at x. */
export function setLagrangeWeights(points: readonly number[], x: number, out: Float64Array, first = 0): void {
  for (let j = 0; j < points.length; j++) {
    let weight = 1;
    for (let k = 0; k < points.length; k++) if (k !== j) weight *= (x - points[k]) / (points[j] - points[k]);
    out[first + j] = weight;
  }
}

const transforms = new BoundedCache<number, Float64Array>(20);

/** At n·k + j: how much the value at point j of n adds to the coefficient of T_k. */
export function chebyshevTransform(n: number): Float64Array {
  return transforms.get(n, () =>
    new Float64Array(n * n).map((_, at) => {
      const [k, j] = [Math.floor(at / n), at % n];
      return ((k === 0 ? 1 : 2) / n) * Math.cos((Math.PI * k * (j + 0.5)) / n);
    }),
  );
}

/** The polynomials through several functions' values at n Chebyshev points of an interval. */
export class Interpolant {
  /** The largest last coefficient. For an analytic function the error is well below it. */
  readonly tail: number;
  /** The largest constant term. */
  readonly size: number;
  private readonly coefficients: Float64Array;
  private readonly values: Float64Array;

  constructor(
    private readonly from: number,
    private readonly to: number,
    private readonly n: number,
    functions: (x: number) => readonly number[],
  ) {
    const samples = chebyshevPoints(from, to, n).map((x) => functions(x));
    const count = samples[0].length;
    this.values = new Float64Array(count);
    this.coefficients = new Float64Array(count * n);
    const transform = chebyshevTransform(n);
    const column = new Float64Array(n);
    this.tail = this.size = 0;
    for (let f = 0; f < count; f++) {
      for (let j = 0; j < n; j++) column[j] = samples[j][f];
      for (let k = 0; k < n; k++) this.coefficients[f * n + k] = dot(column, transform, n * k);
      this.tail = Math.max(this.tail, Math.abs(this.coefficients[f * n + n - 1]));
      this.size = Math.max(this.size, Math.abs(this.coefficients[f * n]));
    }
  }

  /** Clenshaw's recurrence. The next call overwrites the result. */
  at(x: number): Float64Array {
    const { n, coefficients, values } = this;
    const t = (2 * x - this.from - this.to) / (this.to - this.from);
    for (let f = 0; f < values.length; f++) {
      let current = 0;
      let previous = 0;
      for (let k = f * n + n - 1; k > f * n; k--) {
        const next = coefficients[k] + 2 * t * current - previous;
        previous = current;
        current = next;
      }
      values[f] = coefficients[f * n] + t * current - previous;
    }
    return values;
  }
}

/** The coefficients, ascending, of the polynomial through f at n Chebyshev points of an interval. For small n. */
export function powerSeries(f: (x: number) => number, from: number, to: number, n: number): number[] {
  const x = chebyshevPoints(from, to, n);
  const c = x.map(f);
  // Divided differences, and then Newton's form multiplied out (Björck and Pereyra, Math. Comp. 24 (1970) 893).
  for (let k = 1; k < n; k++) for (let i = n - 1; i >= k; i--) c[i] = (c[i] - c[i - 1]) / (x[i] - x[i - k]);
  for (let k = n - 2; k >= 0; k--) for (let i = k; i < n - 1; i++) c[i] -= x[k] * c[i + 1];
  return c;
}
