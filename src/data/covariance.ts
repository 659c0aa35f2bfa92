import { addToGroup } from '../support/groups.js';
import { atPlace, InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import { quote } from '../support/wording.js';
import type { MatrixFile } from './covariance-file.js';
import { dimensionOf } from './rows/read-value.js';
import type { CovarianceBlock, Dataset, Measurement } from './types.js';
import { checkDimension, convert, parseUnit } from './vocabulary/units.js';

/** A variance this close to a row's squared error is that same error, rounded. */
const ROUNDING = 0.05;

function findRows(ids: readonly string[], data: readonly Dataset[]): Measurement[] {
  const owners = new Map<string, { row: Measurement; name: string }[]>();
  for (const { name, measurements } of data) {
    for (const row of measurements) {
      if (row.id !== undefined) addToGroup(owners, row.id, { row, name });
    }
  }
  return ids.map((id) => {
    const [first, second] = owners.get(id) ?? [];
    if (!first) throw unknownName('row id', id, owners.keys());
    if (!second) return first.row;
    const places = [first, second].map(({ name, row }) => `${name}, line ${row.line}`);
    throw new InputError(`the id ${quote(id)} stands in ${places.join(' and in ')}. Give the rows different ids.`);
  });
}

/** What one unit of the matrix's square root is for this row, in GeV or nb. */
function scaleOf(row: Measurement, { kind, unit }: MatrixFile): number {
  if (kind === 'correlation') return row.error;
  checkDimension(unit, dimensionOf(row.point.observable), row.point.observable);
  return convert(1, unit ?? (row.writtenIn === undefined ? undefined : parseUnit(row.writtenIn)));
}

/** `shares` are the variances over the rows' squared errors. Counting an error twice, or not at all, must not pass. */
function checkDiagonal({ kind, entries, ids }: MatrixFile, shares: readonly number[]): void {
  const notOne = entries.findIndex((row, i) => row[i] !== 1);
  if (kind === 'correlation' && (notOne >= 0 || entries.some((row) => row.some((entry) => Math.abs(entry) > 1)))) {
    throw new InputError('a correlation matrix has 1 on its diagonal and numbers from -1 to 1 elsewhere. Mend it.');
  }
  const small = shares.findIndex((share) => share < 1 - ROUNDING);
  if (kind === 'total' && small >= 0) {
    throw new InputError(`the total variance of ${quote(ids[small])} is less than its squared error. Check the unit.`);
  }
  if (kind !== undefined) return;
  const otherwise = 'or "# kind: additional" if it adds to them.';
  if (notOne < 0) {
    throw new InputError(
      `the diagonal is all 1. Add "# kind: correlation" if the matrix correlates the rows' errors, ${otherwise}`,
    );
  }
  if (shares.every((share) => Math.abs(share - 1) < ROUNDING)) {
    throw new InputError(
      `the diagonal repeats the rows' errors. Add "# kind: total" if the matrix includes them, ${otherwise}`,
    );
  }
}

/** What a matrix adds to the squared errors of its rows, in GeV and nb. */
export function toCovariance(matrixFile: MatrixFile, data: readonly Dataset[]): CovarianceBlock {
  const { name, ids, entries, kind = 'additional' } = matrixFile;
  return atPlace({ file: name }, () => {
    const rows = findRows(ids, data);
    const scales = rows.map((row) => scaleOf(row, matrixFile));
    const matrix = entries.map((row, i) => row.map((entry, j) => entry * (scales[i] * scales[j])));
    checkDiagonal(
      matrixFile,
      rows.map(({ error }, i) => matrix[i][i] / error ** 2),
    );
    if (kind === 'additional') return { name, ids, matrix };
    for (const [i, { error }] of rows.entries()) matrix[i][i] -= error * error;
    return { name, ids, matrix, includesErrors: true };
  });
}
