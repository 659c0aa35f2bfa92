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

/** How far each row lies from the prediction, after the sources' shifts, in its own errors. */
function pullsAt(objective: Objective, values: Float64Array): Float64Array {
  const { errors, data } = objective;
  const { addedVariances, errors: widened } = errors.rowCovariance;
  const [predictions, residuals] = [objective.predict(values), new Float64Array(objective.size)];
  objective.residuals(values, residuals);
  for (const [k, source] of errors.sources.entries()) source.shift(predictions, residuals[data.length + k]);
  // A huge added variance leaves no digits for the row's own, which is at least that of its `error`.
  const ownError = (i: number): number =>
    Math.sqrt(Math.max(objective.rows[i].error ** 2, widened[i] ** 2 - addedVariances[i] * (1 + 1e-12)));
  return data.map((value, i) => (value - predictions[i]) / ownError(i));
}

/**
 * The pulls at the robust fit. A row's weight is lowered by adding to its variance, which also cuts it off from the
 * rows that it is correlated with. While most rows are far off, as at the start, far is judged by their median.
 */
function robustPulls(objective: Objective, measured: readonly number[]): Float64Array {
  const { addedVariances, errors } = objective.errors.rowCovariance;
  const ownErrors = errors.slice();
  let values = objective.start;
  let pulls: Float64Array = objective
    .predict(values)
    .map((prediction, i) => (objective.data[i] - prediction) / ownErrors[i]);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const sizes = Float64Array.from(measured, (i) => Math.abs(pulls[i])).sort();
    const reach = HALF_WEIGHT * Math.max(1, sizes[(sizes.length - 1) >> 1] / MEDIAN_PULL);
    for (const i of measured) addedVariances[i] = ((pulls[i] / reach) * ownErrors[i]) ** 2;
    objective.refresh(values);
    values = objective.minimize(values, { rough: true, tolerance: 1e-6 }).values;
    const before = pulls;
    pulls = pullsAt(objective, values);
    if (pulls.every((pull, i) => Math.abs(pull - before[i]) < 1e-3 * (1 + Math.abs(pull)))) break;
  }
  return pulls;
}

/** The objective's problem without the rows beyond `limit` standard deviations. The objective is of no use afterwards. */
export function withoutOutliers(objective: Objective, limit: number): SettledProblem {
  const { rows, problem } = objective;
  const measured = [...rows.keys()].filter((i) => rows[i].dataset !== undefined);
  const pulls = robustPulls(objective, measured);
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
