// Measurements beside their predictions.
import type { FitResult, LeftOutRow, RowResult } from '../../fit/results/types.js';
import { isAtEnergy } from '../../points/point.js';
import { groupBy } from '../../support/groups.js';
import { formatPull, plusMinus, roundTo, significant } from '../numbers.js';
import { type Cell, type Section, type Table, tableSection } from './section.js';

const MOST_ROWS = 500;
const MOST_LEFT_OUT = 20;

/** The measurement, its error, the fitted value, their unit and the pull. */
export function comparisonCells({ value, error, prediction, unit, pull }: RowResult | LeftOutRow): Cell[] {
  return [roundTo(value, error), plusMinus(value, error), roundTo(prediction, error), unit, formatPull(pull)];
}

function rowTable(rows: readonly (RowResult | LeftOutRow)[]): Table {
  return {
    header: ['dataset', '', '', '', '√s [GeV]', 'cos θ', 'measured', '', 'fit', '', 'pull'],
    align: 'llllrrrlrlrl',
    rows: rows.map((row) => {
      const { observable, channel = '', sqrts, cosTheta } = row.point;
      const place = [sqrts, cosTheta].map((x) => (x === undefined ? '' : significant(x, 8)));
      const label = row.id ?? (row.line === undefined ? '' : `line ${row.line}`);
      const reason = 'reason' in row ? row.reason : '';
      return [row.dataset, label, { quantity: observable }, channel, ...place, ...comparisonCells(row), reason];
    }),
  };
}

/** The measurements at an energy, beside the fit; then those that were left out. */
export function rowSections({ rows, leftOut = [] }: FitResult): Section[] {
  const all = [...rows, ...leftOut].filter(({ point }) => isAtEnergy(point));
  const title = all.length > MOST_ROWS ? `The first ${MOST_ROWS} of ${all.length} rows` : 'Rows';
  return tableSection(title, rowTable(all.slice(0, MOST_ROWS)));
}

/** How many rows were left out and why. Outliers come first, since the user did not choose them. */
export function leftOutSection({ leftOut = [] }: FitResult): Section[] {
  const sorted = leftOut.toSorted((a, b) => Number(b.reason === 'outlier') - Number(a.reason === 'outlier'));
  const counts = groupBy(sorted, ({ reason }) => reason).map(({ length, 0: { reason } }) =>
    reason === 'outlier' && length > 1 ? `${length} outliers` : `${length} ${reason}`,
  );
  const shown = sorted.length > MOST_LEFT_OUT ? ` (the first ${MOST_LEFT_OUT})` : '';
  return tableSection(`Rows left out: ${counts.join(', ')}${shown}`, rowTable(sorted.slice(0, MOST_LEFT_OUT)));
}
