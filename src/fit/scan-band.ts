import type { FitProblem } from '../data/types.js';
import { uncertaintyOptions } from '../physics/electroweak/uncertainty.js';
import { createTheory } from '../physics/theory.js';
import { boundOf, type Crossing } from './profile.js';
import type { ScanPoint, ScanResult } from './results.js';
import type { Curve } from './scan-curve.js';

/** The flag changes whose envelope is the theory band. */
export function bandOptions({ theory, flags }: FitProblem): readonly Readonly<Record<string, number>>[] {
  return uncertaintyOptions(createTheory(theory, flags));
}

/** The points of the first curve, each with the range of Δχ² over all curves. Each Δχ² is from its own minimum. */
export function bandedPoints(curves: readonly Curve[]): ScanPoint[] {
  return curves[0].points.map((point, k) => {
    const rises = curves.map(({ points }) => points[k].deltaChi2).filter((rise) => rise !== null);
    return point.deltaChi2 === null ? point : { ...point, band: [Math.min(...rises), Math.max(...rises)] };
  });
}

/** The outermost of some bounds; null if one of them is missing. */
function outermost(crossings: readonly Crossing[], pick: (...values: number[]) => number): number | null {
  const bounds = crossings.map(boundOf);
  return bounds.every((bound) => bound !== null) ? pick(...bounds) : null;
}

export function envelope(curves: readonly Curve[], j: number): ScanResult['band'] {
  const values = curves.map(({ best }) => best.values[j]);
  const all = (end: 'lower68' | 'upper68' | 'upper95'): Crossing[] => curves.map((curve) => curve[end]);
  return {
    best: [Math.min(...values), Math.max(...values)],
    interval68: [outermost(all('lower68'), Math.min), outermost(all('upper68'), Math.max)],
    upperLimit95: outermost(all('upper95'), Math.max),
  };
}
