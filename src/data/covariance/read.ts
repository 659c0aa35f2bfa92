// A covariance file of any form to its matrix.
import { InputError } from '../../support/input-error.js';
import { ChoiceError } from '../formats/choice.js';
import { readTables } from '../formats/index.js';
import { InputFile } from '../formats/input-file.js';
import type { Remark, TableRow } from '../formats/table.js';
import { DELIMITERS, type Delimiter, splitRow } from '../formats/text/cells.js';
import { type Line, remarkOf, splitLines } from '../formats/text/lines.js';
import { checkDenseSize } from '../rows/correlations.js';
import { decodeText } from '../text.js';
import { guessNotation, isNumeric } from '../vocabulary/numbers.js';
import { describeMatrix, type MatrixFile } from './matrix-file.js';
import { readNpy } from './npy.js';
import { isPairList, readPairs } from './pairs.js';
import { findSquare, notSquare, numberCells, readSquare } from './square.js';

/** Lines above the matrix that may be titles. */
const MOST_TITLES = 5;
const PROSE = /^sep=|[ck]ovari|[ck]orrel|matri|\p{L}: /iu;

/** The cells of a file, with the lines that are no part of its table. */
interface Cells {
  readonly rows: readonly TableRow[];
  readonly remarks: readonly Remark[];
  readonly delimiter?: Delimiter;
  readonly isHepdata?: boolean;
}

/** The delimiter that finds the most numbers in the last two rows, and spaces only if no other finds any. */
function findDelimiter(rows: readonly Line[]): Delimiter {
  const sample = rows.slice(-2);
  const delimiters = (Object.keys(DELIMITERS) as Delimiter[]).filter(
    (mark) => mark !== ' ' && sample.some(({ text }) => text.includes(mark)),
  );
  const count = (mark: Delimiter): number =>
    sample.flatMap(({ text }) => splitRow(text, mark)).filter(isNumeric).length;
  const numbers = delimiters.map(count);
  const most = Math.max(1, ...numbers);
  // Between spaces, a comma is a decimal mark.
  const isSpaced =
    count(' ') > most || (delimiters.length === 1 && sample.some(({ text }) => /\d +[-+]?\d+,\d/.test(text)));
  return (isSpaced ? undefined : delimiters[numbers.indexOf(most)]) ?? ' ';
}

/** An array as numpy prints it, or in JSON, with each of its rows on one line and no brackets. */
function withoutBrackets(text: string): string {
  if (!/^\s*(array\()?\[\s*\[/m.test(text)) return text;
  return text.replace(/\[([^[\]]*)\]|array\(|[[\],)]/g, (_, row?: string) =>
    row ? `${row.replace(/[\s,]+/g, ' ')}\n` : '',
  );
}

function* cellsIn(rows: readonly (readonly string[])[]): Generator<string> {
  for (const cells of rows) yield* cells;
}

/** Prose, or a spreadsheet's `sep=;`. A line of ids that does not go with its matrix must not pass for one. */
function isTitle(row: TableRow): boolean {
  const filled = row.cells.filter(Boolean);
  const text = filled.join(' ');
  return !isPairList(row, false) && (PROSE.test(text) || (filled.length === 1 && /\p{L}{3}/u.test(text)));
}

/** Whether the rows list pairs. The header `a,b,rho` may also name a matrix's rows: a repeated label or the shape decides. */
function arePairs(rows: readonly TableRow[], isHepdata: boolean): boolean {
  const repeats = rows.slice(0, 2).some(({ cells }) => cells[0] === cells[1] && !isNumeric(cells[0]));
  return rows.length > 1 && isPairList(rows[0], isHepdata) && (isHepdata || repeats || !findSquare(rows)?.header);
}

function readCells({ rows, remarks, delimiter, isHepdata = false }: Cells, file: string): MatrixFile {
  const firstOther = rows.slice(0, MOST_TITLES + 1).findIndex((row) => !isTitle(row));
  const titleCount = Math.max(0, firstOther);
  // Between spaces, the words of a title could be taken for as many ids.
  const surely = delimiter === ' ' && titleCount > 0 && PROSE.test(rows[0].cells.join(' ')) ? 1 : 0;
  for (let skipped = surely; skipped <= titleCount && rows.length > 0; skipped++) {
    const titles = rows.slice(0, skipped).map(({ line, cells }) => ({ line, text: cells.join(' ').trim() }));
    const [header, ...body] = rows.slice(skipped);
    const isPairs = arePairs([header, ...body], isHepdata);
    const square = isPairs ? undefined : findSquare([header, ...body]);
    if (!isPairs && !square) continue;
    const description = describeMatrix([...remarks, ...titles], file);
    const numbers = square ? numberCells(square) : body.map(({ cells }) => cells);
    const { decimal } = description;
    const notation = decimal ? { decimal, groups: true } : guessNotation(cellsIn(numbers), delimiter === ';');
    if (!square) return { name: file, ...readPairs(header, body, notation, file), ...description };
    const heading = remarks.length > 0 ? splitRow(remarks[remarks.length - 1].text, delimiter ?? ' ') : undefined;
    return { name: file, ...readSquare(square, notation, file), ...description, heading };
  }
  throw notSquare(rows.slice(titleCount), file);
}

/** A covariance file in plain text. */
export function parseMatrixFile(input: string | Uint8Array, file: string): MatrixFile {
  const { text, doubt } = decodeText(input, file);
  const lines = splitLines(withoutBrackets(text), file);
  const content = lines.filter(({ comment }) => !comment);
  const remarks = lines.filter(({ comment }) => comment).map(remarkOf);
  const delimiter = findDelimiter(content);
  const rows = content.map(({ line, text }) => ({ line, cells: splitRow(text, delimiter) }));
  if (!rows.slice(0, MOST_TITLES).some((row) => isPairList(row, false))) checkDenseSize(rows.length - 1, file);
  const matrix = readCells({ rows, remarks, delimiter }, file);
  return doubt ? { ...matrix, warnings: [`${file}: ${doubt}. If ids look wrong, save it as UTF-8.`] } : matrix;
}

/** Whether the file needs one of the readers of measurement files: a workbook, an archive, or one of HEPData's forms. */
function isWrapped(file: InputFile): boolean {
  return file.isArchive || /^\s*\{/.test(file.text) || /^#:|dependent_variables|\\begin\{/m.test(file.text);
}

/** A covariance file in any form. `table` chooses among the tables of a record, or the sheets of a workbook. */
export async function readMatrixFile(bytes: Uint8Array, name: string, table?: string): Promise<MatrixFile> {
  const file = new InputFile(name, bytes, { table });
  if (file.has('\x93NUMPY')) return readNpy(bytes, name);
  if (!isWrapped(file)) return parseMatrixFile(bytes, name);
  const tables = await readTables(file).catch((error) => {
    throw error instanceof ChoiceError ? new InputError(error.message.replace('--table', '--covariance-table')) : error;
  });
  if (tables.length !== 1) {
    throw new InputError(`it holds ${tables.length} quantities, not one matrix. Give each a file of its own.`, {
      file: name,
    });
  }
  const [{ header, rows, remarks, delimiter, hepdata }] = tables;
  const matrix = readCells(
    { rows: header ? [header, ...rows] : rows, remarks, delimiter, isHepdata: Boolean(hepdata) },
    name,
  );
  return { ...matrix, isChosen: table !== undefined && file.request.table === undefined };
}
