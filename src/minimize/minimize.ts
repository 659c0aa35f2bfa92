import { differentiate } from './jacobian.js';
import { lm } from './levenberg-marquardt.js';
import { LinearModel, type Method } from './linear-model.js';
import { Search } from './search.js';
import type { LeastSquares, MinimizeOptions, Minimum, SearchParameter, Status } from './types.js';

/** The highest step in χ² that is put down to a discontinuity of the model, and crossed. */
export const LEDGE = 0.1;
/** When noise stops all progress, a distance below this (0.03 standard deviations) still counts as converged. */
const NOISY_TOLERANCE = 1e-3;
/** Over a step that gains less than this (0.0003 standard deviations), the derivatives stay good for the errors. */
const SHORT_STEP = 1e-7;

function isNegligible({ values, scales }: Search, step: Float64Array): boolean {
  return step.every((change, j) => Math.abs(change) <= 1e-13 * Math.max(Math.abs(values[j]), scales[j]));
}

/** Iterates until the search ends, and returns how, with the last linear model. */
function descend(search: Search, method: Method, options: MinimizeOptions): [Status, LinearModel] {
  const { tolerance = 1e-10, rough = false } = options;
  const advance = method.begin(search);
  let central = !rough;
  let ledges = 0;
  let model: LinearModel | undefined;
  for (let iteration = 0; ; iteration++) {
    model = new LinearModel(search, differentiate(search, central, model?.jacobian));
    const { edm, step } = model;
    const before = search.chi2;
    // Data that are far more precise than their errors say are followed to their own precision.
    const unit = Math.min(1, before);
    const goal = tolerance * unit + 1e-13 * before;
    if (edm <= goal || isNegligible(search, step)) return ['converged', model];
    if (iteration === method.iterations) return [edm < NOISY_TOLERANCE ? 'converged' : 'out of iterations', model];

    advance(model);
    const gain = before - search.chi2;
    const isClose = edm < LEDGE * unit;
    const keepsModel = rough ? isClose : edm < SHORT_STEP * unit;
    if (keepsModel && Math.abs(gain - edm) <= goal) return ['converged', model];
    if (gain > 0.25 * edm || (gain > goal && !isClose)) continue;
    if (!central) central = true;
    else if (isClose && ledges++ < 2 && crossLedge(search, model, LEDGE * unit)) continue;
    else if (gain <= goal) return [edm < NOISY_TOLERANCE + 1e-9 * before ? 'converged' : 'stalled', model];
  }
}

/** Goes to the minimum that `model` predicts, even if a small step in χ² lies on the way. */
function crossLedge(search: Search, { origin, step }: LinearModel, height: number): boolean {
  return search.attempt(
    step.map((change, j) => origin[j] + change - search.values[j]),
    height,
  );
}

/** Minimises a sum of squares within limits. The methods and the stopping rule are in docs/minimizers.md. */
export function minimize(
  problem: LeastSquares,
  parameters: readonly SearchParameter[],
  options: MinimizeOptions = {},
  method: Method = lm,
): Minimum {
  const search = new Search(problem, parameters);
  const [status, model]: [Status, LinearModel] = Number.isFinite(search.chi2)
    ? descend(search, method, options)
    : ['undefined at the start', new LinearModel(search, differentiate(search, false))];
  const { values, residuals, chi2 } = search;
  if (method.fallback && (status === 'stalled' || status === 'out of iterations')) {
    const second = minimize(problem, parameters, options, method.fallback);
    if (second.status === 'converged' && second.chi2 <= chi2) return second;
  }
  return { status, values, residuals, chi2, edm: model.edm, jacobian: model.jacobian, covariance: model.covariance() };
}
