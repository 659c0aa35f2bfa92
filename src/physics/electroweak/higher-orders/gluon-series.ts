/**
 * QCDC=1: V₁, A₁ and F₁ as the truncated series of DIZET 6.21, which the paper credits to Bardin and Chizhov and does
 * not print. They have no threshold, so they mean nothing above √s = 2mt.
 */
import { ZETA2, ZETA3 } from '../../../math/polylog.js';
import { A1_AT_ZERO, F1_AT_ZERO, type TopLoop, V1_SLOPE_AT_ZERO } from './gluon-functions.js';

const A1_SLOPE_AT_ZERO = 4 * ZETA3 - 49 / 18;

/** Within this share of MZ², s counts as on resonance: `topLoopSlopes` stands for the difference quotients. */
export const RESONANCE_WINDOW = 1e-3;

/** V₁ and A₁ to r⁴, for r = s/(4mt²). */
export function topLoopSeries(r: number): TopLoop {
  return {
    vector: r * (V1_SLOPE_AT_ZERO + r * (328 / 81 + r * (1796 / 675 + r * (999664 / 496125)))),
    axial: A1_AT_ZERO + r * (A1_SLOPE_AT_ZERO + r * (689 / 405 + r * (3382 / 4725 + r * 0.39677867))),
  };
}

/** Their derivatives in r, also to r⁴: one term more than the series above would give. */
export function topLoopSlopes(r: number): TopLoop {
  return {
    vector: V1_SLOPE_AT_ZERO + r * (656 / 81 + r * (1796 / 225 + r * (3998656 / 496125 + r * 8.1498709))),
    axial: A1_SLOPE_AT_ZERO + r * (1378 / 405 + r * (3382 / 1575 + r * (1.5871168 + r * 1.2621265))),
  };
}

/** F₁ to x², for x = MW²/mt². The Fortran's last coefficient `lacksZeta`: it has 1/16 for ζ(2)/8. */
export function topBottomSeries(x: number, lacksZeta: boolean): number {
  const quadratic = 25 / 192 + (lacksZeta ? 1 / 16 : ZETA2 / 8);
  return F1_AT_ZERO + x * (ZETA3 - ZETA2 / 9 - 25 / 72 + x * quadratic);
}
