/**
 * The leptonic part of Δα(s), to three loops: Källén and Sabry (1955); Steinhauser, Phys. Lett. B429 (1998) 158.
 * The paper cites the higher orders without printing them.
 */
import { Complex } from '../../../math/complex.js';
import { ZETA2, ZETA3, ZETA5 } from '../../../math/polylog.js';
import { ALPHA_OVER_PI } from '../../constants.js';
import type { Theory } from '../../theory.js';
import { chargeLoops, LOOP_LEPTONS, type LoopFermion } from '../loop-functions/fermion-loops.js';

/** Below this |s| in GeV², not even the defective theory extends the high-energy expansions: they would exceed Δα. */
export const LOWEST_EXPANDED_S = 0.01;

/** Three loops with a second lepton loop inside. The logarithms are ln(|s|/m²) of the outer and the inner lepton. */
function doubleBubble(outer: number, inner: number): number {
  const logs = (11 / 6 - (4 / 3) * ZETA3) * inner - (inner * inner) / 6;
  if (inner === outer) return -307 / 216 - (8 / 3) * ZETA2 + (545 / 144) * ZETA3 + logs;
  if (inner < outer) return -37 / 6 + (38 / 9) * ZETA3 + logs;
  const constant = -116 / 27 + (4 / 3) * ZETA2 + (38 / 9) * ZETA3;
  return constant + (14 / 9) * outer + (5 / 18 - (4 / 3) * ZETA3) * inner + (outer * (outer - 2 * inner)) / 6;
}

function threeLoops(lepton: LoopFermion, s: number, logS: number, { defects }: Theory): number {
  const log = logS - lepton.logMass2;
  const photonic = -121 / 48 + (8 * Math.LN2 - 5) * ZETA2 - (99 / 16) * ZETA3 + 10 * ZETA5 + log / 8;
  // Continuing ln²(−s) to timelike s adds ζ(2) to each double bubble.
  const continuation = s > 0 ? 3 * ZETA2 : 0;
  let sum = photonic + continuation;
  if (defects.threeLoopLeptons) sum = 2 * photonic;
  for (const inner of LOOP_LEPTONS) sum += doubleBubble(log, logS - inner.logMass2);
  return -sum / 4;
}

/** One lepton's terms beyond one loop, expanded for |s| ≫ m². */
function higherLoops(lepton: LoopFermion, s: number, ALE2: number, theory: Theory): number {
  const logS = Math.log(Math.abs(s));
  const log = logS - lepton.logMass2;
  if (ALE2 === 0) return (ALPHA_OVER_PI ** 2 * log) / 4;
  const twoLoops = (1 / 4 + (3 * lepton.mass2) / s) * log + ZETA3 - 5 / 24;
  return ALPHA_OVER_PI ** 2 * (twoLoops + (ALE2 === 3 ? ALPHA_OVER_PI * threeLoops(lepton, s, logS, theory) : 0));
}

/** Δα_lep(s), to the order that ALE2 selects. The imaginary part is that of one loop. */
export function leptonPolarisation(s: number, ALE2: number, theory: Theory): Complex {
  const { defects } = theory;
  const point = defects.timelikeLeptonLoops ? Math.abs(s) : s;
  const oneLoop = chargeLoops(LOOP_LEPTONS, point).times(ALPHA_OVER_PI);
  const alwaysExpanded = defects.leptonLoopsBelowThreshold && Math.abs(s) >= LOWEST_EXPANDED_S;
  let higher = 0;
  for (const lepton of ALE2 === 1 ? [] : LOOP_LEPTONS) {
    // A lepton decouples below its threshold, in proportion to s.
    const weight = alwaysExpanded ? 1 : Math.min(1, Math.abs(s) / (4 * lepton.mass2));
    higher += weight * higherLoops(lepton, point / weight, ALE2, theory);
  }
  return new Complex(oneLoop.re + higher, s > 0 ? oneLoop.im : 0);
}
