// One hard photon under an s′ cut, integrated over |cosθ| < c (hep-ph/9908433, eqs. 1.4.23, 1.4.24 and 1.4.82).
import type { HardRadiators } from './strip-radiators.js';

/** (1 ± c)/2 and their logarithms. At c = 1 the terms in ln c₋ vanish, so a tiny c₋ stands for 0. */
export interface HalfAngles {
  readonly c: number;
  readonly plus: number;
  readonly minus: number;
  readonly logPlus: number;
  readonly logMinus: number;
}

export function halfAngles(c: number): HalfAngles {
  const plus = Math.max((1 + c) / 2, 1e-30);
  const minus = Math.max((1 - c) / 2, 1e-30);
  return { c, plus, minus, logPlus: Math.log(plus), logMinus: Math.log(minus) };
}

const cube = (x: number): number => x * x * x;

/** Adds the radiators at R = 1 − v. L is ln(s/mₑ²). */
export function addConeRadiators(out: HardRadiators, cone: HalfAngles, R: number, v: number, L: number): void {
  const { c, plus, minus, logPlus, logMinus } = cone;
  const product = plus * minus;
  const vv = v * v;
  const RR = R * R;
  const r1 = 1 + R;
  const r2 = 1 + RR;
  const r3 = 1 + RR * R;
  const r4 = 1 + RR * RR;
  const up = plus + R * minus; // γ₊ and γ₋
  const down = minus + R * plus;
  const both = up * down;
  const logUp = Math.log(up);
  const logDown = Math.log(down);
  const logR = Math.log(R);
  const logR1 = Math.log(r1);
  const collinear = L - 1 - logR;
  const wide = vv * product;

  const logsT =
    (logUp * (cube(plus) - cube(R * minus))) / cube(up) - (logDown * (cube(minus) - cube(R * plus))) / cube(down);
  const rationalT =
    R * r2 * collinear * ((2 / 3) * RR * (1 - product) + wide * (R + r2 * product)) +
    2 * R * wide * (product * (r2 * R - r4 - (22 / 3) * RR) + (4 / 3) * RR) +
    2 * wide * wide * product * ((5 / 3) * r2 * R - 2 * RR - r4 / 3);
  out.initialT += ((4 / 3) * r2 * logsT + (2 * c * rationalT) / cube(both)) / v;

  const logsFB =
    (8 * R * r2 * (logR1 - Math.LN2)) / (r1 * r1) -
    4 * R * r2 * product * (logDown / (down * down) + logUp / (up * up));
  const rationalFB =
    collinear * r2 * ((2 * RR + 4 * wide * (R + r2 * product)) / (r1 * r1) - r2 * product) +
    wide * (4 * R - 4 * product * r1 * r1 + vv);
  out.initialFB += (logsFB + (2 * R * rationalFB) / (both * both)) / v;

  out.interferenceT +=
    4 * product * ((r1 * r2) / v) * (logPlus - logMinus) +
    4 * (c * c * R - wide) * (logUp - logDown) +
    4 * c * R * (logR - r1 / v);

  out.interferenceFB +=
    ((2 * c * c * R) / both) * (vv / 3 - 2 / (3 * v) + (2 * R) / r1 + (c * c * v * r1) / 3) -
    2 * c * c * R * v * logR -
    4 * (r1 / v) * product * r2 * (logPlus + logMinus) -
    (16 / 3) * (r3 / v) * (cube(minus) * logMinus + cube(plus) * logPlus) +
    (2 / 3) * (2 * R - 5 * r2) * (r1 / v) * logR1 -
    4 * logDown * (2 * c * minus * minus - down * (v + (4 * down * down) / (3 * v) - 4 * minus * minus + down)) +
    4 * logUp * (2 * c * plus * plus + up * (v + (4 * up * up) / (3 * v) - 4 * plus * plus + up));
}
