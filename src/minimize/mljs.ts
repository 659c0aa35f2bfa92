import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import type { Advance, LinearModel, Method } from './linear-model.js';
import type { Search } from './search.js';

/** The library stops on χ² alone, so a run is short, and the driver decides whether another follows. */
const ITERATIONS_A_RUN = 5;
/** The length of each scaled column. The library keeps its damping above 1e-7, which this makes 1e-13 of JᵀJ. */
const COLUMN_LENGTH = 1e3;
/** The most that one run changes a parameter, as a share of its magnitude. The library would leap onto plateaus. */
const REACH = 0.5;
const LEAST_DAMPING = 1e-7;
const MOST_DAMPING = 1e22;

/**
 * The best step that one run of the library finds. It gets no weights, since the residuals are whitened already.
 * Beyond a limit they are those on it, which holds the parameter for the rest of the run.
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
    // The library cannot take NaN in a derivative, so an undefined point counts as no better than the start.
    const residuals = search.probe(toStep(x)) === Infinity ? search.residuals : search.refused.slice();
    return (row) => residuals[row] ?? 0;
  };
  const reach = movable.map((j, k) => (REACH * search.magnitude(j)) / units[k]);
  const { parameterValues } = levenbergMarquardt({ x: rows, y: rows.map(() => 0) }, curve, {
    initialValues: movable.map(() => 0),
    minValues: reach.map((x) => -x),
    maxValues: reach,
    // Its difference step is absolute, so it takes the driver's, one-sided where they had to be.
    gradientDifference: movable.map((j, k) => (jacobian[j].to - search.values[j]) / units[k]),
    centralDifference: movable.every((j) => jacobian[j].from !== search.values[j]),
    damping,
    maxIterations: ITERATIONS_A_RUN,
    errorTolerance: 0,
  });
  return toStep(parameterValues);
}

/** Whether a run lowered χ². The library throws if its matrix overflows, or loses the damping in rounding. */
function attemptRun(search: Search, model: LinearModel, damping: number): boolean {
  try {
    return search.attempt(run(search, model, damping));
  } catch (error) {
    if (error instanceof Error && /matrix is (singular|not symmetric)$/i.test(error.message)) return false;
    throw error;
  }
}

/** The library keeps uphill steps, and may not come back. A run that gains nothing is repeated with more damping. */
function libraryRuns(search: Search): Advance {
  let damping = 1e-2 * COLUMN_LENGTH ** 2;
  return (model) => {
    while (damping < MOST_DAMPING && !attemptRun(search, model, damping)) damping *= 100;
    damping = damping < MOST_DAMPING ? Math.max(LEAST_DAMPING, damping / 100) : LEAST_DAMPING;
  };
}

/** Levenberg–Marquardt as `ml-levenberg-marquardt` does it, with its own derivatives, steps and damping. */
export const mljs: Method = { begin: libraryRuns, iterations: 500 };
