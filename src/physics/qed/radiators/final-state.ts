// Radiation from the final state, exponentiated together with that from the initial state
// (hep-ph/9908433, eqs. 1.4.29 to 1.4.34; 1.5.51 and 1.5.54 under an acollinearity cut).

import { li2, ZETA2 } from '../../../math/polylog.js';
import { clusteredRule } from '../../../math/quadrature.js';
import { ALPHA } from '../../constants.js';
import { inclusivePhotons } from '../../electroweak/z-width.js';
import type { Fermion } from '../../fermions.js';
import type { Flags } from '../../flags.js';
import { acollinearStrip, energyStrip, type Limits } from '../cuts/limits.js';

/** What the cuts leave for final-state photons once s′ is fixed. The same for every fermion. */
export interface PhotonWindow {
  /** ln(s′/s). */
  readonly logR: number;
  /** ln Δ′, where Δ′ is the largest energy fraction that always passes. */
  readonly log: number;
  /** The hard photons: the coefficient of β_f, and those of (α/π)Q_f² in σ_T and in σ_FB. */
  readonly collinear: number;
  hardT: number;
  hardFB: number;
}

/** Adds sign · ∫ du H^fin(u; A(u)) (eqs. 1.5.40, 1.5.46), in ln(1 − u) because of the soft photon's 1/(1 − u). */
function addStrip(window: PhotonWindow, sign: number, from: number, to: number, strip: (u: number) => number): void {
  if (from >= to) return;
  const { nodes, weights } = clusteredRule(from < 0.02 || to > 0.9 ? 16 : 10, 2, 3);
  const span = Math.log((1 - to) / (1 - from));
  for (let i = 0; i < nodes.length; i++) {
    const rest = (1 - from) * Math.exp(span * nodes[i]);
    const u = 1 - rest;
    const A = Math.min(strip(u), 1 - 1e-15);
    const step = -sign * span * weights[i] * rest;
    const common = ((1 + u * u) / rest) * Math.log((1 + A) / (1 - A));
    window.hardT += step * (common - A * rest);
    window.hardFB += step * (common - (1 + u) * Math.log((1 + u + A * rest) / (1 + u - A * rest)));
  }
}

export function photonWindow(R: number, limits: Limits): PhotonWindow {
  const lowest = limits.lowest / R;
  const uncut = Math.max(lowest, limits.energy);
  const width = 1 - uncut;
  const dilog = -2 * li2(width);
  const window = {
    logR: Math.log(R),
    log: Math.log(width),
    collinear: (width * (width - 4)) / 4,
    hardT: dilog + (uncut * (3 - width) * Math.log(uncut)) / 2 - (width * (width - 6)) / 4,
    hardFB: dilog + (width * width) / 2,
  };
  addStrip(window, 1, lowest, limits.energy, (u) => energyStrip(u, limits));
  addStrip(window, -1, lowest, limits.acollinearity, (u) => acollinearStrip(u, limits));
  return window;
}

/** The factors R̄_T and R̄_FB of the improved Born. */
export interface FinalStateFactors {
  T: number;
  FB: number;
}

/** Writes the factors that FINR selects. `alpha` is α(s′), and `massLog` is ln(s′/m_f²). */
export function finalStateFactors(
  out: FinalStateFactors,
  window: PhotonWindow,
  { charge, colours }: Fermion,
  alpha: number,
  massLog: number,
  { FINR, FSRS }: Flags,
): void {
  if (FINR < 1 || charge === 0) {
    // The inclusive term of quarks is part of their QCD factors.
    out.T = FINR === 0 && colours === 1 ? 1 + inclusivePhotons(charge, alpha) : 1;
    out.FB = 1;
    return;
  }
  const strength = ((FSRS === 1 ? alpha : ALPHA) / Math.PI) * charge * charge;
  const beta = 2 * strength * (massLog - 1);
  const soft = Math.exp(beta * window.log) * (1 + 0.75 * beta + strength * (2 * ZETA2 - 0.5));
  const common = soft + beta * window.collinear;
  out.T = common + strength * window.hardT;
  out.FB = common + strength * window.hardFB;
}
