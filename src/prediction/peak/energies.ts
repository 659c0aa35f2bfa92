// The energies of the Z scans. Where many rows lie there, all that varies slowly with s is computed at a few energies.
import { chebyshevPoints, setLagrangeWeights } from '../../math/chebyshev.js';

/** As s, in GeV². */
export const PEAK = { from: 87 ** 2, to: 95.5 ** 2 };

/** With fewer energies than this near the peak, interpolating saves nothing. */
const MANY_ENERGIES = 7;

export function isNearPeak(sqrts: number): boolean {
  return sqrts * sqrts >= PEAK.from && sqrts * sqrts <= PEAK.to;
}

export function hasManyPeakEnergies(energies: readonly number[]): boolean {
  const distinct = new Set<number>();
  return energies.some((sqrts) => isNearPeak(sqrts) && distinct.add(sqrts).size >= MANY_ENERGIES);
}

/** Interpolation across the peak, by a polynomial in ln s. */
export class PeakGrid {
  /** √s in GeV. */
  readonly energies: readonly number[];
  private readonly logs: readonly number[];

  constructor(count: number) {
    this.logs = chebyshevPoints(Math.log(PEAK.from), Math.log(PEAK.to), count);
    this.energies = this.logs.map((log) => Math.exp(log / 2));
  }

  /** For each of these √s in turn, what the values at its own energies count there. */
  weightsAtEach(energies: readonly { readonly sqrts: number }[]): Float64Array {
    const { logs } = this;
    const weights = new Float64Array(logs.length * energies.length);
    for (let i = 0; i < energies.length; i++)
      setLagrangeWeights(logs, 2 * Math.log(energies[i].sqrts), weights, logs.length * i);
    return weights;
  }
}
