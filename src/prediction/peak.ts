// The energies of the Z scans. Where many rows lie there, all that varies slowly with s is computed at a few energies.

/** As s, in GeV². */
export const PEAK = { from: 87 ** 2, to: 95.5 ** 2 };

/** With fewer energies than this near the peak, interpolating saves nothing. */
const MANY_ENERGIES = 8;

export function isNearPeak(sqrts: number): boolean {
  return sqrts * sqrts >= PEAK.from && sqrts * sqrts <= PEAK.to;
}

export function hasManyPeakEnergies(energies: readonly number[]): boolean {
  const distinct = new Set<number>();
  return energies.some((sqrts) => isNearPeak(sqrts) && distinct.add(sqrts).size >= MANY_ENERGIES);
}
