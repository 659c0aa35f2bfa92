import { LIMITS } from '../../data/limits.js';
import { Cholesky } from '../../math/cholesky.js';
import { addScaled } from '../../math/vectors.js';
import { groupBy } from '../../support/groups.js';
import { describePlace, InputError } from '../../support/input-error.js';
import type { Row } from '../problem.js';
import { checkMemory } from './memory.js';
import type { Slopes } from './slopes.js';
import type { CovarianceTerm } from './terms.js';

/** The largest dense matrix that is factorised; the time grows with its cube. */
const MOST_TIED = LIMITS.covarianceRows;

/** Rows that are correlated among themselves, and with no other. */
export interface TiedRows {
  readonly members: readonly number[];
  /** Row after row; only the part below the diagonal is filled. */
  readonly covariances: Float64Array;
}

/** The fixed covariance of the data: a variance for each row, and a dense matrix only where rows are tied. */
export interface FixedCovariance {
  readonly variances: Float64Array;
  readonly groups: readonly TiedRows[];
}

/** The connected groups of two rows or more, by union–find. */
function findGroups(count: number, terms: readonly CovarianceTerm[]): number[][] {
  const all = new Int32Array(count).map((_, i) => i);
  const parents = all.slice();
  const root = (row: number): number => {
    let i = row;
    while (parents[i] !== i) i = parents[i] = parents[parents[i]];
    return i;
  };
  const isTied = new Uint8Array(count);
  for (const term of terms) {
    term.forEach((i, j) => {
      if (i === j) return;
      const [a, b] = [root(i), root(j)];
      parents[Math.max(a, b)] = Math.min(a, b);
      isTied[i] = isTied[j] = 1;
    });
  }
  return groupBy(
    all.filter((i) => isTied[i]),
    root,
  );
}

function assemble(count: number, memberLists: readonly number[][], term: CovarianceTerm): FixedCovariance {
  const variances = new Float64Array(count);
  const groups = memberLists.map((members) => ({ members, covariances: new Float64Array(members.length ** 2) }));
  const groupOf = new Array<TiedRows>(count);
  const position = new Int32Array(count);
  for (const group of groups) {
    for (const [a, i] of group.members.entries()) [groupOf[i], position[i]] = [group, a];
  }
  term.forEach((i, j, covariance) => {
    if (i === j) variances[i] = covariance;
    else {
      const { members, covariances } = groupOf[i];
      covariances[position[Math.max(i, j)] * members.length + position[Math.min(i, j)]] = covariance;
    }
  });
  return { variances, groups };
}

/** Factorises a group's covariance, with `variances` on the diagonal. Refuses one that is not positive definite. */
export function factorise(group: TiedRows, variances: Float64Array, rows: readonly Row[], name?: string): Cholesky {
  const { members, covariances } = group;
  const entry = (a: number, b: number): number =>
    a === b ? variances[members[a]] : covariances[a * members.length + b];
  const factor = new Cholesky(members.length, entry, 1e-12);
  if (factor.failedRow === undefined) return factor;
  const { id, place } = rows[members[factor.failedRow]];
  const row = id === undefined ? 'this row' : `the row "${id}"`;
  throw new InputError(
    `the covariance is not positive definite: the correlations of ${row}${name ? ` (${describePlace(place)})` : ''} ` +
      'with the rows before it leave a combination with a variance of zero or less. Check their signs and sizes; ' +
      'give an error that is fully correlated as a sys: column.',
    name ? { file: name } : place,
  );
}

/** A matrix of systematic errors may be singular, and rounding may push it a little beyond: this much is forgiven. */
function forgiven(variance: number, row: Row): number {
  return 1.01 * variance + 1e-9 * row.error ** 2;
}

/** The sum of the terms. A separate one must be a possible covariance by itself, however large the other errors. */
export function sumTerms(rows: readonly Row[], terms: readonly CovarianceTerm[]): FixedCovariance {
  const memberLists = findGroups(rows.length, terms);
  const tooMany = memberLists.find(({ length }) => length > MOST_TIED);
  if (tooMany) {
    throw new InputError(
      `correlations tie ${tooMany.length} rows together, and at most ${MOST_TIED} can be. ` +
        'Give the shared errors as sys: columns, which have no such limit.',
      rows[tooMany[0]].place,
    );
  }
  // The sum, one term, and the factors of both.
  checkMemory(
    3 * memberLists.reduce((sum, { length }) => sum + length ** 2, 0),
    `the matrices of ${memberLists.length} groups of correlated rows`,
    'Give the shared errors as sys: columns.',
  );
  const total = assemble(rows.length, memberLists, terms[0]);
  // The parts of the rows' own errors need to be a covariance only together.
  const checkTotal = (k: number): void => {
    if (terms[k + 1]?.isSeparate === false) return;
    for (const group of total.groups) factorise(group, total.variances, rows, terms[k].name);
  };
  checkTotal(0);
  for (const [before, term] of terms.slice(1).entries()) {
    const { variances, groups } = assemble(rows.length, memberLists, term);
    addScaled(total.variances, 1, variances);
    for (const [k, { covariances }] of groups.entries()) addScaled(total.groups[k].covariances, 1, covariances);
    const alone = variances.map((variance, i) => forgiven(variance, rows[i]));
    if (term.isSeparate) for (const group of groups) factorise(group, alone, rows, term.name);
    checkTotal(before + 1);
  }
  return total;
}

type Operation = 'whiten' | 'whitenTransposed' | 'colour';

/** B = L Lᵀ, the covariance of the rows apart from the shared sources: diagonal, with a block for each tied group. */
export class RowCovariance {
  /** The square root of B's diagonal. */
  readonly errors: Float64Array;
  /** The variance that `sqrts_error` adds to each row. */
  readonly energyVariances: Float64Array;
  /** The same for `spread_error`. */
  readonly spreadVariances: Float64Array;
  /** What a robust fit adds to a row's variance to lower its weight. It takes effect at the next `rescale`. */
  readonly addedVariances: Float64Array;
  /** L's diagonal for a lone row, and 1 for a tied one. */
  private readonly divisors: Float64Array;
  private readonly blocks: { readonly members: readonly number[]; readonly part: Float64Array; factor?: Cholesky }[];

  constructor(
    private readonly rows: readonly Row[],
    private readonly fixed: FixedCovariance,
  ) {
    this.errors = new Float64Array(rows.length);
    this.energyVariances = new Float64Array(rows.length);
    this.spreadVariances = new Float64Array(rows.length);
    this.addedVariances = new Float64Array(rows.length);
    this.divisors = new Float64Array(rows.length);
    this.blocks = fixed.groups.map(({ members }) => ({ members, part: new Float64Array(members.length) }));
  }

  /** Takes in the slopes, and returns the largest relative change of an error. */
  rescale(slopes: Slopes): number {
    const { rows, fixed, errors, energyVariances, spreadVariances, addedVariances, divisors } = this;
    const before = errors.slice();
    const variances = new Float64Array(rows.length);
    let change = 0;
    for (let i = 0; i < rows.length; i++) {
      energyVariances[i] = ((rows[i].energyError ?? 0) * slopes.energy[i]) ** 2;
      spreadVariances[i] = ((rows[i].spreadError ?? 0) * slopes.spread[i]) ** 2;
      variances[i] = fixed.variances[i] + energyVariances[i] + spreadVariances[i] + addedVariances[i];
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
