import { Cholesky } from '../../math/cholesky.js';
import { unknownName } from '../../support/names.js';
import type { FitProblem, Row } from '../problem.js';
import { RowCovariance, sumTerms } from './blocks.js';
import type { Slopes } from './slopes.js';
import { collectSources, type Source } from './sources.js';
import { type CovarianceTerm, covarianceTerms } from './terms.js';

/**
 * The covariance V = B + S Sᵀ of the data, where S has a column of shifts for each source. V is never formed: the
 * sources' pulls are solved for in closed form, so one χ² costs rows × sources. See docs/statistics.md.
 */
export class ErrorModel {
  /** The number of residuals: one for each row, then one for each source. */
  readonly size: number;
  /** Those with a prior. */
  readonly sources: readonly Source[];
  /** Those without. They are no part of the covariance: the objective fits them as parameters. */
  readonly freeSources: readonly Source[];
  readonly terms: readonly CovarianceTerm[];
  readonly rowCovariance: RowCovariance;
  /** The rows with an error that is listed by name: of their own energy or spread, or as a constraint. */
  readonly withOwnParts: readonly number[];
  /** Of 1 + AᵀA, with A = L⁻¹S: the inverse covariance of the pulls at fixed parameters. */
  private pullWeights = new Cholesky(0, () => 0);
  private readonly pulls: Float64Array;

  /** Not usable before the first `rescale`. */
  constructor(
    private readonly rows: readonly Row[],
    problem: FitProblem,
  ) {
    this.terms = covarianceTerms(rows, problem);
    this.rowCovariance = new RowCovariance(rows, sumTerms(rows, this.terms));
    const hasOwnPart = (row: Row): boolean => Boolean(row.energyError || row.spreadError) || row.dataset === undefined;
    this.withOwnParts = rows.map((_, i) => i).filter((i) => hasOwnPart(rows[i]));
    const all = new Map(collectSources(rows).map((source) => [source.name, source]));
    this.freeSources = (problem.freeSources ?? []).map((name) => {
      const source = all.get(name);
      if (!source) throw unknownName('systematic source', name, all.keys());
      return source;
    });
    this.sources = [...all.values()].filter((source) => !this.freeSources.includes(source));
    this.pulls = new Float64Array(this.sources.length);
    this.size = rows.length + this.sources.length;
  }

  /** Scales the relative and energy errors to these predictions, and returns the largest relative change. */
  rescale(predictions: Float64Array, slopes: Slopes): number {
    const { sources, rowCovariance } = this;
    let change = rowCovariance.rescale(slopes);
    const column = new Float64Array(this.rows.length);
    const products = sources.map((source, k) => {
      change = Math.max(change, source.rescale(predictions, slopes, rowCovariance.errors));
      source.shift(column.fill(0), 1);
      rowCovariance.apply('whiten', column);
      source.setWhitened(column);
      return sources.slice(0, k + 1).map((other) => other.project(column));
    });
    this.pullWeights = new Cholesky(sources.length, (k, l) => products[k][l] + (k === l ? 1 : 0));
    return change;
  }

  /** Turns (data − prediction), in the first entries of `residuals`, into residuals whose squares add up to χ². */
  whiten(residuals: Float64Array): void {
    const { sources, pulls } = this;
    this.rowCovariance.apply('whiten', residuals);
    for (let k = 0; k < sources.length; k++) pulls[k] = sources[k].project(residuals);
    this.pullWeights.solve(pulls);
    for (let k = 0; k < sources.length; k++) sources[k].subtract(residuals, pulls[k]);
    residuals.set(pulls, this.rows.length);
  }

  /** Data − prediction, once the sources have taken the shifts that stand in the `residuals` from `whiten`. */
  remainders(data: Float64Array, predictions: Float64Array, residuals: ArrayLike<number>): Float64Array {
    const shifted = predictions.slice();
    for (const [k, source] of this.sources.entries()) source.shift(shifted, residuals[data.length + k]);
    return shifted.map((prediction, i) => data[i] - prediction);
  }

  /** The variance of each source's pull, were the parameters known. */
  pullVariances(): number[] {
    return this.pullWeights.inverse().map((column, k) => column[k]);
  }

  /** Fills `noise` with one draw from the whole covariance. */
  draw(normal: () => number, noise: Float64Array): void {
    for (let i = 0; i < noise.length; i++) noise[i] = normal();
    this.rowCovariance.apply('colour', noise);
    for (const source of this.sources) source.shift(noise, normal());
  }
}
