/**
 * The bosonic parts of the self-energies in the unitary gauge, at μ = MW. ZFITTER 6.21 (hep-ph/9908433), "One-Loop
 * Core", with the corrections of docs/errata-electroweak.md. Masses are passed to B₀ in units of MW².
 */
import { Complex } from '../../../math/complex.js';
import type { OnShell } from '../on-shell.js';
import { b0, b0Derivative, bubble } from './two-point.js';

/** The weight of the loop with two vector bosons, on shell. */
function gaugeWeight(cW2: number): number {
  return 1 / (12 * cW2) + 4 / 3 - (17 / 3) * cW2 - 4 * cW2 * cW2;
}

/** The weight of the loop with a Higgs and a vector boson, for the ratio of their squared masses. */
function higgsWeight(ratio: number): number {
  return 1 - ratio / 3 + (ratio * ratio) / 12;
}

/** Δρ = [Σ_WW(MW²) − Σ_ZZ(MZ²)]/MW² and Δρ_W = [Σ_WW(0) − Σ_WW(MW²)]/MW² (eqs. A.4.66, A.4.65). */
export function bosonicRhos({ cW2, sW2, logCW2, rW, rZ }: OnShell): { rho: number; rhoW: number } {
  const z = 1 / cW2;
  const logRW = Math.log(rW);
  const wLoops = gaugeWeight(cW2) * z * b0(1, z, 1).re + higgsWeight(rW) * b0(1, rW, 1).re;
  const zLoops = gaugeWeight(cW2) * bubble(cW2).re + higgsWeight(rZ) * z * b0(z, rW, z).re;
  const higgsPole = rW === 1 ? -1 : logRW / (1 - rW);
  return {
    rho:
      wLoops -
      zLoops +
      (sW2 * rW * rW * (logRW - 1)) / 12 -
      ((z * z) / 12 + z / 2 - 2 + rW / 12) * logCW2 +
      (8 * cW2 - (z * z) / 12 - (19 / 36) * z - 133 / 18),
    rhoW:
      -wLoops +
      rW * (0.75 * higgsPole + (0.25 - rW / 12) * logRW - (3.5 - rW) / 12) +
      ((z * z) / 12 + (17 / 12) * z - 3 / sW2 + 0.25) * logCW2 +
      ((z * z) / 12 + (11 / 8) * z + 139 / 36 - (177 / 24) * cW2 + (5 / 8) * cW2 * cW2),
  };
}

/** The vertex and box terms of muon decay, the constant of eq. 2.3.1. */
export function muonDecayConstant({ cW2, k, logCW2 }: OnShell): number {
  return 11 / 2 - (5 / 8) * cW2 * (1 + cW2) + (9 / 4) * k * logCW2;
}

/** [B₀(x) − B₀(pole)]/(x − pole) for a pole below the threshold, given B₀(x). */
function b0Slope(value: Complex, x: number, pole: number, a: number, b: number): Complex {
  if (Math.abs(x / pole - 1) < 1e-4) return new Complex(b0Derivative((x + pole) / 2, a, b), 0);
  return value.plus(-b0(pole, a, b).re).times(1 / (x - pole));
}

/** D̂_Z(s) = [Σ_ZZ(s) − Σ_ZZ(MZ²)]/[c_W² (MZ² − s)] without its non-unitary terms (eq. A.3.18), given B₀(−s; MW, MW). */
export function bosonicZRunning({ MW2, cW2, logCW2, rW, rZ }: OnShell, s: number, bubbleW: Complex): Complex {
  const x = s / MW2;
  const z = 1 / cW2;
  const RZ = z / x;
  const bubbleH = b0(x, rW, z);
  const recoil = (1 - rZ) ** 2 * RZ;
  const constant = -recoil * (logCW2 + 1) - rZ * (1 - rZ) * RZ * Math.log(rZ);
  return bubbleW
    .times(-4 * cW2 * cW2 - gaugeWeight(cW2))
    .addScaled(-gaugeWeight(cW2) * z, b0Slope(bubbleW, x, z, 1, 1))
    .addScaled(-higgsWeight(rZ) * z * z, b0Slope(bubbleH, x, z, rW, z))
    .addScaled(((recoil - 1) * z) / 12, bubbleH)
    .plus((constant * z) / 12 - (2 * z - 13) / 18);
}

/** What the Z decay adds to D̂_Z(MZ²) and to Π̂_Zγ(MZ²): the non-unitary terms, which cancel only in the scattering. */
export function nonUnitaryTerms({ cW2 }: OnShell, bubbleW: number): { zRunning: number; mixing: number } {
  const z = 1 / cW2;
  return {
    zRunning: -(z / 6 + 4 / 3) * bubbleW - (2 * z - 13) / 18,
    mixing: -(4 / 3 + z / 12) * bubbleW - (z - 13) / 18,
  };
}

/** −dΣ_WW/ds at s = MW², without the infrared part. */
export function bosonicWResidue({ cW2, logCW2, rW }: OnShell): number {
  const z = 1 / cW2;
  return (
    -(cW2 + 4 - (25 / 12) * z - (z * z) / 6) * b0(1, z, 1).re -
    (rW * (2 - rW) * b0(1, rW, 1).re) / 12 -
    higgsWeight(rW) * b0Derivative(1, rW, 1) +
    (3 * cW2 + 3 - (9 / 4) * z - (z * z) / 6) * logCW2 +
    (rW * (rW - 1) * Math.log(rW)) / 12 +
    (3 * cW2 + 29 / 9 - (13 / 6) * z - (z * z) / 6 + rW / 6 - (rW * rW) / 12)
  );
}
