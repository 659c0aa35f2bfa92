/**
 * Real parts of the two-loop functions for a gluon inside a top-quark loop: Kniehl, Nucl. Phys. B347 (1990) 86.
 * The paper uses V₁, A₁ and F₁ without printing them.
 */
import { clausen3 } from '../../../math/clausen.js';
import { Complex } from '../../../math/complex.js';
import { complexLi2, li2, li3, ZETA2, ZETA3 } from '../../../math/polylog.js';

export const V1_SLOPE_AT_ZERO: number = 4 * ZETA3 - 5 / 6;
export const A1_AT_ZERO: number = 21 / 4 - 3 * ZETA2 - 6 * ZETA3;
export const F1_AT_ZERO: number = 23 / 16 - ZETA2 / 2 - 1.5 * ZETA3;

/** V₁ diverges as ln|1 − r| at the tt̄ threshold. It is held constant this close to it, far inside the top's width. */
const THRESHOLD_MARGIN = 1e-4;

/** The transcendental parts of V₁ and A₁: Re 𝒳, Re ω𝒴, Re ωφ and Re φ² of docs/errata-electroweak.md. */
interface Transcendentals {
  readonly x: number;
  readonly omegaY: number;
  readonly omegaPhi: number;
  readonly phi2: number;
}

function belowThreshold(r: number): Transcendentals {
  const angle = Math.asin(Math.sqrt(r));
  const cotangent = Math.sqrt((1 - r) / r);
  const phase = new Complex(1 - 2 * r, 2 * r * cotangent);
  const dilogs = complexLi2(phase).im - complexLi2(phase.mul(phase)).im;
  const log = Math.log(64 * r * (1 - r) ** 2);
  return {
    x: 2 * clausen3(2 * angle) - clausen3(4 * angle) + (8 / 3) * angle * dilogs - (2 / 3) * angle * angle * log,
    omegaY: cotangent * (angle * log - dilogs),
    omegaPhi: cotangent * angle,
    phi2: -angle * angle,
  };
}

function aboveThreshold(r: number): Transcendentals {
  const phi = new Complex(Math.acosh(Math.sqrt(r)), -Math.PI / 2);
  const phi2 = phi.mul(phi);
  const velocity = Math.sqrt(1 - 1 / r);
  const root = -Math.exp(-2 * phi.re);
  const dilogs = li2(root) - li2(root * root);
  const logs = new Complex(Math.log(64 * r * (r - 1) ** 2), -3 * Math.PI);
  return {
    x: 2 * li3(root) - li3(root * root) + (8 / 3) * phi.re * dilogs + phi2.mul(logs.addScaled(-6, phi)).re / 1.5,
    omegaY: velocity * (dilogs + phi.mul(logs).re - 3 * phi2.re),
    omegaPhi: velocity * phi.re,
    phi2: phi2.re,
  };
}

export interface TopLoop {
  readonly vector: number;
  readonly axial: number;
}

/** V₁ and A₁ at s/(4mt²) > 0. */
export function topLoop(ratio: number): TopLoop {
  const r = Math.abs(1 - ratio) < THRESHOLD_MARGIN ? 1 - THRESHOLD_MARGIN : ratio;
  const { x, omegaY, omegaPhi, phi2 } = r < 1 ? belowThreshold(r) : aboveThreshold(r);
  return {
    vector:
      (4 * r - 1 / r) * x +
      (8 / 3) * (r + 0.5) * omegaY -
      (2 * r + 3) * omegaPhi -
      8 * (r - 1 / 6 - 7 / (48 * r)) * phi2 +
      (13 / 6 + ZETA3 / r),
    axial:
      (4 * r - 6 + 2 / r) * x +
      (8 / 3) * (r - 1) * omegaY -
      (2 * r - 6 + 0.5 / r) * omegaPhi -
      8 * (r - 11 / 12 + 5 / (48 * r) + 1 / (32 * r * r)) * phi2 +
      (13 / 6 - 3 * ZETA2 + (0.25 - 2 * ZETA3) / r),
  };
}

/** F₁ at 0 < x = MW²/mt² < 1. The paper has 4mt² in the argument. */
export function topBottomLoop(x: number): number {
  const log = Math.log(x);
  const rest = Math.log1p(-x);
  const dilog = li2(1 / (1 - x));
  const trilog = li3(1 - x) - 2 * ZETA2 * rest + rest ** 3 / 6;
  const inverse2 = 1 / (x * x);
  return (
    (x - 1.5 + inverse2 / 2) * (trilog + (2 / 3) * rest * dilog - (rest * rest * (log - rest)) / 6) +
    ((x + 0.5 - 0.5 / x) * (dilog - log * rest)) / 3 +
    ((x - 1 / 8 - 1 / x + (5 / 8) * inverse2) * rest * rest) / 3 -
    ((x - 2.5 + 2 / (3 * x) + (5 / 6) * inverse2) * rest) / 4 +
    (13 / 12 - 0.75 * ZETA2 - 5 / (24 * x) - (ZETA3 * inverse2) / 2)
  );
}
