// A matrix written out, or one triangle of it, with or without labels along its top and its side.
import { atPlace, InputError } from '../../support/input-error.js';
import { counted, quote } from '../../support/wording.js';
import type { TableRow } from '../formats/table.js';
import { filledWidth } from '../formats/text/cells.js';
import { checkDenseSize } from '../rows/correlations.js';
import { isBlank, isNumeric, type Notation } from '../vocabulary/numbers.js';
import { type MatrixFile, makeSymmetric, readEntry } from './matrix-file.js';

/** Where the numbers stand. */
export interface Square {
  readonly header?: TableRow;
  /** From the header, or else from the first column. */
  readonly labels?: readonly string[];
  readonly rows: readonly TableRow[];
  /** Each row starts with a label. */
  readonly isLabelled: boolean;
}

const CORNER = /^(id|label|name|index|row|sqrts|energy|)$/i;

function widthOf(rows: readonly TableRow[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, filledWidth(cells)), 0);
}

function withHeader([header, ...rows]: readonly TableRow[]): Square | undefined {
  const names = header.cells.slice(0, filledWidth(header.cells));
  const isWide = widthOf(rows) > rows.length;
  const hasCorner =
    names.length === rows.length + 1 &&
    (CORNER.test(names[0]) || (rows[0]?.cells[0] === names[1] && !isNumeric(names[0])));
  const labels = hasCorner ? names.slice(1) : names;
  if (labels.length !== rows.length || rows.length === 0) return undefined;
  const startsWithText = rows.some(({ cells }) => !isBlank(cells[0]) && !isNumeric(cells[0]));
  const repeatsHeader = isWide && rows.every(({ cells }, i) => cells[0] === labels[i]);
  if (isWide && !hasCorner && !startsWithText && !repeatsHeader && labels.every(isNumeric)) return undefined;
  return { header, labels, rows, isLabelled: hasCorner || startsWithText || repeatsHeader };
}

function withoutHeader(rows: readonly TableRow[]): Square | undefined {
  const extra = widthOf(rows) - rows.length;
  const numbers = rows[0].cells.slice(extra, filledWidth(rows[0].cells));
  if ((extra !== 0 && extra !== 1) || numbers.length === 0 || !numbers.every(isNumeric)) return undefined;
  return { rows, isLabelled: extra === 1, labels: extra === 1 ? rows.map(({ cells }) => cells[0]) : undefined };
}

/** How the rows form a matrix, if their number and widths let them. */
export function findSquare(rows: readonly TableRow[]): Square | undefined {
  if (rows.length === 0) return undefined;
  // pandas prints the name of its index in a row of its own.
  const hasIndexName = rows.length > 2 && filledWidth(rows[1].cells) === 1 && !isNumeric(rows[1].cells[0]);
  return (hasIndexName ? withHeader(rows.toSpliced(1, 1)) : undefined) ?? withHeader(rows) ?? withoutHeader(rows);
}

/** Why `rows` are no matrix. */
export function notSquare(rows: readonly TableRow[], file: string): InputError {
  const remedy = "Give a line of the rows' ids, then a row of the matrix for each.";
  if (rows.length === 0) return new InputError(`the file has no matrix. ${remedy}`, { file });
  const [{ cells, line }] = rows;
  const width = filledWidth(cells);
  const sizes = cells.slice(0, width).every(isNumeric)
    ? `the matrix has ${counted(rows.length, 'row')} and ${counted(widthOf(rows), 'column')}`
    : `the header has ${counted(width - (CORNER.test(cells[0]) ? 1 : 0), 'id')} and ${counted(rows.length - 1, 'row')} follow`;
  return new InputError(`${sizes}. ${remedy}`, { file, line });
}

/** R numbers its rows 1, 2, … under columns V1, V2, …; pandas writes 88.0 in one place and 88 in another. */
function isSameLabel(side: string, top: string): boolean {
  return side === top || `V${side}` === top || `X${side}` === top || (isNumeric(top) && Number(side) === Number(top));
}

function checkLabels({ header, labels = [], rows, isLabelled }: Square, file: string): void {
  const seen = new Set<string>();
  const repeated = labels.find((label) => seen.has(label) || !seen.add(label));
  if (repeated !== undefined) {
    throw new InputError(`the id ${quote(repeated)} stands twice. Name each row once.`, { file, line: header?.line });
  }
  // pandas numbers the rows of a table that has only its columns named.
  const isNumbered = rows.every(({ cells }, i) => cells[0] === String(i)) && !labels.every(isNumeric);
  const stray = isLabelled && !isNumbered ? rows.findIndex(({ cells }, i) => !isSameLabel(cells[0], labels[i])) : -1;
  if (stray < 0) return;
  const { line, cells } = rows[stray];
  const cause = `the row starts with ${quote(cells[0])}, but the header has ${quote(labels[stray])} in this place`;
  throw new InputError(`${cause}. Put rows and columns in the same order.`, { file, line });
}

/** The cells that hold the matrix's entries. */
export function numberCells({ rows, isLabelled }: Square): (readonly string[])[] {
  return rows.map(({ cells }) => (isLabelled ? cells.slice(1) : cells));
}

export function readSquare(square: Square, notation: Notation, file: string): Pick<MatrixFile, 'labels' | 'entries'> {
  const { labels, rows } = square;
  checkDenseSize(rows.length, file);
  checkLabels(square, file);
  const entries = numberCells(square).map((cells, i) => {
    const { line } = rows[i];
    if (filledWidth(cells) > rows.length) {
      const cause = `the row has more entries than the ${counted(rows.length, 'id')} of the header.`;
      throw new InputError(cause, { file, line });
    }
    return rows.map((_, j) =>
      isBlank(cells[j] ?? '')
        ? Number.NaN
        : atPlace({ file, line, column: labels?.[j] ?? String(j + 1) }, () => readEntry(cells[j], notation)),
    );
  });
  const lines = rows.map(({ line }) => line);
  makeSymmetric(entries, file, lines, labels);
  return { labels, entries };
}
