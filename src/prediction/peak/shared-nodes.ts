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
    const distance2 = (x: number, y: number, { re, im }: Complex): number => (x - re) ** 2 + (y - im) ** 2;
    // |B|² at the candidates, and its inverse in the region.
    const onAxis = new Float64Array(CANDIDATES.length).fill(1);
    const atPoles = new Float64Array(region.length).fill(1);
    const addNode = (): void => {
      const R = CANDIDATES[indexOfLargest(onAxis)];
      nodes.push(R);
      for (let i = 0; i < onAxis.length; i++) onAxis[i] *= (CANDIDATES[i] - R) ** 2;
      for (let i = 0; i < atPoles.length; i++) atPoles[i] /= distance2(R, 0, region[i]);
    };
    addNode();
    while (onAxis[indexOfLargest(onAxis)] * atPoles[indexOfLargest(atPoles)] > TOLERANCE ** 2) {
      const pole = region[indexOfLargest(atPoles)];
      exact.push(pole);
      for (let i = 0; i < onAxis.length; i++) onAxis[i] /= distance2(CANDIDATES[i], 0, pole) ** 2;
      region.forEach(({ re, im }, i) => {
        atPoles[i] *= distance2(re, im, pole) * distance2(re, -im, pole);
      });
      addNode();
      addNode();
    }
    this.R = Float64Array.from(nodes);
    this.barycentric = this.R.map(
      (R) =>
        exact.reduce((product, pole) => product * distance2(R, 0, pole), 1) /
        nodes.reduce((product, other) => product * (R - other || 1), 1),
    );
  }

  /** The matrix ℓⱼ(Rᵢ), row by row, which moves weights from these nodes to the shared ones. */
  projectionFrom(from: Float64Array): Float64Array {
    const { R, barycentric } = this;
    const matrix = new Float64Array(R.length * from.length);
    for (let i = 0; i < from.length; i++) {
      let sum = 0;
      for (let j = 0, at = i; j < R.length; j++, at += from.length) {
        matrix[at] = barycentric[j] / (from[i] - R[j] || 1e-100);
        sum += matrix[at];
      }
      for (let at = i; at < matrix.length; at += from.length) matrix[at] /= sum;
    }
    return matrix;
  }
}
