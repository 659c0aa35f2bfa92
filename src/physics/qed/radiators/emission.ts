import { li2, li3, ZETA2, ZETA3 } from '../../../math/polylog.js';
import { ALPHA_OVER_PI, ELECTRON_MASS } from '../../constants.js';

/** L = ln(s/mₑ²). */
export function collinearLog(s: number): number {
  return Math.log(s / ELECTRON_MASS ** 2);
}

/** Exponent of the soft-photon factor v^(β−1) (hep-ph/9908433, eq. 1.3.7). */
export function softExponent(s: number): number {
  return 2 * ALPHA_OVER_PI * (collinearLog(s) - 1);
}

/** Radiation from the initial state that leaves z = s′/s = 1 − v, with the functions that all radiators share. */
export interface Emission {
  readonly v: number;
  readonly z: number;
  /** ln z and ln v. */
  readonly a: number;
  readonly b: number;
  /** The splitting function (1 + z²)/v. */
  readonly P: number;
  /** Li₂(v), Li₃(v), S₁₂(v), Li₃(z) and S₁₂(z). */
  readonly li2v: number;
  readonly li3v: number;
  readonly s12v: number;
  readonly li3z: number;
  readonly s12z: number;
}

/** Both v and z are passed, since either may be too small to be had from the other. */
export function emission(v: number, z = 1 - v): Emission {
  const a = v < 0.5 ? Math.log1p(-v) : Math.log(z);
  const b = Math.log(v);
  const li2v = li2(v);
  const li3v = li3(v);
  const li3z = li3(z);
  const s12v = ZETA3 - li3z + a * (ZETA2 - li2v - (a * b) / 2);
  const s12z = ZETA3 - li3v + b * (li2v + (a * b) / 2);
  return { v, z, a, b, P: (1 + z * z) / v, li2v, li3v, s12v, li3z, s12z };
}

/** A distribution in v: `endpoint` · δ(v) + `density`. */
export interface Radiator {
  readonly endpoint: number;
  density(emission: Emission): number;
}
