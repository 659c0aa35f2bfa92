// Outliers, found by a fit that they cannot pull: least squares, reweighted until it minimises Cauchy's loss.
import { InputError } from '../../support/input-error.js';
import { counted } from '../../support/wording.js';
import type { Objective } from '../objective.js';
import { withNotes, withoutRows } from './selection.js';
import type { SettledProblem } from './types.js';

/** A row this many standard deviations away has half its weight. It keeps 95% of the efficiency for Gaussian data. */
const HALF_WEIGHT = 2.385;
/** The median of |x| for a unit Gaussian. */
const MEDIAN_PULL = 0.6745;
const MOST_ROUNDS = 100;
/** More than this share of the rows are too many for stray mistakes. */
const SUSPICIOUS_SHARE = 0.2;
/** How many rows are tried without, in case the fit has been forced through one by an error that is far too small. */
const SUSPECTS = 2;

/** How far each row lies from the prediction after the sources' shifts, in units of `errors`. */
function pullsAt(objective: Objective, values: Float64Array, errors: Float64Array): Float64Array {
  const residuals = new Float64Array(objective.size);
  objective.residuals(values, residuals);
  const misses = objective.errors.remainders(objective.data, objective.predict(values), residuals);
  return misses.map((miss, i) => miss / errors[i]);
}

/**
 * The pulls at the robust fit, in which the row `ignored` has no weight. A row's weight is lowered by adding to its
 * variance, which also cuts it off from the rows that it is correlated with. While most rows are far off, as at the
 * start, far is judged by their median.
 */
function robustPulls(
  objective: Objective,
  measured: readonly number[],
  errors: Float64Array,
  ignored = -1,
): Float64Array {
  const { addedVariances } = objective.errors.rowCovariance;
  let values = objective.start;
  let pulls: Float64Array = objective
    .predict(values)
    .map((prediction, i) => (objective.data[i] - prediction) / errors[i]);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const sizes = Float64Array.from(measured, (i) => Math.abs(pulls[i])).sort();
    const reach = HALF_WEIGHT * Math.max(1, sizes[(sizes.length - 1) >> 1] / MEDIAN_PULL);
    for (const i of measured) addedVariances[i] = ((i === ignored ? 1e12 : pulls[i] / reach) * errors[i]) ** 2;
    objective.refresh(values);
    values = objective.minimize(values, { rough: true, tolerance: 1e-6 }).values;
    const before = pulls;
    pulls = pullsAt(objective, values, errors);
    if (pulls.every((pull, i) => Math.abs(pull - before[i]) < 1e-3 * (1 + Math.abs(pull)))) break;
  }
  return pulls;
}

/** Of the robust fit and those without the rows that it passes nearest, the one that suits most rows best. */
function bestPulls(objective: Objective, measured: readonly number[], limit: number): Float64Array {
  const errors = objective.errors.rowCovariance.errors.slice();
  const lossOf = (pulls: Float64Array): number =>
    measured.reduce((sum, i) => sum + Math.min(pulls[i] ** 2, limit ** 2), 0);
  const first = robustPulls(objective, measured, errors);
  if (lossOf(first) <= limit ** 2) return first;
  return measured
    .toSorted((a, b) => Math.abs(first[a]) - Math.abs(first[b]))
    .slice(0, SUSPECTS)
    .map((suspect) => ({ suspect, pulls: robustPulls(objective, measured, errors, suspect) }))
    .filter(({ suspect, pulls }) => Math.abs(pulls[suspect]) > limit)
    .reduce((best, { pulls }) => (lossOf(pulls) < lossOf(best) ? pulls : best), first);
}

/** The objective's problem without the rows beyond `limit` standard deviations. The objective is of no use afterwards. */
export function withoutOutliers(objective: Objective, limit: number): SettledProblem {
  const { rows, problem } = objective;
  const measured = [...rows.keys()].filter((i) => rows[i].dataset !== undefined);
  const pulls = bestPulls(objective, measured, limit);
  const outliers = measured.filter((i) => Math.abs(pulls[i]) > limit).map((i) => rows[i]);
  const finding = `${outliers.length} of ${counted(measured.length, 'row')} lie beyond ${limit} standard deviations`;
  if (2 * outliers.length > measured.length) {
    throw new InputError(
      `${finding}, too many for outliers: the model or the errors are wrong. Fit without --reject-outliers to see how.`,
    );
  }
  const isSuspicious = outliers.length > Math.max(1, SUSPICIOUS_SHARE * measured.length);
  const note = `${finding}. So many are rarely outliers: the model or the errors may be wrong, and χ² now hides it.`;
  return withNotes(withoutRows(problem, outliers, 'outlier'), isSuspicious ? [note] : []);
}
