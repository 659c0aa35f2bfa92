/**
 * The renormalisation constants at one W mass, and their split into leading terms and remainders
 * (hep-ph/9908433, section 2.3.3).
 */
import { ALPHA } from '../../constants.js';
import { leadingRhoCorrection, RHO_FIRST_ORDER } from '../higher-orders/mixed-qcd.js';
import { rhoHatTwoLoop } from '../higher-orders/two-loop-top.js';
import type { LoopInputs } from '../loop-inputs.js';
import { type OnShell, onShell } from '../on-shell.js';
import { bosonicRhos, muonDecayConstant } from './boson-loops.js';
import { photonZMixing, wSelfEnergy, zSelfEnergy } from './fermion-loops.js';

export interface Counterterms {
  readonly point: OnShell;
  /** Δρ^F and Δρ_W^F, without the loop factor. */
  readonly rho: number;
  readonly rhoW: number;
  /** δρ̂^α: Δρ at one loop in the MS-bar scheme at MZ (eq. 2.3.21). About −0.012. */
  readonly rhoHat: number;
  /** δρ̂^(G): the same with the coupling G_μ and every known higher order. */
  readonly rhoHatFull: number;
  /** Δr̄^α: the one-loop remainder of Δr without the vacuum polarisation (eq. 2.4.23). */
  readonly remainder: number;
  /** The leading top term of Δρ with the coupling α, and its O(αs) correction. */
  readonly topTerm: number;
  readonly topGluonTerm: number;
  /** δ_QCD. */
  readonly qcdCorrection: number;
}

export function counterterms(loopInputs: LoopInputs, MW: number): Counterterms {
  const { theory, doublets, loopsAtZ, gluons } = loopInputs;
  const point = onShell(loopInputs.inputs, MW, loopInputs.fermiConstant);
  const { MW2, cW2, sW2, logCW2, k, rt, g, f, xt } = point;
  const logScale = Math.log(MW2);
  const bosons = bosonicRhos(point);
  const wLoops = wSelfEnergy(doublets, 1, MW2);

  // The Z mass counterterm holds the square of the γZ mixing, which the two-loop remainders of AMT4=4 presume.
  const mixing = photonZMixing(loopsAtZ, sW2, logScale);
  const mixingTerm = theory.flags.AMT4 === 4 ? (ALPHA / (4 * Math.PI)) * mixing.mul(mixing).re : 0;
  const rho = bosons.rho + wLoops - zSelfEnergy(loopsAtZ, sW2, logScale) / MW2 + mixingTerm;
  const rhoW = bosons.rhoW + wSelfEnergy(doublets, 0, MW2) - wLoops;

  const rhoHat = g * (rho + ((41 / 6 - (11 / 3) * cW2) * logCW2) / k);
  const topTerm = 0.75 * g * rt;
  const qcdCorrection = leadingRhoCorrection(gluons, point, theory);
  return {
    point,
    rho,
    rhoW,
    rhoHat,
    rhoHatFull: f * rhoHat - 3 * xt * qcdCorrection + rhoHatTwoLoop(loopInputs.twoLoop, point),
    remainder: g * (rhoW + muonDecayConstant(point) + (23 / 6 - 7 * cW2) * logCW2 - (2 / 3) * sW2),
    topTerm,
    topGluonTerm: RHO_FIRST_ORDER * gluons.heavy * topTerm,
    qcdCorrection,
  };
}

/** K_scale: the change of coupling in the two-loop remainders. The paper exchanges SCRE = 1 and 2. */
export function remainderScale({ theory }: LoopInputs, { f }: OnShell): number {
  if (theory.flags.SCRE === 0) return 1;
  return theory.flags.SCRE === 1 ? 1 / (f * f) : f * f;
}

/** What AMT4 = 1, 2, 3 resum. */
export interface OlderLeadingTerms {
  /** d_t: the top's leading term of Δρ with G_μ, and its higher orders. */
  readonly top: number;
  /** X: the rest of −k δρ̂^α. Only AMT4=3 resums it. */
  readonly rest: number;
  /** The O(αs) part of d_t, with the coupling α, that must leave the remainders. */
  readonly gluon: number;
}

export function olderLeadingTerms({ theory, leadingTop }: LoopInputs, terms: Counterterms): OlderLeadingTerms {
  const { point, rhoHat, topTerm, topGluonTerm, qcdCorrection } = terms;
  const resumsGluons = theory.flags.AMT4 !== 1;
  return {
    top: 3 * point.xt * (1 + point.xt * leadingTop.rho + (resumsGluons ? qcdCorrection : 0)),
    rest: point.k * (rhoHat + topTerm),
    gluon: topGluonTerm - (resumsGluons ? 0 : topTerm * qcdCorrection),
  };
}
