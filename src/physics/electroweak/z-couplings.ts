/** The effective couplings ρ and κ of Z → f f̄. ZFITTER 6.21 (hep-ph/9908433), eqs. A.4.70, A.4.71 and 2.4.15. */
import { Complex } from '../../math/complex.js';
import { ALPHA } from '../constants.js';
import type { Fermion } from '../fermions.js';
import { completeMixingAngle } from './higher-orders/complete-two-loop.js';
import { mixedImaginaryKappa } from './higher-orders/mixed-qcd.js';
import { bottomVertexFactor, lowerResummation, twoLoopResummation } from './higher-orders/resummation.js';
import { nonUnitaryTerms } from './loop-functions/boson-loops.js';
import { remainderScale } from './loop-functions/counterterms.js';
import type { NeutralCurrent } from './loop-functions/neutral-current.js';
import { leftVertex, nonUnitaryVertex, topVertices } from './loop-functions/vertices.js';

export interface ZCouplings {
  /** |ρ|. */
  readonly rho: number;
  readonly rhoIm: number;
  /** With the O(α²) term I_f² in its real part, so that sin²θ_eff = s_W² Re κ. */
  readonly kappa: Complex;
  /** The factor by which the complete two-loop result changes Re κ; 1 where the theory lacks it. */
  readonly kappaScale: number;
}

type Couplings = Omit<ZCouplings, 'kappaScale'>;

/** ρ − 1 and κ − 1 at one loop. For the b quark they lack the term in mt², which 1 + τ_b holds. */
function oneLoop(current: NeutralCurrent, fermion: Fermion): { rho: Complex; kappa: Complex } {
  const { point } = current.terms;
  const { cW2, sW2, g, rt } = point;
  const { vertices, universalRho, universalKappa } = current.resonance;
  const Q = Math.abs(fermion.charge);
  const bubbleW = vertices.bubbleW.re;
  const { zRunning, mixing } = nonUnitaryTerms(point, bubbleW);
  const top = fermion.class === 'bottom' ? topVertices(point, vertices).z + (rt * (1 - bubbleW)) / 4 : 0;
  const vertex = leftVertex(point, vertices, Q).plus(cW2 * nonUnitaryVertex(vertices) + top);
  return {
    rho: universalRho.plus(zRunning).addScaled(2, vertex).times(g),
    kappa: universalKappa
      .plus(-mixing)
      .addScaled((Q * sW2) ** 2 / cW2, vertices.abelianZ)
      .sub(vertex)
      .times(g),
  };
}

function withTwoLoopRemainders(current: NeutralCurrent, fermion: Fermion): Couplings {
  const { loopInputs, terms, resonance } = current;
  const { rho, kappa } = oneLoop(current, fermion);
  const second = current.twoLoopRemainders(resonance, Math.abs(fermion.charge));
  const scale = remainderScale(loopInputs, terms.point);
  const recipe = twoLoopResummation(terms, loopInputs.theory.flags.EXPF);
  return {
    rho: recipe.rho(rho.plus(1).abs() - 1 + resonance.mixed.rho, scale * second.rho),
    rhoIm: rho.im,
    kappa: new Complex(
      recipe.kappa(kappa.re + resonance.mixed.kappa, scale * second.kappa),
      kappa.im + mixedImaginaryKappa(loopInputs.inputs.alphaS, terms.point),
    ),
  };
}

/** The b quark, and every fermion below AMT4=4. The imaginary parts are dropped. */
function withLeadingTerms(current: NeutralCurrent, fermion: Fermion): Couplings {
  const { loopInputs, terms, resonance } = current;
  const { FTJR } = loopInputs.theory.flags;
  const { rho, kappa } = oneLoop(current, fermion);
  const recipe = lowerResummation(loopInputs, terms);
  const vertex = fermion.class === 'bottom' ? bottomVertexFactor(loopInputs, terms, FTJR > 0) : 1;
  return {
    rho: recipe.rho(rho.re + resonance.mixed.rho, vertex * vertex),
    rhoIm: 0,
    kappa: new Complex(recipe.kappa(kappa.re + resonance.mixed.kappa, 1 / vertex), 0),
  };
}

/** I_f² = Im Π_γγ Im Π_Zγ is this times 1 − 8 sin²θ/3 (eq. 2.4.15). */
export function imaginaryMixing(alpha: number): number {
  return (35 / 18) * alpha * alpha;
}

export function zCouplings(current: NeutralCurrent, fermion: Fermion): ZCouplings {
  const { theory, inputs, lightDeltaAlpha } = current.loopInputs;
  const { sW2 } = current.terms.point;
  const isTwoLoop = theory.flags.AMT4 === 4;
  const isBottom = fermion.class === 'bottom';
  const { rho, rhoIm, kappa } = (isTwoLoop && !isBottom ? withTwoLoopRemainders : withLeadingTerms)(current, fermion);

  // sin²θ_eff = s_W² Re κ + I_f² is a constant, `strength`, plus a term in κ.
  const hasMixing = isTwoLoop && !(isBottom && theory.defects.bottomLacksImaginaryMixing);
  const strength = hasMixing ? imaginaryMixing(ALPHA / (1 - lightDeltaAlpha)) : 0;
  const kappaTerm = (1 - (8 / 3) * strength) * sW2 * kappa.re;
  const sin2eff = theory.laterOrders
    ? completeMixingAngle(fermion.class, inputs, lightDeltaAlpha, theory)
    : strength + kappaTerm;
  return { rho, rhoIm, kappa: new Complex(sin2eff / sW2, kappa.im), kappaScale: (sin2eff - strength) / kappaTerm };
}
