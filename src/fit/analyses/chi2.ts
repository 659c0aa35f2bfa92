// The χ² of a fit, for a minimizer or a sampler from outside.

import { dot } from '../../math/vectors.js';
import type { FreeParameter } from '../../prediction/predictor.js';
import { InputError } from '../../support/input-error.js';
import { findBestFit } from '../best-fit.js';
import { profiled } from '../problem/profiled.js';
import type { FitProblem } from '../problem.js';
import { summarise } from '../results/summary.js';
import { prepare } from './fit.js';

/**
 * What `createObjective` gives: χ² as a function. `values` are in the order and the units of `parameters`, which are
 * the problem's `free`.
 */
export interface Chi2Function {
  /** With their units, limits, and `scale`: a guess at the error. */
  readonly parameters: readonly FreeParameter[];
  /** Where `fit` would set out. */
  readonly start: readonly number[];
  /** What the fit would say of this problem: first why it is not valid, if it is not. */
  readonly warnings: readonly string[];
  /** Infinity where the model has no prediction, as beyond its limits. */
  chi2(values: ArrayLike<number>): number;
  /** One for each row and constraint, then one for each source. Their squares add up to χ²; NaN where that is infinite. */
  residuals(values: ArrayLike<number>): number[];
  /** One for each row, then one for each constraint; NaN where there is none. */
  predict(values: ArrayLike<number>): number[];
}

/**
 * The χ² that `fit` minimises, as a function that is as fast as inside a fit. It fits once, and then holds two things
 * at that minimum: the errors that scale with the prediction or its slope in √s, and, in a model with its own MZ, the
 * Standard Model parts. So it equals the fit's χ² there, and does not depend on earlier calls. Theory errors and free
 * sources are minimised over inside it.
 *
 * @param problem As for `fit`.
 * @throws InputError for what `fit` refuses. The functions throw it unless given one finite number for each parameter.
 * @example
 * const problem = await loadFit(['opal-sigma-hadrons'], { model: 'widths', free: ['MZ', 'GammaZ', 'Gamma_e'] });
 * const { chi2, start } = await createObjective(problem);
 * console.log(chi2(start), chi2([91.187, 2.495, 0.0839]));
 */
export async function createObjective(problem: FitProblem): Promise<Chi2Function> {
  const { objective, expressions } = await prepare(problem);
  const best = findBestFit(objective);
  const { problems, warnings } = summarise(objective, best, expressions);
  const outer = profiled(objective, best);
  const { parameters } = outer;
  const point = new Float64Array(parameters.length);
  const residuals = new Float64Array(outer.size);

  function checked(values: ArrayLike<number>): Float64Array {
    let isComplete = values?.length === point.length;
    for (let j = 0; isComplete && j < point.length; j++) isComplete = Number.isFinite(values[j]);
    if (!isComplete) {
      const names = parameters.map(({ name }) => name).join(', ');
      throw new InputError(`the values are not one finite number for each parameter. Give a list of ${names}.`);
    }
    point.set(values);
    return point;
  }

  function residualsAt(values: ArrayLike<number>): Float64Array {
    outer.residuals(checked(values), residuals);
    return residuals;
  }

  return {
    parameters: structuredClone(parameters),
    start: [...outer.start],
    warnings: [...problems, ...warnings],
    chi2(values) {
      const chi2 = dot(residualsAt(values), residuals);
      return Number.isNaN(chi2) ? Infinity : chi2;
    },
    residuals: (values) => [...residualsAt(values)],
    predict: (values) => [...outer.predict(checked(values))],
  };
}
