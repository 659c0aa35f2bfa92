/**
 * Published parametrisations of the complete two-loop results, with the three-loop terms known at the time.
 * They hold for 10 < MH < 1000 GeV, near the measured values of the other inputs.
 */
import type { FermionClass } from '../../fermions.js';
import type { StandardModelInputs } from '../../theory.js';

/** Estimates of the missing higher orders: hep-ph/0311148 for MW, in GeV, and arXiv:1906.08815 for sin²θ_eff. */
const W_MASS_ERROR = 0.004;
const MIXING_ANGLE_ERROR = 4.3e-5;

/**
 * MW in GeV, moved by `errors` times its theory error: Awramik, Czakon, Freitas and Weiglein, hep-ph/0311148.
 * `deltaAlpha` is that of the leptons and five quarks at MZ.
 */
export function completeWMass({ MZ, mt, MH, alphaS }: StandardModelInputs, deltaAlpha: number, errors: number): number {
  const L = Math.log(MH / 100);
  const h = (MH / 100) ** 2;
  const top = (mt / 174.3) ** 2 - 1;
  return (
    80.3799 +
    L * (-0.05427 + L * (-0.008931 + 0.0000882 * L * L)) +
    0.000161 * (h - 1) +
    top * (0.5237 - 0.0679 * top - 0.00179 * L + 0.0000664 * h) -
    1.07 * (deltaAlpha / 0.05907 - 1) -
    0.0795 * (alphaS / 0.119 - 1) +
    114.9 * (MZ / 91.1875 - 1) +
    errors * W_MASS_ERROR
  );
}

/** s₀ and d₁ … d₁₀: Awramik, Czakon and Freitas, hep-ph/0608099; for b, with Kniehl, arXiv:0811.1364. */
// biome-ignore format: a table
const MIXING_ANGLES: Readonly<Record<FermionClass, readonly number[]>> = {
  lepton:   [0.2312527, 4.729e-4, 2.07e-5, 3.85e-6, -1.85e-6, 2.07e-2, -2.851e-3, 1.82e-4, -9.74e-6, 3.98e-4, -0.655],
  neutrino: [0.2308772, 4.713e-4, 2.05e-5, 3.85e-6, -1.85e-6, 2.06e-2, -2.850e-3, 1.82e-4, -9.71e-6, 3.96e-4, -0.654],
  up:       [0.2311395, 4.726e-4, 2.07e-5, 3.85e-6, -1.85e-6, 2.07e-2, -2.853e-3, 1.83e-4, -9.73e-6, 3.98e-4, -0.655],
  down:     [0.2310286, 4.720e-4, 2.06e-5, 3.85e-6, -1.85e-6, 2.07e-2, -2.848e-3, 1.81e-4, -9.73e-6, 3.97e-4, -0.655],
  bottom:   [0.2327580, 4.749e-4, 2.03e-5, 3.94e-6, -1.84e-6, 2.08e-2, -0.993e-3, 7.08e-5, -7.61e-6, 4.03e-4, -0.661],
};

/** sin²θ_eff of one class of fermions, moved by `errors` times the theory error. */
export function completeMixingAngle(
  fermion: FermionClass,
  { MZ, mt, MH, alphaS }: StandardModelInputs,
  deltaAlpha: number,
  errors: number,
): number {
  const d = MIXING_ANGLES[fermion];
  const H = MH / 100;
  const L = Math.log(H);
  const top = (mt / 178) ** 2 - 1;
  return (
    d[0] +
    L * (d[1] + L * (d[2] + d[3] * L * L)) +
    d[4] * (H * H - 1) +
    d[5] * (deltaAlpha / 0.05907 - 1) +
    top * (d[6] + d[7] * top + d[8] * (H - 1)) +
    d[9] * (alphaS / 0.117 - 1) +
    d[10] * (MZ / 91.1876 - 1) +
    errors * MIXING_ANGLE_ERROR
  );
}
