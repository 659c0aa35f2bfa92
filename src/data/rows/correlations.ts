import { InputError } from '../../support/input-error.js';
import { counted, quote } from '../../support/wording.js';
import { LIMITS } from '../limits.js';
import type { Measurement } from '../types.js';

export function checkDenseSize(rows: number, file: string): void {
  if (rows <= LIMITS.covarianceRows) return;
  throw new InputError(
    `${counted(rows, 'row')} in one covariance are more than the limit of ${LIMITS.covarianceRows}. ` +
      'Describe the correlations with sys: columns, which have no such limit.',
    { file },
  );
}

function correlationWith({ correlations }: Measurement, id: string | undefined): number | undefined {
  return id !== undefined && correlations && Object.hasOwn(correlations, id) ? correlations[id] : undefined;
}

/** The rows with their `corr:` names spelt as the ids are: `CORR:GAMMAZ` finds `GammaZ`, if no other could be meant. */
function inCaseOfIds(rows: readonly Measurement[]): Measurement[] {
  const ids = new Map<string, string | undefined>();
  for (const { id } of rows)
    if (id !== undefined) ids.set(id.toLowerCase(), ids.has(id.toLowerCase()) ? undefined : id);
  const spell = (id: string): string => ids.get(id.toLowerCase()) ?? id;
  return rows.map((row) => {
    if (Object.keys(row.correlations ?? {}).every((id) => spell(id) === id)) return row;
    const entries = Object.entries(row.correlations ?? {}).map(([id, value]) => [spell(id), value]);
    return { ...row, correlations: Object.fromEntries(entries) };
  });
}

function checkPair(row: Measurement, other: Measurement, file: string): void {
  const value = correlationWith(row, other.id);
  const expected = row === other ? 1 : correlationWith(other, row.id);
  if (value === undefined || expected === undefined || Math.abs(expected - value) <= 1e-9) return;
  const message =
    row === other
      ? `the correlation of a row with itself is 1, not ${value}. Are the columns in order?`
      : `the correlation with ${quote(other.id ?? '')} is ${value} here and ${expected} in line ${other.line}. ` +
        'Make them equal, or leave one empty.';
  throw new InputError(message, { file, line: row.line, column: `corr:${other.id}` });
}

/** The rows with their `corr:` entries checked against each other. */
export function settleCorrelations(read: readonly Measurement[], file: string): Measurement[] {
  const count = read.filter(({ correlations }) => correlations).length;
  if (count === 0) return [...read];
  checkDenseSize(count, file);
  const rows = inCaseOfIds(read);
  const correlated = rows.filter(({ correlations }) => correlations);
  for (const [i, row] of correlated.entries()) for (const other of correlated.slice(i)) checkPair(row, other, file);
  return rows;
}
