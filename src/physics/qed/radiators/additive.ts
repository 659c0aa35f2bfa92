// The additive initial-state radiator, order by order (hep-ph/9908433, eqs. 1.3.9, 1.6.3, 1.6.27 and 1.6.36).
// Second order: Berends, Burgers, van Neerven, Nucl. Phys. B297 (1988) 429. Third: Montagna et al. (1997).

import { ZETA2, ZETA3 } from '../../../math/polylog.js';
import { ALPHA_OVER_PI } from '../../constants.js';
import type { Emission } from './emission.js';

/** Soft and virtual photons at O(α). L is ln(s/mₑ²) throughout. */
export function softFirstOrder(L: number): number {
  return ALPHA_OVER_PI * (1.5 * (L - 1) + 2 * ZETA2 - 0.5);
}

/** `depth` 0 keeps L², 1 also L, and 2 or more also the constant. */
export function softSecondOrder(L: number, depth: number): number {
  let sum = (9 / 8 - 2 * ZETA2) * L * L;
  if (depth >= 1) sum += (-45 / 16 + 5.5 * ZETA2 + 3 * ZETA3) * L;
  if (depth >= 2) sum += -1.2 * ZETA2 ** 2 - 4.5 * ZETA3 - 6 * ZETA2 * Math.LN2 + (3 / 8) * ZETA2 + 19 / 4;
  return ALPHA_OVER_PI ** 2 * sum;
}

export function softThirdOrder(L: number): number {
  return (ALPHA_OVER_PI * (L - 1)) ** 3 * (9 / 16 - 3 * ZETA2 + (8 / 3) * ZETA3);
}

function hardLeadingLog({ z, a, b, P }: Emission): number {
  return -P * a + (1 + z) * (a / 2 - 2 * b) - 2.5 - z / 2;
}

function hardSubleadingLog({ z, a, b, P, li2v }: Emission): number {
  return P * (li2v + a * (b + 3.5 - a / 2)) + (1 + z) * ((a * a) / 4 + 4 * b - 2 * ZETA2) - a + 7 + z / 2;
}

function hardConstant({ v, z, a, b, P, li2v, li3v, s12v }: Emission): number {
  const ratio = a / v;
  return (
    P * (((a - 3) / 2) * (li2v + a * b) + a * (ZETA2 - 17 / 6 - a - (a * a) / 6)) +
    (1 + z) * (1.5 * li3v - 2 * s12v - b * li2v - 2.5) +
    b * (((1 - 7 * z) * a) / 2 - ((1 - 5 * z) * b) / 4 - 0.5 - 3 * z) +
    (1 + (19 / 3) * z) * ZETA2 +
    ((11 + 10 * z) * a) / 6 +
    2 * ratio * ratio -
    z * ((25 / 6) * li2v + (25 / 11) * a * a + (2 * (1 + ratio) * (1 + ratio)) / (3 * v))
  );
}

/** Hard photons at O(α²); `depth` as for the soft ones. */
export function hardSecondOrder(photon: Emission, L: number, depth: number): number {
  let sum = hardLeadingLog(photon) * L * L;
  if (depth >= 1) sum += hardSubleadingLog(photon) * L;
  if (depth >= 2) sum += hardConstant(photon);
  return ALPHA_OVER_PI * ALPHA_OVER_PI * sum;
}

export function hardThirdOrder({ v, a, b, li2v }: Emission, L: number): number {
  const bracket =
    3.75 * v -
    13.5 +
    (4 - 2 * v) * (6 * ZETA2 - 6 * b * b + 3 * li2v) +
    3 * (7 - 6 / v - 1.5 * v) * a +
    (4 / v - 7 + 3.5 * v) * a * a -
    6 * (6 - v) * b +
    6 * (6 - 4 / v - 3 * v) * a * b;
  const order = ALPHA_OVER_PI * (L - 1);
  return (order * order * order * bracket) / 6;
}

/** What σ_FB has beyond σ_T at O(α²L²). */
export function hardAsymmetrySecondOrder({ v, z, a }: Emission, L: number): number {
  const root = Math.sqrt(z);
  const angle = Math.PI / 2 - 2 * Math.atan(root);
  const bracket = v * v * (v / (2 * z) + angle / root) - (1 + z) * a + 2 * v;
  return (ALPHA_OVER_PI * ALPHA_OVER_PI * L * L * bracket) / 4;
}
