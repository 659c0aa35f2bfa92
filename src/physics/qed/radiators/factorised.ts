// Initial-state radiators with the hard photons inside the exponentiation. The paper cites them without formulae.

import { ZETA2, ZETA3, ZETA4, ZETA5 } from '../../../math/polylog.js';
import { ALPHA_OVER_PI } from '../../constants.js';
import { hardSecondOrder, softFirstOrder } from './additive.js';
import type { Emission } from './emission.js';

/** exp(−γ_E β)/Γ(1 + β), from the series of ln Γ; to 1e-9 for β < 0.13. */
export function photonSumFactor(beta: number): number {
  const zetas = [ZETA2, ZETA3, ZETA4, ZETA5, Math.PI ** 6 / 945, 1.008349, 1.004077];
  return Math.exp(-zetas.reduce((sum, zeta, i) => sum + (zeta * (-beta) ** (i + 2)) / (i + 2), 0));
}

/** β v^(β−1) F(β) exp(S₁): any number of soft photons. */
function softPhotons({ v }: Emission, L: number, beta: number): number {
  return beta * v ** (beta - 1) * photonSumFactor(beta) * Math.exp(softFirstOrder(L));
}

/** Φ: the leading logarithms of hard photons, to third order. */
export function factorisedLeadingLogs({ v, z, a, li2v }: Emission, beta: number): number {
  const second = (1 + 3 * z * z) * a + 2 * v * v;
  const third = (v * (1 - 3 * z) * a) / 2 + ((1 + 7 * z * z) * a * a) / 12 + (1 - z * z) * li2v + v * v;
  return (1 + z * z) / 2 - (beta / 8) * second + ((beta * beta) / 8) * third;
}

/** Ψ: the next-to-leading logarithms at second order. */
export function factorisedSubleadingLogs({ v, z, a, b, li2v }: Emission, beta: number): number {
  const hard =
    4 * (1 + z * z) * (li2v + a * b) - (1 + 3 * z * z) * a * a + 2 * (3 + 2 * z + z * z) * a + 2 * v * (3 - 2 * z);
  return ALPHA_OVER_PI * (beta * (3 / 32 - 0.75 * ZETA2 + 1.5 * ZETA3) + hard / 8);
}

/** FOT2=5: Skrzypek, Acta Phys. Polon. B23 (1992) 135. */
export function skrzypekRadiator(photon: Emission, L: number, beta: number): number {
  return softPhotons(photon, L, beta) * (factorisedLeadingLogs(photon, beta) + factorisedSubleadingLogs(photon, beta));
}

/** FOT2=4: the radiator QED-E of the 1989 CERN Yellow Report. `slip` puts the Fortran's ln z for ln 2. */
export function yellowReportRadiator(photon: Emission, L: number, beta: number, slip: boolean): number {
  const { z, a, b } = photon;
  const logTwo = slip ? a : Math.LN2;
  const constant = -3.2 * ZETA2 ** 2 - 4.5 * ZETA3 - 6 * ZETA2 * logTwo + (51 / 8) * ZETA2 + 11 / 4;
  const secondOrder = 1 + ALPHA_OVER_PI ** 2 * ((3 / 16 - 1.5 * ZETA2 + 3 * ZETA3) * L + constant);
  const counted = (beta / 2) * (1 + z) * (beta * b + softFirstOrder(L));
  return (softPhotons(photon, L, beta) * secondOrder * (1 + z * z)) / 2 + counted + hardSecondOrder(photon, L, 2);
}
