// A matrix as a list of pairs, which is how HEPData holds one: two labels and an entry on each line.
import { atPlace, InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import type { TableRow } from '../formats/table.js';
import { filledWidth } from '../formats/text/cells.js';
import { checkDenseSize } from '../rows/correlations.js';
import { isNumeric, type Notation } from '../vocabulary/numbers.js';
import { findUnit } from '../vocabulary/units.js';
import { type MatrixFile, parseSquaredUnit, readEntry } from './matrix-file.js';

const CORRELATION = /(?<![a-z])(corr|[ck]orrelations?|rho)(?![a-z])|ρ/i;
const COVARIANCE = /(?<![a-z])(cov|covariances?|covar)(?![a-z])/i;
const EDGE = / (LOW|HIGH)$/;

function bracketed(header: string): string | undefined {
  return /\[([^\]]+)\]/.exec(header)?.[1];
}

/** Whether the header is that of two labels, each a value, a bin's edges or both, and then of an entry. */
export function isPairList({ cells }: TableRow, isHepdata: boolean): boolean {
  const width = filledWidth(cells);
  const last = cells[width - 1] ?? '';
  const hasTwoLabels = width === 3 || ([5, 7].includes(width) && cells.some((cell) => EDGE.test(cell)));
  // pandas' stack() repeats the name of the labels, and has none for the entries.
  const isStacked = cells[0] === cells[1] && !isNumeric(cells[0]) && last === '0';
  return hasTwoLabels && (isHepdata || isStacked || CORRELATION.test(last) || COVARIANCE.test(last));
}

/** Pairs that are not listed are uncorrelated, and a correlation need not list its diagonal. */
export function readPairs(
  header: TableRow,
  rows: readonly TableRow[],
  notation: Notation,
  file: string,
): Omit<MatrixFile, 'name'> {
  const last = filledWidth(header.cells) - 1;
  const size = last / 2;
  const positions = new Map<string, number>();
  const positionOf = ([first, second]: readonly string[]): number => {
    const label = size === 2 ? String((readEntry(first, notation) + readEntry(second, notation)) / 2) : first;
    if (!positions.has(label)) positions.set(label, positions.size);
    return positions.get(label) as number;
  };
  const pairs = rows.map(({ line, cells }) =>
    atPlace({ file, line }, () => {
      const entry = readEntry(cells[last] ?? '', notation);
      return { line, i: positionOf(cells), j: positionOf(cells.slice(size)), entry };
    }),
  );
  checkDenseSize(positions.size, file);
  const labels = [...positions.keys()];
  const entries = labels.map(() => labels.map(() => Number.NaN));
  for (const { line, i, j, entry } of pairs) {
    if (Math.abs(entries[i][j] - entry) > 1e-6 * Math.abs(entry)) {
      const cause = `the pair ${quote(labels[i])}, ${quote(labels[j])} has ${entry} here and ${entries[i][j]} above`;
      throw new InputError(`${cause}. Make them equal.`, { file, line });
    }
    entries[i][j] = entries[j][i] = entry;
  }
  const isCorrelation = CORRELATION.test(header.cells[last]) && !COVARIANCE.test(header.cells[last]);
  const unitText = bracketed(header.cells[last]);
  const unit = unitText ? atPlace({ file, line: header.line }, () => parseSquaredUnit(unitText)) : undefined;
  const unlisted = (i: number, j: number): number => (i === j && isCorrelation ? (unit?.name === '%' ? 100 : 1) : 0);
  return {
    labels,
    labelUnit: findUnit(bracketed(header.cells[0]) ?? ''),
    entries: entries.map((row, i) => row.map((entry, j) => (Number.isNaN(entry) ? unlisted(i, j) : entry))),
    ...(isCorrelation && { kind: 'correlation' }),
    ...(unit && { unit }),
  };
}
