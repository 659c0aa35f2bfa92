import { between, dot } from './vectors.js';

/** The degrees in x and y of a cubic's ten terms. */
const DEGREES = [0, 1, 2, 3].flatMap((a) => [0, 1, 2, 3].filter((b) => a + b <= 3).map((b) => ({ a, b })));

/**
 * The ten Padua points, with what a value there adds to each Chebyshev coefficient
 * (Caliari, De Marchi and Vianello, Appl. Math. Comput. 165 (2005) 261).
 */
export const PADUA: readonly { x: number; y: number; weights: Float64Array }[] = [0, 1, 2, 3].flatMap((j) =>
  [0, 1, 2, 3, 4]
    .filter((k) => (j + k) % 2 === 0)
    .map((k) => {
      const [theta, phi] = [(j * Math.PI) / 3, (k * Math.PI) / 4];
      const area = ((j % 3 === 0 ? 0.5 : 1) * (k % 4 === 0 ? 0.5 : 1)) / 6;
      const weights = DEGREES.map(
        ({ a, b }) => area * (a % 3 === 0 ? 1 : 2) * (b === 0 ? 1 : 2) * Math.cos(a * theta) * Math.cos(b * phi),
      );
      return { x: Math.cos(theta), y: Math.cos(phi), weights: new Float64Array(weights) };
    }),
);

function chebyshev(degree: number, t: number): number {
  if (degree < 2) return degree === 0 ? 1 : t;
  return degree === 2 ? 2 * t * t - 1 : t * (4 * t * t - 3);
}

const TERMS = new Float64Array(DEGREES.length);
const SHARES = new Float64Array(PADUA.length);

/** What the value at each Padua point counts in the cubic at (x, y). The next call overwrites the result. */
function sharesAt(x: number, y: number): Float64Array {
  for (let k = 0; k < DEGREES.length; k++) TERMS[k] = chebyshev(DEGREES[k].a, x) * chebyshev(DEGREES[k].b, y);
  for (let p = 0; p < PADUA.length; p++) SHARES[p] = dot(PADUA[p].weights, TERMS);
  return SHARES;
}

/** For each chosen function, out = Σ share × sample. */
function combine(samples: readonly Float64Array[], shares: Float64Array, chosen: Int32Array, out: Float64Array): void {
  const { 0: A, 1: B, 2: C, 3: D, 4: E, 5: F, 6: G, 7: H, 8: I, 9: J } = samples;
  const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f, 6: g, 7: h, 8: i, 9: j } = shares;
  for (let k = 0; k < chosen.length; k++) {
    const n = chosen[k];
    out[n] =
      a * A[n] + b * B[n] + c * C[n] + d * D[n] + e * E[n] + (f * F[n] + g * G[n] + h * H[n] + i * I[n] + j * J[n]);
  }
}

/** Many functions on the square |x|, |y| ≤ 1, each as the cubic through its values at the Padua points. */
export class CubicPatch {
  /** Those of functions that are not `varying` are written once. */
  private readonly values: Float64Array;
  private readonly varying: Int32Array;

  /** `samples` are the functions' values at each point of `PADUA`. */
  constructor(private readonly samples: readonly Float64Array[]) {
    // These three points differ in both x and y.
    const { 0: first, 4: middle, 9: last } = samples;
    const varying = new Int32Array(first.length);
    let count = 0;
    for (let k = 0; k < first.length; k++) if (first[k] !== last[k] || first[k] !== middle[k]) varying[count++] = k;
    this.varying = varying.subarray(0, count);
    this.values = first.slice();
  }

  /** The functions a `share` of the way to those of `other`. It takes over the arrays of `reusable`, an earlier result. */
  towards(other: CubicPatch, share: number, reusable?: CubicPatch): CubicPatch {
    return new CubicPatch(
      Array.from(this.samples, (own, p) => between(own, other.samples[p], share, reusable?.samples[p])),
    );
  }

  /** The next call overwrites the result. */
  at(x: number, y: number): Float64Array {
    combine(this.samples, sharesAt(x, y), this.varying, this.values);
    return this.values;
  }
}
