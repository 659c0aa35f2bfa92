// Which rows take part. A row that is left out stays in its dataset with a mark, so that its name still resolves.
import { type RowAddress, RowNames } from '../../data/covariance/row-names.js';
import type { Measurement } from '../../data/types.js';
import { completed, isAtEnergy } from '../../points/point.js';
import { atPlace, InputError } from '../../support/input-error.js';
import { abridged, quote } from '../../support/wording.js';
import type { FitProblem } from './types.js';

/** The problem with these rows left out, and their correlations with them. An earlier reason stands. */
export function withoutRows<Problem extends FitProblem>(
  problem: Problem,
  rows: readonly Partial<RowAddress>[],
  reason: NonNullable<Measurement['leftOut']>,
): Problem {
  const data = problem.data.map((dataset, k) => {
    const indices = new Set(rows.filter((row) => row.dataset === k).map(({ index }) => index));
    const marked = (row: Measurement, i: number): Measurement =>
      indices.has(i) ? { ...row, leftOut: row.leftOut ?? reason } : row;
    return indices.size > 0 ? { ...dataset, measurements: dataset.measurements.map(marked) } : dataset;
  });
  return { ...problem, data };
}

export function withNotes<Problem extends FitProblem>(problem: Problem, notes: readonly string[]): Problem {
  return notes.length > 0 ? { ...problem, notes: [...(problem.notes ?? []), ...notes] } : problem;
}

function withoutNamed(problem: FitProblem, pattern: string, names: RowNames): FitProblem {
  const rows = names.matching(pattern);
  if (rows.length === 0) {
    atPlace({ file: 'exclude' }, () => {
      throw names.unknown(pattern);
    });
  }
  const isRepeated = !pattern.includes('*') && rows.some(({ dataset }) => dataset !== rows[0].dataset);
  const note = (): string =>
    `${quote(pattern)} names several rows, and all are left out (${abridged(rows.map((row) => names.describe(row)))}). ` +
    `For one of them, write ${quote(names.uniqueName(rows[0]))}.`;
  return withNotes(withoutRows(problem, rows, 'excluded'), isRepeated ? [note()] : []);
}

/** Applies `exclude` and `sqrtsRange`. The range has its ends inside, and passes over pseudo-observables. */
export function selectRows({ exclude = [], sqrtsRange, ...problem }: FitProblem): FitProblem {
  if (exclude.length === 0 && !sqrtsRange) return problem;
  const names = new RowNames(problem.data);
  const [low, high] = [sqrtsRange?.[0] ?? -Infinity, sqrtsRange?.[1] ?? Infinity];
  const outside = names.all().filter((row) => {
    const point = completed(names.at(row).point);
    return isAtEnergy(point) && (point.sqrts < low || point.sqrts > high);
  });
  const named = exclude.reduce((rest, pattern) => withoutNamed(rest, pattern, names), problem);
  const selected = withoutRows(named, outside, 'out of range');
  if (selected.data.some(({ measurements }) => measurements.some(({ leftOut }) => !leftOut))) return selected;
  const remedy = outside.length > 0 ? 'Widen --sqrts-range, which is in GeV.' : 'Exclude fewer.';
  throw new InputError(`every row is left out, so nothing remains to fit. ${remedy}`);
}
