// The Gaussian spread of √s. For ΓZ above 2 GeV, each rule is good to 1e-6.
import type { Observation } from '../points/point.js';

/** An energy with a spread of at most `NARROW`, in GeV. */
export interface NarrowBeam {
  readonly sqrts: number;
  readonly spread: number;
}

export interface EnergySample {
  readonly sqrts: number;
  readonly weight: number;
}

/** Up to here, in GeV, three energies are enough, and five up to twice that. LEP's spread at the Z was about 0.05 GeV. */
const NARROW = 0.06;
const ROOT_10 = Math.sqrt(10);

/** Energies as offsets in standard deviations, with their weights. */
interface SpreadRule {
  readonly offsets: Float64Array;
  readonly weights: Float64Array;
}

function rule(offsets: readonly number[], weights: readonly number[]): SpreadRule {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return { offsets: new Float64Array(offsets), weights: new Float64Array(weights.map((weight) => weight / total)) };
}

// Gauss–Hermite.
const SHARP = rule([0], [1]);
const THREE = rule([-Math.sqrt(3), 0, Math.sqrt(3)], [1, 4, 1]);
const [INNER, OUTER] = [Math.sqrt(5 - ROOT_10), Math.sqrt(5 + ROOT_10)];
const FIVE = rule(
  [-OUTER, -INNER, 0, INNER, OUTER],
  [7 - 2 * ROOT_10, 7 + 2 * ROOT_10, 32, 7 + 2 * ROOT_10, 7 - 2 * ROOT_10],
);

export function spreadRule(spread: number): SpreadRule {
  if (spread === 0) return SHARP;
  if (spread <= 2 * NARROW) return spread <= NARROW ? THREE : FIVE;
  // The trapezoidal rule converges geometrically once its step resolves both the Gaussian and the resonance.
  const step = Math.min(1, 0.3 / spread);
  const reach = Math.floor(5.5 / step);
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, k) => (k - reach) * step);
  return rule(
    offsets,
    offsets.map((x) => Math.exp((-x * x) / 2)),
  );
}

export function energySamples(sqrts: number, spread: number): EnergySample[] {
  const { offsets, weights } = spreadRule(spread);
  const samples: EnergySample[] = [];
  for (let k = 0; k < offsets.length; k++) samples.push({ sqrts: sqrts + offsets[k] * spread, weight: weights[k] });
  return samples;
}

/** Whether only the propagator changes across the spread, so that its energies can share weights and couplings. */
export function isNarrow({ sqrts, spread = 0, eMin = 0 }: Observation): boolean {
  return spread <= NARROW && eMin < 0.3 * sqrts;
}
