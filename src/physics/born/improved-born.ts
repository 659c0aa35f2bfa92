// The improved Born cross section (hep-ph/9908433, eqs. 3.8.1 and 3.8.2), in nb:
//   dσ/dcosθ = ½(1 + cos²θ) σ_T + cosθ σ_FB.
import { Complex, ONE } from '../../math/complex.js';
import { ALPHA, GEV2_TO_NB } from '../constants.js';
import type { Fermion, FermionClass } from '../fermions.js';
import type { Flags } from '../flags.js';
import type { Parity } from './angles.js';
import type { CouplingFactors } from './coupling-factors.js';

/** πα², in nb GeV². */
export const BORN_UNIT: number = Math.PI * ALPHA * ALPHA * GEV2_TO_NB;

/** What multiplies σ_T, its mass term, and σ_FB. All are 0 below threshold. */
export interface PhaseSpace {
  T: number;
  mass: number;
  FB: number;
}

/** The quarks' mass effects are part of their QCD factors, unless FINR=−1 takes those away. */
export function kinematicMass({ name, colours }: Fermion, mass: number, { POWR, FINR }: Flags): number {
  const isMassive = colours === 1 || (FINR === -1 && (name === 'c' || name === 'b'));
  return POWR === 1 && isMassive ? mass : 0;
}

/** `mass` sets the threshold, `kinematic` the velocity. The paper takes these at s; they belong at s′. */
export function setPhaseSpace(out: PhaseSpace, s: number, mass: number, kinematic: number): PhaseSpace {
  const isOpen = s > 4 * mass * mass;
  const r = (kinematic * kinematic) / s;
  const beta = isOpen ? Math.sqrt(1 - 4 * r) : 0;
  const unit = (BORN_UNIT / s) * beta;
  out.T = unit * (1 + 2 * r);
  out.mass = -6 * r * unit;
  out.FB = unit * beta;
  return out;
}

/** Czarnecki and Kühn (hep-ph/9608366); Harlander, Seidensticker and Steinhauser (hep-ph/9712228). */
const NON_FACTORISABLE: Partial<Record<FermionClass, number>> = { up: -3.76e-4, down: -4.18e-4, bottom: -1.06e-4 };

/** The O(ααs) correction that is not a product of the QCD and the electroweak one, relative to Z exchange. */
export function nonFactorisable(fermion: Fermion, { CZAK, FINR }: Flags): number {
  return CZAK === 1 && FINR >= 0 ? (NON_FACTORISABLE[fermion.class] ?? 0) : 0;
}

/** The dressed photon propagator over the bare one, 1/(1 − Δα). */
export function dressedPhoton(deltaAlpha: Complex): Complex {
  return ONE.sub(deltaAlpha).inverse();
}

/** The products of propagators that multiply the photon, interference and Z factors. */
export interface Exchange {
  readonly photon: number;
  readonly interference: Complex;
  readonly z: number;
}

/** For one amplitude squared, or with `other` for two that differ in the Z's momentum. */
export function exchange(photon: Complex, chi: Complex, other: Complex = chi): Exchange {
  return { photon: photon.abs2(), interference: chi.add(other).times(0.5).mul(photon.conj()), z: chi.dot(other) };
}

/** `radiation` is the final-state factor, and `mixed` the non-factorisable correction. */
export function improvedBorn(
  parity: Parity,
  k: CouplingFactors,
  { photon, interference, z }: Exchange,
  space: PhaseSpace,
  radiation = 1,
  mixed = 0,
): number {
  if (parity === 'FB') {
    const gammaZ = new Complex(k.interferenceFBRe, k.interferenceFBIm).mul(interference).re;
    return space.FB * radiation * (k.photonFB * photon + gammaZ + k.zFB * z);
  }
  const gammaZ = new Complex(k.interferenceTRe, k.interferenceTIm).mul(interference).re;
  const zExchange = k.zT + (radiation - 1 + mixed) * k.zBare;
  return space.T * (radiation * (k.photonT * photon + gammaZ) + zExchange * z) + space.mass * k.zMass * z;
}
