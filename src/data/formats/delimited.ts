import { InputError } from '../../support/input-error.js';
import { interpretHeader } from '../vocabulary/headers.js';
import { isNumeric } from '../vocabulary/numbers.js';
import { findUnit } from '../vocabulary/units.js';
import { DELIMITERS, type Delimiter, filledWidth, splitRow } from './cells.js';
import { findShape } from './find-header.js';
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
 * The lines without the row numbers that pandas and R print: a cell more than the header has, which counts upwards
 * from 0 or 1, or from anywhere under an indented header.
 */
function withoutRowNumbers(
  lines: readonly Line[],
  header: TableRow,
  delimiter: Delimiter,
  file: string,
): readonly Line[] {
  const isRow = ({ line, comment }: Line): boolean => !comment && line > header.line;
  const pattern = delimiter === ' ' || delimiter === '\t' ? /^ *"?(\d+)[":]?(?:\t| +)/ : /^"(\d+)"[,;]/;
  const [first, ...others] = lines.filter((line) => isRow(line) && !PRINTED_ASIDE.test(line.text)).slice(0, 10);
  const numbers = first ? [first, ...others].map(({ text }) => Number(pattern.exec(text)?.[1])) : [];
  const isIndented = lines.find(({ line }) => line === header.line)?.text.startsWith(' ');
  const width = header.cells.length;
  const isNumbered =
    (numbers[0] <= 1 || isIndented) &&
    numbers.every((number, i) => number > (numbers[i - 1] ?? -1)) &&
    [first, ...others].every((row) => row && splitRow(row.text, delimiter, width + 1).length === width + 1) &&
    splitRow(first.text, delimiter).length > width;
  if (!isNumbered) return lines;
  const kept = lines.filter((line) => !(isRow(line) && PRINTED_ASIDE.test(line.text)));
  const gap = kept.find((line) => isRow(line) && /^\s*\.{2,}\s/.test(line.text));
  if (gap)
    throw new InputError('the printout leaves out rows here. Save the whole table, as with to_csv.', {
      file,
      line: gap.line,
    });
  return kept.map((line) => (isRow(line) ? { ...line, text: line.text.replace(pattern, '') } : line));
}

/** CSV and its relatives, with the delimiter that explains them best unless it is `given`. */
export function readDelimited(all: readonly Line[], { name: file, request }: InputFile, given?: Delimiter): Table {
  const { width } = request;
  const { delimiter, header: names } = findShape(all, given);
  const lines = names ? withoutRowNumbers(all, names, delimiter, file) : all;
  const next = names && lines.find(({ line }) => line > names.line);
  const joined = names && withUnits(names, next, delimiter);
  const header = joined ?? names;
  const rows: TableRow[] = [];
  const remarks: Remark[] = [];
  for (const source of lines) {
    const { line, text, comment } = source;
    if (line === header?.line || (joined && source === next)) continue;
    if (comment) remarks.push({ line, text: trimPadding(text) });
    else if (header && line < header.line) remarks.push(titleOf(source, delimiter, header.cells.length, file));
    else {
      const row = { line, cells: splitRow(text, delimiter, header?.cells.length ?? width) };
      const isTitle = !header && rows.length === 0 && filledWidth(row.cells) !== width && !row.cells.some(isNumeric);
      if (isTitle) remarks.push({ line, text: trimPadding(text) });
      else if (!(names && repeatsHeader(row, names, file))) rows.push(row);
    }
  }
  return { format: `columns separated by ${DELIMITERS[delimiter]}`, file, delimiter, header, rows, remarks };
}
