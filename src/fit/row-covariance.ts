import type { Cholesky } from '../math/cholesky.js';
import type { Row } from './rows.js';
import { type FixedCovariance, factorise } from './tied-rows.js';

type Operation = 'whiten' | 'whitenTransposed' | 'colour';

/** B = L Lᵀ, the covariance of the rows apart from the shared sources: diagonal, with a block for each tied group. */
export class RowCovariance {
  /** The square root of B's diagonal. */
  readonly errors: Float64Array;
  /** The variance that `sqrts_error` adds to each row. */
  readonly energyVariances: Float64Array;
  /** L's diagonal for a lone row, and 1 for a tied one. */
  private readonly divisors: Float64Array;
  private readonly blocks: { readonly members: readonly number[]; readonly part: Float64Array; factor?: Cholesky }[];

  constructor(
    private readonly rows: readonly Row[],
    private readonly fixed: FixedCovariance,
  ) {
    this.errors = new Float64Array(rows.length);
    this.energyVariances = new Float64Array(rows.length);
    this.divisors = new Float64Array(rows.length);
    this.blocks = fixed.groups.map(({ members }) => ({ members, part: new Float64Array(members.length) }));
  }

  /** Takes in the slopes d(prediction)/d√s, and returns the largest relative change of an error. */
  rescale(slopes: Float64Array): number {
    const { rows, fixed, errors, energyVariances, divisors } = this;
    const before = errors.slice();
    const variances = new Float64Array(rows.length);
    let change = 0;
    for (let i = 0; i < rows.length; i++) {
      energyVariances[i] = ((rows[i].energyError ?? 0) * slopes[i]) ** 2;
      variances[i] = fixed.variances[i] + energyVariances[i];
      errors[i] = divisors[i] = Math.sqrt(variances[i]);
      change = Math.max(change, Math.abs(before[i] / errors[i] - 1));
    }
    for (const [k, block] of this.blocks.entries()) {
      if (block.members.some((i) => errors[i] !== before[i]))
        block.factor = factorise(fixed.groups[k], variances, rows);
      for (const i of block.members) divisors[i] = 1;
    }
    return change;
  }

  /** x ← L⁻¹x, L⁻ᵀx or Lx, as the methods of `Cholesky` do, on the first entries of x. */
  apply(operation: Operation, x: Float64Array): void {
    const { divisors, blocks } = this;
    if (operation === 'colour') for (let i = 0; i < divisors.length; i++) x[i] *= divisors[i];
    else for (let i = 0; i < divisors.length; i++) x[i] /= divisors[i];
    for (let k = 0; k < blocks.length; k++) {
      const { members, part, factor } = blocks[k];
      for (let a = 0; a < members.length; a++) part[a] = x[members[a]];
      factor?.[operation](part);
      for (let a = 0; a < members.length; a++) x[members[a]] = part[a];
    }
  }
}
