// The γγ and γZ box diagrams, in units of (α/π)Q_eQ_f (hep-ph/9908433, eq. 1.4.49, and from eq. 1.4.77 on).
import { powerSeries } from '../../../math/chebyshev.js';
import { Complex, complex, ZERO } from '../../../math/complex.js';
import { complexLi2 } from '../../../math/polylog.js';
import { type HalfAngles, halfAngles } from '../cuts/cone-radiators.js';

const { LN2, PI } = Math;

/** With R = m_Z²/s and l(x) = Li₂(1 − x/R), these are 1, ln(1 − 1/R), ln R, l(1), l(½), l(c₊) and l(c₋). */
const BASIS = ['rational', 'resonance', 'log', 'whole', 'half', 'plus', 'minus'] as const;
const POWERS = 4;

/** A box function: a number for the photon, and for the Z a polynomial in R (ascending) on each basis function. */
type Terms = { readonly photon: Complex } & Partial<Record<(typeof BASIS)[number], readonly number[]>>;

export interface BoxFunction {
  readonly photon: Complex;
  readonly z: Float64Array;
}

/** b_T(c). The paper's photon term has −3 for the +3 in the coefficient of ln c₊. */
function coneTotal({ c, logPlus: l }: HalfAngles): Terms {
  const q = c * c;
  return {
    photon: complex(((q - 1) * l * l) / 2 + (3 + 2 * c - q) * l - 3 * c, -PI * (q - 1) * l),
    rational: [(q - 1) * l * l + 2 * (3 + 2 * c - q) * l - 6 * c, 2 * (q - 1) * l + 2 * c],
    resonance: [2 * (q - 1) * l, 2 * (1 + c) ** 2 * l + 2 * c, 2 * c - 4 * (1 + c) * l],
    log: [-2 * c],
    whole: [0, -4 * c, 4 * c],
    plus: [0, 2 * (1 + c) ** 2, -4 * (1 + c)],
  };
}

/** b_FB(c). The same misprint, and −(2/3)c² for −2c² in the imaginary part. */
function coneAsymmetry({ c, logPlus: l }: HalfAngles): Terms {
  const q = c * c;
  const born = c + (c * q) / 3;
  return {
    photon: complex(
      ((1 - q) * l * l) / 2 - (3 + 2 * c - q) * l - (LN2 * LN2 + 6 * LN2 + q) / 2,
      (-PI / 3) * (5 * LN2 + (2 * c * q + 3 * q + 6 * c + 5) * l - 2 * q),
    ),
    rational: [
      (born + 4 / 3) * l * l + (2 * q - 6 - 4 * c) * l - (4 / 3) * LN2 * LN2 - 6 * LN2 - q,
      (8 * LN2 + 4 * (2 + c - q) * l + 2 * q) / 3,
      (8 / 3) * (LN2 + (1 + c) * l),
    ],
    resonance: [
      (10 * LN2 - 4 * q) / 3 + (2 * q + 10 / 3 + 4 * born) * l,
      3 * q - 2 * LN2 - 2 * (1 + c) ** 2 * l,
      4 * LN2 + 4 * (1 + c) * l - q,
    ],
    log: [(-5 * q) / 3, (4 * q) / 3],
    whole: [-2 * q, 2 * q],
    half: [-2 / 3, 2, -4, 16 / 3],
    plus: [2 * (q + 1 / 3 + born), -2 * (1 + c) ** 2, 4 * (1 + c), -16 / 3],
  };
}

/** b(cosθ): the boxes of the helicity amplitudes that go as (1 + cosθ). */
function differential({ c, plus, logPlus, logMinus }: HalfAngles): Terms {
  const square = plus * plus;
  const Y = logPlus - logMinus;
  const whole = [2 - 4 * plus, 4 * plus - 4, 2];
  return {
    photon: complex(logMinus * (plus - (c * logMinus) / 2), PI * (plus - 2 * square * Y - c * logMinus)),
    rational: [2 * plus * logMinus + square * (logPlus + logMinus) * Y, -2 * plus * logMinus],
    resonance: [4 * square * Y - 2 * plus, 4 * plus, -2 * plus].map((term, k) => term - logMinus * whole[k]),
    log: [-2 * plus, 2 * plus],
    whole,
    plus: [2 * square],
    minus: [-whole[0] - 2 * square, -whole[1], -whole[2]],
  };
}

/** b(c) + sign · b(−c). */
function symmetrised(terms: (angle: HalfAngles) => Terms, c: number, sign: number): BoxFunction {
  const [direct, reflected] = [terms(halfAngles(c)), terms(halfAngles(-c))];
  const mirrored = { ...reflected, plus: reflected.minus, minus: reflected.plus };
  const z = new Float64Array(BASIS.length * POWERS);
  BASIS.forEach((name, j) => {
    for (let k = 0; k < POWERS; k++) z[POWERS * j + k] = (direct[name]?.[k] ?? 0) + sign * (mirrored[name]?.[k] ?? 0);
  });
  return { photon: direct.photon.addScaled(sign, reflected.photon), z };
}

export function coneBoxes(c: number): { T: BoxFunction; FB: BoxFunction } {
  return { T: symmetrised(coneTotal, c, -1), FB: symmetrised(coneAsymmetry, c, 1) };
}

export function directionBoxes(cos: number): { T: BoxFunction; FB: BoxFunction } {
  return { T: symmetrised(differential, cos, 1), FB: symmetrised(differential, cos, -1) };
}

export function helicityBox(cos: number): BoxFunction {
  return symmetrised(differential, cos, 0);
}

/** The basis functions at R = m_Z²/s, which both parities and all fermions share. */
export function boxBasis(R: Complex, cos: number): readonly Complex[] {
  const inverse = R.inverse();
  const rest = (x: number): Complex => new Complex(1 - x * inverse.re, -x * inverse.im);
  const whole = complexLi2(rest(1));
  const plus = cos === 1 ? whole : complexLi2(rest((1 + cos) / 2));
  const minus = complexLi2(rest((1 - cos) / 2));
  return [complex(1), rest(1).log(), R.log(), whole, complexLi2(rest(0.5)), plus, minus];
}

/** The polynomial in R whose coefficients start at `first`. */
function polynomial(coefficients: Float64Array, R: Complex, first: number): Complex {
  let re = 0;
  let im = 0;
  for (let k = first + POWERS - 1; k >= first; k--) {
    const next = re * R.re - im * R.im + coefficients[k];
    im = re * R.im + im * R.re;
    re = next;
  }
  return new Complex(re, im);
}

/** The box function of Z exchange. */
export function zBox({ z }: BoxFunction, R: Complex, basis: readonly Complex[]): Complex {
  let sum = ZERO;
  for (let j = 0; j < basis.length; j++) sum = sum.add(polynomial(z, R, POWERS * j).mul(basis[j]));
  return sum;
}

/** Up to this |R − 1|, `zBoxNearPole` is good to 1e-8. */
export const NEAR_POLE = 0.12;
const RESONANCE = BASIS.indexOf('resonance');

/** `zBox` without dilogarithms, as Σ (aₖ + bₖ ln(1 − 1/R)) (R − 1)ᵏ: a₀, b₀, a₁, b₁ and so on. */
export function zBoxNearPole(box: BoxFunction, cos: number): Float64Array {
  const seriesOf = (f: (R: Complex) => Complex): number[] =>
    powerSeries((x) => f(complex(1 + x)).re, -NEAR_POLE, NEAR_POLE, 8);
  const a = seriesOf((R) => zBox(box, R, boxBasis(R, cos).with(RESONANCE, ZERO)));
  const b = seriesOf((R) => polynomial(box.z, R, POWERS * RESONANCE));
  return Float64Array.from(a.flatMap((term, k) => [term, b[k]]));
}
