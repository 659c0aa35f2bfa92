// Annihilation parts by the plain convolution: for couplings that depend on s′ (CONV=2), and for `amplitudes`.

import type { Physics } from '../../models/model.js';
import { sumOfAdded } from '../../physics/born/added-amplitudes.js';
import { type CouplingFactors, couplingFactors, keepDiagrams } from '../../physics/born/coupling-factors.js';
import { addedTerm, combine } from '../../physics/born/helicity-amplitudes.js';
import type { Loops } from '../../physics/born/loops.js';
import { type Couplings, createProcess, massOf, type Process } from '../../physics/born/process.js';
import { type Annihilation, type BornInputs, convolve } from '../../physics/qed/convolution.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { memoByIdentity } from '../../support/memo.js';
import type { ModelState } from '../model-state.js';
import type { AnnihilationPart } from '../partial-cross-sections.js';
import { resolvedPole } from '../responses/pole-expansion.js';
import type { PlacedWeights, TheoryCache } from '../theory-cache.js';
import type { Evaluation, Evaluator } from './evaluator.js';

interface Coupled {
  readonly process: Process;
  readonly couplings: Couplings;
  readonly factors: CouplingFactors;
  readonly mass: number;
}

/** All that the model adds to the Born amplitude, in either form. */
function amplitudesOf({ amplitudes, added }: Physics): Physics['amplitudes'] {
  const summed = added && sumOfAdded(added);
  if (!amplitudes || !summed) return amplitudes ?? summed;
  return (fermion, s) => combine([amplitudes, summed].map((term) => [1, term(fermion, s)]));
}

/** A part's improved Born as a function of s′. Flag CONV says what follows s′, and what stays at s. */
export function annihilationOf(
  part: AnnihilationPart,
  state: ModelState,
  processAt: (s: number) => Process,
): Annihilation {
  const { fermion, channel, spins, sqrts } = part;
  const { loops, pole, physics } = state;
  const { theory } = loops.sm;
  const s = sqrts * sqrts;
  const amplitudes = amplitudesOf(physics);
  const known = new BoundedCache<number, Coupled>(2);

  function coupled(scale: number): Coupled {
    const process = processAt(scale);
    const couplings = physics.couplings?.(process) ?? process.couplings;
    const factors = couplingFactors(process, couplings, spins);
    physics.factors?.(factors, process, channel);
    keepDiagrams(factors, theory.flags.DIAG);
    return { process, couplings, factors, mass: massOf(loops, fermion, scale) };
  }

  function at(sPrime: number): BornInputs {
    const scale = theory.flags.CONV === 2 ? sPrime : s;
    const { process, couplings, factors, mass } = known.get(scale, () => coupled(scale));
    const deltaAlpha = loops.deltaAlpha(theory.flags.CONV === 0 ? s : sPrime);
    if (!amplitudes) return { factors, deltaAlpha, mass };
    const added: BornInputs['added'] = (parity, photon, chi) =>
      addedTerm(parity, amplitudes(fermion, sPrime), { process, couplings, spins, photon, chi });
    return { factors, deltaAlpha, mass, added };
  }
  return { fermion, theory, pole, at };
}

function prepare(parts: readonly AnnihilationPart[], cache: TheoryCache): Evaluation {
  const weights: (PlacedWeights | undefined)[] = [];
  const processes = memoByIdentity((_: Loops) => parts.map(() => new BoundedCache<number, Process>(500)));
  return (state, sums) => {
    const { loops } = state;
    const pole = resolvedPole(state);
    parts.forEach((part, i) => {
      const placed = cache.weights(part, loops, pole, weights[i]);
      weights[i] = placed;
      const processAt = (s: number): Process =>
        processes(loops)[i].get(s, () => createProcess(loops, part.fermion, s, part));
      sums[i] += convolve(placed, part.parity, annihilationOf(part, state, processAt));
    });
  };
}

export const directAnnihilation: Evaluator<AnnihilationPart> = {
  kind: 'annihilation',
  needsSharpEnergy: true,
  appliesTo: ({ flags }, { amplitudes }) => flags.CONV === 2 || amplitudes !== undefined,
  prepare,
};
