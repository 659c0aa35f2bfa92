import type { Minimum } from '../../minimize/types.js';
import { uncertaintyOptions } from '../../physics/electroweak/uncertainty.js';
import { createTheory } from '../../physics/theory.js';
import { type BestFit, findBestFit, isClearlyLower } from '../best-fit.js';
import type { Objective } from '../objective.js';
import type { FitProblem } from '../problem.js';
import { boundOf, type Crossing, Profile, type ProfilePoint } from '../profile.js';
import type { ScanPoint, ScanResult } from '../results/types.js';

/** The rise in χ² that bounds a parameter on one side with 95% confidence: 1.64485². */
export const ONE_SIDED_95 = 2.705543454;

/** One theory's scan. */
export interface ScanCurve {
  readonly best: BestFit;
  readonly lowest: ProfilePoint;
  readonly points: readonly ScanPoint[];
  readonly lower68: Crossing;
  readonly upper68: Crossing;
  readonly upper95: Crossing;
}

/** Awaited after each point. A point that is traced again is not new. */
type Tick = (isNew: boolean) => Promise<void>;

function scanPoint(value: number, { status, chi2 }: ProfilePoint, best: Minimum): ScanPoint {
  // A step in the model can put a neighbour of the minimum a hair below it.
  if (status === 'converged') return { value, chi2, deltaChi2: Math.max(0, chi2 - best.chi2) };
  const failure =
    status === 'undefined at the start' ? 'the model has no prediction here' : `the minimizer ended ${status}`;
  return { value, chi2: null, deltaChi2: null, failure };
}

async function trace(
  objective: Objective,
  best: BestFit,
  j: number,
  grid: readonly number[],
  tick: Tick,
): Promise<ScanCurve> {
  const profile = Profile.of(objective, best, j);
  const distance = (k: number): number => Math.abs(grid[k] - best.values[j]);
  const points = new Array<ScanPoint>(grid.length);
  // Outwards from the minimum, so that each point has a solved neighbour to start from.
  for (const k of [...grid.keys()].sort((a, b) => distance(a) - distance(b))) {
    points[k] = scanPoint(grid[k], profile.at(grid[k]), best);
    await tick(true);
  }
  const [lower68, upper68, upper95] = [
    profile.crossing(1, -1),
    profile.crossing(1, 1),
    profile.crossing(ONE_SIDED_95, 1),
  ];
  return { best, lowest: profile.lowest, points, lower68, upper68, upper95 };
}

/** The profile of parameter j over `grid`. If it reveals a lower minimum, the fit and the scan start again there. */
export async function traceCurve(
  objective: Objective,
  best: BestFit,
  j: number,
  grid: readonly number[],
  tick: Tick,
): Promise<ScanCurve> {
  let curve = await trace(objective, best, j, grid, tick);
  for (let restarts = 0; restarts < 3 && isClearlyLower(curve.lowest, curve.best); restarts++) {
    curve = await trace(objective, findBestFit(objective, curve.lowest.values), j, grid, () => tick(false));
  }
  return curve;
}

/** The flag changes whose envelope is the theory band. */
export function bandOptions({ theory, flags }: FitProblem): readonly Readonly<Record<string, number>>[] {
  return uncertaintyOptions(createTheory(theory, flags));
}

/** The points of the first curve, each with the range of Δχ² over all curves. Each Δχ² is from its own minimum. */
export function bandedPoints(curves: readonly ScanCurve[]): ScanPoint[] {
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

export function envelope(curves: readonly ScanCurve[], j: number): ScanResult['band'] {
  const values = curves.map(({ best }) => best.values[j]);
  const all = (end: 'lower68' | 'upper68' | 'upper95'): Crossing[] => curves.map((curve) => curve[end]);
  return {
    best: [Math.min(...values), Math.max(...values)],
    interval68: [outermost(all('lower68'), Math.min), outermost(all('upper68'), Math.max)],
    upperLimit95: outermost(all('upper95'), Math.max),
  };
}
