// Annihilation parts as coupling factors times responses: the path that fits take.
import type { Complex } from '../../math/complex.js';
import type { Physics } from '../../models/model.js';
import type { Loops } from '../../physics/born/loops.js';
import type { Pole } from '../../physics/born/propagator.js';
import { cutsKey } from '../../physics/qed/cuts/limits.js';
import { reweighted, termCount } from '../../physics/qed/weights.js';
import { Distinct } from '../../support/distinct.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import { DressedWeights } from '../responses/folded-weights.js';
import { type ResponseSource, Responses } from '../responses/pole-expansion.js';
import { TermResponses } from '../responses/terms.js';
import { Vertices } from '../responses/vertices.js';
import type { PlacedWeights, TheoryCache } from '../theory-cache.js';
import { directAnnihilation } from './annihilation-direct.js';
import type { Evaluation, Evaluator } from './evaluator.js';

/** The terms of one part, whatever its spins. */
interface Convolution {
  readonly part: AnnihilationPart;
  /** Where the responses of each term start. */
  readonly offsets: readonly number[];
  readonly folded: Float64Array[];
  weights?: PlacedWeights;
}

/** Equal for parts that differ at most in their spins. */
export function convolutionKey({ fermion, sqrts, spread, cuts, angles, parity }: AnnihilationPart): string {
  return `${fermion.name} ${sqrts} ${spread} ${cutsKey(cuts)} ${angles.kind} ${angles.cos} ${parity}`;
}

/** Convolutions with the same kinematics follow each other, and share the photon and the Z at their nodes. */
function responseSource(
  convolutions: readonly Convolution[],
  size: number,
  terms: TermResponses,
  cache: TheoryCache,
): ResponseSource {
  const order = convolutions.toSorted((a, b) => a.part.sqrts - b.part.sqrts);
  return {
    size,
    prepare(loops: Loops, resolved: Complex): void {
      let dressed: DressedWeights | undefined;
      for (const convolution of order) {
        const { part, offsets, folded } = convolution;
        convolution.weights = cache.weights(part, loops, resolved, convolution.weights);
        if (dressed?.weights !== convolution.weights) dressed = new DressedWeights(convolution.weights, loops);
        for (let t = 0; t < offsets.length; t++) folded[t] = terms.fold(dressed, part, t, folded[t]);
      }
    },
    fill(pole: Pole, out: Float64Array): void {
      let previous: Convolution | undefined;
      for (const convolution of order) {
        const { weights, part, offsets, folded } = convolution;
        const { R, kinematics } = weights as PlacedWeights;
        const isShared = previous?.weights === weights && previous?.part.spread === part.spread;
        if (!isShared) terms.moveTo(R, part, pole);
        for (let t = 0; t < offsets.length; t++) terms.fill(folded[t], kinematics.shape, part.parity, out, offsets[t]);
        previous = convolution;
      }
    },
  };
}

function prepare(parts: readonly AnnihilationPart[], cache: TheoryCache, physics: Physics): Evaluation {
  const terms = new TermResponses(cache.theory, physics.added?.basis);
  const convolutions = new Distinct<Convolution>();
  const vertices = new Vertices(physics);
  let count = 0;
  const links = parts.map((part) => {
    const { offsets } = convolutions.item(convolutionKey(part), () => ({
      part,
      offsets: Array.from({ length: termCount(part.parity, cache.theory.flags) }, () => terms.size * count++),
      folded: [],
    }));
    return { vertex: vertices.of(part), offsets };
  });
  const responses = new Responses(responseSource(convolutions.items, terms.size * count, terms, cache));

  return (state, sums) => {
    const r = terms.forVertices(responses.at(state), state.physics.added);
    vertices.set(state.loops, state.physics);
    for (let i = 0; i < links.length; i++) {
      const { vertex, offsets } = links[i];
      sums[i] +=
        offsets.length > 1 ? reweighted(offsets.map((at) => vertex.respond(r, at))) : vertex.respond(r, offsets[0]);
    }
  };
}

export const annihilation: Evaluator<AnnihilationPart> = {
  kind: 'annihilation',
  appliesTo: (theory, physics) => !directAnnihilation.appliesTo(theory, physics),
  prepare,
};
