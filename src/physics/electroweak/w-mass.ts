/** Δr, and MW from the Fermi constant. ZFITTER 6.21 (hep-ph/9908433), section 2.3. */
import { fixedPoint } from '../../math/fixed-point.js';
import { InputError } from '../../support/input-error.js';
import { ALPHA, ALPHA_OVER_PI } from '../constants.js';
import { completeWMass } from './higher-orders/complete-two-loop.js';
import { mixedDeltaR } from './higher-orders/mixed-qcd.js';
import { deltaRTwoLoop } from './higher-orders/two-loop-top.js';
import { type Counterterms, counterterms, olderLeadingTerms, remainderScale } from './loop-functions/counterterms.js';
import { chargeLoops, LOOP_LEPTONS } from './loop-functions/fermion-loops.js';
import type { LoopInputs } from './loop-inputs.js';
import type { OnShell } from './on-shell.js';

/** Beyond this the series means nothing, and the iteration would run to the false solution MW = MZ. */
const LARGEST_DELTA_R = 0.25;

/** Δr_rem at O(α) and O(ααs): what Δα of the light fermions and the resummed δρ̂ leave of Δr. */
function firstOrderRemainder(loopInputs: LoopInputs, { point, remainder, topGluonTerm }: Counterterms): number {
  const photonLoops = ALPHA_OVER_PI * (loopInputs.loopsAtZ.charge2.re - (8 / 3) * Math.log(point.MZ2));
  const mixed = mixedDeltaR(loopInputs.gluons, point, loopInputs.theory);
  return remainder - photonLoops + loopInputs.topDeltaAlpha + mixed + point.k * topGluonTerm;
}

/** A twelfth of the leading logarithm of a heavy Higgs (eq. 2.3.59); δρ̂ holds ten more. */
function higgsLogarithm({ theory }: LoopInputs, { g, rW }: OnShell): number {
  return theory.flags.HIGS === 1 ? (g / 12) * Math.max(0, Math.log(rW) - 5 / 6) : 0;
}

/** The two-loop term in MH² (eq. 2.3.61). */
function higgsSquare({ g, rW }: OnShell): number {
  return -0.005832 * (4 * g) ** 2 * rW;
}

/** Δr, and the part of it at O(α) and O(ααs) that is not resummed. */
export interface DeltaR {
  readonly total: number;
  readonly remainder: number;
}

/** AMT4=4: the three expansions of eq. 2.3.57. */
function twoLoopDeltaR(loopInputs: LoopInputs, terms: Counterterms): DeltaR {
  const { HIG2, EXPR } = loopInputs.theory.flags;
  const { point, rhoHat, rhoHatFull } = terms;
  const { k, f } = point;
  const higgs = HIG2 === 1 ? higgsSquare(point) : 0;
  const leading = 1 - k * rhoHatFull - f * higgsLogarithm(loopInputs, point);
  const remainder = firstOrderRemainder(loopInputs, terms) + higgs;
  const twoLoops = remainderScale(loopInputs, point) * (deltaRTwoLoop(loopInputs.twoLoop, point) + higgs);
  // The expansions differ in how much of the leading factor multiplies the two remainders.
  const remainders = (EXPR === 2 ? 1 - k * f * rhoHat : leading) * remainder + (EXPR === 0 ? leading : 1) * twoLoops;
  return { total: 1 - leading * (1 - loopInputs.lightDeltaAlpha) + remainders, remainder };
}

/** AMT4 = 1, 2, 3 (eq. 2.3.40). */
function olderDeltaR(loopInputs: LoopInputs, terms: Counterterms): DeltaR {
  const { AMT4 } = loopInputs.theory.flags;
  const { point } = terms;
  const { top, rest, gluon } = olderLeadingTerms(loopInputs, terms);
  const logarithm = (AMT4 === 3 ? 1 : 11) * higgsLogarithm(loopInputs, point);
  const leading = 1 + point.k * top - point.f * (logarithm + (AMT4 === 3 ? rest : 0));
  const remainder =
    firstOrderRemainder(loopInputs, terms) +
    point.k * (gluon - terms.topGluonTerm) +
    (AMT4 === 3 ? 0 : rest) +
    (AMT4 === 1 ? 0 : higgsSquare(point)) -
    logarithm;
  return { total: 1 - leading * (1 - loopInputs.lightDeltaAlpha) + remainder, remainder };
}

/** AMT4=0: O(α) and O(ααs), with nothing resummed. */
function oneLoopDeltaR(loopInputs: LoopInputs, terms: Counterterms): DeltaR {
  const leptons = ALPHA_OVER_PI * chargeLoops(LOOP_LEPTONS, terms.point.MZ2).re;
  const leading = terms.point.k * (terms.rhoHat - terms.topGluonTerm);
  const remainder = firstOrderRemainder(loopInputs, terms);
  return { total: leptons + loopInputs.inputs.dalphaHad + leading + remainder, remainder };
}

export function deltaR(loopInputs: LoopInputs, terms: Counterterms): DeltaR {
  const { AMT4 } = loopInputs.theory.flags;
  if (AMT4 === 4) return twoLoopDeltaR(loopInputs, terms);
  return AMT4 === 0 ? oneLoopDeltaR(loopInputs, terms) : olderDeltaR(loopInputs, terms);
}

/** MW² sin²θ_W (1 − Δr), in GeV² (eq. 2.2.34). */
export function muonDecayScale(fermiConstant: number): number {
  return (Math.PI * ALPHA) / (Math.SQRT2 * fermiConstant);
}

/** MW in GeV: the solution of eq. 2.2.32, or the complete two-loop result. */
export function wMass(loopInputs: LoopInputs): number {
  const { theory, inputs } = loopInputs;
  if (theory.laterOrders) return completeWMass(inputs, loopInputs.lightDeltaAlpha, theory);
  const ratio = (4 * muonDecayScale(loopInputs.fermiConstant)) / inputs.MZ ** 2;
  const massFor = (shift: number): number =>
    Math.abs(shift) > LARGEST_DELTA_R
      ? Number.NaN
      : inputs.MZ * Math.sqrt((1 + Math.sqrt(1 - ratio / (1 - shift))) / 2);
  const start = massFor(0.036); // A typical Δr.
  const MW = fixedPoint((trial) => massFor(deltaR(loopInputs, counterterms(loopInputs, trial)).total), start);
  if (Number.isFinite(MW)) return MW;
  const remedy = theory.flags.BARB === 1 ? 'BARB=1 is an expansion for MH > 4 mt: use BARB=2' : 'Check the inputs';
  throw new InputError(`muon decay gives no W mass at MZ=${inputs.MZ}, mt=${inputs.mt}, MH=${inputs.MH}. ${remedy}.`);
}
