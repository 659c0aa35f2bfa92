import type { Dataset, Measurement } from '../../data/types.js';
import type {
  AnalysisResult,
  BoundsResult,
  ContourResult,
  IndirectResult,
  ScanResult,
  ToysResult,
} from '../../fit/results/types.js';
import { pointColumns } from '../points.js';

export interface AnalysisTable {
  /** Lines to stand above the header, each after a "# ". */
  readonly comments?: readonly string[];
  readonly header: readonly string[];
  readonly rows: readonly (readonly (string | number | null)[])[];
}

function scanTable({ parameter, points }: ScanResult): AnalysisTable {
  return {
    header: [parameter, 'chi2', 'delta_chi2', 'band_low', 'band_high', 'failure'],
    rows: points.map(({ value, chi2, deltaChi2, band = [null, null], failure = null }) => [
      ...[value, chi2, deltaChi2, ...band, failure],
    ]),
  };
}

/** contour.csv has one closed curve for each level, so a region with more gets a table of its own. */
function contourTables({ parameters, contours }: ContourResult): Record<string, AnalysisTable> {
  const rows = contours.flatMap(({ confidence, points }) => points.map((point) => [confidence, ...point]));
  const outlines = { 'contour.csv': { header: ['confidence', ...parameters], rows } };
  if (contours.every(({ parts }) => !parts)) return outlines;
  const curves = contours.flatMap(({ confidence, points, parts = [{ points, holes: [] }] }) =>
    parts.flatMap((part, k) =>
      [part.points, ...part.holes].flatMap((curve, hole) => curve.map((point) => [confidence, k + 1, hole, ...point])),
    ),
  );
  return { ...outlines, 'contour-parts.csv': { header: ['confidence', 'part', 'hole', ...parameters], rows: curves } };
}

function toysTable({ parameters, chi2 }: ToysResult): AnalysisTable {
  const summaries = Object.values(parameters);
  return {
    header: ['chi2', ...Object.keys(parameters).flatMap((name) => [name, `${name}.pull`])],
    rows: chi2.map((value, i) => [
      value,
      ...summaries.flatMap(({ values, pulls }) => [values[i] ?? null, pulls[i] ?? null]),
    ]),
  };
}

function indirectTable({ determinations }: IndirectResult): AnalysisTable {
  const { header, cellsOf } = pointColumns(determinations.map(({ point }) => point));
  return {
    header: [
      ...['dataset', 'line', 'id', ...header, 'value', 'error', 'unit', 'prediction', 'pull'],
      ...['indirect', 'indirect_error', 'lower68', 'upper68', 'delta_chi2', 'true_pull', 'note'],
    ],
    rows: determinations.map((input) => [
      ...[input.dataset, input.line ?? null, input.id ?? null, ...cellsOf(input.point)],
      ...[input.value, input.error, input.unit, input.prediction, input.pull],
      ...[input.indirect?.value ?? null, input.indirect?.error ?? null],
      ...(input.indirect?.interval68 ?? [null, null]),
      ...[input.deltaChi2, input.truePull, input.note ?? null],
    ]),
  };
}

function boundsTables({ bounds, limits }: BoundsResult): Record<string, AnalysisTable> {
  const intervals = {
    header: ['parameter', 'mode', 'value', 'unit', 'chi2', 'confidence', 'lower', 'upper', 'note'],
    rows: bounds.flatMap(({ parameter, mode, value, unit, chi2, intervals, note = null }) =>
      intervals.map(({ confidence, interval }) => [parameter, mode, value, unit, chi2, confidence, ...interval, note]),
    ),
  };
  const declared = {
    header: ['name', 'mode', 'lower_limit', 'unit', 'description'],
    rows: limits.map(({ name, mode, value, unit, description }) => [name, mode, value, unit, description]),
  };
  return { 'bounds.csv': intervals, ...(limits.length > 0 && { 'limits.csv': declared }) };
}

/** A forecast's data as a measurement file, in GeV and nb. */
function asimovTable({ measurements, source, notes = [] }: Dataset): AnalysisTable {
  const namesIn = (pick: (row: Measurement) => object | undefined): string[] => [
    ...new Set(measurements.flatMap((row) => Object.keys(pick(row) ?? {}))),
  ];
  const [sources, energySources] = [namesIn((row) => row.systematics), namesIn((row) => row.energySystematics)];
  const spreadSources = namesIn((row) => row.spreadSystematics);
  const { header, cellsOf } = pointColumns(measurements.map(({ point }) => point));
  const names = [
    ...['id', ...header, 'value', 'error', 'unit'],
    ...[...sources.map((name) => `sys:${name}`), ...energySources.map((name) => `esys:${name} [GeV]`)],
    ...spreadSources.map((name) => `spread_sys:${name} [GeV]`),
  ];
  const rows = measurements.map(({ id = null, point, value, error, ...row }) => [
    ...[id, ...cellsOf(point), value, error, point.observable === 'sigma' ? 'nb' : null],
    ...sources.map((name) => {
      const shift = row.systematics?.[name];
      return shift?.relative ? `${Number((100 * shift.size).toPrecision(15))}%` : (shift?.size ?? null);
    }),
    ...energySources.map((name) => row.energySystematics?.[name] ?? null),
    ...spreadSources.map((name) => row.spreadSystematics?.[name] ?? null),
  ]);
  const isFilled = (_: unknown, column: number): boolean => rows.some((row) => row[column] !== null);
  return {
    comments: [...(source ? [`source: ${source}`] : []), ...notes.map((note) => `note: ${note}`)],
    header: names.filter(isFilled),
    rows: rows.map((row) => row.filter(isFilled)),
  };
}

/** The tables that an analysis adds to those of its fit, by the name of their CSV file. */
export function analysisTables(result: AnalysisResult): Record<string, AnalysisTable> {
  switch (result.kind) {
    case 'fit':
      return {};
    case 'scan':
      return { 'scan.csv': scanTable(result) };
    case 'contour':
      return contourTables(result);
    case 'toys':
      return { 'toys.csv': toysTable(result) };
    case 'indirect':
      return { 'indirect.csv': indirectTable(result) };
    case 'bounds':
      return boundsTables(result);
    case 'forecast':
      return { 'asimov.csv': asimovTable(result.asimov) };
  }
}
