// χ² as a function of the user's parameters alone, for a minimizer from outside.
import { Cholesky } from '../../math/cholesky.js';
import { addScaled, dot } from '../../math/vectors.js';
import type { LeastSquares, Minimum } from '../../minimize/types.js';
import type { FreeParameter } from '../../prediction/predictor.js';
import type { Objective } from '../objective.js';

export interface Profiled extends LeastSquares {
  readonly parameters: readonly FreeParameter[];
  readonly start: Float64Array;
  /** One for each row and constraint, with the nuisances at their best for these values. */
  predict(values: Float64Array): Float64Array;
}

/**
 * The objective with its nuisances minimised over in closed form, from their derivatives at `best`. That is exact
 * where the residuals are linear in them, as they are to a very good approximation in theory errors.
 */
export function profiled(objective: Objective, best: Minimum): Profiled {
  const { parameters, size } = objective;
  const indices = [...parameters.keys()];
  const outer = indices.filter((j) => !parameters[j].nuisance);
  const inner = indices.filter((j) => parameters[j].nuisance && best.jacobian[j].norm > 0);
  const columns = inner.map((j) => best.jacobian[j].column);
  const weights = new Cholesky(inner.length, (a, b) => dot(columns[a], columns[b]) * (a === b ? 1 + 1e-14 : 1));
  const [all, steps] = [best.values.slice(), new Float64Array(inner.length)];

  function residuals(values: Float64Array, out: Float64Array): void {
    for (let k = 0; k < outer.length; k++) all[outer[k]] = values[k];
    objective.residuals(all, out);
    for (let a = 0; a < steps.length; a++) steps[a] = -dot(columns[a], out);
    weights.solve(steps);
    for (let a = 0; a < steps.length; a++) addScaled(out, steps[a], columns[a]);
  }

  function predict(values: Float64Array): Float64Array {
    residuals(values, new Float64Array(size));
    const moved = all.slice();
    for (const [a, j] of inner.entries()) moved[j] += steps[a];
    return objective.predict(moved).filter((_, i) => !objective.rows[i].isPrior);
  }

  const start = Float64Array.from(outer, (j) => objective.start[j]);
  return { size, parameters: outer.map((j) => parameters[j]), start, residuals, predict };
}
