/**
 * The two-loop terms of order G_μ² mt⁴ and G_μ² mt² MZ²: Degrassi, Gambino, Sirlin and Vicini, Phys. Lett. B383 (1996)
 * 219 and B394 (1997) 188; hep-ph/9905472. Their long expansions are represented by the fit in two-loop-table.ts;
 * the dependence on s and on the charge is analytic.
 */
import type { StandardModelInputs, Theory } from '../../theory.js';
import { fermionBubble } from '../loop-functions/two-point.js';
import type { Vertices } from '../loop-functions/vertices.js';
import type { OnShell } from '../on-shell.js';
import type { RhoKappa } from '../types.js';
import { seriesInCos2, sumInCos2, type TwoLoopPiece } from './two-loop-fit.js';
import { SMOOTH_FITS, STEPPED_FITS } from './two-loop-table.js';

/**
 * Series in cos²θ_W for Δr_rem, −δρ̂, and the remainders of ρ and κ at s = MZ² and |Q| = 1, without their
 * prefactors.
 */
export type TwoLoopSeries = Readonly<Record<keyof typeof STEPPED_FITS, readonly number[]>>;

export function twoLoopSeries(inputs: StandardModelInputs, { defects }: Theory): TwoLoopSeries {
  const fits = defects.stepsInHiggsMass ? STEPPED_FITS : SMOOTH_FITS;
  // A boundary belongs to the piece above it, except MH = 2mt.
  const ratio = inputs.MH === 2 * inputs.mt ? 2 - 1e-9 : inputs.MH / inputs.mt;
  const series = (pieces: readonly TwoLoopPiece[]): number[] =>
    seriesInCos2(pieces.findLast(({ range }) => ratio >= range[0]) ?? pieces[0], inputs);
  return { deltaR: series(fits.deltaR), rhoHat: series(fits.rhoHat), rho: series(fits.rho), kappa: series(fits.kappa) };
}

/** Δr_rem^{α²}. */
export function deltaRTwoLoop(series: TwoLoopSeries, { g, rt, cW2 }: OnShell): number {
  return 3 * ((g * rt) / 4) ** 2 * sumInCos2(series.deltaR, cW2);
}

/** δρ̂^{G²}. */
export function rhoHatTwoLoop(series: TwoLoopSeries, { xt, cW2 }: OnShell): number {
  return -3 * xt * xt * sumInCos2(series.rhoHat, cW2);
}

/** The function U(s) of the vertex with two W bosons, for R = MW²/s. */
function pairFunction(R: number, { defects }: Theory): number {
  const b = Math.sqrt(Math.abs(4 * R - 1));
  const isOpen = 4 * R < 1;
  const angle = isOpen ? Math.atanh(b) : Math.atan(1 / b);
  // Above the WW threshold the angle continues to π/2 + i artanh b.
  const square = isOpen && !defects.wrongContinuationAboveWW ? Math.PI ** 2 / 4 - angle * angle : angle * angle;
  return R - 1.5 + 4 * R * (2 + R) * square - (1 + 2 * R) * b * angle;
}

/** The terms of the remainders that depend on s, as a function of |Q|: products of Δρ with one-loop functions. */
export function runningRemainders(point: OnShell, vertices: Vertices, theory: Theory): (charge: number) => RhoKappa {
  const { cW2, sW2, k, logCW2, rt, xt } = point;
  const { RW, bubbleW, abelianZ, abelianW } = vertices;
  const RZ = RW / cW2;
  const pair = pairFunction(RW, theory);
  const topLoop = fermionBubble((rt * cW2) / RZ).re + Math.log(rt) / 3;
  const loops =
    (32 / 3) * Math.log(RZ) - (16 / 3) * topLoop - 4 * RW * bubbleW.re - (3 / RZ) * (bubbleW.re - logCW2) + 2 * pair;
  const prefactor = (12 * xt * xt) / rt;
  return (Q) => {
    const zInRho = (1 - 6 * Q + 12 * (1 - cW2 * cW2) * Q * Q) / (2 * cW2);
    const zInKappa = (6 * Q - 1 - 16 * sW2 + 8 * sW2 * sW2) / (4 * cW2 * cW2) + (4 * (1 - Q * Q)) / k;
    return {
      rho: prefactor * (4 * cW2 * pair + 2 * cW2 * (1 - Q) * abelianW.re + zInRho * abelianZ.re),
      kappa: -prefactor * cW2 * (loops + (1 - Q) * abelianW.re - zInKappa * abelianZ.re),
    };
  };
}

/** The rest of the remainders, given the running terms on resonance for |Q| = 1. */
export function constantRemainders(series: TwoLoopSeries, { xt, cW2 }: OnShell, running: RhoKappa): RhoKappa {
  return {
    rho: 3 * xt * xt * sumInCos2(series.rho, cW2) - running.rho,
    kappa: 3 * xt * xt * sumInCos2(series.kappa, cW2) - running.kappa,
  };
}
