// Under the convolution the Z is a rational function of R = s′/s. For all poles μ = m_Z²/s in a given region it can be
// interpolated from a few fixed nodes Rⱼ, so that Σᵢ wᵢ χ(Rᵢ) = Σⱼ [Σᵢ ℓⱼ(Rᵢ) wᵢ] χ(Rⱼ), whatever the cuts.
import type { Complex } from '../../math/complex.js';

/** The largest error of the interpolated χ, relative to χ. It oscillates, so a tenth of it is left in an integral. */
const TOLERANCE = 1e-6;

/** Where nodes may stand: from R = 1 down to 0, densest where the poles are. */
const CANDIDATES = Float64Array.from({ length: 160 }, (_, i) => 1 - Math.sinh(i / 45) / Math.sinh(159 / 45));

function indexOfLargest(values: Float64Array): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
  return best;
}

/** Multiplies each value by the squared distance of its point from x + iy, or divides it. */
function scaleByDistance(
  values: Float64Array,
  re: Float64Array,
  im: Float64Array,
  x: number,
  y: number,
  multiplies: boolean,
): void {
  for (let i = 0; i < values.length; i++) {
    const distance2 = (re[i] - x) * (re[i] - x) + (im[i] - y) * (im[i] - y);
    values[i] = multiplies ? values[i] * distance2 : values[i] / distance2;
  }
}

/**
 * Rational interpolation in R, exact for the poles ξₖ and their conjugates. Its error at a pole μ is B(R)/B(μ), with
 * B = Π(R − Rⱼ)/Π|R − ξₖ|². So each new node goes where |B| is largest, and each new ξ where it is smallest
 * (Bagby, Duke Math. J. 36 (1969) 95).
 */
export class SharedNodes {
  /** The first is 1. */
  readonly R: Float64Array;
  private readonly barycentric: Float64Array;

  /** `region` samples the poles that are to be served. */
  constructor(region: readonly Complex[]) {
    const nodes: number[] = [];
    const exact: Complex[] = [];
    const [re, im] = [Float64Array.from(region, (pole) => pole.re), Float64Array.from(region, (pole) => pole.im)];
    const real = new Float64Array(CANDIDATES.length);
    // |B|² at the candidates, and its inverse in the region.
    const onAxis = new Float64Array(CANDIDATES.length).fill(1);
    const atPoles = new Float64Array(region.length).fill(1);
    const addFactor = (x: number, y: number, isZero: boolean): void => {
      scaleByDistance(onAxis, CANDIDATES, real, x, y, isZero);
      scaleByDistance(atPoles, re, im, x, y, !isZero);
    };
    const addNode = (): void => {
      const R = CANDIDATES[indexOfLargest(onAxis)];
      nodes.push(R);
      addFactor(R, 0, true);
    };
    addNode();
    while (onAxis[indexOfLargest(onAxis)] * atPoles[indexOfLargest(atPoles)] > TOLERANCE ** 2) {
      const pole = region[indexOfLargest(atPoles)];
      exact.push(pole);
      addFactor(pole.re, pole.im, false);
      addFactor(pole.re, -pole.im, false);
      addNode();
      addNode();
    }
    this.R = Float64Array.from(nodes);
    this.barycentric = this.R.map(
      (R) =>
        exact.reduce((product, pole) => product * ((R - pole.re) ** 2 + pole.im ** 2), 1) /
        nodes.reduce((product, other) => product * (R - other || 1), 1),
    );
  }

  /** The matrix ℓⱼ(Rᵢ), row by row, which moves weights from these nodes to the shared ones. */
  projectionFrom(from: Float64Array): Float64Array {
    const matrix = new Float64Array(this.R.length * from.length);
    for (let i = 0; i < from.length; i++) this.setColumn(matrix, i, from.length, from[i]);
    return matrix;
  }

  private setColumn(matrix: Float64Array, first: number, stride: number, x: number): void {
    const { R, barycentric } = this;
    let sum = 0;
    for (let j = 0, at = first; j < R.length; j++, at += stride) {
      matrix[at] = barycentric[j] / (x - R[j] || 1e-100);
      sum += matrix[at];
    }
    for (let at = first; at < matrix.length; at += stride) matrix[at] /= sum;
  }
}
