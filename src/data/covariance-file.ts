import { atPlace, InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import { counted, quote } from '../support/wording.js';
import { DELIMITERS, type Delimiter, filledWidth, splitRow } from './formats/cells.js';
import { type Line, splitLines, trimPadding } from './formats/lines.js';
import type { TableRow } from './formats/table.js';
import { describeFile, type Statement } from './layout/remarks.js';
import { checkDenseSize } from './rows/correlations.js';
import { decodeText } from './text.js';
import { guessNotation, isBlank, isNumeric, type Notation, readNumber } from './vocabulary/numbers.js';
import { parseUnit, type Unit } from './vocabulary/units.js';

/** What a matrix is to the rows' own errors: a further covariance, one that includes them, or their correlations. */
const KINDS = ['additional', 'total', 'correlation'] as const;

/** A symmetric matrix as its file has it. */
export interface MatrixFile {
  readonly name: string;
  readonly ids: readonly string[];
  readonly entries: readonly (readonly number[])[];
  readonly kind?: (typeof KINDS)[number];
  /** The entries are in its square. */
  readonly unit?: Unit;
}

/** Mirrored entries may differ by this much of the diagonal's scale: rounding, not a slip. */
const SYMMETRY_TOLERANCE = 1e-6;

function readStatements(statements: readonly Statement[], file: string): Pick<MatrixFile, 'kind' | 'unit'> {
  let [kind, unit]: [MatrixFile['kind'], MatrixFile['unit']] = [undefined, undefined];
  for (const { key, value, line } of statements) {
    atPlace({ file, line }, () => {
      if (/^units?$/i.test(key)) unit = parseUnit(value.replace(/(\^|\*\*)?[2²]$/, ''));
      if (!/^kind$/i.test(key)) return;
      kind = KINDS.find((known) => known === value.toLowerCase());
      if (!kind) throw unknownName('kind of matrix', value, KINDS);
    });
  }
  return { kind, unit };
}

/** The delimiter that finds the most numbers in the first and last rows, and spaces only if no other finds any. */
function findDelimiter(rows: readonly Line[]): Delimiter {
  const sample = [rows[1], rows[rows.length - 1]];
  const delimiters = (Object.keys(DELIMITERS) as Delimiter[]).filter(
    (mark) => mark !== ' ' && rows[0].text.includes(mark),
  );
  const numbers = delimiters.map((mark) => sample.flatMap(({ text }) => splitRow(text, mark)).filter(isNumeric).length);
  return delimiters[numbers.indexOf(Math.max(1, ...numbers))] ?? ' ';
}

/** The header's ids, and each row without the id that may lead it. */
function splitLabels(header: TableRow, body: readonly TableRow[], file: string): { ids: string[]; rows: TableRow[] } {
  const names = header.cells.slice(0, filledWidth(header.cells));
  const ids = names.length === body.length + 1 && /^(id|label|name|)$/i.test(names[0]) ? names.slice(1) : names;
  if (ids.length !== body.length) {
    const sizes = `the header has ${counted(ids.length, 'id')} and ${counted(body.length, 'row')} follow`;
    throw new InputError(`${sizes}. Give a line of the rows' ids, then a row of the matrix for each.`, {
      file,
      line: header.line,
    });
  }
  const seen = new Set<string>();
  const repeated = ids.find((id) => seen.has(id) || !seen.add(id));
  if (repeated !== undefined) {
    throw new InputError(`the id ${quote(repeated)} stands twice. The first line must name each row once.`, {
      file,
      line: header.line,
    });
  }
  const labelled = ids !== names || !body.every(({ cells }) => isBlank(cells[0]) || isNumeric(cells[0]));
  const stray = labelled ? body.findIndex(({ cells }, i) => cells[0] !== ids[i]) : -1;
  if (stray >= 0) {
    const { line, cells } = body[stray];
    const cause = `the row starts with ${quote(cells[0])}, but the header has ${quote(ids[stray])} in this place`;
    throw new InputError(`${cause}. Put rows and columns in the same order.`, { file, line });
  }
  return { ids, rows: body.map(({ line, cells }) => ({ line, cells: labelled ? cells.slice(1) : cells })) };
}

/** NaN for a blank cell. */
function readEntries(rows: readonly TableRow[], ids: readonly string[], notation: Notation, file: string): number[][] {
  return rows.map(({ line, cells }) => {
    if (filledWidth(cells) > ids.length) {
      throw new InputError(`the row has more entries than the ${counted(ids.length, 'id')} of the header.`, {
        file,
        line,
      });
    }
    return ids.map((column, j) => {
      if (isBlank(cells[j] ?? '')) return Number.NaN;
      const { number, unit, error } = atPlace({ file, line, column }, () => readNumber(cells[j], notation));
      if (!unit && !error) return number;
      throw new InputError(`${quote(cells[j])} must be a bare number. Give the unit in a line "# unit:".`, {
        file,
        line,
        column,
      });
    });
  });
}

/** Fills each blank from its mirror image, so that one triangle is enough. */
function makeSymmetric(entries: number[][], rows: readonly TableRow[], ids: readonly string[], file: string): void {
  for (let i = 0; i < ids.length; i++) {
    for (let j = i; j >= 0; j--) {
      const [lower, upper] = [entries[i][j], entries[j][i]];
      const entry = Number.isNaN(lower) ? upper : lower;
      const place = { file, line: rows[i].line, column: ids[j] };
      if (Number.isNaN(entry)) throw new InputError('the entry is missing. Write 0 if there is none.', place);
      if (i === j && entry < 0) throw new InputError(`the variance is ${entry}, but it cannot be negative.`, place);
      if (Math.abs(lower - upper) > SYMMETRY_TOLERANCE * Math.sqrt(entries[i][i] * entries[j][j])) {
        throw new InputError(
          `the entry is ${lower} here and ${upper} in line ${rows[j].line}. Make them equal.`,
          place,
        );
      }
      entries[i][j] = entry;
      entries[j][i] = entry;
    }
  }
}

function* cellsOf(rows: readonly TableRow[]): Generator<string> {
  for (const { cells } of rows) yield* cells;
}

/** A covariance file: a line of ids, then the matrix or one triangle of it, each row with or without its id. */
export function parseMatrixFile(input: string | Uint8Array, file: string): MatrixFile {
  const lines = splitLines(decodeText(input, file).text, file);
  const content = lines.filter(({ comment }) => !comment);
  if (content.length < 2)
    throw new InputError("the file has no matrix. Give a line of the rows' ids, then the matrix.", { file });
  checkDenseSize(content.length - 1, file);
  const remarks = lines.filter(({ comment }) => comment).map(({ line, text }) => ({ line, text: trimPadding(text) }));
  const { statements, decimal } = describeFile(remarks, file);
  const delimiter = findDelimiter(content);
  const [header, ...body] = content.map(({ line, text }) => ({ line, cells: splitRow(text, delimiter) }));
  const { ids, rows } = splitLabels(header, body, file);
  const notation = decimal ? { decimal, groups: true } : guessNotation(cellsOf(rows), delimiter === ';');
  const entries = readEntries(rows, ids, notation, file);
  makeSymmetric(entries, rows, ids, file);
  return { name: file, ids, entries, ...readStatements(statements, file) };
}
