import { dot } from '../math/vectors.js';
import type { LeastSquares, SearchParameter } from './types.js';

/** Where a minimisation stands. Every move goes through `attempt`, which enforces the limits and refuses NaN. */
export class Search {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly scales: readonly number[];
  values: Float64Array;
  residuals: Float64Array;
  chi2: number;
  /** The residuals of the last probe, or of the last attempt if it was refused. */
  refused: Float64Array;
  private trial: Float64Array;

  constructor(
    readonly problem: LeastSquares,
    parameters: readonly SearchParameter[],
  ) {
    this.lower = parameters.map(({ limits }) => limits?.[0] ?? -Infinity);
    this.upper = parameters.map(({ limits }) => limits?.[1] ?? Infinity);
    this.scales = parameters.map(({ start, scale }) => scale ?? 1e-4 * (Math.abs(start) || 1));
    this.values = new Float64Array(parameters.map(({ start }, j) => this.clamp(j, start)));
    this.trial = new Float64Array(parameters.length);
    this.residuals = new Float64Array(problem.size);
    this.refused = new Float64Array(problem.size);
    problem.residuals(this.values, this.residuals);
    this.chi2 = dot(this.residuals, this.residuals);
  }

  clamp(j: number, value: number): number {
    return Math.min(this.upper[j], Math.max(this.lower[j], value));
  }

  /** The size of parameter j, for judging a step. Near zero it comes from the parameter's scale. */
  magnitude(j: number): number {
    return Math.max(Math.abs(this.values[j]), 1e3 * this.scales[j]);
  }

  /** χ² after `step`, cut at the limits, without moving. Infinite where it is undefined. */
  probe(step: ArrayLike<number>): number {
    const { trial, refused, values } = this;
    for (let j = 0; j < trial.length; j++) trial[j] = this.clamp(j, values[j] + step[j]);
    if (!trial.every(Number.isFinite)) return Infinity;
    this.problem.residuals(trial, refused);
    const chi2 = dot(refused, refused);
    return Number.isNaN(chi2) ? Infinity : chi2;
  }

  /** Takes `step` if χ² falls, or rises by less than `allowance`. */
  attempt(step: ArrayLike<number>, allowance = 0): boolean {
    const chi2 = this.probe(step);
    if (!(chi2 < this.chi2 + allowance)) return false;
    [this.values, this.trial] = [this.trial, this.values];
    [this.residuals, this.refused] = [this.refused, this.residuals];
    this.chi2 = chi2;
    return true;
  }
}
