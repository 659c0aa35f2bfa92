/**
 * The complete two-loop Z observables of Dubovyk, Freitas, Gluza, Riemann and Usovitsch, arXiv:1906.08815, for
 * 25 < MH < 225 GeV. They are later than the theory `modern`, and independent of it.
 */
import { PSEUDO_OBSERVABLES, zProperties } from '../src/physics/electroweak/pseudo-observables.js';
import { standardModel } from '../src/physics/electroweak/standard-model.js';
import { createTheory, type StandardModelInputs } from '../src/physics/theory.js';

/** The leptonic Δα(MZ²). */
const LEPTONS = 0.0314977;

/** The unit, then the coefficients in the order of `terms`. */
// biome-ignore format: a table
const FORMULAE: Readonly<Record<string, readonly number[]>> = {
  Gamma_e: [1e-3, 83.983, -0.1202, -0.06919, 0.00383, 0.0597, 0.8037, -0.015, -0.0195, 0.0032, -0.0956, -0.0078, -0.0095, 0.25, -1.08, 0.056, -0.37, 286],
  Gamma_nu: [1e-3, 167.176, -0.1752, -0.1249, 0.00595, 0.1046, 1.253, -0.110, -0.0232, 0.0064, -0.187, -0.014, -0.014, 0.37, -0.085, 0.054, -0.30, 503],
  Gamma_b: [1e-3, 375.890, -0.6017, -0.3158, 0.0190, 0.227, -2.174, 0.042, -0.027, 0.021, 10.53, -2.4, -0.056, 1.2, -10.1, 0.15, -0.95, 1458],
  GammaZ: [1e-3, 2494.75, -4.055, -2.117, 0.122, 1.746, 19.68, -1.63, -0.432, 0.12, 58.61, -4.0, -0.32, 8.1, -56.1, 1.1, -6.8, 9267],
  R_l: [1e-3, 20751.6, -8.112, -1.174, 0.155, 0.16, -37.59, -10.9, 1.27, 0.29, 732.30, -44, -0.61, 5.7, -358, -4.7, 37, 11649],
  R_c: [1e-5, 17222.2, -4.049, -0.749, 0.0832, 1.08, 98.956, -15.1, -0.761, 0.080, 230.9, 125, 0.045, 36.9, -120, 1.2, -6.2, 3667],
  R_b: [1e-5, 21585.0, 4.904, 0.9149, -0.0535, -2.676, -292.21, 20.0, 1.97, -0.11, -131.9, -84, -0.27, 4.4, 71.9, -0.77, -4.4, -1790],
  sigma0_had: [1e-3, 41489.6, 0.408, -0.320, 0.0424, 1.32, 60.17, 16.3, -2.31, -0.19, -579.58, 38, 0.010, 7.5, 85.2, 9.1, -68, -85957],
  sin2eff_l: [1e-4, 2314.64, 4.616, 0.539, -0.0737, 206, -25.71, 4.00, 0.288, 3.88, -6.49, -6560],
  sin2eff_b: [1e-4, 2327.04, 4.638, 0.558, -0.0700, 207, -9.554, 3.83, 0.179, 2.41, -8.24, -6630],
};

function terms(name: string, { MZ, mt, MH, alphaS, dalphaHad }: StandardModelInputs): number[] {
  const L = Math.log(MH / 125.7);
  const h = MH / 125.7 - 1;
  const t = (mt / 173.2) ** 2 - 1;
  const s = alphaS / 0.1184 - 1;
  const a = (LEPTONS + dalphaHad) / 0.059 - 1;
  const z = MZ / 91.1876 - 1;
  if (name.startsWith('sin2eff')) return [1, L, L * L, L ** 4, a, t, t * t, t * L, s, s * t, z];
  return [1, L, L * L, L ** 4, h, t, t * t, t * L, t * L * L, s, s * s, s * h, s * t, a, a * h, a * t, z];
}

/** `modern` minus the published formula, by observable, in GeV and nb. */
export function modernResiduals(inputs: StandardModelInputs): Record<string, number> {
  const z = zProperties(standardModel(inputs, createTheory('modern')));
  return Object.fromEntries(
    Object.entries(FORMULAE).map(([name, [unit, ...coefficients]]) => {
      const published = unit * terms(name, inputs).reduce((sum, term, i) => sum + term * coefficients[i], 0);
      return [name, (PSEUDO_OBSERVABLES.get(name)?.value(z) ?? Number.NaN) - published];
    }),
  );
}
