import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import type { Advance, LinearModel, Method } from './linear-model.js';
import type { Search } from './search.js';

/** The library stops on χ² alone, so a run is short, and the driver decides whether another follows. */
const ITERATIONS_A_RUN = 5;
/** The length of each scaled column. The library keeps its damping above 1e-7, which this makes 1e-13 of JᵀJ. */
const COLUMN_LENGTH = 1e3;
const LEAST_DAMPING = 1e-7;
const MOST_DAMPING = 1e22;

/**
 * The best step that one run of the library finds. Its weights and bounds stay unused: the residuals are whitened
 * already, and beyond a limit they are those on it, which holds the parameter for the rest of the run.
 */
function run(search: Search, { movable, lengths, jacobian }: LinearModel, damping: number): Float64Array {
  const units = movable.map((j) => COLUMN_LENGTH / lengths[j]);
  const toStep = (x: readonly number[]): Float64Array => {
    const step = new Float64Array(search.values.length);
    for (const [k, j] of movable.entries()) step[j] = x[k] * units[k];
    return step;
  };
  // The library wants two rows at least; an empty one changes nothing.
  const rows = Array.from({ length: search.problem.size + 1 }, (_, i) => i);
  const curve = (x: number[]): ((row: number) => number) => {
    // NaN ends the run.
    if (search.probe(toStep(x)) === Infinity) return () => Number.NaN;
    const residuals = search.refused.slice();
    return (row) => residuals[row] ?? 0;
  };
  const { parameterValues } = levenbergMarquardt({ x: rows, y: rows.map(() => 0) }, curve, {
    initialValues: movable.map(() => 0),
    gradientDifference: movable.map((j, k) => Math.abs(jacobian[j].to - jacobian[j].from) / 2 / units[k]),
    centralDifference: true,
    damping,
    maxIterations: ITERATIONS_A_RUN,
    errorTolerance: 0,
  });
  return toStep(parameterValues);
}

/** The library keeps uphill steps, and may not come back. A run that gains nothing is repeated with more damping. */
function libraryRuns(search: Search): Advance {
  let damping = 1e-2 * COLUMN_LENGTH ** 2;
  return (model) => {
    for (; damping < MOST_DAMPING; damping *= 100) {
      if (search.attempt(run(search, model, damping))) break;
    }
    damping = damping < MOST_DAMPING ? Math.max(LEAST_DAMPING, damping / 100) : LEAST_DAMPING;
  };
}

/** Levenberg–Marquardt as `ml-levenberg-marquardt` does it, with its own derivatives, steps and damping. */
export const mljs: Method = { begin: libraryRuns, iterations: 500 };
