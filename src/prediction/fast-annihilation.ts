// Annihilation pieces as coupling factors times responses: the path that fits take.

import type { Complex } from '../math/complex.js';
import { CouplingFactors, couplingFactors, keepDiagrams } from '../physics/born/coupling-factors.js';
import type { Loops } from '../physics/born/loops.js';
import { createProcess } from '../physics/born/process.js';
import type { Pole } from '../physics/born/propagator.js';
import { cutsKey } from '../physics/qed/cuts/limits.js';
import { reweighted, termCount } from '../physics/qed/weights.js';
import type { Theory } from '../physics/theory.js';
import { memoByIdentity } from '../support/memo.js';
import { Distinct } from './distinct.js';
import { FoldedTerm, photonsAtNodes, RESPONSES, respond } from './folded-term.js';
import type { AnnihilationPiece } from './pieces.js';
import { PropagatorSums } from './propagator-sums.js';
import { type ResponseSource, Responses } from './responses.js';
import type { PieceEvaluator, Scene } from './scene.js';
import { type EnergySample, energySamples } from './spread.js';
import type { PlacedWeights, WeightStore } from './weight-store.js';

/** The terms of one piece, whatever its spins. */
interface Convolution {
  readonly piece: AnnihilationPiece;
  readonly energies: readonly EnergySample[];
  readonly terms: readonly FoldedTerm[];
  readonly offset: number;
  weights?: PlacedWeights;
}

/** Convolutions with the same kinematics follow each other, and share the photon and the Z at their nodes. */
function responseSource(
  convolutions: readonly Convolution[],
  size: number,
  theory: Theory,
  store: WeightStore,
): ResponseSource {
  const order = convolutions.toSorted((a, b) => a.piece.sqrts - b.piece.sqrts);
  const sums = new PropagatorSums(theory);
  let photons = new Float64Array(0);
  return {
    size,
    prepare(loops: Loops, resolved: Complex): void {
      let previous: PlacedWeights | undefined;
      for (const convolution of order) {
        const weights = store.get(convolution.piece, loops, resolved, convolution.weights);
        if (photons.length < 3 * weights.nodes.length) photons = new Float64Array(6 * weights.nodes.length);
        if (weights !== previous) photonsAtNodes(weights, loops, photons);
        const terms = weights.terms[convolution.piece.parity];
        for (let k = 0; k < terms.length; k++) convolution.terms[k].fold(weights, terms[k], loops, photons);
        convolution.weights = previous = weights;
      }
    },
    fill(pole: Pole, out: Float64Array): void {
      let previous: Convolution | undefined;
      for (const convolution of order) {
        const { weights, piece, energies, terms, offset } = convolution;
        const isShared = previous?.weights === weights && previous?.piece.spread === piece.spread;
        if (!isShared) sums.set(weights as PlacedWeights, energies, pole);
        for (let k = 0; k < terms.length; k++) terms[k].fill(sums, out, offset + k * RESPONSES);
        previous = convolution;
      }
    },
  };
}

export function fastAnnihilation(
  pieces: readonly AnnihilationPiece[],
  theory: Theory,
  store: WeightStore,
): PieceEvaluator {
  const convolutions = new Distinct<Convolution>();
  const vertices = new Distinct<AnnihilationPiece>();
  let size = 0;
  const links = pieces.map((piece) => {
    const { fermion, channel, sqrts, spread, cuts, angles, parity, spins, boxAngle } = piece;
    const site = `${fermion.name} ${sqrts}`;
    const index = convolutions.add(`${site} ${spread} ${cutsKey(cuts)} ${angles.kind} ${angles.cos} ${parity}`, () => {
      const terms = Array.from({ length: termCount(parity, theory.flags) }, () => new FoldedTerm(fermion));
      size += RESPONSES * terms.length;
      return { piece, energies: energySamples(sqrts, spread), terms, offset: size - RESPONSES * terms.length };
    });
    const { offset, terms } = convolutions.items[index];
    const vertex = vertices.add(`${site} ${channel} ${spins.beam} ${spins.helicity} ${boxAngle}`, () => piece);
    return { vertex, offset, isReweighted: terms.length > 1 };
  });

  const responses = new Responses(responseSource(convolutions.items, size, theory, store));
  const standard = memoByIdentity((loops: Loops) =>
    vertices.items.map((piece) => {
      const process = createProcess(loops, piece.fermion, piece.sqrts ** 2, piece);
      return { process, factors: couplingFactors(process, process.couplings, piece.spins) };
    }),
  );
  const factors = vertices.items.map(() => new CouplingFactors());
  const values = new Float64Array(pieces.length);

  function setFactors({ loops, changes }: Scene): void {
    const known = standard(loops);
    for (let i = 0; i < factors.length; i++) {
      const { process } = known[i];
      const { spins, channel } = vertices.items[i];
      if (changes.couplings) couplingFactors(process, changes.couplings(process), spins, factors[i]);
      else factors[i].copy(known[i].factors);
      changes.factors?.(factors[i], process, channel);
      keepDiagrams(factors[i], theory.flags.DIAG);
    }
  }

  return {
    evaluate(scene: Scene): Float64Array {
      const r = responses.at(scene);
      setFactors(scene);
      for (let i = 0; i < links.length; i++) {
        const { vertex, offset, isReweighted } = links[i];
        const k = factors[vertex];
        values[i] = respond(k, r, offset);
        if (!isReweighted) continue;
        const pairs = respond(k, r, offset + RESPONSES);
        values[i] = reweighted(
          values[i],
          pairs,
          respond(k, r, offset + 2 * RESPONSES),
          respond(k, r, offset + 3 * RESPONSES),
        );
      }
      return values;
    },
  };
}
