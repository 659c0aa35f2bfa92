import { addScaled, dot } from '../math/vectors.js';
import type { Minimum } from '../minimize/types.js';
import type { Objective } from './objective.js';
import type { FitResult, ParameterEstimate } from './results.js';

/**
 * Splits the error of parameter j. The estimate is linear in the data, with weights g = V⁻¹ J C, so each term W of
 * the covariance V gives it the variance gᵀWg, and these add up to the whole.
 */
export function errorParts(objective: Objective, minimum: Minimum, j: number): ParameterEstimate['errorParts'] {
  const { rows, errors } = objective;
  const weights = new Float64Array(objective.size);
  for (const [k, { column }] of minimum.jacobian.entries()) addScaled(weights, minimum.covariance[j][k], column);
  errors.rowCovariance.apply('whitenTransposed', weights);

  const variances = new Map<string, number>();
  const add = (name: string, variance: number): void => {
    variances.set(name, (variances.get(name) ?? 0) + variance);
  };
  for (const [k, { name }] of errors.sources.entries()) add(name, weights[rows.length + k] ** 2);
  for (const [i, row] of rows.entries()) {
    if (row.energyError) add('sqrts_error', weights[i] ** 2 * errors.rowCovariance.energyVariances[i]);
    if (row.dataset === undefined) add(`constraint on ${row.point.observable}`, (weights[i] * row.error) ** 2);
  }
  for (const { name = '', isSeparate, forEach } of errors.terms) {
    if (isSeparate) forEach((a, b, covariance) => add(name, (a === b ? 1 : 2) * weights[a] * weights[b] * covariance));
  }
  const root = (variance: number): number => Math.sqrt(Math.max(0, variance));
  return {
    statistical: root([...variances.values()].reduce((rest, part) => rest - part, minimum.covariance[j][j])),
    sources: Object.fromEntries([...variances].map(([name, variance]) => [name, root(variance)])),
  };
}

/** Each source's fitted shift, with an error that allows for the freedom of the parameters. */
export function sourcePulls({ rows, errors }: Objective, minimum: Minimum): FitResult['sources'] {
  const variances = errors.pullVariances();
  return Object.fromEntries(
    errors.sources.map(({ name }, k) => {
      const slopes = minimum.values.map((_, j) => minimum.jacobian[j].column[rows.length + k]);
      const terms = slopes.map((_, j) => dot(minimum.covariance[j], slopes));
      const error = Math.sqrt(Math.min(1, variances[k] + Math.max(0, dot(slopes, terms))));
      return [name, { pull: minimum.residuals[rows.length + k], error }];
    }),
  );
}
