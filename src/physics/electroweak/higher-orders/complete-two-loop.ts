/**
 * Published parametrisations of the complete two-loop results, with the three- and four-loop terms known at the time.
 * `deltaAlpha` is always that of the leptons and five quarks at MZ. Masses and widths are in GeV.
 */
import type { FermionClass } from '../../fermions.js';
import type { StandardModelInputs, StandardModelParameters, Theory } from '../../theory.js';
import { theoryShift } from '../../theory-errors.js';

/** The sum of the coefficients times their terms. */
function series(coefficients: readonly number[], terms: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < terms.length; i++) sum += coefficients[i] * terms[i];
  return sum;
}

/** Awramik, Czakon, Freitas and Weiglein, hep-ph/0311148: its first version, as in DIZET 6.45, and its revision. */
// biome-ignore format: a table
const W_MASS = {
  first:   [80.3799, -0.05429, -0.008939, 0.0000890, 0.000161, -1.070, 0.5256, -0.0678, -0.00179, 0.0000659, -0.0737, 114.9],
  revised: [80.3779, -0.05427, -0.008931, 0.0000882, 0.000161, -1.070, 0.5237, -0.0679, -0.00179, 0.0000664, -0.0795, 114.9],
};

/** MW for 10 < MH < 1000 GeV, moved by its theory error. */
export function completeWMass(inputs: StandardModelParameters, deltaAlpha: number, theory: Theory): number {
  const L = Math.log(inputs.MH / 100);
  const h = (inputs.MH / 100) ** 2;
  const t = (inputs.mt / 174.3) ** 2 - 1;
  const a = deltaAlpha / 0.05907 - 1;
  const s = inputs.alphaS / 0.119 - 1;
  const z = inputs.MZ / 91.1875 - 1;
  const terms = [1, L, L * L, L ** 4, h - 1, a, t, t * t, L * t, h * t, s, z];
  const shift = theoryShift('theory_MW', theory.flags.DMWW + (inputs.theory_MW ?? 0));
  return series(theory.completeWidths ? W_MASS.revised : W_MASS.first, terms) + shift;
}

/** Awramik, Czakon and Freitas, hep-ph/0608099; for b, with Kniehl, arXiv:0811.1364. For 10 < MH < 1000 GeV. */
// biome-ignore format: a table
const OLDER_ANGLES: Readonly<Record<FermionClass, readonly number[]>> = {
  lepton:   [0.2312527, 4.729e-4, 2.07e-5, 3.85e-6, -1.85e-6, 2.07e-2, -2.851e-3, 1.82e-4, -9.74e-6, 3.98e-4, -0.655],
  neutrino: [0.2308772, 4.713e-4, 2.05e-5, 3.85e-6, -1.85e-6, 2.06e-2, -2.850e-3, 1.82e-4, -9.71e-6, 3.96e-4, -0.654],
  up:       [0.2311395, 4.726e-4, 2.07e-5, 3.85e-6, -1.85e-6, 2.07e-2, -2.853e-3, 1.83e-4, -9.73e-6, 3.98e-4, -0.655],
  down:     [0.2310286, 4.720e-4, 2.06e-5, 3.85e-6, -1.85e-6, 2.07e-2, -2.848e-3, 1.81e-4, -9.73e-6, 3.97e-4, -0.655],
  bottom:   [0.2327580, 4.749e-4, 2.03e-5, 3.94e-6, -1.84e-6, 2.08e-2, -0.993e-3, 7.08e-5, -7.61e-6, 4.03e-4, -0.661],
};

function olderAngle(fermion: FermionClass, { MZ, mt, MH, alphaS }: StandardModelInputs, deltaAlpha: number): number {
  const H = MH / 100;
  const L = Math.log(H);
  const t = (mt / 178) ** 2 - 1;
  const a = deltaAlpha / 0.05907 - 1;
  const terms = [1, L, L * L, L ** 4, H * H - 1, a, t, t * t, t * (H - 1), alphaS / 0.117 - 1, MZ / 91.1876 - 1];
  return series(OLDER_ANGLES[fermion], terms);
}

// The rest is of Dubovyk, Freitas, Gluza, Riemann and Usovitsch, arXiv:1906.08815.

/** The box in which its formulae hold. That of dalphaHad is 0.0585 < Δα < 0.0595. */
const BOX: Readonly<Record<keyof StandardModelInputs, readonly [number, number]>> = {
  MZ: [91.1792, 91.196],
  mt: [155, 195],
  MH: [25, 225],
  alphaS: [0.1134, 0.1234],
  dalphaHad: [0.0270023, 0.0280023],
};

/** The nearest point of the box; `inputs` itself if it is inside. The formulae must never be extrapolated. */
export function nearestInBox(inputs: StandardModelParameters): StandardModelParameters {
  let nearest = inputs;
  for (const name of Object.keys(BOX) as (keyof StandardModelInputs)[]) {
    const value = Math.min(Math.max(inputs[name], BOX[name][0]), BOX[name][1]);
    if (value !== inputs[name]) nearest = { ...nearest, [name]: value };
  }
  return nearest;
}

function variablesInBox({ MZ, mt, MH, alphaS }: StandardModelInputs, deltaAlpha: number) {
  const [h, t, s] = [MH / 125.7 - 1, (mt / 173.2) ** 2 - 1, alphaS / 0.1184 - 1];
  return { L: Math.log1p(h), h, t, s, a: deltaAlpha / 0.059 - 1, z: MZ / 91.1876 - 1 };
}

/** In units of 1e-4. */
// biome-ignore format: a table
const NEWER_ANGLES: Partial<Record<FermionClass, readonly number[]>> = {
  lepton: [2314.64, 4.616, 0.539, -0.0737, 206, -25.71, 4.00, 0.288, 3.88, -6.49, -6560],
  bottom: [2327.04, 4.638, 0.558, -0.0700, 207, -9.554, 3.83, 0.179, 2.41, -8.24, -6630],
};

/** What the newer angle adds to the older one, at the nearest point of the box. */
function newerAngleShift(fermion: FermionClass, inputs: StandardModelInputs, deltaAlpha: number): number {
  const coefficients = NEWER_ANGLES[fermion];
  if (!coefficients) return 0;
  const nearest = nearestInBox(inputs);
  const nearestAlpha = deltaAlpha + nearest.dalphaHad - inputs.dalphaHad;
  const { L, t, s, a, z } = variablesInBox(nearest, nearestAlpha);
  const newer = 1e-4 * series(coefficients, [1, L, L * L, L ** 4, a, t, t * t, t * L, s, s * t, z]);
  return newer - olderAngle(fermion, nearest, nearestAlpha);
}

/** sin²θ_eff of one class of fermions, moved by its theory error. */
export function completeMixingAngle(
  fermion: FermionClass,
  inputs: StandardModelParameters,
  deltaAlpha: number,
  theory: Theory,
): number {
  const older = olderAngle(fermion, inputs, deltaAlpha);
  if (!theory.completeWidths) return older + theoryShift('theory_sin2eff_l', theory.flags.DSWW);
  const error = fermion === 'bottom' ? 'theory_sin2eff_b' : 'theory_sin2eff_l';
  return older + newerAngleShift(fermion, inputs, deltaAlpha) + theoryShift(error, inputs[error]);
}

/** In MeV. `l` is a massless lepton. */
// biome-ignore format: a table
const WIDTHS = {
  l:  [83.983, -0.1202, -0.06919, 0.00383, 0.0597, 0.8037, -0.015, -0.0195, 0.0032, -0.0956, -0.0078, -0.0095, 0.25, -1.08, 0.056, -0.37, 286],
  nu: [167.176, -0.1752, -0.1249, 0.00595, 0.1046, 1.253, -0.110, -0.0232, 0.0064, -0.187, -0.014, -0.014, 0.37, -0.085, 0.054, -0.30, 503],
  u:  [299.994, -0.6152, -0.2771, 0.0174, 0.2341, 4.051, -0.467, -0.0676, 0.017, 14.26, 1.6, -0.046, 1.82, -11.1, 0.16, -1.0, 1253],
  c:  [299.918, -0.6152, -0.2771, 0.0174, 0.2340, 4.051, -0.467, -0.0676, 0.017, 14.26, 1.6, -0.046, 1.82, -11.1, 0.16, -1.0, 1252],
  d:  [382.829, -0.6685, -0.3322, 0.0193, 0.2792, 3.792, -0.18, -0.0706, 0.020, 10.20, -2.4, -0.052, 0.71, -10.1, 0.16, -0.92, 1469],
  b:  [375.890, -0.6017, -0.3158, 0.0190, 0.227, -2.174, 0.042, -0.027, 0.021, 10.53, -2.4, -0.056, 1.2, -10.1, 0.15, -0.95, 1458],
};

/** The decays that have a formula of their own. */
export type FormulaName = keyof typeof WIDTHS;

/** A partial width of the Z, for inputs inside the box. */
export function completeWidth(name: FormulaName, inputs: StandardModelInputs, deltaAlpha: number): number {
  const { L, h, t, s, a, z } = variablesInBox(inputs, deltaAlpha);
  const terms = [1, L, L * L, L ** 4, h, t, t * t, t * L, t * L * L, s, s * s, s * h, s * t, a, a * h, a * t, z];
  return 1e-3 * series(WIDTHS[name], terms);
}
