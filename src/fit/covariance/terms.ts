import type { CovarianceBlock, Dataset } from '../../data/types.js';
import { addToGroup } from '../../support/groups.js';
import { describePlace, InputError, type Place } from '../../support/input-error.js';
import { unknownName } from '../../support/names.js';
import type { FitProblem, Row } from '../problem.js';

/** A fixed part of the data's covariance: that of the `error` and `corr:` columns, or a matrix of its own. */
export interface CovarianceTerm {
  /** The matrix's name; absent for the columns. */
  readonly name?: string;
  /** Whether it is an error of its own, not a part of the rows' statistical errors. */
  readonly isSeparate: boolean;
  /** Visits the entries that are not zero, each pair of rows once. */
  forEach(visit: (i: number, j: number, covariance: number) => void): void;
}

/** Finds rows by their id. Ids may repeat, as long as nothing refers to a repeated one. */
class RowIndex {
  private readonly byId = new Map<string, number[]>();

  constructor(private readonly rows: readonly Row[]) {
    for (const [i, { id }] of rows.entries()) {
      if (id !== undefined) addToGroup(this.byId, id, i);
    }
  }

  has(id: string): boolean {
    return this.byId.has(id);
  }

  /** The row called `id`, by preference in the dataset `home`. */
  find(id: string, place: Place, home?: number): number {
    const everywhere = this.byId.get(id) ?? [];
    const nearby = everywhere.filter((i) => this.rows[i].dataset === home);
    const [found, rival] = nearby.length > 0 ? nearby : everywhere;
    if (found === undefined) throw new InputError(unknownName('row id', id, this.byId.keys()).message, place);
    if (rival === undefined) return found;
    const [first, second] = [found, rival].map((i) => describePlace(this.rows[i].place));
    throw new InputError(`the id "${id}" names two rows (${first}; ${second}). Rename one.`, place);
  }
}

function checkCorrelation(correlation: number, isSelf: boolean, place: Place): void {
  if (isSelf && correlation !== 1) {
    throw new InputError(`a row's correlation with itself is 1, not ${correlation}. Check the order of ids.`, place);
  }
  if (!(Math.abs(correlation) <= 1)) {
    throw new InputError(`the correlation ${correlation} is out of range. Give a number from -1 to 1.`, place);
  }
}

/** The `error` column with the `corr:` columns. One half of the matrix is enough; two halves must agree. */
function columnTerm(rows: readonly Row[], data: readonly Dataset[], index: RowIndex): CovarianceTerm {
  // For each row, its correlations with the rows before it.
  const earlier = new Map<number, Map<number, number>>();
  for (const [i, row] of rows.entries()) {
    for (const [id, correlation] of Object.entries(row.correlations ?? {})) {
      // A row that was skipped on request takes its correlations with it.
      if (!index.has(id) && data[row.dataset ?? 0].skipped?.length) continue;
      const place = { ...row.place, column: `corr:${id}` };
      const j = index.find(id, place, row.dataset);
      checkCorrelation(correlation, i === j, place);
      if (i === j) continue;
      const partners = earlier.get(Math.max(i, j)) ?? new Map<number, number>();
      const mirror = partners.get(Math.min(i, j)) ?? correlation;
      if (Math.abs(mirror - correlation) > 1e-9) {
        const other = `${describePlace(rows[j].place)} gives ${mirror} for the same pair`;
        throw new InputError(`the correlation is ${correlation}, but ${other}. Make the matrix symmetric.`, place);
      }
      earlier.set(Math.max(i, j), partners.set(Math.min(i, j), correlation));
    }
  }
  return {
    isSeparate: false,
    forEach(visit): void {
      for (const [i, { error }] of rows.entries()) {
        visit(i, i, error * error);
        for (const [j, correlation] of earlier.get(i) ?? []) {
          if (correlation !== 0) visit(i, j, correlation * error * rows[j].error);
        }
      }
    },
  };
}

function checkMatrix({ name, ids, matrix, includesErrors }: CovarianceBlock): void {
  const refuse = (message: string): never => {
    throw new InputError(message, { file: name });
  };
  if (matrix.length !== ids.length || matrix.some((row) => row.length !== ids.length || !row.every(Number.isFinite))) {
    refuse(`a covariance of ${ids.length} ids needs ${ids.length} × ${ids.length} finite numbers.`);
  }
  for (const [a, row] of matrix.entries()) {
    if (row[a] < 0 && !includesErrors)
      refuse(`the covariance is not positive definite: "${ids[a]}" has the variance ${row[a]}.`);
    const b = row.findIndex(
      (entry, b) =>
        Math.abs(entry - matrix[b][a]) > 1e-6 * (Math.abs(entry) + Math.sqrt(Math.abs(row[a] * matrix[b][b]))),
    );
    if (b >= 0)
      refuse(`the covariance is not symmetric: "${ids[a]}" and "${ids[b]}" have ${row[b]} and ${matrix[b][a]}.`);
  }
}

function matrixTerm(block: CovarianceBlock, index: RowIndex): CovarianceTerm {
  checkMatrix(block);
  const { name, ids, matrix, includesErrors } = block;
  const members = ids.map((id) => index.find(id, { file: name }));
  const repeated = ids.find((_, a) => members.indexOf(members[a]) < a);
  if (repeated !== undefined) throw new InputError(`the id "${repeated}" stands twice. Keep one.`, { file: name });
  return {
    name,
    isSeparate: !includesErrors,
    forEach(visit): void {
      for (const [a, row] of matrix.entries()) {
        for (let b = 0; b <= a; b++) if (row[b] !== 0) visit(members[a], members[b], row[b]);
      }
    },
  };
}

export function covarianceTerms(rows: readonly Row[], { data, covariances = [] }: FitProblem): CovarianceTerm[] {
  const index = new RowIndex(rows);
  return [columnTerm(rows, data, index), ...covariances.map((block) => matrixTerm(block, index))];
}
