import { levenbergMarquardt } from 'ml-levenberg-marquardt';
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

/**
 * Rotates the problem |residuals + Σ column × step|² until it has one row for each column (modified Gram–Schmidt).
 * The minimum stays where it was, and the library's cost no longer grows with the data. Overwrites its arguments.
 */
function condense(columns: readonly Float64Array[], residuals: Float64Array): { rows: number[][]; targets: number[] } {
  const targets: number[] = [];
  const rows = columns.map((pivot, a) => {
    const norm = Math.sqrt(dot(pivot, pivot));
    const remove = (other: Float64Array): number => {
      const share = norm > 0 ? dot(pivot, other) / norm : 0;
      if (share !== 0) addScaled(other, -share / norm, pivot);
      return share;
    };
    targets.push(-remove(residuals));
    return columns.map((column, b) => (b < a ? 0 : b === a ? norm : remove(column)));
  });
  return { rows, targets };
}

/**
 * One step of the library in the parameters `moving`. It is given the linearised problem in scaled parameters,
 * without weights or bounds, so that it never evaluates the model itself.
 */
function libraryStep(
  { model, weights, damping }: Damped,
  moving: readonly number[],
  residuals: Float64Array,
): number[] {
  const condensed = condense(
    moving.map((j) => model.jacobian[j].column.slice()),
    residuals.slice(),
  );
  const zeros = moving.map(() => 0);
  // The library wants two rows at least; an empty one changes nothing.
  const rows = [...condensed.rows.map((row) => row.map((entry, k) => entry / weights[moving[k]])), zeros];
  const { parameterValues } = levenbergMarquardt(
    { x: [...rows.keys()], y: [...condensed.targets, 0] },
    (step) => (i) => rows[i].reduce((sum, entry, k) => sum + entry * step[k], 0),
    { initialValues: zeros, jacobianFunction: () => (i) => rows[i], damping, maxIterations: 1, errorTolerance: 0 },
  );
  return moving.map((j, k) => parameterValues[k] / weights[j]);
}

/** The damped step. A parameter that would cross a limit stops on it, and the others are solved for again. */
function boundedStep(search: Search, damped: Damped, residuals: Float64Array): Float64Array {
  const step = new Float64Array(search.values.length);
  const remaining = residuals.slice();
  const moving = [...damped.model.movable];
  while (moving.length > 0) {
    const wanted = libraryStep(damped, moving, remaining);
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
function isLeap({ values, scales }: Search, step: Float64Array): boolean {
  return step.some((change, j) => Math.abs(change) > 10 * Math.max(Math.abs(values[j]), 1e3 * scales[j]));
}

/** Levenberg–Marquardt. Each parameter is damped by the greatest length that its column has had (Moré's scaling). */
function dampedSteps(search: Search): Advance {
  let weights = search.scales.map(() => 0);
  let damping: number | undefined;
  return (model) => {
    weights = weights.map((weight, j) => Math.max(weight, model.lengths[j]));
    // A start that leaves little to gain is a warm one, and needs no caution.
    damping ??= model.edm < 0.5 * search.chi2 ? 1e-8 : 1e-2;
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

export const lm: Method = { begin: dampedSteps, iterations: 500 };
