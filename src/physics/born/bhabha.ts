// The improved Born of Bhabha scattering (hep-ph/9908433, v1 to v8), by its three helicity configurations:
//   dσ/dcosθ = (πα²/2s) { C₊² Σ± (1 ± λ₂) |S± − T±/C₋|² + 2C₋² |S₀|² + 2T₀²/C₋² },   C± = (1 ± cosθ)/2.
import type { Complex } from '../../math/complex.js';
import { BORN_UNIT } from './improved-born.js';
import type { Couplings } from './process.js';

/** Both beams left-handed, both right-handed, and the configuration that the s and t channels do not share. */
export interface ByHelicity<Value> {
  readonly left: Value;
  readonly right: Value;
  readonly mixed: Value;
}

/** What multiplies χ(s). */
export function annihilationCouplings({ rho, vectorE, vectorEF, axialE }: Couplings): ByHelicity<Complex> {
  const even = vectorEF.plus(axialE * axialE);
  return {
    left: rho.mul(even.addScaled(2 * axialE, vectorE)),
    right: rho.mul(even.addScaled(-2 * axialE, vectorE)),
    mixed: rho.mul(vectorEF.plus(-axialE * axialE)),
  };
}

/** The G_h that multiply χ(t), from the electron's couplings. At tree level ρ = a = 1 and v = 1 − 4s_W². */
export function scatteringCouplings(rho: number, v: number, a: number): ByHelicity<number> {
  return { left: rho * (v + a) ** 2, right: rho * (v - a) ** 2, mixed: rho * (v * v - a * a) };
}

/** T±, T₀: the dressed photon and the Z. */
export function scatteringAmplitudes(photon: number, chi: number, G: ByHelicity<number>): ByHelicity<number> {
  return { left: photon + chi * G.left, right: photon + chi * G.right, mixed: photon + chi * G.mixed };
}

/** In nb. Flag PART selects among them. */
export interface BhabhaParts {
  readonly s: number;
  readonly t: number;
  readonly interference: number;
}

/** `beam` is λ₂, minus the polarisation of the electrons. */
export function bhabhaBorn(
  s: number,
  cos: number,
  S: ByHelicity<Complex>,
  T: ByHelicity<number>,
  beam: number,
): BhabhaParts {
  const [plus, minus] = [(1 + cos) / 2, (1 - cos) / 2];
  const unit = BORN_UNIT / (2 * s);
  const shared = (left: number, right: number): number => plus * plus * ((1 + beam) * left + (1 - beam) * right);
  return {
    s: unit * (shared(S.left.abs2(), S.right.abs2()) + 2 * minus * minus * S.mixed.abs2()),
    t: (unit * (shared(T.left ** 2, T.right ** 2) + 2 * T.mixed ** 2)) / (minus * minus),
    interference: (-2 * unit * shared(S.left.re * T.left, S.right.re * T.right)) / minus,
  };
}
