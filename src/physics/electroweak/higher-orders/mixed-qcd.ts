/**
 * Gluon exchange inside the self-energies: O(ααs), and the leading O(ααs²) term of Δρ. ZFITTER 6.21 (hep-ph/9908433),
 * section 3.4.2, with the corrections of docs/errata-electroweak.md.
 */
import { differenceQuotient } from '../../../math/difference-quotient.js';
import { ZETA2 } from '../../../math/polylog.js';
import { ALPHA } from '../../constants.js';
import type { StrongSector } from '../../qcd/strong-sector.js';
import type { StandardModelInputs, Theory } from '../../theory.js';
import type { OnShell } from '../on-shell.js';
import type { RhoKappa } from '../types.js';
import { A1_AT_ZERO, F1_AT_ZERO, type TopLoop, topBottomLoop, topLoop, V1_SLOPE_AT_ZERO } from './gluon-functions.js';
import { RESONANCE_WINDOW, topBottomSeries, topLoopSeries, topLoopSlopes } from './gluon-series.js';

/**
 * Δρ = 3x_t (1 + c₁ a + c₂ a²): Avdeev, Fleischer, Mikhailov and Tarasov (1994); Chetyrkin, Kühn and Steinhauser
 * (1995).
 */
export const RHO_FIRST_ORDER: number = -(2 / 3) * (1 + 2 * ZETA2);
const RHO_SECOND_ORDER = -14.594028463744;

/** The ξ in αs(ξ² mt²), by SCAL. The paper prints 0.248 for the last. */
const TOP_SCALES = [1, 0.28, 0.18, 0.14, 0.204];
/** The top masses, in GeV, for which the ξ of SCAL = 1, 2, 3 were chosen. */
export const TOP_SCALE_RANGE = [151, 176] as const;

/** The values of αs/π inside the loops, and the top loop on the Z resonance. QCDC=0 sets the first two to zero. */
export interface Gluons {
  /** For the light doublets, at MZ. */
  readonly light: number;
  /** For the t–b doublet, at mt. */
  readonly heavy: number;
  /** At ξ mt, which imitates the next order: for Δα, and at AFMT=0 for the leading term of Δρ. */
  readonly scaled: number;
  readonly atZ: TopLoop;
}

export function gluons({ MZ, mt, alphaS }: StandardModelInputs, strong: StrongSector, { flags }: Theory): Gluons {
  const atZ = (flags.QCDC === 1 ? topLoopSeries : topLoop)((MZ / (2 * mt)) ** 2);
  const scaled = strong.coupling((TOP_SCALES[flags.SCAL] * mt) ** 2);
  if (flags.QCDC === 0) return { light: 0, heavy: 0, scaled, atZ };
  return { light: alphaS / Math.PI, heavy: strong.coupling(mt * mt), scaled, atZ };
}

/** Δα^{ααs}(MZ²). */
export function mixedDeltaAlpha({ scaled, atZ }: Gluons, { MZ, mt }: StandardModelInputs, theory: Theory): number {
  if (theory.flags.QCDC === 0 && !theory.defects.mixedAlphaWithoutQcd) return 0;
  return (-ALPHA / Math.PI) * scaled * (4 / 9) * (atZ.vector * ((2 * mt) / MZ) ** 2 - V1_SLOPE_AT_ZERO);
}

/** The terms of c₂ in MZ²/mt²: Chetyrkin, Kühn and Steinhauser, Phys. Rev. Lett. 75 (1995) 3394. */
function subleadingTop({ rt, cW2, sW2 }: OnShell): number {
  const z = 1 / (rt * cW2);
  const l = Math.log(z);
  const first = -17.224 + l * (0.08829 + 0.4722 * l) + (22.6367 + l * (1.2527 - 0.8519 * l)) * sW2;
  const second =
    -7.7781 + l * (-0.072263 + 0.004938 * l) + (21.497 + l * (0.05794 - 0.006584 * l) - 21.0799 * sW2) * sW2;
  return z * (first + z * second);
}

/** δ_QCD, the relative correction to Δρ = 3x_t (eq. 2.3.26). */
export function leadingRhoCorrection({ heavy, scaled }: Gluons, point: OnShell, theory: Theory): number {
  if (theory.flags.QCDC === 0) return 0;
  if (theory.flags.AFMT === 0) return RHO_FIRST_ORDER * scaled;
  const second = RHO_SECOND_ORDER + (theory.laterOrders ? subleadingTop(point) : 0);
  return heavy * (RHO_FIRST_ORDER + second * heavy);
}

/** The top loop in the Z self-energy. */
function topInZ({ vector, axial }: TopLoop, sW2: number): number {
  return (1 - (8 / 3) * sW2) ** 2 * vector + axial;
}

/** The O(ααs) term of Δr: the t–b doublet and two light ones. */
export function mixedDeltaR({ light, heavy, atZ }: Gluons, point: OnShell, { flags, defects }: Theory): number {
  const { cW2, sW2, logCW2, rt } = point;
  const z = rt * cW2;
  const inW = flags.QCDC === 1 ? topBottomSeries(1 / rt, defects.gluonSeriesSlip) : topBottomLoop(1 / rt);
  const topBottom =
    (4 / 9) * V1_SLOPE_AT_ZERO * sW2 * sW2 +
    (z / 4) * (ZETA2 + 0.5 - topInZ(atZ, sW2) + A1_AT_ZERO) +
    (cW2 - sW2) * rt * (inW - F1_AT_ZERO) -
    ((1 - (4 / 3) * sW2) * Math.log(z)) / 8;
  const upDown = ((sW2 - cW2) / 4) * logCW2 * (1 + light * (1.409 - 12.805 * light));
  return (ALPHA / (Math.PI * sW2 * sW2)) * (heavy * topBottom + 2 * light * upDown);
}

/** The real O(ααs) terms of ρ and of κ, as a function of s. */
export function mixedFormFactors(gluons: Gluons, point: OnShell, theory: Theory): (s: number) => RhoKappa {
  const { MZ2, MW2, cW2, sW2, logCW2, rt } = point;
  const { light, heavy, atZ } = gluons;
  const mt2 = rt * MW2;
  const z = mt2 / MZ2;
  const vt = 1 - (8 / 3) * sW2;
  const vb = 1 - (4 / 3) * sW2;
  const onResonance = topInZ(atZ, sW2);
  const isSeries = theory.flags.QCDC === 1;
  const loopAt = (s: number): TopLoop => (isSeries ? topLoopSeries : topLoop)(s / (4 * mt2));
  const topInZAt = (s: number): number => topInZ(loopAt(s), sW2);
  const kappaConstant = z * (onResonance / 4 - topBottomLoop(1 / rt)) + ((1 + vb) * Math.log(z)) / 16;
  const lightInKappa = theory.flags.QCDC === 3 ? light : 0;

  return (s) => {
    const loop = s === MZ2 ? atZ : loopAt(s);
    const excess = s / MZ2 - 1;
    const logRZ = -Math.log1p(excess);
    const masslessSlope = excess === 0 ? -1 : ((1 + excess) * logRZ) / excess;
    const topSlope =
      isSeries && Math.abs(excess) < RESONANCE_WINDOW
        ? topInZ(topLoopSlopes(1 / (4 * z)), sW2) / (4 * mt2)
        : differenceQuotient(topInZAt, s, topInZ(loop, sW2), MZ2, onResonance);
    const rhoHeavy = z * (onResonance - 4 * F1_AT_ZERO) - mt2 * topSlope - ((1 + vb * vb) * masslessSlope) / 4;
    const rhoLight = (-(2 + vt * vt + vb * vb) * masslessSlope) / 4;
    const kappaHeavy = kappaConstant + sW2 * ((2 / 3) * vt * (mt2 / s) * loop.vector + (vb * logRZ) / 12);
    const kappaLight = (cW2 * logCW2 + sW2 * (1 - (20 / 9) * sW2) * logRZ) / 4;
    return {
      rho: (ALPHA / (4 * Math.PI * sW2 * cW2)) * (heavy * rhoHeavy + 2 * light * rhoLight),
      kappa: (ALPHA / (Math.PI * sW2 * sW2)) * (heavy * kappaHeavy + 2 * lightInKappa * kappaLight),
    };
  };
}

/** The O(ααs) term of Im κ, which is taken as a constant. */
export function mixedImaginaryKappa(alphaS: number, { sW2 }: OnShell): number {
  return (ALPHA * alphaS * (2 * sW2 - 1)) / (24 * Math.PI * sW2 * sW2);
}
