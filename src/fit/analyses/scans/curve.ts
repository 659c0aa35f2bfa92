import type { Minimum } from '../../../minimize/types.js';
import { type BestFit, findBestFit, isClearlyLower } from '../../best-fit.js';
import { type Crossing, Profile, type ProfilePoint } from '../../profile.js';
import type { ScanPoint } from '../../results/types.js';
import type { Prepared } from '../fit.js';
import { ONE_SIDED_95 } from '../levels.js';
import { axisOf, targetNamed } from '../targets.js';

/** One theory's scan. */
export interface ScanCurve {
  readonly best: BestFit;
  /** The scanned quantity there. */
  readonly value: number;
  readonly lowest: ProfilePoint;
  readonly points: readonly ScanPoint[];
  readonly lower68: Crossing;
  readonly upper68: Crossing;
  readonly upper95: Crossing;
}

/** Awaited after each point. A point that is traced again is not new. */
export type Tick = (isNew: boolean) => Promise<void>;

const FAILURES: Partial<Record<ProfilePoint['status'], string>> = {
  'undefined at the start': 'the model has no prediction here',
  'out of reach': 'no values of the parameters give this value',
};

function scanPoint(value: number, { status, chi2 }: ProfilePoint, best: Minimum): ScanPoint {
  // A step in the model can put a neighbour of the minimum a hair below it.
  if (status === 'converged') return { value, chi2, deltaChi2: Math.max(0, chi2 - best.chi2) };
  return { value, chi2: null, deltaChi2: null, failure: FAILURES[status] ?? `the minimizer ended ${status}` };
}

async function trace(
  prepared: Prepared,
  best: BestFit,
  name: string,
  grid: readonly number[],
  tick: Tick,
): Promise<ScanCurve> {
  const profile = Profile.of(prepared.objective, best, axisOf(prepared, best, targetNamed(prepared, name)));
  const value = profile.line.centre;
  const distance = (k: number): number => Math.abs(grid[k] - value);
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
  return { best, value, lowest: profile.lowest, points, lower68, upper68, upper95 };
}

/** The profile of the quantity `name` over `grid`. If it reveals a lower minimum, the fit and the scan start again there. */
export async function traceCurve(
  prepared: Prepared,
  best: BestFit,
  name: string,
  grid: readonly number[],
  tick: Tick,
): Promise<ScanCurve> {
  let curve = await trace(prepared, best, name, grid, tick);
  for (let restarts = 0; restarts < 3 && isClearlyLower(curve.lowest, curve.best); restarts++) {
    curve = await trace(prepared, findBestFit(prepared.objective, curve.lowest.values), name, grid, () => tick(false));
  }
  return curve;
}
