import { LEDGE } from '../minimize/minimize.js';
import type { Minimum } from '../minimize/types.js';
import { type Degeneracy, findDegeneracy } from './degeneracy.js';
import type { Objective } from './objective.js';

const MOST_ROUNDS = 30;

export interface BestFit extends Minimum {
  /** Whether the rounds ended with nothing left moving. */
  readonly settled: boolean;
  readonly degeneracy: Degeneracy;
}

export function isValid({ status, settled, degeneracy }: BestFit): boolean {
  return status === 'converged' && settled && degeneracy.all.size === 0;
}

/** Whether `other` shows that `best` is only a local minimum. */
export function isClearlyLower(other: Minimum, best: Minimum): boolean {
  return other.chi2 < best.chi2 * (1 - 1e-9) - LEDGE;
}

export function errorOf({ covariance }: Minimum, j: number): number {
  return Math.sqrt(covariance[j][j]);
}

/** The limit on which parameter j lies, if any. */
export function limitReached({ parameters }: Objective, minimum: Minimum, j: number): 'lower' | 'upper' | undefined {
  const [lower, upper] = parameters[j].limits;
  const reach = 1e-4 * Math.min(errorOf(minimum, j), upper - lower);
  if (minimum.values[j] - lower <= reach) return 'lower';
  return upper - minimum.values[j] <= reach ? 'upper' : undefined;
}

/** Minimises and calls `refresh` in turn, until that moves nothing; then takes the minimum and its errors with care. */
export function fitInRounds(
  objective: Objective,
  start: Float64Array,
  refresh: (values: Float64Array) => boolean,
  tolerance = 1e-9,
): BestFit {
  let values = start;
  let settled = false;
  for (let round = 0, failures = 0; round < MOST_ROUNDS && failures < 2 && !settled; round++) {
    const rough = objective.minimize(values, { rough: true, tolerance });
    if (rough.status !== 'converged') failures++;
    values = rough.values;
    settled = !refresh(values);
  }
  const minimum = objective.minimize(values, { tolerance });
  return { ...minimum, settled, degeneracy: findDegeneracy(objective, minimum) };
}

/** The fit to the objective's data. It leaves the objective refreshed at the result, ready for profiles. */
export function findBestFit(objective: Objective, start = objective.start): BestFit {
  const refresh = (values: Float64Array): boolean => objective.refresh(values);
  const first = fitInRounds(objective, start, refresh);
  if (first.degeneracy.all.size === 0) return first;
  // Parameters that enter as a product have no effect while all are zero. A nudge tells that from a true degeneracy.
  const nudged = first.values.map((value, j) => {
    const { scale, limits } = objective.parameters[j];
    const inward = value + 10 * scale > limits[1] ? -1 : 1;
    return first.degeneracy.all.has(j) ? value + inward * 10 * scale : value;
  });
  const second = objective.minimize(nudged, { rough: true, tolerance: 1e-5 });
  const isClearer = findDegeneracy(objective, second).all.size < first.degeneracy.all.size;
  const isBetter = isClearlyLower(second, first) || (isClearer && second.chi2 < first.chi2 + 1e-3);
  return isBetter ? fitInRounds(objective, second.values, refresh) : first;
}
