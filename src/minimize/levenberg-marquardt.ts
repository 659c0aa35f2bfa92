import { Cholesky } from '../math/cholesky.js';
import { addScaled, dot } from '../math/vectors.js';
import type { Advance, LinearModel, Method } from './linear-model.js';
import type { Search } from './search.js';

const LEAST_DAMPING = 1e-13;
const MOST_DAMPING = 1e16;

/** What sets the length of a step: it minimises |residuals + J step|² + damping × Σ (weight × step)². */
interface Damped {
  readonly model: LinearModel;
  readonly weights: readonly number[];
  readonly damping: number;
}

/** Solves the damped normal equations in the parameters `moving`, scaled by their weights. NaN if rounding forbids it. */
function solveStep(
  { model, weights, damping }: Damped,
  moving: readonly number[],
  residuals: Float64Array,
): Float64Array {
  const columns = moving.map((j) => model.jacobian[j].column);
  const factor = new Cholesky(
    moving.length,
    (a, b) => dot(columns[a], columns[b]) / weights[moving[a]] / weights[moving[b]] + (a === b ? damping : 0),
  );
  const step = new Float64Array(moving.map((j, k) => -dot(columns[k], residuals) / weights[j]));
  if (factor.failedRow !== undefined) return step.fill(Number.NaN);
  factor.solve(step);
  return step.map((scaled, k) => scaled / weights[moving[k]]);
}

/** The damped step. A parameter that would cross a limit stops on it, and the others are solved for again. */
function boundedStep(search: Search, damped: Damped, residuals: Float64Array): Float64Array {
  const step = new Float64Array(search.values.length);
  const remaining = residuals.slice();
  const moving = [...damped.model.movable];
  while (moving.length > 0) {
    const wanted = solveStep(damped, moving, remaining);
    const allowed = moving.map((j, k) => search.clamp(j, search.values[j] + wanted[k]));
    const reach = moving.map((j, k) =>
      allowed[k] === search.values[j] + wanted[k] ? Infinity : (allowed[k] - search.values[j]) / wanted[k],
    );
    for (const [k, j] of moving.entries()) step[j] = wanted[k];
    const first = reach.indexOf(Math.min(...reach));
    if (!Number.isFinite(reach[first])) break;
    const [j] = moving.splice(first, 1);
    addScaled(remaining, allowed[first] - search.values[j], damped.model.jacobian[j].column);
  }
  return step;
}

/** Adds `sign` × J × step to `residuals`, with the step cut at the limits. */
function addLinearChange(
  residuals: Float64Array,
  sign: number,
  search: Search,
  model: LinearModel,
  step: Float64Array,
): void {
  for (const j of model.movable) {
    const change = search.clamp(j, search.values[j] + step[j]) - search.values[j];
    addScaled(residuals, sign * change, model.jacobian[j].column);
  }
}

/**
 * After `step` was refused, tries it again bent by the curvature that the refusal revealed. This follows a curved
 * valley in a few strides, like the geodesic acceleration of Transtrum and Sethna.
 */
function attemptBent(search: Search, damped: Damped, step: Float64Array): boolean {
  const shifted = search.refused.slice();
  if (!Number.isFinite(dot(shifted, shifted))) return false;
  addLinearChange(shifted, -1, search, damped.model, step);
  const bent = boundedStep(search, damped, shifted);
  const size = (change: Float64Array): number => Math.hypot(...change.map((x, j) => x * damped.weights[j]));
  return size(bent.map((x, j) => x - step[j])) < 0.5 * size(step) && search.attempt(bent);
}

/** A step of many times a parameter's size may lower χ² and yet strand it on a plateau, as in a saturated exponential. */
function isLeap(search: Search, step: Float64Array): boolean {
  return step.some((change, j) => Math.abs(change) > 10 * search.magnitude(j));
}

/** How the damping is shared among the parameters. */
interface Scaling {
  weight(search: Search, model: LinearModel, j: number, last: number): number;
  /** The first damping, from a start far from the minimum. */
  readonly damping: number;
}

/** Moré's scaling: the greatest length that the parameter's column has had. */
const BY_EFFECT: Scaling = { weight: (_, { lengths }, j, last) => Math.max(last, lengths[j]), damping: 1e-2 };

/** Equal relative changes cost the same, so that no parameter runs through many decades to make up for the others. */
const BY_MAGNITUDE: Scaling = { weight: (search, _, j) => Math.sqrt(search.chi2) / search.magnitude(j), damping: 1 };

function dampedSteps(search: Search, scaling: Scaling): Advance {
  let weights = search.scales.map(() => 0);
  let damping: number | undefined;
  return (model) => {
    weights = weights.map((weight, j) => scaling.weight(search, model, j, weight));
    // A start that leaves little to gain is a warm one, and needs no caution.
    damping ??= model.edm < 0.5 * search.chi2 ? 1e-8 : scaling.damping;
    const before = search.chi2;
    for (let factor = 2; damping < MOST_DAMPING; damping *= factor, factor *= 2) {
      const damped = { model, weights, damping };
      const step = boundedStep(search, damped, search.residuals);
      if (isLeap(search, step)) continue;
      const expected = search.residuals.slice();
      addLinearChange(expected, 1, search, model, step);
      const promised = before - dot(expected, expected);
      if (!(promised > 0) || !(search.attempt(step) || attemptBent(search, damped, step))) continue;
      const kept = (before - search.chi2) / promised;
      damping = Math.max(LEAST_DAMPING, damping * Math.max(0.1, 1 - (2 * kept - 1) ** 3));
      return;
    }
    // Start afresh, should the driver come back with better derivatives.
    damping = undefined;
    weights.fill(0);
  };
}

/** Levenberg–Marquardt. */
export const lm: Method = {
  begin: (search) => dampedSteps(search, BY_EFFECT),
  iterations: 500,
  fallback: { begin: (search) => dampedSteps(search, BY_MAGNITUDE), iterations: 500 },
};
