import { clusteredRule } from '../math/quadrature.js';
import type { Observation } from '../points/point.js';
import { type EnergySample, energySamples } from './spread.js';

/** The Z's pole in √s, in GeV, as well as nodes need it. */
const POLE = { centre: 91.2, halfWidth: 1.2 };
const LONGEST_PANEL = 10;

/**
 * The energies that average evenly over a point's bin in √s, to 1e-6: Gauss–Legendre panels, each no longer than its
 * distance from the Z's pole, and from the energy at which the return to the Z meets the s′ cut.
 */
function binSamples({ sqrts, sqrtsMin = sqrts, sqrtsMax = sqrts, sprimeMin }: Observation): EnergySample[] {
  const scales = sprimeMin ? [1, 1 / Math.sqrt(sprimeMin)] : [1];
  const samples: EnergySample[] = [];
  for (let from = sqrtsMin; from < sqrtsMax; ) {
    const distance = Math.min(...scales.map((scale) => Math.hypot(from - scale * POLE.centre, scale * POLE.halfWidth)));
    const to = Math.min(sqrtsMax, from + Math.min(LONGEST_PANEL, 0.7 * distance));
    const { nodes, weights } = clusteredRule(to - from < 0.1 * distance ? 3 : 6);
    nodes.forEach((t, k) => {
      samples.push({ sqrts: from + t * (to - from), weight: (weights[k] * (to - from)) / (sqrtsMax - sqrtsMin) });
    });
    from = to;
  }
  return samples;
}

/** The energies that make up a point: across its bin, and around each of those across `spread`. */
export function samplesOf(point: Observation, spread: number): EnergySample[] {
  if (point.sqrtsMin === point.sqrtsMax) return energySamples(point.sqrts, spread);
  return binSamples(point).flatMap((bin) =>
    energySamples(bin.sqrts, spread).map(({ sqrts, weight }) => ({ sqrts, weight: weight * bin.weight })),
  );
}
