import type { AnalysisResult, FitResult, ParameterEstimate } from '../../fit/results/types.js';
import { plain } from '../plain.js';
import { pointColumns } from '../points.js';
import { fitOf } from '../saved/campaign-table.js';
import { correlationOf } from '../sections/fit.js';
import { type AnalysisTable, analysisTables } from './analysis-csv.js';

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

/** A table with its comments above the header, as a measurement file has them. */
function tableCsv({ comments = [], header, rows }: AnalysisTable): string {
  return comments.map((comment) => `# ${plain(comment)}\n`).join('') + toCsv(header, rows);
}

function parametersCsv({ parameters, derived }: FitResult): string {
  const rows = (role: string, estimates: Readonly<Record<string, ParameterEstimate>>): CsvCell[][] =>
    Object.entries(estimates).map(([name, { value, error, unit, interval68 = [null, null], atLimit, note }]) => [
      ...[name, role, value, error, unit],
      ...[...interval68, atLimit ?? null, note ?? null],
    ]);
  const header = ['name', 'role', 'value', 'error', 'unit', 'lower68', 'upper68', 'at_limit', 'note'];
  return toCsv(header, [...rows('free', parameters), ...rows('derived', derived)]);
}

function correlationCsv(fit: FitResult): string {
  const names = Object.keys(fit.parameters);
  return toCsv(
    ['name', ...names],
    names.map((a) => [a, ...names.map((b) => correlationOf(fit, a, b))]),
  );
}

/** Rows that were left out come last, with the reason in a column that is there only then. */
function rowsCsv({ rows, leftOut = [] }: FitResult): string {
  const all = [...rows.map((row) => ({ ...row, reason: null })), ...leftOut];
  const { header, cellsOf } = pointColumns(all.map(({ point }) => point));
  const ifLeftOut = <Cell>(cell: Cell): Cell[] => (leftOut.length > 0 ? [cell] : []);
  return toCsv(
    ['dataset', 'line', 'id', ...header, 'value', 'error', 'unit', 'prediction', 'pull', ...ifLeftOut('left_out')],
    all.map(({ dataset, line = null, id = null, point, value, error, unit, prediction, pull, reason }) => [
      ...[dataset, line, id, ...cellsOf(point)],
      ...[value, error, unit, prediction, pull, ...ifLeftOut(reason)],
    ]),
  );
}

function chi2Csv({ chi2, ndf, pValue, valid }: FitResult): string {
  const row = [chi2, ndf, ndf > 0 ? chi2 / ndf : null, pValue, String(valid)];
  return toCsv(['chi2', 'ndf', 'reduced_chi2', 'probability', 'valid'], [row]);
}

function fixedCsv({ fixed = {} }: FitResult): string {
  const rows = Object.entries(fixed).map(([name, { value, unit, tiedTo = null }]) => [name, value, unit, tiedTo]);
  return toCsv(['name', 'value', 'unit', 'tied_to'], rows);
}

function sourcesCsv({ sources }: FitResult): string {
  return toCsv(
    ['name', 'kind', 'pull', 'error', 'shift', 'shift_error', 'unit'],
    Object.entries(sources).map(([name, { kind, pull, error, shift = null, shiftError = null, unit = null }]) => [
      ...[name, kind ?? 'systematic', pull, error],
      ...[shift, shiftError, unit],
    ]),
  );
}

/** A result's tables at full precision, by file name. */
export function csvFiles(result: AnalysisResult): Record<string, string> {
  const fit = fitOf(result);
  return {
    'parameters.csv': parametersCsv(fit),
    'correlation.csv': correlationCsv(fit),
    'rows.csv': rowsCsv(fit),
    'chi2.csv': chi2Csv(fit),
    'fixed.csv': fixedCsv(fit),
    'sources.csv': sourcesCsv(fit),
    ...Object.fromEntries(Object.entries(analysisTables(result)).map(([name, table]) => [name, tableCsv(table)])),
  };
}
