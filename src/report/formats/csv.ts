import type { AnalysisResult, FitResult, ParameterEstimate, ToysResult } from '../../fit/results/types.js';
import { plain } from '../plain.js';
import { pointColumns } from '../points.js';
import { fitOf } from '../saved/campaign-table.js';
import { correlationOf } from '../sections/fit.js';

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

function rowsCsv({ rows }: FitResult): string {
  const { header, cellsOf } = pointColumns(rows.map(({ point }) => point));
  return toCsv(
    ['dataset', 'line', 'id', ...header, 'value', 'error', 'unit', 'prediction', 'pull'],
    rows.map(({ dataset, line = null, id = null, point, value, error, unit, prediction, pull }) => [
      ...[dataset, line, id, ...cellsOf(point)],
      ...[value, error, unit, prediction, pull],
    ]),
  );
}

function toysCsv({ parameters, chi2 }: ToysResult): string {
  const summaries = Object.values(parameters);
  return toCsv(
    ['chi2', ...Object.keys(parameters).flatMap((name) => [name, `${name}.pull`])],
    chi2.map((value, i) => [value, ...summaries.flatMap(({ values, pulls }) => [values[i] ?? null, pulls[i] ?? null])]),
  );
}

function analysisCsv(result: AnalysisResult): Record<string, string> {
  if (result.kind === 'scan') {
    const rows = result.points.map(({ value, chi2, deltaChi2, band = [null, null], failure = null }) => [
      ...[value, chi2, deltaChi2, ...band, failure],
    ]);
    return { 'scan.csv': toCsv([result.parameter, 'chi2', 'delta_chi2', 'band_low', 'band_high', 'failure'], rows) };
  }
  if (result.kind === 'contour') {
    const rows = result.contours.flatMap(({ confidence, points }) => points.map((point) => [confidence, ...point]));
    return { 'contour.csv': toCsv(['confidence', ...result.parameters], rows) };
  }
  return result.kind === 'toys' ? { 'toys.csv': toysCsv(result) } : {};
}

/** A result's tables at full precision, by file name. */
export function csvFiles(result: AnalysisResult): Record<string, string> {
  const fit = fitOf(result);
  return {
    'parameters.csv': parametersCsv(fit),
    'correlation.csv': correlationCsv(fit),
    'rows.csv': rowsCsv(fit),
    ...analysisCsv(result),
  };
}
