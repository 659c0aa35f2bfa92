import { plain } from './plain.js';

export type CsvCell = string | number | null;

/** A spreadsheet runs a cell that starts with one of these as a formula. */
const FORMULA = /^\s*[=+\-@]/;

function csvCell(cell: CsvCell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell);
  const line = plain(cell);
  const text = FORMULA.test(line) ? `'${line}` : line;
  return /[",;]|^[\s#%]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Numbers keep their full precision; text that a spreadsheet would run gets a leading apostrophe. */
export function toCsv(header: readonly string[], rows: readonly (readonly CsvCell[])[]): string {
  return [header, ...rows].map((row) => `${row.map(csvCell).join(',')}\n`).join('');
}
