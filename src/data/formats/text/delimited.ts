import { InputError } from '../../../support/input-error.js';
import { interpretHeader } from '../../vocabulary/headers.js';
import { isNumeric } from '../../vocabulary/numbers.js';
import { findUnit } from '../../vocabulary/units.js';
import type { InputFile } from '../input-file.js';
import type { Remark, Table, TableRow } from '../table.js';
import { DELIMITERS, type Delimiter, filledWidth, splitRow } from './cells.js';
import { findShape } from './find-header.js';
import { type Line, remarkOf, trimPadding } from './lines.js';
import { withIndexNamed, withoutRowNumbers } from './printout.js';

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

/** CSV and its relatives, with the delimiter that explains them best unless it is `given`. */
export function readDelimited(all: readonly Line[], { name: file, request }: InputFile, given?: Delimiter): Table {
  const named = withIndexNamed(all);
  const lines = given ? named : withoutRowNumbers(named, file);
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
