// The responses of one term of a convolution, in two steps: its weights are folded once for each Standard Model point,
// and summed with the propagator for each pole.
import { withLength } from '../../math/vectors.js';
import type { AddedAmplitudes, AmplitudeBasis } from '../../physics/born/added-amplitudes.js';
import type { Parity } from '../../physics/born/angles.js';
import type { Pole } from '../../physics/born/propagator.js';
import type { AngularShape } from '../../physics/qed/cuts/angular.js';
import type { Theory } from '../../physics/theory.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import type { NarrowBeam } from '../spread.js';
import { AddedResponses } from './added.js';
import { BASIS } from './basis.js';
import { type DressedWeights, fillResponses, type Layout, STANDARD_LAYOUT } from './folded-weights.js';
import { PropagatorSums } from './propagators.js';

/** Those of `BASIS`, and then those of the model's added amplitudes. */
export class TermResponses {
  readonly size: number;
  readonly layout: Layout;
  private readonly sums: PropagatorSums;
  private readonly added?: AddedResponses;
  private combined?: Float64Array;

  constructor(theory: Theory, basis?: AmplitudeBasis) {
    this.added = basis && new AddedResponses(basis, theory);
    this.size = BASIS.length + (this.added?.size ?? 0);
    this.layout = this.added?.layout ?? STANDARD_LAYOUT;
    this.sums = new PropagatorSums(theory);
  }

  /** Term t of a part, in `reusable` if that has the right length. */
  fold(dressed: DressedWeights, part: AnnihilationPart, t: number, reusable?: Float64Array): Float64Array {
    const { R, terms } = dressed.weights;
    const out = withLength(this.layout.head + this.layout.stride * R.length, reusable);
    dressed.fold(terms[part.parity][t], part.fermion, this.layout, out);
    this.added?.fold(dressed, out);
    return out;
  }

  /** Sets the nodes, the energy and the pole for the calls of `fill` that follow. */
  moveTo(R: Float64Array, beam: NarrowBeam, pole: Pole): void {
    this.sums.set(R, beam, pole);
    this.added?.moveTo(R, beam, pole);
  }

  /** Writes the responses from `at` on. */
  fill(folded: Float64Array, shape: AngularShape, parity: Parity, out: Float64Array, at: number): void {
    fillResponses(folded, this.layout, shape, parity, this.sums, out, at);
    this.added?.fill(folded, this.sums, out, at + BASIS.length);
  }

  /** The responses of many terms as `Vertex` takes them: factorised amplitudes have one function, not a basis. */
  forVertices(r: Float64Array, added?: AddedAmplitudes): Float64Array {
    if (!added?.factorised) return r;
    const out = withLength(r.length, this.combined);
    for (let at = 0; at < r.length; at += this.size) {
      for (let k = at; k < at + BASIS.length; k++) out[k] = r[k];
      this.added?.combine(added.factorised.series, r, out, at + BASIS.length);
    }
    this.combined = out;
    return out;
  }
}
