// Non-singlet pairs from the initial state, order by order. Second order: Kniehl, Krawczyk, Kühn, Stuart,
// Phys. Lett. B209 (1988) 337, which the paper misprints (eq. 1.6.5). Higher orders: Arbuzov, hep-ph/9907500.
import { ZETA2, ZETA3 } from '../../../math/polylog.js';
import { ELECTRON_MASS, MUON_MASS, TAU_MASS } from '../../constants.js';
import type { Emission } from '../radiators/emission.js';

export type PairFlavour = 'e' | 'mu' | 'tau' | 'hadrons';

/** The mass in each flavour's logarithm; for hadrons, twice the pion's. */
const MASSES = { e: ELECTRON_MASS, mu: MUON_MASS, tau: TAU_MASS, hadrons: 2 * 0.1396 };

/** R(∞), R₀ and R₁: moments of the cross section into the pair, over that into muons (eqs. 1.6.13, 1.6.16). */
const LEPTON_MOMENTS = [1, -5 / 3, 28 / 9 - ZETA2];
const HADRON_MOMENTS = [4, -8.31, 13.1];

export function pairLog(flavour: PairFlavour, s: number): number {
  return Math.log(s / MASSES[flavour] ** 2);
}

/** The corrections are linear in these, so flavours are summed first. */
export interface PairContent {
  /** Σ R(∞)(L²/2 − ζ₂) + R₀L + R₁, Σ R(∞)L + R₀, and Σ R(∞). */
  readonly A: number;
  readonly B: number;
  readonly C: number;
  readonly electrons: number;
  readonly leptons: number;
  readonly leptonLogsSquared: number;
}

export function pairContent(s: number, shares: Partial<Record<PairFlavour, number>>): PairContent {
  const sum = { A: 0, B: 0, C: 0, electrons: shares.e ?? 0, leptons: 0, leptonLogsSquared: 0 };
  for (const [flavour, share] of Object.entries(shares) as [PairFlavour, number][]) {
    const L = pairLog(flavour, s);
    const [limit, first, second] = flavour === 'hadrons' ? HADRON_MOMENTS : LEPTON_MOMENTS;
    sum.A += share * (limit * ((L * L) / 2 - ZETA2) + first * L + second);
    sum.B += share * (limit * L + first);
    sum.C += share * limit;
    if (flavour === 'hadrons') continue;
    sum.leptons += share;
    sum.leptonLogsSquared += share * L * L;
  }
  return sum;
}

/** In units of (α/π)². Here and below l = ln 2δ, where pairs with less than δ√s count as soft. */
export function softPairsSecondOrder({ A, B, C, electrons }: PairContent, l: number): number {
  return (
    A * ((2 * l) / 3 + 1 / 2) +
    B * ((2 * l * l) / 3 - 7 / 12) +
    C * ((4 * l ** 3) / 9 + (2 * ZETA3) / 3 + 5 / 8) +
    electrons * ((2 * ZETA3) / 3 + (8 * ZETA2) / 9 + 1241 / 648)
  );
}

export function hardPairsSecondOrder({ A, B, C }: PairContent, { v, z, a, b, P, li2v }: Emission): number {
  const w = 2 * b - a;
  const finite = ((z * z) / v) * ((a * a) / 2 + li2v) + a;
  return (P * (A + B * w + (C * w * w) / 2) - v * (2 * B + C * (2 * w - 3)) - C * finite) / 3;
}

const LEPTON_CONSTANT = (2 * ZETA3) / 3 - (14 * ZETA2) / 9 + 1241 / 648;

/** A pair and a photon, in units of (α/π)³(L − 1). */
export function softPairsThirdOrder({ A, B, C, leptons, leptonLogsSquared }: PairContent, l: number): number {
  return (
    A * ((4 * l * l) / 3 + 2 * l + 3 / 4) +
    B * ((4 * l ** 3) / 3 + l * l - ((8 * ZETA2) / 3 + 7 / 6) * l - 7 / 8) +
    C * ((8 * l ** 4) / 9 + (2 * l ** 3) / 3 - (8 * ZETA2 * l * l) / 3 + ((20 * ZETA3) / 3 + 5 / 4) * l) +
    C * (ZETA3 + 15 / 16) +
    leptons * LEPTON_CONSTANT * (2 * l + 3 / 2) -
    (2 * ZETA2 * leptonLogsSquared) / 3
  );
}

export function hardPairsThirdOrder({ A, B, C, leptons }: PairContent, pair: Emission): number {
  const { v, z, a, b, P, li2v, li3v, s12v, li3z, s12z } = pair;
  const aa = a * a;
  const ab = a * b;
  const bb = b * b;
  const fA = P * (1 + (4 * b - 2 * a) / 3) + ((1 + z) * a - 2 * v) / 3;
  const fB =
    P * (2 * bb - 2 * ab + aa / 3 + b - a / 2 - (4 * ZETA2) / 3 - 7 / 12) +
    ((1 + z) * (2 * li2v + 2 * ab - aa / 2 - a)) / 3 +
    v * (1 + (4 * a - 8 * b) / 3);
  const cubic = (16 * bb * b) / 9 - (8 * a * bb) / 3 + (5 * aa * b) / 6 - (aa * a) / 18;
  const polylogs = ((2 * a + b) / 3 + 1 / 4) * li2v + (5 / 3) * s12v;
  const fC =
    P * (cubic + bb - ab + aa / 8 + (4 / 3) * ZETA2 * (a - 2 * b) - polylogs + (10 * ZETA3) / 3 + 5 / 8) +
    (1 + z) * (((b - 2 * a) / 3 - 3 / 4) * li2v + (4 * s12z - li3v - 2 * li3z - 2 * ZETA3) / 3) +
    (1 + z) * ((7 * aa) / 24 - (aa * b) / 2 - ab + ((2 * ZETA2) / 3 + 11 / 12) * a) +
    v * ((11 * ab) / 3 - 4 * bb - aa / 2 + 4 * b - (25 * a) / 12 + (8 * ZETA2) / 3 - 13 / 6);
  return A * fA + B * fB + C * fC + leptons * LEPTON_CONSTANT * P;
}

/** Electron pairs from the iterated splitting functions, in units of (α/π)⁴(L − 1)⁴. */
export function softPairsFourthOrder(l: number): number {
  const u = l + 3 / 4;
  return (8 * u ** 3 - 24 * ZETA2 * u + 16 * ZETA3) / 12 + (11 / 54) * (u * u - ZETA2) + u / 54;
}

export function hardPairsFourthOrder({ v, z, a, b, P, li2v }: Emission): number {
  const twice = 2 * P * (2 * b - a + 1.5) + (1 + z) * a - 2 * v;
  const thrice =
    P * (12 * b * (b - a) + 2 * a * a + 18 * b - 9 * a + 27 / 4 - 12 * ZETA2) +
    (1 + z) * (6 * a * b - 1.5 * a * a + 6 * li2v) +
    1.5 * (5 - 3 * z) * a -
    v * (12 * b + 3);
  return thrice / 12 + (11 / 216) * twice + P / 108;
}
