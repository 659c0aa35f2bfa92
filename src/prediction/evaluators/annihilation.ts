// Annihilation parts as coupling factors times responses: the path that fits take.

import type { Complex } from '../../math/complex.js';
import { CouplingFactors, couplingFactors, keepDiagrams } from '../../physics/born/coupling-factors.js';
import type { Loops } from '../../physics/born/loops.js';
import { createProcess } from '../../physics/born/process.js';
import type { Pole } from '../../physics/born/propagator.js';
import { cutsKey } from '../../physics/qed/cuts/limits.js';
import { reweighted, termCount } from '../../physics/qed/weights.js';
import { Distinct } from '../../support/distinct.js';
import { memoByIdentity } from '../../support/memo.js';
import type { ModelState } from '../model-state.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import { BASIS, respond } from '../responses/basis.js';
import { FoldedTerm, photonsAtNodes } from '../responses/folded-weights.js';
import { type ResponseSource, Responses } from '../responses/pole-expansion.js';
import { PropagatorSums } from '../responses/propagators.js';
import { type EnergySample, energySamples } from '../spread.js';
import type { PlacedWeights, TheoryCache } from '../theory-cache.js';
import { directAnnihilation } from './annihilation-direct.js';
import type { Evaluation, Evaluator } from './evaluator.js';

/** The terms of one part, whatever its spins. */
interface Convolution {
  readonly part: AnnihilationPart;
  readonly energies: readonly EnergySample[];
  readonly terms: readonly FoldedTerm[];
  readonly offset: number;
  weights?: PlacedWeights;
}

/** Convolutions with the same kinematics follow each other, and share the photon and the Z at their nodes. */
function responseSource(convolutions: readonly Convolution[], size: number, cache: TheoryCache): ResponseSource {
  const order = convolutions.toSorted((a, b) => a.part.sqrts - b.part.sqrts);
  const sums = new PropagatorSums(cache.theory);
  let photons = new Float64Array(0);
  return {
    size,
    prepare(loops: Loops, resolved: Complex): void {
      let previous: PlacedWeights | undefined;
      for (const convolution of order) {
        const weights = cache.weights(convolution.part, loops, resolved, convolution.weights);
        if (photons.length < 3 * weights.nodes.length) photons = new Float64Array(6 * weights.nodes.length);
        if (weights !== previous) photonsAtNodes(weights, loops, photons);
        const terms = weights.terms[convolution.part.parity];
        for (let k = 0; k < terms.length; k++) convolution.terms[k].fold(weights, terms[k], loops, photons);
        convolution.weights = previous = weights;
      }
    },
    fill(pole: Pole, out: Float64Array): void {
      let previous: Convolution | undefined;
      for (const convolution of order) {
        const { weights, part, energies, terms, offset } = convolution;
        const isShared = previous?.weights === weights && previous?.part.spread === part.spread;
        if (!isShared) sums.set(weights as PlacedWeights, energies, pole);
        for (let k = 0; k < terms.length; k++) terms[k].fill(sums, out, offset + k * BASIS.length);
        previous = convolution;
      }
    },
  };
}

function prepare(parts: readonly AnnihilationPart[], cache: TheoryCache): Evaluation {
  const { theory } = cache;
  const convolutions = new Distinct<Convolution>();
  const vertices = new Distinct<AnnihilationPart>();
  let size = 0;
  const links = parts.map((part) => {
    const { fermion, channel, sqrts, spread, cuts, angles, parity, spins, boxAngle } = part;
    const site = `${fermion.name} ${sqrts}`;
    const index = convolutions.add(`${site} ${spread} ${cutsKey(cuts)} ${angles.kind} ${angles.cos} ${parity}`, () => {
      const terms = Array.from({ length: termCount(parity, theory.flags) }, () => new FoldedTerm(fermion));
      const offset = size;
      size += BASIS.length * terms.length;
      return { part, energies: energySamples(sqrts, spread), terms, offset };
    });
    const { offset, terms } = convolutions.items[index];
    const vertex = vertices.add(`${site} ${channel} ${spins.beam} ${spins.helicity} ${boxAngle}`, () => part);
    return { vertex, offset, isReweighted: terms.length > 1 };
  });

  const responses = new Responses(responseSource(convolutions.items, size, cache));
  const standard = memoByIdentity((loops: Loops) =>
    vertices.items.map((part) => {
      const process = createProcess(loops, part.fermion, part.sqrts ** 2, part);
      return { process, factors: couplingFactors(process, process.couplings, part.spins) };
    }),
  );
  const factors = vertices.items.map(() => new CouplingFactors());

  function setFactors({ loops, physics }: ModelState): void {
    const known = standard(loops);
    for (let i = 0; i < factors.length; i++) {
      const { process } = known[i];
      const { spins, channel } = vertices.items[i];
      if (physics.couplings) couplingFactors(process, physics.couplings(process), spins, factors[i]);
      else factors[i].copy(known[i].factors);
      physics.factors?.(factors[i], process, channel);
      keepDiagrams(factors[i], theory.flags.DIAG);
    }
  }

  return (state, sums) => {
    const r = responses.at(state);
    setFactors(state);
    for (let i = 0; i < links.length; i++) {
      const { vertex, offset, isReweighted } = links[i];
      const k = factors[vertex];
      sums[i] += isReweighted
        ? reweighted([0, 1, 2, 3].map((term) => respond(k, r, offset + term * BASIS.length)))
        : respond(k, r, offset);
    }
  };
}

export const annihilation: Evaluator<AnnihilationPart> = {
  kind: 'annihilation',
  appliesTo: (theory, physics) => !directAnnihilation.appliesTo(theory, physics),
  prepare,
};
