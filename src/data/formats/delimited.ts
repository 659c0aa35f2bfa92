import { InputError } from '../../support/input-error.js';
import { interpretHeader } from '../vocabulary/headers.js';
import { isNumeric } from '../vocabulary/numbers.js';
import { findUnit } from '../vocabulary/units.js';
import { DELIMITERS, type Delimiter, filledWidth, splitRow } from './cells.js';
import { findShape } from './find-header.js';
import { type Line, trimPadding } from './lines.js';
import type { Format, Remark, Table, TableRow } from './table.js';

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

/** Lines to a table. `width` is the number of columns that the user named, for a file without a header. */
export function readTable(lines: readonly Line[], file: string, width?: number): Table {
  const { delimiter, header: names } = findShape(lines);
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
  return { format: `columns separated by ${DELIMITERS[delimiter]}`, delimiter, header, rows, remarks };
}

/** CSV and its relatives: whatever no other format claims. */
export const delimited: Format = {
  name: 'delimited text',
  detect: () => true,
  read: ({ lines, name, width }) => [readTable(lines, name, width)],
};
