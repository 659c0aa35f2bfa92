/** The three-loop running of αs in the MS-bar scheme. ZFITTER 6.21 (hep-ph/9908433), section 3.6.3. */
import { fixedPoint } from '../../math/fixed-point.js';

/** QCD with a fixed number of light flavours. */
export interface Coupling {
  readonly flavours: number;
  /** ln Λ², with Λ in GeV. */
  readonly logLambda2: number;
}

/** β₀, and the ratios β₁/β₀ and β₂/β₀ (eq. 3.6.43). */
export function betaFunction(flavours: number): { beta0: number; b1: number; b2: number } {
  const beta0 = (11 - (2 / 3) * flavours) / 4;
  return {
    beta0,
    b1: (102 - (38 / 3) * flavours) / (16 * beta0),
    b2: (2857 / 2 - (5033 / 18) * flavours + (325 / 54) * flavours ** 2) / (64 * beta0),
  };
}

/** αs/π at L = ln(s/Λ²) (eq. 3.6.48). */
function expansion(flavours: number, L: number): number {
  const { beta0, b1, b2 } = betaFunction(flavours);
  const leading = 1 / (beta0 * L);
  const log = Math.log(L);
  return leading * (1 - leading * b1 * log + leading * leading * (b1 * b1 * (log * log - log - 1) + b2));
}

/** αs(s)/π. */
export function strongCoupling({ flavours, logLambda2 }: Coupling, s: number): number {
  return expansion(flavours, Math.log(s) - logLambda2);
}

/** The coupling that has the value `alphaS` at `s`. */
export function couplingThrough(flavours: number, s: number, alphaS: number): Coupling {
  const start = 1.43 / alphaS; // About ln(s/Λ²).
  const L = fixedPoint((trial) => (trial * expansion(flavours, trial) * Math.PI) / alphaS, start);
  return { flavours, logLambda2: Math.log(s) - L };
}

/** The coupling below the threshold of a quark with this pole mass. The paper misprints the prefactor and the 7/24. */
export function dropFlavour({ flavours, logLambda2 }: Coupling, mass: number): Coupling {
  const above = betaFunction(flavours);
  const below = betaFunction(flavours - 1);
  const L = 2 * Math.log(mass) - logLambda2;
  const log = Math.log(L);
  const shift =
    (above.beta0 - below.beta0) * L +
    (above.b1 - below.b1) * log -
    below.b1 * Math.log(above.beta0 / below.beta0) +
    (above.b1 * (above.b1 - below.b1) * log + above.b1 ** 2 - below.b1 ** 2 - above.b2 + below.b2 + 7 / 24) /
      (above.beta0 * L);
  return { flavours: flavours - 1, logLambda2: logLambda2 - shift / below.beta0 };
}
