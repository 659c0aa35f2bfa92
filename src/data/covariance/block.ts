// A matrix as its file has it, to the covariance that it means for the rows of a fit.
import { Cholesky } from '../../math/cholesky.js';
import { atPlace, InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import { checkDenseSize } from '../rows/correlations.js';
import { dimensionOf } from '../rows/read-value.js';
import type { CovarianceBlock, Dataset, Measurement } from '../types.js';
import { checkDimension, convert, PER_CENT, parseUnit } from '../vocabulary/units.js';
import { rowsOfMatrix } from './labels.js';
import type { Kind, MatrixFile } from './matrix-file.js';
import { type RowAddress, RowNames } from './row-names.js';

/** A variance this close to a row's squared error is that same error, rounded. */
const ROUNDING = 0.05;
const ADDED_TO_ERRORS =
  "the matrix is added to the rows' errors, but is large enough to include them. If it does, give " +
  '--covariance-kind total; if not, --covariance-kind additional.';

/** A matrix with a row for each of its rows of the data, in GeV and nb unless it is a correlation. */
interface Expanded {
  readonly file: MatrixFile;
  readonly kind?: Kind;
  readonly rows: readonly RowAddress[];
  readonly matrix: number[][];
}

function hasDiagonal({ entries }: MatrixFile, value: number): boolean {
  return entries.every((row, i) => Math.abs(row[i] / value - 1) < 1e-9);
}

/** The kind that the file states, or `correlation` if its title and its diagonal both say so. */
function kindOf(file: MatrixFile): Kind | undefined {
  // With a unit, or with 100 in every place, it is an error of 10.
  const hasUnit = file.unit !== undefined && file.unit.dimension !== 'pure number';
  const isErrorOfTen = hasUnit || file.entries.every((row) => row.every((entry) => entry === 100));
  const looksLikeCorrelation = hasDiagonal(file, 1) || (hasDiagonal(file, 100) && !isErrorOfTen);
  if (file.kind || !looksLikeCorrelation) return file.kind;
  if (file.saysCorrelation) return 'correlation';
  throw new InputError(
    `the diagonal is all ${Math.round(file.entries[0][0])}. Add "# kind: correlation" if the matrix correlates the rows' errors, ` +
      'or "# kind: additional" if it adds to them. --covariance-kind says the same.',
  );
}

/** Correlations as fractions, also if the file has them in per cent. */
function correlationsOf(file: MatrixFile): number[][] {
  const full = file.unit === PER_CENT || hasDiagonal(file, 100) ? 100 : 1;
  const entries = file.entries.map((row, i) => row.map((entry, j) => (i === j ? 1 : entry / full)));
  if (hasDiagonal(file, full) && entries.every((row) => row.every((entry) => Math.abs(entry) <= 1))) return entries;
  throw new InputError(
    'a correlation matrix has 1 on its diagonal and numbers from -1 to 1 elsewhere, or all of them in per cent. Mend it.',
  );
}

/** What one unit of the matrix's square root is for this row, in GeV or nb. */
function scaleOf(row: Measurement, { unit }: MatrixFile): number {
  checkDimension(unit, dimensionOf(row.point.observable), row.point.observable);
  return convert(1, unit ?? (row.writtenIn === undefined ? undefined : parseUnit(row.writtenIn)));
}

function expand(file: MatrixFile, names: RowNames): Expanded {
  const kind = kindOf(file);
  const members = rowsOfMatrix(file, names).flatMap((rows, label) => rows.map((row) => ({ row, label })));
  checkDenseSize(members.length, '');
  const squared = (): number[][] => file.entries.map((row) => row.map((entry) => entry * Math.abs(entry)));
  const entries = kind === 'correlation' ? correlationsOf(file) : file.hasRoots ? squared() : file.entries;
  const scales = members.map(({ row }) => (kind === 'correlation' ? 1 : scaleOf(names.at(row), file)));
  const matrix = members.map((a, i) => members.map((b, j) => entries[a.label][b.label] * (scales[i] * scales[j])));
  return { file, kind, rows: members.map(({ row }) => row), matrix };
}

/** How well a matrix can serve as the errors of rows that have none: a total best, and then one that is not singular. */
function fitness({ kind, matrix }: Expanded): number {
  if (kind === 'total') return 2;
  return new Cholesky(matrix.length, (i, j) => matrix[i][j], 1e-6).failedRow === undefined ? 1 : 0;
}

/** Gives each row without an error the root of its variance in the fittest matrix, which thus becomes a total. */
function withErrors(matrices: readonly Expanded[], names: RowNames): { data: Dataset[]; totals: Set<Expanded> } {
  const errors = new Map<Measurement, number>();
  const lacksError = (row: RowAddress): boolean => names.at(row).error === 0 && !errors.has(names.at(row));
  const totals = new Set<Expanded>();
  const able = matrices.filter(
    ({ kind, rows }) => kind !== 'correlation' && kind !== 'common' && rows.some(lacksError),
  );
  for (const expanded of able.length > 1 ? able.toSorted((a, b) => fitness(b) - fitness(a)) : able) {
    const { rows, kind, matrix } = expanded;
    if (!(kind === 'total' ? rows.some(lacksError) : rows.every(lacksError))) continue;
    for (const [i, row] of rows.entries()) if (lacksError(row)) errors.set(names.at(row), Math.sqrt(matrix[i][i]));
    totals.add(expanded);
  }
  const filled = (row: Measurement): Measurement =>
    errors.has(row) ? { ...row, error: errors.get(row) as number } : row;
  return {
    data: names.data.map((dataset) =>
      errors.size > 0 ? { ...dataset, measurements: dataset.measurements.map(filled) } : dataset,
    ),
    totals,
  };
}

/** Refuses a diagonal that would count an error twice, or not at all. `shares` are the variances over the squared errors. */
function checkDiagonal(kind: Kind | undefined, ids: readonly string[], shares: readonly number[]): void {
  const small = shares.findIndex((share) => share < 1 - ROUNDING);
  if (kind === 'total' && small >= 0) {
    throw new InputError(`the total variance of ${quote(ids[small])} is less than its squared error. Check the unit.`);
  }
  const large = shares.findIndex((share) => share > 1 + ROUNDING);
  if (kind === 'common' && large >= 0) {
    throw new InputError(
      `the common error of ${quote(ids[large])} exceeds the row's error, which should include it. ` +
        'Check the unit, or write "# kind: additional".',
    );
  }
  if (kind === undefined && shares.every((share) => Math.abs(share - 1) < ROUNDING)) {
    throw new InputError(
      `the diagonal repeats the rows' errors. Add "# kind: total" if the matrix includes them, ` +
        'or "# kind: additional" if it adds to them. --covariance-kind says the same.',
    );
  }
}

function toBlock({ file, kind, rows, matrix: given }: Expanded, names: RowNames): CovarianceBlock {
  const { name, source, notes } = file;
  const ids = rows.map((row) => names.uniqueName(row));
  const errors = rows.map((row) => names.at(row).error);
  const bare = errors.indexOf(0);
  if (bare >= 0) {
    throw new InputError(
      `the matrix gives no error to ${names.describe(rows[bare])}, which has none. Add an error column.`,
    );
  }
  const matrix =
    kind === 'correlation' ? given.map((row, i) => row.map((entry, j) => entry * (errors[i] * errors[j]))) : given;
  const shares = errors.map((error, i) => matrix[i][i] / error ** 2);
  checkDiagonal(kind, ids, shares);
  const mayIncludeErrors = kind === undefined && shares.every((share) => share > 1 - ROUNDING);
  const warnings = [...(file.warnings ?? []), ...(mayIncludeErrors ? [`${name}: ${ADDED_TO_ERRORS}`] : [])];
  const block = {
    name,
    ids,
    matrix,
    ...(source && { source }),
    ...(notes && { notes }),
    ...(warnings.length > 0 && { warnings }),
  };
  if (kind === 'common') return { ...block, isCommon: true };
  if (kind !== 'total' && kind !== 'correlation') return block;
  for (const [i, error] of errors.entries()) matrix[i][i] -= error * error;
  return { ...block, includesErrors: true };
}

/** What the matrices add to the squared errors of their rows, in GeV and nb; and the data, with any errors they lacked. */
export function toCovariances(
  files: readonly MatrixFile[],
  given: readonly Dataset[],
): { data: Dataset[]; blocks: CovarianceBlock[] } {
  const before = new RowNames(given);
  const matrices = files.map((file) => atPlace({ file: file.name }, () => expand(file, before)));
  const { data, totals } = withErrors(matrices, before);
  const names = new RowNames(data);
  const blocks = matrices.map((expanded) =>
    atPlace({ file: expanded.file.name }, () =>
      toBlock(totals.has(expanded) ? { ...expanded, kind: 'total' } : expanded, names),
    ),
  );
  return { data, blocks };
}
