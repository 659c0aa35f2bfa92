// The responses of added amplitudes X = Σ cₖ fₖ(s′). They add 2 Re (|Q| V + g χ) X* + |X|² to each squared helicity
// amplitude, so the basis grows by the functions fₖ V, fₖ fₗ and fₖ χ. The plain form is `addedTerm`.
import { addScaled } from '../../math/vectors.js';
import type { AmplitudeBasis } from '../../physics/born/added-amplitudes.js';
import type { Parity } from '../../physics/born/angles.js';
import type { Spins } from '../../physics/born/coupling-factors.js';
import {
  CHIRALITIES,
  chiralCoupling,
  type HelicityAmplitudes,
  imaginaryPart,
  isospinSign,
  realPart,
  spinWeight,
} from '../../physics/born/helicity-amplitudes.js';
import type { Couplings } from '../../physics/born/process.js';
import type { Pole } from '../../physics/born/propagator.js';
import type { Fermion } from '../../physics/fermions.js';
import type { Weights } from '../../physics/qed/weights.js';
import type { Theory } from '../../physics/theory.js';
import { memoByIdentity } from '../../support/memo.js';
import type { NarrowBeam } from '../spread.js';
import { type DressedWeights, type Layout, STANDARD_LAYOUT } from './folded-weights.js';
import { PER_NODE, PropagatorSums } from './propagators.js';

/** In ln s, for the slopes of the fₖ. */
const HALF_STEP = 1e-4;

/** For each k: Re fₖV, Im fₖV, and fₖfₗ for l ≤ k. These need no Z. */
function countWithoutZ(n: number): number {
  return 2 * n + (n * (n + 1)) / 2;
}

/** Folds and fills the added responses: first Re fₖχ and Im fₖχ for each k, then those without the Z. */
export class AddedResponses {
  readonly size: number;
  readonly layout: Layout;
  private readonly n: number;
  /** Per node and k: fₖ(s′), and its slope in ln s′ for the beam spread. */
  private readonly functionsAt: (weights: Weights) => Float64Array;

  /** The propagator's first moment across the spread. */
  private readonly moments: PropagatorSums;

  constructor(basis: AmplitudeBasis, theory: Theory) {
    this.moments = new PropagatorSums(theory, true);
    const n = basis.length;
    this.n = n;
    this.size = countWithoutZ(n) + 2 * n;
    this.layout = {
      head: STANDARD_LAYOUT.head + countWithoutZ(n),
      stride: STANDARD_LAYOUT.stride + 4 * Math.ceil(n / 2),
    };
    this.functionsAt = memoByIdentity(({ kinematics: { s }, R }: Weights) => {
      const values = new Float64Array(2 * n * R.length);
      for (let i = 0, at = 0; i < R.length; i++) {
        for (const f of basis) {
          values[at++] = f(R[i] * s);
          values[at++] = (f(R[i] * s * (1 + HALF_STEP)) - f(R[i] * s * (1 - HALF_STEP))) / (2 * HALF_STEP);
        }
      }
      return values;
    });
  }

  /** Completes the term that `dressed` has just folded into `out`. */
  fold({ weights, photons, radiating }: DressedWeights, out: Float64Array): void {
    const { n, layout } = this;
    const f = this.functionsAt(weights);
    out.fill(0, STANDARD_LAYOUT.head, layout.head);
    for (let i = 0; i < radiating.length; i++) {
      const first = 2 * n * i;
      const node = layout.head + i * layout.stride + STANDARD_LAYOUT.stride;
      for (let k = 0, at = STANDARD_LAYOUT.head; k < 2 * n; k += 2) {
        const weight = radiating[i] * f[first + k];
        out[node + k] = weight;
        out[node + k + 1] = radiating[i] * f[first + k + 1];
        out[at++] += weight * photons[3 * i];
        out[at++] += weight * photons[3 * i + 1];
        for (let l = 0; l <= k; l += 2) out[at++] += weight * f[first + l];
      }
    }
  }

  moveTo(R: Float64Array, beam: NarrowBeam, pole: Pole): void {
    this.moments.set(R, beam, pole);
  }

  fill(folded: Float64Array, sums: PropagatorSums, out: Float64Array, from: number): void {
    const { head, stride } = this.layout;
    const [chi, moment] = [sums.nodes, this.moments.nodes];
    let at = from;
    for (let k = 0; k < 2 * this.n; k += 2) {
      let re = 0;
      let im = 0;
      for (let w = head + STANDARD_LAYOUT.stride + k, node = 0; w < folded.length; w += stride, node += PER_NODE) {
        re += folded[w] * chi[node] + folded[w + 1] * moment[node];
        im += folded[w] * chi[node + 1] + folded[w + 1] * moment[node + 1];
      }
      out[at++] = re;
      out[at++] = im;
    }
    for (let k = STANDARD_LAYOUT.head; k < head; k++) out[at++] = folded[k] * sums.photon;
  }

  /** Writes the five responses of the one function Σ aₖ fₖ from `from` on, where `r` has those of the fₖ. */
  combine(a: readonly number[], r: Float64Array, out: Float64Array, from: number): void {
    let zRe = 0;
    let zIm = 0;
    let photonRe = 0;
    let photonIm = 0;
    let squared = 0;
    for (let k = 0, at = from + 2 * this.n; k < a.length; k++) {
      zRe += a[k] * r[from + 2 * k];
      zIm += a[k] * r[from + 2 * k + 1];
      photonRe += a[k] * r[at++];
      photonIm += a[k] * r[at++];
      let mixed = 0;
      for (let l = 0; l < k; l++) mixed += a[l] * r[at++];
      squared += a[k] * (2 * mixed + a[k] * r[at++]);
    }
    out[from] = zRe;
    out[from + 1] = zIm;
    out[from + 2] = photonRe;
    out[from + 3] = photonIm;
    out[from + 4] = squared;
  }
}

/** What multiplies the added responses, for one fermion, choice of spins and parity, at any energy. */
export class AddedFactors {
  readonly withoutZ: Float64Array;
  /** For each chirality: Re cₖ and Im cₖ for each k, and what its interference with the Z counts. */
  private readonly chiral: readonly { readonly c: Float64Array; onZ: number }[];
  private readonly scratch: Float64Array;

  constructor(
    readonly n: number,
    readonly fermion: Fermion,
    private readonly spins: Spins,
    private readonly parity: Parity,
  ) {
    this.withoutZ = new Float64Array(countWithoutZ(n));
    this.scratch = new Float64Array(countWithoutZ(n));
    this.chiral = CHIRALITIES.map(() => ({ c: new Float64Array(2 * n), onZ: 0.5 }));
  }

  set(coefficients: readonly HelicityAmplitudes[]): void {
    const { n, fermion, scratch } = this;
    const onPhoton = 2 * isospinSign(fermion) * Math.abs(fermion.charge);
    this.withoutZ.fill(0);
    CHIRALITIES.forEach(([name, e, f], h) => {
      const { c } = this.chiral[h];
      for (let k = 0, at = 0; k < 2 * n; k += 2) {
        const amplitude = coefficients[k / 2]?.[name];
        c[k] = realPart(amplitude);
        c[k + 1] = imaginaryPart(amplitude);
        scratch[at++] = onPhoton * c[k];
        scratch[at++] = onPhoton * c[k + 1];
        for (let l = 0; l <= k; l += 2) scratch[at++] = (l < k ? 2 : 1) * (c[k] * c[l] + c[k + 1] * c[l + 1]);
      }
      const weight = spinWeight(this.parity, this.spins, e, f);
      addScaled(this.withoutZ, weight, scratch);
      this.chiral[h].onZ = 2 * isospinSign(fermion) * weight;
    });
  }

  /** Writes what multiplies Re fₖχ and Im fₖχ from `at` on, given the Z's couplings at some energy. */
  writeWithZ(couplings: Couplings, scale: number, out: Float64Array, at: number): void {
    for (let k = at; k < out.length; k++) out[k] = 0;
    for (let h = 0; h < CHIRALITIES.length; h++) {
      const { c, onZ } = this.chiral[h];
      const { re, im } = chiralCoupling(couplings, CHIRALITIES[h][1], CHIRALITIES[h][2]);
      for (let k = 0; k < c.length; k += 2) {
        out[at + k] += scale * onZ * (re * c[k] + im * c[k + 1]);
        out[at + k + 1] += scale * onZ * (re * c[k + 1] - im * c[k]);
      }
    }
  }
}
