import { InputError } from '../../support/input-error.js';
import { LIMITS } from '../limits.js';
import type { Measurement } from '../types.js';
import { count, quote } from '../wording.js';

export function checkDenseSize(rows: number, file: string): void {
  if (rows <= LIMITS.covarianceRows) return;
  throw new InputError(
    `${count(rows, 'row')} in one covariance are more than the limit of ${LIMITS.covarianceRows}. ` +
      'Describe the correlations with sys: columns, which have no such limit.',
    { file },
  );
}

function ownCorrelation(row: Measurement, id: string | undefined): number | undefined {
  return id !== undefined && row.correlations && Object.hasOwn(row.correlations, id) ? row.correlations[id] : undefined;
}

/** Headers may be in any case, so `CORR:GAMMAZ` finds the row `GammaZ`, if no other could be meant. */
function inCaseOfIds(rows: readonly Measurement[]): Measurement[] {
  const ids = new Map<string, string | undefined>();
  for (const { id } of rows)
    if (id !== undefined) ids.set(id.toLowerCase(), ids.has(id.toLowerCase()) ? undefined : id);
  return rows.map((row) => {
    const entries = Object.entries(row.correlations ?? {}).map(([id, value]) => [
      ids.get(id.toLowerCase()) ?? id,
      value,
    ]);
    return row.correlations ? { ...row, correlations: Object.fromEntries(entries) } : row;
  });
}

function checkEntry(row: Measurement, id: string, value: number, other: Measurement | undefined, file: string): void {
  const place = { file, line: row.line, column: `corr:${id}` };
  if (id === row.id && value !== 1) {
    throw new InputError(`the correlation of a row with itself is 1, not ${value}. Are the columns in order?`, place);
  }
  const mirrored = other && ownCorrelation(other, row.id);
  if (mirrored === undefined || Math.abs(mirrored - value) <= 1e-9) return;
  throw new InputError(
    `the correlation with ${quote(id)} is ${value} here and ${mirrored} in line ${other?.line}. ` +
      'Make them equal, or leave one empty.',
    place,
  );
}

/** Checks the `corr:` entries of a file against each other, and drops that of each row with itself. */
export function settleCorrelations(read: Measurement[], file: string): Measurement[] {
  const correlated = read.filter(({ correlations }) => correlations).length;
  if (correlated === 0) return read;
  checkDenseSize(correlated, file);
  const rows = inCaseOfIds(read);
  const byId = new Map(rows.map((row) => [row.id, row]));
  return rows.map((row) => {
    const { correlations, ...rest } = row;
    const entries = Object.entries(correlations ?? {});
    for (const [id, value] of entries) checkEntry(row, id, value, byId.get(id), file);
    const kept = entries.filter(([id]) => id !== row.id);
    return kept.length > 0 ? { ...rest, correlations: Object.fromEntries(kept) } : rest;
  });
}
