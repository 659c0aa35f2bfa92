// The responses of many annihilation parts: weights are folded once for each Standard Model point, and summed with the
// propagator for each pole.
import type { Complex } from '../../math/complex.js';
import { addScaled } from '../../math/vectors.js';
import type { Parity } from '../../physics/born/angles.js';
import type { Loops } from '../../physics/born/loops.js';
import type { Pole } from '../../physics/born/propagator.js';
import { type AngularShape, angularShape } from '../../physics/qed/cuts/angular.js';
import { cutsKey } from '../../physics/qed/cuts/limits.js';
import { termCount, type Weights } from '../../physics/qed/weights.js';
import { Distinct } from '../../support/distinct.js';
import { memoByIdentity } from '../../support/memo.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import { hasManyPeakEnergies, isNearPeak } from '../peak.js';
import { type EnergySample, energySamples } from '../spread.js';
import type { PlacedWeights, TheoryCache } from '../theory-cache.js';
import type { AddedResponses } from './added.js';
import { anchorsOf, anchorWeights, canAnchor, project } from './anchors.js';
import { BASIS } from './basis.js';
import { DressedWeights, fillResponses, type Layout, STANDARD_LAYOUT } from './folded-weights.js';
import type { ResponseSource } from './pole-expansion.js';
import { PropagatorSums } from './propagators.js';

/** The terms of one part, whatever its spins. */
interface Convolution {
  readonly part: AnnihilationPart;
  readonly shape: AngularShape;
  readonly parity: Parity;
  readonly offset: number;
  /** The nodes, and each term's folded weights on them. */
  R: Float64Array;
  readonly terms: Float64Array[];
  weights?: PlacedWeights;
}

const NONE = new Float64Array(0);

/** Three anchors leave 1e-7. Added amplitudes may vary faster with s than the Standard Model does. */
const ANCHORS = { standard: 3, added: 6 };

function resized(array: Float64Array, length: number): Float64Array {
  return array.length === length ? array : new Float64Array(length);
}

export class Convolutions implements ResponseSource {
  readonly size: number = 0;
  /** The responses of one term. */
  readonly perTerm: number;
  /** Where the responses of each part start. */
  readonly offsets: readonly number[];
  /** Those that differ only in the energy. */
  private readonly series: readonly (readonly Convolution[])[];
  /** By energy, so that neighbours share the propagator. */
  private readonly all: readonly Convolution[];
  private readonly layout: Layout;
  private readonly sums: PropagatorSums;
  private readonly moments: PropagatorSums;
  private scratch: Float64Array = NONE;

  constructor(
    parts: readonly AnnihilationPart[],
    private readonly cache: TheoryCache,
    private readonly added?: AddedResponses,
  ) {
    this.perTerm = BASIS.length + (added?.size ?? 0);
    this.layout = added?.layout ?? STANDARD_LAYOUT;
    this.sums = new PropagatorSums(cache.theory);
    this.moments = new PropagatorSums(cache.theory);
    const series = new Distinct<Distinct<Convolution>>();
    let size = 0;
    this.offsets = parts.map((part) => {
      const { fermion, sqrts, spread, cuts, angles, parity } = part;
      const key = `${fermion.name} ${cutsKey(cuts)} ${angles.kind} ${angles.cos} ${parity}`;
      const members = series.item(key, () => new Distinct());
      return members.item(`${sqrts} ${spread}`, () => {
        const terms = new Array(termCount(parity, cache.theory.flags)).fill(NONE);
        const offset = size;
        size += this.perTerm * terms.length;
        return { part, shape: angularShape(angles), parity, offset, R: NONE, terms, weights: undefined };
      }).offset;
    });
    this.size = size;
    this.series = series.items.map(({ items }) => items);
    this.all = this.series.flat().sort((a, b) => a.part.sqrts - b.part.sqrts || a.part.spread - b.part.spread);
  }

  prepare(loops: Loops, resolved: Complex): void {
    for (const convolution of this.all) convolution.R = NONE;
    const dressedAnchors = memoByIdentity((weights: Weights) => new DressedWeights(weights, loops));
    for (const members of this.series) {
      const isWorthIt = hasManyPeakEnergies(members.map(({ part }) => part.sqrts));
      if (isWorthIt && canAnchor(members[0].part, loops, resolved))
        this.interpolate(members, loops, resolved, dressedAnchors);
    }
    let dressed: DressedWeights | undefined;
    for (const convolution of this.all) {
      if (convolution.R !== NONE) continue;
      const { part, terms } = convolution;
      const weights = this.cache.weights(part, loops, resolved, convolution.weights);
      if (dressed?.weights !== weights) dressed = new DressedWeights(weights, loops);
      for (let t = 0; t < terms.length; t++) terms[t] = this.fold(dressed, part, t, terms[t]);
      convolution.weights = weights;
      convolution.R = weights.R;
    }
  }

  fill(pole: Pole, out: Float64Array): void {
    const { sums, moments, added, layout } = this;
    let previous: Convolution | undefined;
    for (const convolution of this.all) {
      const { part, R, terms, offset } = convolution;
      if (previous?.R !== R || previous.part.sqrts !== part.sqrts || previous.part.spread !== part.spread) {
        const s = part.sqrts * part.sqrts;
        const energies = energySamples(part.sqrts, part.spread);
        sums.set(R, s, energies, pole);
        if (added) moments.set(R, s, energies.map(firstMoment(s)), pole);
      }
      for (let t = 0, at = offset; t < terms.length; t++, at += this.perTerm) {
        fillResponses(terms[t], layout, convolution, sums, out, at);
        added?.fill(terms[t], sums, moments, out, at + BASIS.length);
      }
      previous = convolution;
    }
  }

  /** Term t of a part, in `reusable` if that has the right length. */
  private fold(dressed: DressedWeights, part: AnnihilationPart, t: number, reusable: Float64Array): Float64Array {
    const { R, terms } = dressed.weights;
    const out = resized(reusable, this.layout.head + this.layout.stride * R.length);
    dressed.fold(terms[part.parity][t], part.fermion, this.layout, out);
    this.added?.fold(dressed, out);
    return out;
  }

  /** Gives the members near the peak their folded weights from those of the anchors. */
  private interpolate(
    members: readonly Convolution[],
    loops: Loops,
    resolved: Complex,
    dressed: (weights: Weights) => DressedWeights,
  ): void {
    const [{ part, terms }] = members;
    const anchors = anchorsOf(part, loops, resolved, this.added ? ANCHORS.added : ANCHORS.standard);
    const tables = terms.map((_, t) =>
      anchors.map((anchor) => {
        this.scratch = this.fold(dressed(anchor), part, t, this.scratch);
        return project(anchor, this.layout, this.scratch);
      }),
    );
    const weightsAt = anchorWeights(anchors);
    for (const member of members) {
      const { sqrts } = member.part;
      if (!isNearPeak(sqrts)) continue;
      const weights = weightsAt(sqrts * sqrts);
      for (let t = 0; t < tables.length; t++) {
        const folded = resized(member.terms[t], tables[t][0].length).fill(0);
        for (let k = 0; k < weights.length; k++) addScaled(folded, weights[k], tables[t][k]);
        member.terms[t] = folded;
      }
      member.R = anchors[0].shared.R;
    }
  }
}

function firstMoment(s: number): (sample: EnergySample) => EnergySample {
  return ({ sqrts, weight }) => ({ sqrts, weight: weight * ((sqrts * sqrts) / s - 1) });
}
