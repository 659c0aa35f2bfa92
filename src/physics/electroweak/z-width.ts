/** The partial widths of the Z. ZFITTER 6.21 (hep-ph/9908433), eqs. defzwidthl, defzwidthq and ck_hhs. */
import type { Fermion, QuarkName } from '../fermions.js';
import type { QcdFactors } from '../qcd/radiators.js';
import type { LoopInputs } from './loop-inputs.js';
import type { Decay } from './types.js';
import type { ZCouplings } from './z-couplings.js';

/** Non-factorisable O(ααs) terms in GeV: Czarnecki and Kühn (1996); Harlander, Seidensticker and Steinhauser (1998). */
const NON_FACTORISABLE = { u: -113e-6, d: -160e-6, c: -113e-6, s: -160e-6, b: -40e-6 };

/** Γ₀ = G_μMZ³/(24√2π), in GeV. */
export function widthUnit(fermiConstant: number, MZ: number): number {
  return (fermiConstant * MZ * MZ * MZ) / (24 * Math.SQRT2 * Math.PI);
}

/** 3αQ²/4π: what photons from the final state add to a rate, without cuts. */
export function inclusivePhotons(charge: number, alpha: number): number {
  return (0.75 * charge * charge * alpha) / Math.PI;
}

/** What all decays share. */
export interface FinalState {
  readonly sin2W: number;
  /** α(MZ²). */
  readonly alpha: number;
  readonly qcd: QcdFactors;
}

/** Γ = Γ₀ ρ (vector |g_V/g_A|² + axial) + constant. */
type Weights = Readonly<Record<'vector' | 'axial' | 'constant', number>>;

function weights({ theory, inputs }: LoopInputs, final: FinalState, fermion: Fermion): Weights {
  if (fermion.colours === 3) {
    const quark = fermion.name as QuarkName;
    const constant = theory.flags.CZAK === 0 ? 0 : NON_FACTORISABLE[quark];
    return { vector: 3 * final.qcd.vector[quark], axial: 3 * final.qcd.axial[quark], constant };
  }
  const r = (fermion.mass / inputs.MZ) ** 2;
  const factor = Math.sqrt(1 - 4 * r) * (1 + inclusivePhotons(fermion.charge, final.alpha));
  return { vector: factor * (1 + 2 * r), axial: factor * (1 - 4 * r), constant: 0 };
}

export function zDecay(loopInputs: LoopInputs, final: FinalState, fermion: Fermion, couplings: ZCouplings): Decay {
  const { rho, kappa } = couplings;
  const unit = widthUnit(loopInputs.fermiConstant, loopInputs.inputs.MZ);
  const { vector, axial, constant } = weights(loopInputs, final, fermion);
  const widthFor = (ratio2: number): number => unit * rho * (vector * ratio2 + axial) + constant;
  const ratio = kappa.times(-4 * Math.abs(fermion.charge) * final.sin2W).plus(1);
  const width = widthFor(ratio.abs2());
  return {
    width,
    rho,
    rhoPrime: (rho * width) / widthFor(ratio.re * ratio.re),
    ratio,
    sin2eff: final.sin2W * kappa.re,
  };
}
