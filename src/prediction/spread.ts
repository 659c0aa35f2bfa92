// The Gaussian spread of √s. For ΓZ above 2 GeV, each rule is good to 1e-6.
import type { Observation } from '../points/point.js';

export interface EnergySample {
  readonly sqrts: number;
  readonly weight: number;
}

/** Up to here, in GeV, three energies are enough. LEP's spread at the Z was about 0.05 GeV. */
const NARROW = 0.06;
const ROOT_10 = Math.sqrt(10);

/** Gauss–Hermite rules, as offsets in standard deviations with their weights, and the spreads in GeV that they serve. */
const RULES = [
  { upTo: NARROW, offsets: [-Math.sqrt(3), 0, Math.sqrt(3)], weights: [1 / 6, 2 / 3, 1 / 6] },
  {
    upTo: 0.12,
    offsets: [-Math.sqrt(5 + ROOT_10), -Math.sqrt(5 - ROOT_10), 0, Math.sqrt(5 - ROOT_10), Math.sqrt(5 + ROOT_10)],
    weights: [7 - 2 * ROOT_10, 7 + 2 * ROOT_10, 32, 7 + 2 * ROOT_10, 7 - 2 * ROOT_10].map((weight) => weight / 60),
  },
];

export function energySamples(sqrts: number, spread: number): EnergySample[] {
  if (spread === 0) return [{ sqrts, weight: 1 }];
  for (const { upTo, offsets, weights } of RULES)
    if (spread <= upTo) return offsets.map((x, k) => ({ sqrts: sqrts + x * spread, weight: weights[k] }));
  // The trapezoidal rule converges geometrically once its step resolves both the Gaussian and the resonance.
  const step = Math.min(1, 0.3 / spread);
  const reach = Math.floor(5.5 / step);
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, k) => (k - reach) * step);
  const total = offsets.reduce((sum, x) => sum + Math.exp((-x * x) / 2), 0);
  return offsets.map((x) => ({ sqrts: sqrts + x * spread, weight: Math.exp((-x * x) / 2) / total }));
}

/** Whether only the propagator changes across the spread, so that its energies can share weights and couplings. */
export function isNarrow({ sqrts, spread = 0, eMin = 0 }: Observation): boolean {
  return spread <= NARROW && eMin < 0.3 * sqrts;
}
