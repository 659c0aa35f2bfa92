import type { Complex } from '../../math/complex.js';
import type { DecayName, Fermion } from '../fermions.js';
import type { QcdFactors } from '../qcd/radiators.js';
import type { StandardModelParameters, Theory } from '../theory.js';

export type { QcdFactors };

/** Z → f f̄ on resonance. */
export interface Decay {
  /** In GeV; for `nu`, one species. */
  readonly width: number;
  readonly rho: number;
  /** Im ρ, at one loop. It is in no width. */
  readonly rhoIm: number;
  /** ρ′, which absorbs Im g_V/g_A. */
  readonly rhoPrime: number;
  readonly kappa: Complex;
  /** g_V/g_A = 1 − 4|Q| s_W² κ. */
  readonly ratio: Complex;
  readonly sin2eff: number;
}

/** W → ℓν and W → q q̄′ for one doublet each, in GeV, without QCD. */
export interface WWidths {
  readonly lepton: number;
  readonly quark: number;
}

/** The four form factors of e⁺e⁻ → f f̄. */
export interface FormFactors {
  readonly rho: Complex;
  readonly kappaE: Complex;
  readonly kappaF: Complex;
  readonly kappaEF: Complex;
}

/** A real correction to ρ and one to κ. */
export interface RhoKappa {
  readonly rho: number;
  readonly kappa: number;
}

/** The functions of the additive weak boxes (BOXD=1) at one angle. */
export interface WeakBoxes {
  /** B_WW⁽⁺⁾ for isospin −½ (with the top quark's term for b), B_WW⁽⁻⁾ for isospin +½. */
  readonly ww: Complex;
  readonly zzPlus: Complex;
  readonly zzMinus: Complex;
}

/** The Standard Model at one set of inputs. Energies, masses and widths in GeV. */
export interface StandardModel {
  readonly theory: Theory;
  /** With the dalphaHad that was used, whether given or computed. */
  readonly inputs: StandardModelParameters;
  readonly fermiConstant: number;
  readonly MW: number;
  /** On shell: 1 − MW²/MZ². */
  readonly sin2W: number;
  readonly deltaR: number;
  /** The part of Δr at O(α) and O(ααs) that is not resummed. */
  readonly deltaRRemainder: number;
  /** αs(mt²), with five flavours. */
  readonly alphaSTop: number;
  /** α(MZ²) as it enters the widths. */
  readonly alphaMZ: number;
  readonly GammaZ: number;
  readonly hadronicWidth: number;
  readonly GammaW: number;
  readonly wWidths: WWidths;
  /** The approximations that these inputs take beyond their range. */
  readonly warnings: readonly string[];
  decay(fermion: DecayName): Decay;
  /** Δα(s) for the cross sections, with the top quark and the mixed term; s < 0 is spacelike. */
  deltaAlpha(s: number): Complex;
  /** Its part from the leptons and five quarks. */
  lightDeltaAlpha(s: number): Complex;
  /** The timelike √s at which Δα(s) has a step or a threshold, ascending. */
  readonly deltaAlphaBreaks: readonly number[];
  /** Without the weak boxes; or, given cosθ, with the boxes at that angle inside (BOXD=2). */
  formFactors(fermion: Fermion, s: number, cosTheta?: number): FormFactors;
  /** With `alpha` in the QED terms. */
  qcdFactors(s: number, alpha: number): QcdFactors;
  weakBoxes(fermion: Fermion, s: number, cosTheta: number): WeakBoxes;
}
