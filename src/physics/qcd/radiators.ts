/** The inclusive final-state factors R_V and R_A. ZFITTER 6.21 (hep-ph/9908433), eqs. 3.6.3 and 3.6.4. */
import { ZETA2, ZETA3, ZETA4, ZETA5 } from '../../math/polylog.js';
import type { QuarkName } from '../fermions.js';
import type { QuarkMasses } from './quark-masses.js';

/** Final-state QCD corrections at one energy. */
export interface QcdFactors {
  /** R_V and R_A, their QED terms included. */
  readonly vector: Readonly<Record<QuarkName, number>>;
  readonly axial: Readonly<Record<QuarkName, number>>;
  /** R^S = −0.41317 (αs/π)³ + …, without the sum over the vector couplings. */
  readonly singlet: number;
  /** f₁ in R_FB = 1 + f₁ m/√s. */
  readonly asymmetry: number;
  /** Running masses, in GeV. */
  readonly charmMass: number;
  readonly bottomMass: number;
}

// The coefficients for five flavours (eqs. 3.6.6, 3.6.14, 3.6.28): Cmn multiplies mᵐ (αs/π)ⁿ.
const NF = 5;
const C02 = 365 / 24 - 11 * ZETA3 + (-11 / 12 + (2 / 3) * ZETA3) * NF;
const C03 =
  87029 / 288 -
  (121 / 8) * ZETA2 -
  (1103 / 4) * ZETA3 +
  (275 / 6) * ZETA5 +
  (-7847 / 216 + (11 / 6) * ZETA2 + (262 / 9) * ZETA3 - (25 / 9) * ZETA5) * NF +
  (151 / 162 - ZETA2 / 18 - (19 / 27) * ZETA3) * NF ** 2;
const C23 = -80 + 60 * ZETA3 + (32 / 9 - (8 / 3) * ZETA3) * NF;
const C42 = 13 / 3 - 4 * ZETA3;
const V22 = 253 / 2 - (13 / 3) * NF;
const V23 =
  2522 -
  (855 / 2) * ZETA2 +
  (310 / 3) * ZETA3 -
  (5225 / 6) * ZETA5 +
  (-4942 / 27 + 34 * ZETA2 - (394 / 27) * ZETA3 + (1045 / 27) * ZETA5) * NF +
  (125 / 54 - (2 / 3) * ZETA2) * NF ** 2;
const V42 = -3029 / 12 + 162 * ZETA2 + 112 * ZETA3 + (143 / 18 - 4 * ZETA2 - (8 / 3) * ZETA3) * NF;
const V42_LOG = -11 / 2 + NF / 3;
const A22 = -8221 / 24 + 57 * ZETA2 + 117 * ZETA3 + (151 / 12 - 2 * ZETA2 - 4 * ZETA3) * NF;
// The paper prints 127 for 1270.
const A23 =
  -4544045 / 864 +
  1340 * ZETA2 +
  (118915 / 36) * ZETA3 -
  1270 * ZETA5 +
  (71621 / 162 - (209 / 2) * ZETA2 - 216 * ZETA3 + 5 * ZETA4 + 55 * ZETA5) * NF +
  (-13171 / 1944 + (16 / 9) * ZETA2 + (26 / 9) * ZETA3) * NF ** 2;
const A42 = 3389 / 12 - 162 * ZETA2 - 220 * ZETA3 + (-41 / 6 + 4 * ZETA2 + (16 / 3) * ZETA3) * NF;
const A42_LOG = 77 / 2 - (7 / 3) * NF;

/** The terms of R_V in the quark's own mass; `own` and `other` are m²/s of c and b, `a` is αs/π. */
function vectorMassTerms(own: number, other: number, a: number): number {
  // The paper drops the −6.
  const quartic = -6 + a * (-22 + a * (V42 + V42_LOG * Math.log(own)));
  return own * a * (12 + a * (V22 + a * V23)) + own * own * quartic + 12 * (other * a) ** 2;
}

/** The same for R_A, with x = s/mt². */
function axialMassTerms(own: number, other: number, a: number, x: number): number {
  const log = Math.log(x);
  const topLoop = 6 * (3 - log) - 10 * x * (8 / 81 - log / 54);
  const quadratic = -6 + a * (-22 + a * (A22 + topLoop + a * A23));
  const quartic = 6 + a * (10 + a * (A42 + A42_LOG * Math.log(own)));
  return own * quadratic + own * own * quartic - 12 * (other * a) ** 2;
}

/** The terms of order αs⁴ (Baikov, Chetyrkin, Kühn and Rittinger, 2008 and 2012), for log = ln(s/mt²). */
function fourthOrder(a: number, log: number): { common: number; axialSinglet: number; vectorSinglet: number } {
  const a4 = a * a * a * a;
  return {
    common: (-156.61 + 18.77 * NF - 0.7974 * NF ** 2 + 0.0215 * NF ** 3) * a4,
    axialSinglet: (49.0309 + log * (-17.6637 + log * (14.6597 + log * 3.6736))) * a4,
    vectorSinglet: -4.9841 * a4,
  };
}

/** The factors at `s`, to order αs³ or αs⁴, for the masses and αs at that scale and the QED coupling `alpha`. */
export function radiators(s: number, masses: QuarkMasses, mt: number, alpha: number, order: 3 | 4): QcdFactors {
  const { a } = masses;
  const x = s / (mt * mt);
  const log = Math.log(x);
  const charm = masses.charm ** 2 / s;
  const bottom = masses.bottom ** 2 / s;
  const fourth = fourthOrder(order === 4 ? a : 0, log);

  const quarkLoops =
    x * (44 / 675 - (2 / 135) * log) +
    (charm + bottom) * C23 * a +
    charm * charm * (C42 - Math.log(charm)) +
    bottom * bottom * (C42 - Math.log(bottom));
  const common = 1 + a * (1 + a * (C02 + quarkLoops + a * C03)) + fourth.common;
  const qed = ((alpha / Math.PI) * (3 - a)) / 4;
  const up = common + (4 / 9) * qed;
  const down = common + qed / 9;

  const singlet2 = -37 / 12 + log + (7 / 81) * x + 0.0132 * x * x;
  const singlet3 = -5075 / 216 + (23 / 6) * ZETA2 + ZETA3 + (67 / 18) * log + (23 / 12) * log * log;
  const axialSinglet = a * a * (singlet2 + a * singlet3) + fourth.axialSinglet;
  const upAxial = up - axialSinglet;
  const downAxial = down + axialSinglet;

  const sixthPower = -bottom * bottom * bottom * (8 + (16 / 27) * (155 + 6 * Math.log(bottom)) * a);
  return {
    vector: {
      u: up,
      d: down,
      c: up + vectorMassTerms(charm, bottom, a),
      s: down,
      b: down + vectorMassTerms(bottom, charm, a) + sixthPower,
    },
    axial: {
      u: upAxial,
      d: downAxial,
      c: upAxial + axialMassTerms(charm, bottom, a, x),
      s: downAxial,
      b: downAxial + axialMassTerms(bottom, charm, a, x),
    },
    singlet: -0.41317 * a * a * a + fourth.vectorSinglet,
    asymmetry: (16 / 3) * a,
    charmMass: masses.charm,
    bottomMass: masses.bottom,
  };
}
