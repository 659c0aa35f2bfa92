import { between, isSame } from './vectors.js';

/** The degrees in x and y of a cubic's ten terms. `at` is written out for this order. */
const DEGREES = [0, 1, 2, 3].flatMap((a) => [0, 1, 2, 3].filter((b) => a + b <= 3).map((b) => [a, b]));

/**
 * The ten Padua points, with what a value there adds to each Chebyshev coefficient
 * (Caliari, De Marchi and Vianello, Appl. Math. Comput. 165 (2005) 261).
 */
export const PADUA: readonly { x: number; y: number; weights: number[] }[] = [0, 1, 2, 3].flatMap((j) =>
  [0, 1, 2, 3, 4]
    .filter((k) => (j + k) % 2 === 0)
    .map((k) => {
      const [theta, phi] = [(j * Math.PI) / 3, (k * Math.PI) / 4];
      const area = ((j % 3 === 0 ? 0.5 : 1) * (k % 4 === 0 ? 0.5 : 1)) / 6;
      const weights = DEGREES.map(
        ([a, b]) => area * (a % 3 === 0 ? 1 : 2) * (b === 0 ? 1 : 2) * Math.cos(a * theta) * Math.cos(b * phi),
      );
      return { x: Math.cos(theta), y: Math.cos(phi), weights };
    }),
);

/** The same weights, as one row of ten for each coefficient. */
const TRANSFORM = Float64Array.from(DEGREES.flatMap((_, term) => PADUA.map(({ weights }) => weights[term])));

/** Writes the ten coefficients of function n from `first` on. */
function transform(samples: readonly Float64Array[], n: number, out: Float64Array, first: number): void {
  const w = TRANSFORM;
  const a = samples[0][n];
  const b = samples[1][n];
  const c = samples[2][n];
  const d = samples[3][n];
  const e = samples[4][n];
  const f = samples[5][n];
  const g = samples[6][n];
  const h = samples[7][n];
  const i = samples[8][n];
  const j = samples[9][n];
  for (let t = 0, at = first; t < w.length; t += 10, at++) {
    const firstFive = w[t] * a + w[t + 1] * b + w[t + 2] * c + w[t + 3] * d + w[t + 4] * e;
    out[at] = firstFive + w[t + 5] * f + w[t + 6] * g + w[t + 7] * h + w[t + 8] * i + w[t + 9] * j;
  }
}

/** Many functions on the square |x|, |y| ≤ 1, each as the cubic through its values at the Padua points. */
export class CubicPatch {
  /** The `values` of functions that are not `varying` are written once. */
  private constructor(
    private readonly values: Float64Array,
    private readonly varying: readonly number[],
    private readonly coefficients: Float64Array,
  ) {}

  /** `samples` are the functions' values at each point of `PADUA`. The first array is taken over. */
  static through(samples: readonly Float64Array[]): CubicPatch {
    const [first, middle, last] = [samples[0], samples[4], samples[9]];
    const varying: number[] = [];
    // These three points differ in both x and y.
    for (let k = 0; k < first.length; k++) if (first[k] !== last[k] || first[k] !== middle[k]) varying.push(k);
    const coefficients = new Float64Array(varying.length * DEGREES.length);
    for (let k = 0; k < varying.length; k++) transform(samples, varying[k], coefficients, k * DEGREES.length);
    return new CubicPatch(first, varying, coefficients);
  }

  /**
   * The functions a `share` of the way to those of `other`, in the arrays of `reusable`, an earlier result. Nothing
   * unless the same ones vary in both.
   */
  towards(other: CubicPatch, share: number, reusable?: CubicPatch): CubicPatch | undefined {
    const { values, varying, coefficients } = this;
    if (!isSame(varying, other.varying)) return undefined;
    return new CubicPatch(
      between(values, other.values, share, reusable?.values),
      varying,
      between(coefficients, other.coefficients, share, reusable?.coefficients),
    );
  }

  /** The next call overwrites the result. */
  at(x: number, y: number): Float64Array {
    const { coefficients: c, varying, values } = this;
    const x2 = 2 * x * x - 1;
    const y2 = 2 * y * y - 1;
    const x3 = x * (2 * x2 - 1);
    const y3 = y * (2 * y2 - 1);
    for (let k = 0, i = 0; k < varying.length; k++, i += 10) {
      const inY = c[i] + c[i + 1] * y + c[i + 2] * y2 + c[i + 3] * y3;
      const inX = (c[i + 4] + c[i + 5] * y + c[i + 6] * y2) * x + (c[i + 7] + c[i + 8] * y) * x2 + c[i + 9] * x3;
      values[varying[k]] = inY + inX;
    }
    return values;
  }
}
