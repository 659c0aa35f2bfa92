import { chi2Probability } from '../math/distributions.js';
import { LEDGE } from '../minimize/minimize.js';
import type { Minimum } from '../minimize/types.js';
import { type Degeneracy, findDegeneracy } from './diagnostics/degeneracy.js';
import type { Objective } from './objective.js';

const MOST_ROUNDS = 30;
/** A χ² less probable than this is called bad. */
export const BAD_PROBABILITY = 0.01;

export interface BestFit extends Minimum {
  /** Whether the rounds ended with nothing left moving. */
  readonly settled: boolean;
  readonly degeneracy: Degeneracy;
}

export function isValid({ status, settled, degeneracy }: BestFit): boolean {
  return status === 'converged' && settled && degeneracy.all.size === 0;
}

/** Whether `other` shows that `best` is only a local minimum. */
export function isClearlyLower(other: Pick<Minimum, 'chi2'>, best: Minimum): boolean {
  return other.chi2 < best.chi2 * (1 - 1e-9) - LEDGE;
}

/** Without degrees of freedom χ² should vanish. If a limit keeps it large, it is judged as if it had one. */
export function probabilityOf({ rows, parameters }: Objective, { chi2 }: Minimum): number {
  return chi2Probability(chi2, Math.max(1, rows.length - parameters.length));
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

/** Parameters that enter as a product have no effect while all are zero. A nudge tells that from a true degeneracy. */
function nudged({ parameters }: Objective, { values, degeneracy }: BestFit): Float64Array {
  return values.map((value, j) => {
    const step = degeneracy.all.has(j) ? 10 * parameters[j].scale : 0;
    return value + step > parameters[j].limits[1] ? value - step : value + step;
  });
}

/** A coupling that starts at exactly zero could end with either sign. It sets out towards that of its default. */
function offZero(objective: Objective, start: Float64Array, defaults: Float64Array): Float64Array {
  const moved = start.map(
    (value, j) => value || Math.sign(defaults[j]) * Math.min(objective.parameters[j].scale, Math.abs(defaults[j])),
  );
  return start.includes(0) && objective.predict(moved).every(Number.isFinite) ? moved : start;
}

/**
 * The fit to the objective's data. If it fails or describes them badly, other starts are tried, so that a poor start
 * does not decide the result. It leaves the objective refreshed at the result, ready for profiles.
 */
export function findBestFit(objective: Objective, start = objective.start): BestFit {
  const fitFrom = (values: Float64Array): BestFit =>
    fitInRounds(objective, values, (moved) => objective.refresh(moved));
  const improved = (best: BestFit, values: Float64Array): BestFit => {
    const other = objective.minimize(values, { rough: true, tolerance: 1e-5 });
    if (isClearlyLower(other, best)) return fitFrom(other.values);
    const isAsGood = other.chi2 < best.chi2 + 1e-3;
    return isAsGood && findDegeneracy(objective, other).all.size < best.degeneracy.all.size
      ? fitFrom(other.values)
      : best;
  };
  const defaults = objective.defaults();
  let best = fitFrom(offZero(objective, start, defaults));
  const isDoubtful = !isValid(best) || probabilityOf(objective, best) < BAD_PROBABILITY;
  if (isDoubtful && defaults.some((value, j) => value !== start[j])) best = improved(best, defaults);
  return best.degeneracy.all.size > 0 ? improved(best, nudged(objective, best)) : best;
}
