import { addScaled, dot } from '../../math/vectors.js';
import type { Minimum } from '../../minimize/types.js';
import { rounded } from '../../support/wording.js';
import { type BestFit, errorOf, isValid, limitReached } from '../best-fit.js';
import { lowerMinimumProblems } from '../diagnostics/convergence.js';
import type { Objective } from '../objective.js';
import { boundOf, Profile } from '../profile.js';
import { anchoredForParameter } from './determined.js';
import type { Estimate, Interval, ParameterEstimate } from './types.js';

/** A parameter's result, with what must be said about it. */
export interface Finding {
  readonly estimate: ParameterEstimate;
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
}

function describeInterval(name: string, [from, to]: Interval, value: number): string {
  // To three digits of its distance from the value.
  const shown = (end: number): string =>
    rounded(end, Math.min(12, 3 + Math.max(0, Math.ceil(Math.log10(Math.abs(end / (end - value)) || 1)))));
  if (from === null && to === null) return 'χ² rises by less than 1 between the limits';
  const bounds = [from === null ? '' : `${shown(from)} < `, name, to === null ? '' : ` < ${shown(to)}`];
  return `χ² rises by less than 1 for ${bounds.join('')}`;
}

/** The estimate from the covariance alone. */
function parabolicEstimate(objective: Objective, best: BestFit, j: number): ParameterEstimate {
  const base = { value: best.values[j], unit: objective.parameters[j].unit };
  if (best.degeneracy.all.has(j)) return { ...base, error: null, note: 'the data do not determine it' };
  if (best.status !== 'converged') return { ...base, error: null, note: 'the minimum was not found' };
  const atLimit = limitReached(objective, best, j);
  if (atLimit)
    return {
      ...base,
      error: null,
      atLimit,
      note: `at its ${atLimit} limit, where only a one-sided interval has a meaning`,
    };
  const gradient = new Float64Array(best.values.length).with(j, 1);
  const minimum = anchoredForParameter(best, j) ?? best;
  return { ...base, error: errorOf(minimum, j), errorParts: errorParts(objective, minimum, gradient) };
}

/** Parameter j of the result. It is profiled on request, and wherever a limit makes the covariance misleading. */
export function estimateParameter(objective: Objective, best: BestFit, j: number, wantsProfile: boolean): Finding {
  const { name, limits } = objective.parameters[j];
  const estimate = parabolicEstimate(objective, best, j);
  const { value, error, atLimit } = estimate;
  const nearLimit = limits.find((limit) => Math.abs(limit - value) < (error ?? 0));
  const position = atLimit
    ? `${name} is at its ${atLimit} limit, ${limits[atLimit === 'lower' ? 0 : 1]}`
    : nearLimit !== undefined && `${name} is within its error of the limit ${nearLimit}`;
  if (!isValid(best) || !(wantsProfile || position))
    return { estimate, problems: [], warnings: position ? [`${position}.`] : [] };

  const profile = Profile.of(objective, best, j);
  const ends = [profile.crossing(1, -1), profile.crossing(1, 1)];
  const interval68: Interval = [boundOf(ends[0]), boundOf(ends[1])];
  const failures = ends.filter(({ end }) => end === 'failed');
  return {
    estimate: { ...estimate, interval68 },
    problems: lowerMinimumProblems(objective, best, profile.lowest),
    warnings: [
      ...(position ? [`${position}: ${describeInterval(name, interval68, value)}.`] : []),
      ...failures.map(
        ({ t }) => `The profile of ${name} ends at ${rounded(t)}, before χ² has risen by 1: beyond it the fit fails.`,
      ),
    ],
  };
}

/**
 * Splits the error of the quantity with this gradient ∇ in the parameters. Its estimate is linear in the data, with
 * weights g = V⁻¹ J C ∇, so each term W of the covariance V gives it the variance gᵀWg, and these add up to the whole.
 */
export function errorParts(objective: Objective, minimum: Minimum, gradient: Float64Array): Estimate['errorParts'] {
  const { rows, errors } = objective;
  const weights = new Float64Array(objective.size);
  const shares = gradient.map((_, j) => dot(minimum.covariance[j], gradient));
  for (const [j, { column }] of minimum.jacobian.entries()) addScaled(weights, shares[j], column);
  errors.rowCovariance.apply('whitenTransposed', weights);

  const variances = new Map<string, number>();
  const add = (name: string, variance: number): void => {
    variances.set(name, (variances.get(name) ?? 0) + variance);
  };
  for (const [k, { name }] of errors.sources.entries()) add(name, weights[rows.length + k] ** 2);
  for (const i of errors.withOwnParts) {
    const row = rows[i];
    if (row.energyError) add('sqrts_error', weights[i] ** 2 * errors.rowCovariance.energyVariances[i]);
    if (row.spreadError) add('spread_error', weights[i] ** 2 * errors.rowCovariance.spreadVariances[i]);
    if (row.dataset !== undefined) continue;
    add(`${row.isPrior ? '' : 'constraint on '}${row.point.observable}`, (weights[i] * row.error) ** 2);
  }
  for (const { name = '', isSeparate, forEach } of errors.terms) {
    if (isSeparate) forEach((a, b, covariance) => add(name, (a === b ? 1 : 2) * weights[a] * weights[b] * covariance));
  }
  const root = (variance: number): number => Math.sqrt(Math.max(0, variance));
  return {
    statistical: root([...variances.values()].reduce((rest, part) => rest - part, dot(gradient, shares))),
    sources: Object.fromEntries([...variances].map(([name, variance]) => [name, root(variance)])),
  };
}
