// Electron pairs in the singlet channel (IPSC). Berends, Burgers, van Neerven, Nucl. Phys. B297 (1988) 429;
// third order from Arbuzov, hep-ph/9907500. The paper cites them without formulae.

import { li2, li3, nielsenS12, ZETA2, ZETA3 } from '../../../math/polylog.js';
import { ALPHA_OVER_PI } from '../../constants.js';
import type { Emission } from '../radiators/emission.js';

function singletSplitting({ v, z, a }: Emission): number {
  return (v * (4 + 7 * z + 4 * z * z)) / (3 * z) + 2 * (1 + z) * a;
}

/** The singlet diagrams squared, below L². */
function squaredDiagrams({ z, a, b, li2v: D, li3v, s12v }: Emission, L: number): number {
  const zz = z * z;
  const p = Math.log1p(z);
  const [Dm, Tm] = [li2(-z), li3(-z)];
  const Um = nielsenS12(z / (1 + z)) + p ** 3 / 6;
  const y = 4 / (3 * z) + 1 - z - (4 * zz) / 3;
  const logarithmic =
    (1 + z) * (2 * a * b - a * a + 2 * D) +
    y * b -
    (2 / (3 * z) + 1 - z / 2 - (4 * zz) / 3) * a +
    (8 / 9) * (zz + 3 * z - 3 - 1 / z);
  const constant = [
    (1 + z) * (2 * a * b * (b - a) + 4 * b * D - 5 * Dm - 5 * a * p) + y * b * b,
    -(4 / (3 * z) + 2 - z - (8 * zz) / 3) * a * b - (16 / 9) * (1 / z + 3 - 3 * z - zz) * b,
    (2 * z - 4 / z) * s12v - (2 / z + 1 + 5.5 * z) * li3v + (10 / z - 10 + 3 * z) * Tm,
    (2 / z + 2 + z) * (6 * Um + p * (6 * Dm + 3 * a * p - 2.5 * a * a + 3 * ZETA2)),
    (z / 2 - 5) * a * D - (10 / z + 4 * z) * a * Dm + (2 / 3 + z) * a ** 3,
    (2 / (3 * z) - 1.5 + (2 * zz) / 3) * D + (1 / (3 * z) + 1.5 + 2.25 * z - zz) * a * a,
    (8 / (9 * z) + 51 / 4 + z / 2 - (16 * zz) / 9 - (6 + 1.5 * z) * ZETA2) * a,
    ((2 * zz) / 3 - 2 * z - 3 - 2 / (3 * z)) * ZETA2 + (6 / z - 9 + 1.5 * z) * ZETA3,
    44 / (27 * z) + 1477 / 72 - (385 * z) / 18 - (163 * zz) / 216,
  ];
  return constant.reduce((sum, term) => sum + term, L * logarithmic);
}

/** Their interference with the non-singlet diagrams. */
function interference({ v, z, a, b, P, li2v: D, li3v, s12v }: Emission, L: number): number {
  const aa = a * a;
  const [Dm, Tm] = [li2(-z), li3(-z)];
  const logarithmic = -P * (D + aa / 2 + 0.75 * a) - 1.75 * (1 + z) * a - 4 + 3.5 * z;
  const constant = [
    P * (3 * li3v - 8 * s12v + 4 * Tm + 3 * ZETA3 - 1.25 * D),
    P * a * (1.5 * ZETA2 - 2 * Dm - 6 * D - aa / 4 + 35 / 12 + a / 2),
    (1 + z) * ((aa * a) / 12 - li3v - (a * D) / 2),
    (2 + 1 / v - 2 / (v * v)) * (ZETA2 + 2 * Dm + 2 * a * Math.log1p(z)),
    (12 * a) / (1 + z) ** 3 + (12 - 18 * ZETA2 - 6 * aa - 12 * D - 24 * a) / (1 + z) ** 2,
    (36 * ZETA2 + 12 * aa + 24 * D + 7 * a - 18) / (1 + z),
    -((73 + 5 * z) * D) / 4 - 16.5 * ZETA2 + (2.5 * z - 8) * aa + ((83 - 13 * z) * a) / 12,
    (aa - 2 * a - 2 * v) / (v * v) + (1495 - 905 * z) / 72 - (z * z) / 9,
  ];
  return constant.reduce((sum, term) => sum + term, (L + 2 * b) * logarithmic);
}

function withPhoton(pair: Emission): number {
  const { z, a, b, li2v } = pair;
  const splitting = singletSplitting(pair);
  const folded =
    (1.5 + 2 * b) * splitting +
    (1 + z) * (4 * li2v - a * a) +
    ((8 * z * z - 3 * z - 9) * a + 2 * (3 * z * z + 8 * z - 8 - 3 / z)) / 3;
  return (5 * folded) / 24 - splitting / 36;
}

/** `order` 1 is α²L², 2 the whole α², and 3 adds α³L³. */
export function singletPairs(pair: Emission, L: number, order: number): number {
  let sum = (L * L * singletSplitting(pair)) / 4;
  if (order >= 2) sum += squaredDiagrams(pair, L) + interference(pair, L);
  if (order >= 3) sum += ALPHA_OVER_PI * (L - 1) ** 3 * withPhoton(pair);
  return ALPHA_OVER_PI ** 2 * sum;
}
