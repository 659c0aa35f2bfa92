import { InputError } from '../../support/input-error.js';
import { interpretHeader } from '../vocabulary/headers.js';
import { isNumeric } from '../vocabulary/numbers.js';
import { findUnit } from '../vocabulary/units.js';
import { DELIMITERS, type Delimiter, filledWidth, splitRow } from './cells.js';
import { findShape, type Shape } from './find-header.js';
import type { InputFile } from './input-file.js';
import { type Line, trimPadding } from './lines.js';
import type { Remark, Table, TableRow } from './table.js';

/** The size below pandas' table, and the types below the header of R's. */
const PRINTED_ASIDE = /^\[\d+ rows x \d+ columns\]\s*$|^(\s*<\w+>)+\s*$/;

/** The header with the units of the line below it, if that line holds nothing else. */
function withUnits(header: TableRow, next: Line | undefined, delimiter: Delimiter): TableRow | undefined {
  if (!next) return undefined;
  const cells = splitRow(next.text, delimiter, header.cells.length);
  const units = cells.map((cell) => cell.replace(/^[[(](.*)[\])]$/, '$1').replace(/^-$/, ''));
  const areUnits = cells.some(Boolean) && units.every((unit) => unit === '' || (!isNumeric(unit) && findUnit(unit)));
  if (!areUnits || (delimiter === ' ' && units.length !== header.cells.length)) return undefined;
  return { ...header, cells: header.cells.map((name, i) => (units[i] ? `${name} [${units[i]}]` : name)) };
}

/** A line above the header. Two cells, as in `channel,mu`, are read like `channel: mu`. */
function titleOf({ line, text }: Line, delimiter: Delimiter, width: number, file: string): Remark {
  const cells = splitRow(text, delimiter, width);
  if (filledWidth(cells) >= width && cells.filter(isNumeric).length >= Math.max(2, width - 2)) {
    throw new InputError('this looks like data, but it stands above the header. Move it or start it with #.', {
      file,
      line,
    });
  }
  const filled = cells.filter(Boolean);
  if (delimiter === ' ' || filled.length > 2) return { line, text: trimPadding(text) };
  return { line, text: filled.map((cell) => cell.replace(/:$/, '')).join(': ') };
}

/** Whether a row repeats the header, as where files were joined. Another header would change what the columns mean. */
function repeatsHeader({ line, cells }: TableRow, header: TableRow, file: string): boolean {
  if (cells.some((cell) => /^[+-]?\d/.test(cell))) return false;
  if (header.cells.every((name, i) => name === (cells[i] ?? ''))) return true;
  if (cells.filter(interpretHeader).length < 3) return false;
  const cause = `a second table starts here, with another header than that of line ${header.line}`;
  throw new InputError(`${cause}. Put it in a file of its own.`, { file, line });
}

/**
 * The lines below a header, without the row numbers that pandas and R print: a cell more than the header has, which
 * counts upwards from 0 or 1, or from anywhere under an indented header.
 */
function withoutRowNumbers(body: readonly Line[], { delimiter, header, source }: Shape, file: string): readonly Line[] {
  const pattern = delimiter === ' ' || delimiter === '\t' ? /^ *"?(\d+)[":]?(?:\t| +)/ : /^"(\d+)"[,;]/;
  const sample = body.filter(({ comment, text }) => !comment && !PRINTED_ASIDE.test(text)).slice(0, 5);
  const numbers = sample.map(({ text }) => Number(pattern.exec(text)?.[1]));
  const width = header?.cells.length ?? 0;
  const isNumbered =
    (numbers[0] <= 1 || (numbers[0] > 1 && source?.text.startsWith(' '))) &&
    numbers.every((number, i) => number > (numbers[i - 1] ?? -1)) &&
    sample.every(({ text }) => filledWidth(splitRow(text, delimiter)) === width + 1);
  if (!isNumbered) return body;
  const gap = body.find(({ text }) => /^\s*\.{2,}\s/.test(text));
  if (gap) {
    throw new InputError('the printout leaves out rows here. Save the whole table, as with to_csv.', {
      file,
      line: gap.line,
    });
  }
  const kept = body.filter(({ text }) => !PRINTED_ASIDE.test(text));
  return kept.map((line) => (line.comment ? line : { ...line, text: line.text.replace(pattern, '') }));
}

/** CSV and its relatives, with the delimiter that explains them best unless it is `given`. */
export function readDelimited(lines: readonly Line[], { name: file, request }: InputFile, given?: Delimiter): Table {
  const shape = findShape(lines, given);
  const { delimiter, header: names, source } = shape;
  const at = source ? lines.indexOf(source) : -1;
  const joined = names && withUnits(names, lines[at + 1], delimiter);
  const header = joined ?? names;
  const width = header?.cells.length ?? request.width;
  const body = names ? withoutRowNumbers(lines.slice(at + (joined ? 2 : 1)), shape, file) : lines;
  const remarkOf = ({ line, text }: Line): Remark => ({ line, text: trimPadding(text) });
  const remarks = lines
    .slice(0, Math.max(0, at))
    .map((line) => (line.comment ? remarkOf(line) : titleOf(line, delimiter, width ?? 0, file)));
  const rows: TableRow[] = [];
  for (const line of body) {
    const row = { line: line.line, cells: line.comment ? [] : splitRow(line.text, delimiter, width) };
    const isTitle = !header && rows.length === 0 && filledWidth(row.cells) !== width && !row.cells.some(isNumeric);
    if (line.comment || isTitle) remarks.push(remarkOf(line));
    else if (!(names && repeatsHeader(row, names, file))) rows.push(row);
  }
  return { format: `columns separated by ${DELIMITERS[delimiter]}`, file, delimiter, header, rows, remarks };
}
