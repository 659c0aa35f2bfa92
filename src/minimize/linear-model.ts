import { Cholesky } from '../math/cholesky.js';
import { dot } from '../math/vectors.js';
import type { Search } from './search.js';
import type { Derivative } from './types.js';

/** The residuals to first order around one point, and the minimum that this predicts. */
export class LinearModel {
  readonly origin: Float64Array;
  /** The norm of each column of the Jacobian. */
  readonly lengths: readonly number[];
  /** The parameters that have an effect, and that χ² does not press against a limit. */
  readonly movable: readonly number[];
  /** The Gauss–Newton step. */
  readonly step: Float64Array;
  /** The fall in χ² that `step` promises. */
  readonly edm: number;

  constructor(
    search: Search,
    readonly jacobian: readonly Derivative[],
  ) {
    const { values, residuals, lower, upper } = search;
    this.origin = values.slice();
    this.lengths = jacobian.map(({ norm }) => norm);
    const descent = jacobian.map(({ column }, j) => -dot(column, residuals) / this.lengths[j]);
    this.movable = this.effective().filter((j) => values[j] !== (descent[j] < 0 ? lower[j] : upper[j]));

    const solution = new Float64Array(this.movable.map((j) => descent[j]));
    const factor = this.factorise(this.movable);
    factor.whiten(solution);
    this.edm = dot(solution, solution);
    factor.whitenTransposed(solution);
    this.step = new Float64Array(values.length);
    for (const [k, j] of this.movable.entries()) this.step[j] = solution[k] / this.lengths[j];
  }

  /** (JᵀJ)⁻¹, with zeros for the parameters that have no effect. */
  covariance(): Float64Array[] {
    const { lengths } = this;
    const effective = this.effective();
    const inverse = this.factorise(effective).inverse();
    const covariance = lengths.map(() => new Float64Array(lengths.length));
    for (const [a, i] of effective.entries()) {
      for (const [b, j] of effective.entries()) {
        covariance[i][j] = inverse[Math.min(a, b)][Math.max(a, b)] / (lengths[i] * lengths[j]);
      }
    }
    return covariance;
  }

  private effective(): number[] {
    return this.lengths.map((_, j) => j).filter((j) => this.lengths[j] > 0);
  }

  /** JᵀJ among `indices`, scaled to a unit diagonal, with the least ridge that rounding needs. */
  private factorise(indices: readonly number[]): Cholesky {
    const { jacobian, lengths } = this;
    const cosine = (i: number, j: number): number =>
      dot(jacobian[i].column, jacobian[j].column) / lengths[i] / lengths[j];
    for (let ridge = 1e-14; ; ridge *= 100) {
      const factor = new Cholesky(indices.length, (a, b) => (a === b ? 1 + ridge : cosine(indices[a], indices[b])));
      if (factor.failedRow === undefined || ridge > 1) return factor;
    }
  }
}

/** One iteration of a minimizer: it lowers χ² if it can. */
export type Advance = (model: LinearModel) => void;

/** A minimizer. The driver does the rest: derivatives, stopping and errors. */
export interface Method {
  begin(search: Search): Advance;
  /** The driver gives up after this many advances. */
  readonly iterations: number;
  /** Tried from the same start if this method does not converge. */
  readonly fallback?: Method;
}
