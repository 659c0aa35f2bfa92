import { plain } from './plain.js';

export type CsvCell = string | number | null;

/** A spreadsheet runs a cell that starts with one of these as a formula; in some countries, ";" starts a cell. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@])/g;

function csvCell(cell: CsvCell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell);
  if (/^-?\d+(\.\d+)?$/.test(cell)) return cell;
  const text = plain(cell).replace(FORMULA, "$1'");
  return /[",;]|^[\s#%]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Numbers keep their full precision; text that a spreadsheet would run gets a leading apostrophe. */
export function toCsv(header: readonly string[], rows: readonly (readonly CsvCell[])[]): string {
  return [header, ...rows].map((row) => `${row.map(csvCell).join(',')}\n`).join('');
}
