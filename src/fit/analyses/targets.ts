// What a scan or a contour is of: a parameter, or any quantity that follows from the parameters.
import { dot } from '../../math/vectors.js';
import type { Minimum } from '../../minimize/types.js';
import type { Predictor } from '../../prediction/predictor.js';
import { InputError, unlessRefused } from '../../support/input-error.js';
import { unknownName } from '../../support/names.js';
import { alongValley, type BestFit } from '../best-fit.js';
import { type Axis, parameterAxis } from '../profile.js';
import { evaluateAll, slopeBetween } from '../results/derived.js';
import type { Expression } from '../results/expressions.js';
import { summarise } from '../results/summary.js';
import type { FitResult } from '../results/types.js';
import type { Prepared } from './fit.js';

/** A named axis. It lacks `sigma`, which needs a fit. */
export interface Target extends Omit<Axis, 'sigma'> {
  readonly name: string;
  readonly unit: string;
}

/** The value of a `derive` entry, or else of the model's quantity. NaN where the theory refuses the values. */
export function evaluate(
  name: string,
  predictor: Predictor,
  expressions: readonly Expression[],
  values: Float64Array,
): number {
  const needed = expressions.slice(0, expressions.findIndex((expression) => expression.name === name) + 1);
  const value = unlessRefused(() => evaluateAll(predictor, needed, values, needed.length > 0 ? [] : [name]).get(name));
  return value ?? Number.NaN;
}

/** A free parameter, else a `derive` entry, else a derived quantity or pseudo-observable of the model. */
export function targetNamed({ objective, expressions }: Prepared, name: string): Target {
  const { parameters, predictor } = objective;
  const index = parameters.findIndex((parameter) => parameter.name === name);
  if (index >= 0) {
    const { unit, limits } = parameters[index];
    return { name, unit, limits, index, valueAt: (values) => values[index] };
  }
  const entries = expressions.map((expression) => expression.name);
  const unit = entries.includes(name) ? '' : predictor.quantities.get(name)?.unit;
  if (unit === undefined) {
    throw unknownName('parameter or derived quantity', name, [...predictor.quantities.keys(), ...entries]);
  }
  return {
    name,
    unit,
    limits: [-Infinity, Infinity],
    valueAt: (values) => evaluate(name, predictor, expressions, values),
  };
}

/** The covariance of two functions of the parameters, to first order. They are differenced where the residuals were. */
export function covarianceOf(minimum: Minimum, first: Axis['valueAt'], second = first): number {
  const gradientOf = (valueAt: Axis['valueAt']): Float64Array =>
    minimum.values.map((_, j) => {
      const { from, to } = minimum.jacobian[j];
      const [before, after] = [from, to].map((value) => valueAt(minimum.values.with(j, value)));
      return slopeBetween(before, after, to - from);
    });
  const a = gradientOf(first);
  const b = second === first ? a : gradientOf(second);
  return a.reduce((sum, slope, j) => sum + slope * dot(minimum.covariance[j], b), 0);
}

/** The target as an axis through a minimum. Refuses a quantity that has no value there, or that nothing moves. */
export function axisOf({ objective }: Prepared, minimum: Minimum, target: Target): Axis {
  const { name, index, valueAt } = target;
  if (index !== undefined) return parameterAxis(objective, minimum, index);
  const value = valueAt(minimum.values);
  if (!Number.isFinite(value)) throw new InputError(`${name} has no value at the best fit. Check its definition.`);
  // At a turning point the slope is zero, and only a finite step shows how far the quantity goes.
  const moves = minimum.covariance.flatMap((_, j) =>
    [-1, 1].map((side) => valueAt(alongValley(minimum, j, side)) - value),
  );
  const [linear, stepped] = [Math.sqrt(covarianceOf(minimum, valueAt)), moves.filter(Number.isFinite).map(Math.abs)];
  const sigma = linear > 0.1 * Math.max(0, ...stepped) ? linear : Math.max(0, ...stepped);
  if (sigma > 1e-14 * Math.abs(value)) return { ...target, sigma };
  throw new InputError(`${name} does not vary with the free parameters. Free those that it depends on.`);
}

/** The result of the fit, which lists every target: also a pseudo-observable that the model does not report. */
export function summariseWith(prepared: Prepared, best: BestFit, targets: readonly Target[]): FitResult {
  const { objective, expressions } = prepared;
  const listed = [...objective.parameters, ...objective.predictor.derived, ...expressions].map(({ name }) => name);
  const unlisted = targets.filter(({ name }) => !listed.includes(name));
  const copies = unlisted.map(
    ({ name }): Expression => ({ name, inputs: [name], evaluate: (scope) => scope.get(name) ?? Number.NaN }),
  );
  const fit = summarise(objective, best, [...expressions, ...copies]);
  const withUnits = unlisted.map(({ name, unit }) => [name, { ...fit.derived[name], unit }]);
  return { ...fit, derived: { ...fit.derived, ...Object.fromEntries(withUnits) } };
}
