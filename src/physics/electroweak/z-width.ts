/** The partial widths of the Z. ZFITTER 6.21 (hep-ph/9908433), eqs. 2.4.9, 2.4.10 and 2.4.18. */
import { ALPHA } from '../constants.js';
import { type DecayName, FERMIONS, type Fermion, type FermionClass, type QuarkName } from '../fermions.js';
import type { QcdFactors } from '../qcd/radiators.js';
import { counterterms } from './loop-functions/counterterms.js';
import { NeutralCurrent } from './loop-functions/neutral-current.js';
import type { LoopInputs } from './loop-inputs.js';
import type { Decay } from './types.js';
import { wMass } from './w-mass.js';
import { type ZCouplings, zCouplings } from './z-couplings.js';

/** Non-factorisable O(ααs) terms in GeV: Czarnecki and Kühn (1996); Harlander, Seidensticker and Steinhauser (1998). */
const NON_FACTORISABLE = { u: -113e-6, d: -160e-6, c: -113e-6, s: -160e-6, b: -40e-6 };

const MASSLESS_LEPTON: Fermion = { ...FERMIONS.e, mass: 0 };

/** Γ₀ = G_μMZ³/(24√2π), in GeV. */
export function widthUnit(fermiConstant: number, MZ: number): number {
  return (fermiConstant * MZ * MZ * MZ) / (24 * Math.SQRT2 * Math.PI);
}

/** 3αQ²/4π: what photons from the final state add to a rate, without cuts. */
export function inclusivePhotons(charge: number, alpha: number): number {
  return (0.75 * charge * charge * alpha) / Math.PI;
}

/** Γ = Γ₀ ρ (vector |g_V/g_A|² + axial) + constant. */
type Weights = Readonly<Record<'vector' | 'axial' | 'constant', number>>;

/** The Z as the loops give it: MW, then the couplings, then the decays. */
export class ZResonance {
  readonly MW: number;
  readonly current: NeutralCurrent;
  /** α and the final-state factors at MZ², as they enter the widths. */
  readonly alpha: number;
  readonly qcd: QcdFactors;
  private readonly known = new Map<FermionClass, ZCouplings>();

  constructor(readonly loopInputs: LoopInputs) {
    const { theory, inputs, strong, lightDeltaAlpha, topDeltaAlpha, mixedDeltaAlpha } = loopInputs;
    this.MW = wMass(loopInputs);
    this.current = new NeutralCurrent(loopInputs, counterterms(loopInputs, this.MW));
    const hasGluons = theory.flags.QCDC !== 0 && !theory.defects.widthsLackMixedAlpha;
    this.alpha = ALPHA / (1 - lightDeltaAlpha - topDeltaAlpha - (hasGluons ? mixedDeltaAlpha : 0));
    this.qcd = strong.factors(inputs.MZ * inputs.MZ, this.alpha);
  }

  couplings(fermion: Fermion): ZCouplings {
    let couplings = this.known.get(fermion.class);
    if (!couplings) {
      couplings = zCouplings(this.current, fermion);
      this.known.set(fermion.class, couplings);
    }
    return couplings;
  }

  /** The decay, with its ρ multiplied by `scale`. */
  decay(name: DecayName, scale: number): Decay {
    const { fermiConstant, inputs } = this.loopInputs;
    const { sW2 } = this.current.terms.point;
    const fermion = name === 'l' ? MASSLESS_LEPTON : FERMIONS[name];
    const { rho: loopRho, rhoIm, kappa } = this.couplings(fermion);
    const rho = scale * loopRho;
    const unit = widthUnit(fermiConstant, inputs.MZ);
    const { vector, axial, constant } = this.weights(fermion);
    const widthFor = (ratio2: number): number => unit * rho * (vector * ratio2 + axial) + constant;
    const ratio = kappa.times(-4 * Math.abs(fermion.charge) * sW2).plus(1);
    const width = widthFor(ratio.abs2());
    const rhoPrime = (rho * width) / widthFor(ratio.re * ratio.re);
    return { width, rho, rhoIm: scale * rhoIm, rhoPrime, kappa, ratio, sin2eff: sW2 * kappa.re };
  }

  /** The `scale` at which a decay has this width. */
  scaleFor(name: DecayName, width: number): number {
    const constant = this.decay(name, 0).width;
    return (width - constant) / (this.decay(name, 1).width - constant);
  }

  private weights(fermion: Fermion): Weights {
    const { theory, inputs } = this.loopInputs;
    if (fermion.colours === 3) {
      const quark = fermion.name as QuarkName;
      const constant = theory.flags.CZAK === 0 ? 0 : NON_FACTORISABLE[quark];
      return { vector: 3 * this.qcd.vector[quark], axial: 3 * this.qcd.axial[quark], constant };
    }
    const r = (fermion.mass / inputs.MZ) ** 2;
    const factor = Math.sqrt(1 - 4 * r) * (1 + inclusivePhotons(fermion.charge, this.alpha));
    return { vector: factor * (1 + 2 * r), axial: factor * (1 - 4 * r), constant: 0 };
  }
}
