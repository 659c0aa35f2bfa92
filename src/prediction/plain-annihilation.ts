// Annihilation pieces by the plain convolution: for couplings that depend on s′ (CONV=2), and for added amplitudes.

import { type CouplingFactors, couplingFactors, keepDiagrams } from '../physics/born/coupling-factors.js';
import { addedTerm } from '../physics/born/helicity-amplitudes.js';
import type { Loops } from '../physics/born/loops.js';
import { type Couplings, createProcess, massOf, type Process } from '../physics/born/process.js';
import { type Annihilation, type BornInputs, convolve } from '../physics/qed/convolution.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { memoByIdentity } from '../support/memo.js';
import { resolvedPole } from './lattice.js';
import type { AnnihilationPiece } from './pieces.js';
import type { PieceEvaluator, Scene } from './scene.js';
import type { PlacedWeights, WeightStore } from './weight-store.js';

interface Coupled {
  readonly process: Process;
  readonly couplings: Couplings;
  readonly factors: CouplingFactors;
  readonly mass: number;
}

/** A piece's improved Born as a function of s′. Flag CONV says what follows s′, and what stays at s. */
export function annihilationOf(
  piece: AnnihilationPiece,
  scene: Scene,
  processAt: (s: number) => Process,
): Annihilation {
  const { fermion, channel, spins, sqrts } = piece;
  const { loops, pole, changes } = scene;
  const { theory } = loops.sm;
  const s = sqrts * sqrts;
  const known = new BoundedCache<number, Coupled>(2);

  function coupled(scale: number): Coupled {
    const process = processAt(scale);
    const couplings = changes.couplings?.(process) ?? process.couplings;
    const factors = couplingFactors(process, couplings, spins);
    changes.factors?.(factors, process, channel);
    keepDiagrams(factors, theory.flags.DIAG);
    return { process, couplings, factors, mass: massOf(loops, fermion, scale) };
  }

  function at(sPrime: number): BornInputs {
    const scale = theory.flags.CONV === 2 ? sPrime : s;
    const { process, couplings, factors, mass } = known.get(scale, () => coupled(scale));
    const deltaAlpha = loops.deltaAlpha(theory.flags.CONV === 0 ? s : sPrime);
    const { amplitudes } = changes;
    if (!amplitudes) return { factors, deltaAlpha, mass };
    const added: BornInputs['added'] = (parity, photon, chi) =>
      addedTerm(parity, amplitudes(fermion, sPrime), { process, couplings, spins, photon, chi });
    return { factors, deltaAlpha, mass, added };
  }
  return { fermion, theory, pole, at };
}

export function plainAnnihilation(pieces: readonly AnnihilationPiece[], store: WeightStore): PieceEvaluator {
  const values = new Float64Array(pieces.length);
  const weights: (PlacedWeights | undefined)[] = [];
  const processes = memoByIdentity((_: Loops) => pieces.map(() => new BoundedCache<number, Process>(500)));
  return {
    evaluate(scene: Scene): Float64Array {
      const { loops } = scene;
      const pole = resolvedPole(scene);
      pieces.forEach((piece, i) => {
        const placed = store.get(piece, loops, pole, weights[i]);
        weights[i] = placed;
        const processAt = (s: number): Process =>
          processes(loops)[i].get(s, () => createProcess(loops, piece.fermion, s, piece));
        values[i] = convolve(placed, piece.parity, annihilationOf(piece, scene, processAt));
      });
      return values;
    },
  };
}
