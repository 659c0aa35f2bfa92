/**
 * The two-loop terms of order G_μ² mt⁴ in Δρ and in the Zbb̄ vertex (eq. 2.4.25), as functions of x = MH/mt.
 * Barbieri et al., Phys. Lett. B288 (1992) 95; Fleischer, Tarasov and Jegerlehner, Phys. Lett. B319 (1993) 249.
 */
import { Complex } from '../../../math/complex.js';
import { complexLi2, li2, ZETA2 } from '../../../math/polylog.js';
import type { Theory } from '../../theory.js';

/** ρ⁽²⁾ and τ⁽²⁾. */
export interface LeadingTop {
  readonly rho: number;
  readonly tau: number;
}

const PI2 = Math.PI ** 2;

/** Above this MH/mt the expansion for a heavy Higgs holds. */
export const HEAVY_HIGGS_RATIO = 4;

/** The two auxiliary functions of the exact result, for h = x². */
function auxiliaries(x: number): { g: number; f: number } {
  const h = x * x;
  if (h > 4 + 1e-12) {
    const b = Math.sqrt(1 - 4 / h);
    const xi = (1 - b) / 2;
    const f = (4 * li2(xi) - 2 * Math.log(xi) ** 2 + Math.log(h) ** 2 - PI2 / 3) / (2 * b);
    return { g: x * b * Math.log((1 - b) / (1 + b)), f };
  }
  const root = Math.sqrt(Math.max(4 - h, 1e-12));
  const clausen = complexLi2(new Complex(1 - h / 2, (x * root) / 2)).im;
  return { g: 2 * root * Math.atan2(root, x), f: (-2 * x * clausen) / root };
}

function exact(x: number): LeadingTop {
  const h = x * x;
  const log = Math.log(h);
  const dilog = (h - 1) ** 2 * li2(1 - h);
  const { g, f } = auxiliaries(x);
  const rhoElementary = 25 - 4 * h + ((h * h - 12 * h - 12) * log) / 2 + ((h - 2) * PI2) / (2 * h);
  const tauLogs = (h / 4) * log * (19 + 6 * h + h * (7 - 6 * h) * log);
  const tauElementary = 9 - 3.25 * h - 2 * h * h - tauLogs - (0.25 + h * h * (3.5 - 3 * h)) * ZETA2;
  return {
    rho: rhoElementary + (h / 2 - 2) * x * g - (3 - 6 / h) * dilog + 3 * (h * h - 6 * h + 10) * f,
    tau: tauElementary + (h / 2 - 2) * x * g + (4 * h - 1.75) * dilog - (h * (h * (h - 8.25) + 18) - 7) * f,
  };
}

function heavyHiggs(x: number): LeadingTop {
  const y = 1 / (x * x);
  const l = Math.log(y);
  const rho0 = 49 / 4 + PI2 + l * (13.5 + 1.5 * l);
  const rho1 = (2 - 12 * PI2 + l * (12 - 27 * l)) / 3;
  const rho2 = (1613 - 240 * PI2 - l * (1500 + 720 * l)) / 48;
  const tau0 = 311 + 24 * PI2 + l * (282 + 90 * l);
  const tau1 = -4 * (40 + 6 * PI2 + l * (15 + 18 * l));
  const tau2 = 3 * (242.09 - 60 * PI2 - l * (454.2 + 180 * l));
  return { rho: rho0 + y * (rho1 + y * rho2), tau: (tau0 + y * (tau1 + y * tau2)) / 144 };
}

/** ZFITTER's polynomials in x ≤ 4, lowest power first. They lie within 0.04 and 0.06 of the exact functions. */
const RHO_POLYNOMIAL = [-0.74141, -11.483, 9.6577, -6.727, 3.0659, -0.82053, 0.11659, -0.0067712];
const TAU_POLYNOMIAL = [5.6807, -11.015, 12.814, -9.2954, 4.3305, -1.2125, 0.18402, -0.011582];

function polynomial(coefficients: readonly number[], x: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}

export function leadingTop(x: number, { flags, defects }: Theory): LeadingTop {
  if (flags.BARB === 0) return { rho: 19 - 2 * PI2, tau: 9 - PI2 / 3 };
  if (flags.BARB === 1) return heavyHiggs(x);
  if (!defects.stepsInHiggsMass) return exact(x);
  return x > HEAVY_HIGGS_RATIO
    ? heavyHiggs(x)
    : { rho: polynomial(RHO_POLYNOMIAL, x), tau: polynomial(TAU_POLYNOMIAL, x) };
}
