import { dot } from '../../math/vectors.js';
import type { Predictor } from '../../prediction/predictor.js';
import { unlessRefused } from '../../support/input-error.js';
import { type BestFit, errorOf, isValid, limitReached } from '../best-fit.js';
import type { Objective } from '../objective.js';
import type { Expression } from './expressions.js';
import type { Estimate } from './types.js';

const TOO_CURVED = 'the error may be far too small: the expression is far from linear within one standard deviation';

/** The model's derived quantities, then the user's, which replace any of the same name. */
function evaluateAll(
  predictor: Predictor,
  expressions: readonly Expression[],
  values: Float64Array,
): Map<string, number> {
  const results = new Map(predictor.derived.map(({ name }) => [name, predictor.quantity(name, values)]));
  for (const { name, inputs, evaluate } of expressions) {
    const scope = new Map(inputs.map((input) => [input, results.get(input) ?? predictor.quantity(input, values)]));
    results.set(name, inputs.some((input) => Number.isNaN(scope.get(input))) ? Number.NaN : evaluate(scope));
  }
  return results;
}

function propagate(objective: Objective, best: BestFit, gradient: Float64Array): Pick<Estimate, 'error' | 'note'> {
  const used = [...gradient.keys()].filter((j) => gradient[j] !== 0);
  const names = (indices: readonly number[]): string => indices.map((j) => objective.parameters[j].name).join(', ');
  const undetermined = used.filter((j) => best.degeneracy.all.has(j));
  if (undetermined.length > 0)
    return { error: null, note: `depends on ${names(undetermined)}, which the data leave open` };
  const terms = gradient.map((_, j) => dot(best.covariance[j], gradient));
  const error = Math.sqrt(dot(gradient, terms));
  if (!Number.isFinite(error)) return { error: null, note: 'it has no finite derivative at the best fit' };
  if (error === 0) return { error: null, note: 'does not vary with the free parameters, to first order' };
  const limited = used.filter((j) => limitReached(objective, best, j));
  return limited.length > 0 ? { error, note: `the error ignores the limit of ${names(limited)}` } : { error };
}

/** How far each quantity bends away from its tangent over one standard deviation, where the limits leave room. */
function curvatures(objective: Objective, best: BestFit, expressions: readonly Expression[]): Map<string, number> {
  const { predictor, parameters } = objective;
  const isInside = (value: number, j: number): boolean =>
    value >= parameters[j].limits[0] && value <= parameters[j].limits[1];
  const centre = evaluateAll(predictor, expressions, best.values);
  const bends = new Map<string, number>();
  for (const [j, column] of best.covariance.entries()) {
    const ends = [-1, 1].map((side) => best.values.map((value, k) => value + (side * column[k]) / errorOf(best, j)));
    if (!ends.every((end) => end.every(isInside))) continue;
    const sides = unlessRefused(() => ends.map((end) => evaluateAll(predictor, expressions, end))) ?? [];
    for (const [name, value] of centre) {
      const bend = Math.abs(sides.reduce((sum, side) => sum + (side.get(name) ?? value) - value, 0)) / 2;
      bends.set(name, Math.max(bend, bends.get(name) ?? 0));
    }
  }
  return bends;
}

/**
 * Derived quantities with errors propagated to first order. They are differenced between the same values as the
 * residuals were, which keeps clear of steps in the model. Those without a finite value are only named.
 */
export function deriveEstimates(
  objective: Objective,
  best: BestFit,
  expressions: readonly Expression[],
): { estimates: Record<string, Estimate>; undefinedNames: string[] } {
  const { predictor } = objective;
  const moved = best.jacobian.map(({ from, to }, j) =>
    [from, to].map((value) => evaluateAll(predictor, expressions, best.values.with(j, value))),
  );
  const slope = (name: string, j: number): number => {
    const [first, second] = moved[j].map((results) => results.get(name) ?? Number.NaN);
    const isRounding = Math.abs(second - first) <= 1e-14 * Math.abs(first);
    return isRounding ? 0 : (second - first) / (best.jacobian[j].to - best.jacobian[j].from);
  };
  const bends = expressions.length > 0 && isValid(best) ? curvatures(objective, best, expressions) : undefined;
  const estimate = (name: string, value: number): Estimate => {
    const gradient = best.values.map((_, j) => slope(name, j));
    const propagated = propagate(objective, best, gradient);
    if (!expressions.some((expression) => expression.name === name)) {
      return { value, ...propagated, unit: predictor.quantities.get(name)?.unit ?? '' };
    }
    // Also where the bend is NaN: the expression then has no value one standard deviation away.
    const isCurved = propagated.error !== null && !((bends?.get(name) ?? 0) <= propagated.error);
    return { value, ...propagated, ...(isCurved && { note: TOO_CURVED }), unit: '' };
  };
  const all = [...evaluateAll(predictor, expressions, best.values)];
  const defined = all.filter(([, value]) => Number.isFinite(value));
  return {
    estimates: Object.fromEntries(defined.map(([name, value]) => [name, estimate(name, value)])),
    undefinedNames: all.filter((entry) => !defined.includes(entry)).map(([name]) => name),
  };
}
