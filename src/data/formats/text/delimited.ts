import { InputError } from '../../../support/input-error.js';
import { interpretHeader } from '../../vocabulary/headers.js';
import { isNumeric } from '../../vocabulary/numbers.js';
import { findUnit } from '../../vocabulary/units.js';
import type { InputFile } from '../input-file.js';
import type { Remark, Table, TableRow } from '../table.js';
import { DELIMITERS, type Delimiter, filledWidth, splitRow } from './cells.js';
import { findShape } from './find-header.js';
import { type Line, remarkOf, trimPadding } from './lines.js';

/** The size below pandas' table, and the types below the header of R's. */
const PRINTED_ASIDE = /^\[\d+ rows x \d+ columns\]\s*$|^(\s*<\w+>)+\s*$/;

const ROW_NUMBER = /^ *"?\d+[":]?(?:\t| +)|^"\d+"[,;]/;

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
 * The lines without the row numbers that pandas and R print. These count upwards and have no header: the row has a
 * cell too many, or the header is indented past them. Unless both hold, they must start from 0 or 1.
 */
function withoutRowNumbers(lines: readonly Line[], file: string): readonly Line[] {
  const top = lines.slice(0, 200).filter(({ comment, text }) => !comment && !PRINTED_ASIDE.test(text));
  const at = top.findIndex(({ text }) => ROW_NUMBER.test(text));
  if (at < 1) return lines;
  const [header, ...sample] = top.slice(at - 1, at + 5);
  const numbers = sample.map(({ text }) => Number(/\d+/.exec(ROW_NUMBER.exec(text)?.[0] ?? '')));
  const numberCell = ROW_NUMBER.exec(sample[0].text)?.[0] ?? '';
  const delimiter = numberCell.slice(-1) as Delimiter;
  const names = splitRow(header.text, delimiter);
  const signs = [
    numbers[0] <= 1,
    header.text.startsWith(' '.repeat(numberCell.trimEnd().length + 1)),
    sample.every(({ text }) => filledWidth(splitRow(text, delimiter)) === names.length + 1),
  ];
  const isRising = sample.every(({ text }, i) => ROW_NUMBER.test(text) && numbers[i] > (numbers[i - 1] ?? -1));
  if (!isRising || names.some(isNumeric) || signs.filter(Boolean).length < 2) return lines;
  const gap = lines.find(({ text }) => /^\s*\.{2,}\s/.test(text));
  if (gap) {
    throw new InputError('the printout leaves out rows here. Save the whole table, as with to_csv.', {
      file,
      line: gap.line,
    });
  }
  const kept = lines.filter(({ text }) => !PRINTED_ASIDE.test(text));
  return kept.map((line) =>
    line.comment || line.line <= header.line ? line : { ...line, text: line.text.replace(ROW_NUMBER, '') },
  );
}

/** CSV and its relatives, with the delimiter that explains them best unless it is `given`. */
export function readDelimited(all: readonly Line[], { name: file, request }: InputFile, given?: Delimiter): Table {
  const lines = given ? all : withoutRowNumbers(all, file);
  const { delimiter, header: names, source } = findShape(lines, given);
  const at = source ? lines.indexOf(source) : -1;
  const joined = names && withUnits(names, lines[at + 1], delimiter);
  const header = joined ?? names;
  const width = header?.cells.length ?? request.width;
  const body = lines.slice(at + (joined ? 2 : 1));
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
