import { type RowAddress, RowNames } from '../../data/covariance/row-names.js';
import type { CovarianceBlock } from '../../data/types.js';
import { atPlace, describePlace, InputError, type Place } from '../../support/input-error.js';
import { quote, rounded } from '../../support/wording.js';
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

/** What the `corr:` columns, or a matrix that includes the rows' errors, say of a pair of rows, if anything. */
interface Statement {
  readonly origin: string;
  covariance(i: number, j: number): number | undefined;
}

/** A matrix with the position among the fit's rows of each of its ids, or −1 for a row that is left out. */
interface Placed {
  readonly block: CovarianceBlock;
  readonly members: readonly number[];
  readonly isOwn: boolean;
}

/** Two statements of a correlation agree if they differ by rounding: to three decimals, or three digits of a covariance. */
function agree(first: number, second: number): boolean {
  return Math.abs(first - second) <= 5.1e-4 + 5e-3 * Math.abs(first);
}

/** Finds the fit's rows by name. Ids may repeat, as long as nothing refers to a repeated one by the id alone. */
class RowIndex extends RowNames {
  private readonly positions: readonly Int32Array[];

  constructor(rows: readonly Row[], data: FitProblem['data']) {
    super(data);
    this.positions = data.map(({ measurements }) => new Int32Array(measurements.length).fill(-1));
    rows.forEach(({ dataset, index = 0 }, i) => {
      if (dataset !== undefined) this.positions[dataset][index] = i;
    });
  }

  /** −1 for a row that is left out. */
  positionOf({ dataset, index }: RowAddress): number {
    return this.positions[dataset][index];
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
function columnTerm(rows: readonly Row[], index: RowIndex): CovarianceTerm & Statement {
  // For each row, its correlations with the rows before it.
  const earlier = new Map<number, Map<number, number>>();
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!row.correlations) continue;
    for (const [id, correlation] of Object.entries(row.correlations)) {
      // A row that was skipped on request takes its correlations with it.
      if (index.data[row.dataset ?? 0].skipped?.length && index.named(id).length === 0) continue;
      const place = { ...row.place, column: `corr:${id}` };
      const j = index.positionOf(atPlace(place, () => index.only(id, row.dataset)));
      checkCorrelation(correlation, i === j, place);
      if (i === j || j < 0) continue;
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
    origin: 'the corr: column',
    covariance(i, j): number | undefined {
      const correlation = earlier.get(Math.max(i, j))?.get(Math.min(i, j));
      return correlation === undefined ? undefined : correlation * rows[i].error * rows[j].error;
    },
    forEach(visit): void {
      for (let i = 0; i < rows.length; i++) visit(i, i, rows[i].error * rows[i].error);
      for (const [i, partners] of earlier) {
        for (const [j, correlation] of partners)
          if (correlation !== 0) visit(i, j, correlation * rows[i].error * rows[j].error);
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

function place(block: CovarianceBlock, index: RowIndex, home?: number): Placed {
  checkMatrix(block);
  const seen = new Set<string>();
  const members = block.ids.map((id) => {
    const row = atPlace({ file: block.name }, () => index.only(id, home));
    const key = `${row.dataset} ${row.index}`;
    if (seen.has(key)) throw new InputError(`the id "${id}" stands twice. Keep one.`, { file: block.name });
    seen.add(key);
    return index.positionOf(row);
  });
  return { block, members, isOwn: home !== undefined };
}

/** Visits a triangle of the matrix, with its zeros, among the rows that are in the fit. */
function forEachEntry({ block, members }: Placed, visit: (i: number, j: number, entry: number) => void): void {
  for (const [a, row] of block.matrix.entries()) {
    for (let b = 0; b <= a && members[a] >= 0; b++) if (members[b] >= 0) visit(members[a], members[b], row[b]);
  }
}

function statementOf({ block, members }: Placed): Statement {
  const positions = new Map(members.map((i, a) => [i, a]));
  return {
    origin: block.name,
    covariance: (i, j) => block.matrix[positions.get(i) ?? -1]?.[positions.get(j) ?? -1],
  };
}

/** The matrix as a term, without the entries that are `known` from elsewhere. */
function matrixTerm(placed: Placed, known: (i: number, j: number) => boolean = () => false): CovarianceTerm {
  const { name, includesErrors, isCommon } = placed.block;
  return {
    name,
    isSeparate: !includesErrors && !isCommon,
    forEach: (visit) => forEachEntry(placed, (i, j, entry) => entry !== 0 && !known(i, j) && visit(i, j, entry)),
  };
}

/** Refuses a matrix that contradicts an earlier statement. On the diagonal, both hold what exceeds the row's error. */
function checkAgreement(placed: Placed, earlier: readonly Statement[], rows: readonly Row[]): void {
  forEachEntry(placed, (i, j, entry) => {
    for (const statement of earlier) {
      const stated = statement.covariance(i, j);
      if (stated === undefined) continue;
      const [here, there] = [entry, stated].map((value) => value / (rows[i].error * rows[j].error) + (i === j ? 1 : 0));
      if (agree(here, there)) continue;
      const [first, second] = [j, i].map((k) => (rows[k].id ? quote(rows[k].id) : describePlace(rows[k].place)));
      const subject =
        i === j ? `the variance of ${first}, over its squared error,` : `the correlation of ${first} and ${second}`;
      throw new InputError(
        `${subject} is ${rounded(here, 4)} here, but ${rounded(there, 4)} in ${statement.origin}. ` +
          'Give it once, or make the two equal. A further error needs "# kind: additional".',
        { file: placed.block.name },
      );
    }
  });
}

/** Whether the user has named a matrix that a dataset brings anyway. */
function repeats(placed: Placed, own: Placed): boolean {
  const { covariance } = statementOf(own);
  const rowsOf = ({ members }: Placed): string => members.toSorted((a, b) => a - b).join();
  let isEqual = own.isOwn && !placed.isOwn && rowsOf(placed) === rowsOf(own);
  if (isEqual) {
    forEachEntry(placed, (i, j, entry) => {
      isEqual &&= Math.abs(entry - (covariance(i, j) ?? 0)) <= 1e-6 * Math.abs(entry);
    });
  }
  return isEqual;
}

/**
 * The terms of the fixed covariance. First the rows' own errors, whose correlations count once however often they are
 * stated; then the common errors, for the pairs that have no stated correlation; then the errors that add.
 */
export function covarianceTerms(rows: readonly Row[], { data, covariances = [] }: FitProblem): CovarianceTerm[] {
  const index = new RowIndex(rows, data);
  const all = [
    ...data.flatMap((dataset, k) => (dataset.covariances ?? []).map((block) => place(block, index, k))),
    ...covariances.map((block) => place(block, index)),
  ];
  const columns = columnTerm(rows, index);
  const statements: Statement[] = [columns];
  const isStatedIn = (those: readonly Statement[]) => (i: number, j: number) =>
    those.some((statement) => statement.covariance(i, j) !== undefined);
  const stating = all
    .filter(({ block }) => block.includesErrors)
    .map((placed) => {
      checkAgreement(placed, statements, rows);
      const term = matrixTerm(placed, isStatedIn([...statements]));
      statements.push(statementOf(placed));
      return term;
    });
  const rest = all.filter((placed) => !placed.block.includesErrors && !all.some((own) => repeats(placed, own)));
  const isStated = isStatedIn(statements);
  const common = rest
    .filter(({ block }) => block.isCommon)
    .map((placed) => matrixTerm(placed, (i, j) => i === j || isStated(i, j)));
  const separate = rest.filter(({ block }) => !block.isCommon).map((placed) => matrixTerm(placed));
  return [columns, ...stating, ...common, ...separate];
}
