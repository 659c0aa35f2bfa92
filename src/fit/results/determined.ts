// What a fit with flat directions still measures: the quantities that keep their value along those directions.
import { type Anchored, type BestFit, errorAlong } from '../best-fit.js';
import { driftOf, flatDirections } from '../diagnostics/degeneracy.js';

/** A drift along the flat directions of this share of an error would add 4% to it. */
const MOST_DRIFT = 0.3;

/**
 * The anchored fit, which gives a quantity its error, if the quantity is such. `changes` are from the best fit to the
 * points `further` along. They show what the gradient cannot: where a·b is measured, a + b has no slope at a = b.
 */
export function anchoredFor(best: BestFit, gradient: Float64Array, changes: readonly number[]): Anchored | undefined {
  const { anchored, degeneracy, status } = best;
  if (!anchored || status !== 'converged' || degeneracy.unseen.some((j) => gradient[j] !== 0)) return undefined;
  const drift = Math.max(driftOf(best, flatDirections(best, degeneracy), gradient), Math.hypot(...changes));
  return drift < MOST_DRIFT * errorAlong(anchored, gradient) ? anchored : undefined;
}

/** The same for parameter j. */
export function anchoredForParameter(best: BestFit, j: number): Anchored | undefined {
  const changes = best.anchored?.further.map((values) => values[j] - best.values[j]);
  return changes && anchoredFor(best, new Float64Array(best.values.length).with(j, 1), changes);
}
