import type { CouplingFactors } from '../physics/born/coupling-factors.js';
import type { HelicityAmplitudes } from '../physics/born/helicity-amplitudes.js';
import type { Loops } from '../physics/born/loops.js';
import type { Couplings, Process } from '../physics/born/process.js';
import type { Pole } from '../physics/born/propagator.js';
import type { Fermion } from '../physics/fermions.js';
import type { Channel } from './observation.js';

/** How a model changes e⁺e⁻ → f f̄. Whatever it leaves out is as in the Standard Model. */
export interface Changes {
  /** The Z's couplings, in the place of `process.couplings`. */
  couplings?(process: Process): Couplings;
  /** Changes the unpolarised coupling factors in place. */
  factors?(factors: CouplingFactors, process: Process, channel: Channel): void;
  /** For a model with `factors`: the Z's couplings where Bhabha scattering needs an amplitude. */
  bhabha?(process: Process): Couplings;
  /** A term added to the Born amplitude at s, in GeV². It must be smooth: the nodes resolve no resonance but the Z. */
  amplitudes?(fermion: Fermion, s: number): HelicityAmplitudes;
}

/** Where a fit is. Near it, the convolution is replaced by its expansion in MZ and ΓZ. */
export interface Centre {
  readonly MZ: number;
  readonly GammaZ: number;
  /** For α(s′) and the quark masses under the convolution, which hardly depend on MZ. */
  readonly loops: Loops;
}

/** All that changes between two evaluations. Results are cached by the identity of `loops`. */
export interface Scene {
  readonly loops: Loops;
  readonly MZ: number;
  readonly GammaZ: number;
  readonly pole: Pole;
  readonly changes: Changes;
  readonly centre?: Centre;
}

/** Computes the pieces of one kind, from which observables are put together. */
export interface PieceEvaluator {
  /** One value for each piece, in nb. The next call overwrites them. */
  evaluate(scene: Scene): Float64Array;
}
