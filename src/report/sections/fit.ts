import type { AnalysisResult, FitResult, ParameterEstimate, RowResult } from '../../fit/results/types.js';
import { isAtEnergy } from '../../points/point.js';
import {
  fixed,
  formatChi2,
  formatInterval,
  formatProbability,
  formatPull,
  MISSING,
  plusMinus,
  roundTo,
  shorterSide,
} from '../numbers.js';
import { type Cell, type Section, tableSection } from './section.js';

export function goodnessOfFit({ chi2, ndf, pValue }: FitResult): string {
  const probability = pValue === null ? 'no probability' : `probability ${formatProbability(pValue)}`;
  return `χ²/ndf = ${formatChi2(chi2)}/${ndf}, ${probability}`;
}

/** What was done, whether to trust it, and why not. */
export function verdict(subject: string, result: AnalysisResult, lines: readonly string[]): Section {
  const status = result.kind === 'fit' ? ` (${result.status})` : '';
  return {
    title: `${subject}: ${result.valid ? 'valid' : 'NOT VALID'}${status}`,
    lines: [...result.problems, ...lines],
  };
}

/** The error to quote: none at a limit, where the one-sided interval takes its place. */
export function quotedError({ error, atLimit }: ParameterEstimate): number | null {
  return atLimit ? null : error;
}

/** The size to whose second digit an estimate is rounded. */
export function precisionOf(estimate: ParameterEstimate): number | null {
  return quotedError(estimate) ?? shorterSide(estimate.value, estimate.interval68 ?? [null, null]);
}

function estimateRow([name, estimate]: [string, ParameterEstimate]): Cell[] {
  const { value, unit, interval68, atLimit, note } = estimate;
  const error = quotedError(estimate);
  return [
    { quantity: name },
    roundTo(value, precisionOf(estimate)),
    error === null ? '' : plusMinus(value, error),
    unit,
    interval68 ? `68% profile: ${formatInterval(value, interval68)}` : '',
    note ?? (atLimit ? `at its ${atLimit} limit` : ''),
  ];
}

export function estimateSections({ parameters, derived }: FitResult): Section[] {
  return [
    ...tableSection('Parameters', { align: 'lrl', rows: Object.entries(parameters).map(estimateRow) }),
    ...tableSection('Derived', { align: 'lrl', rows: Object.entries(derived).map(estimateRow) }),
  ];
}

/** The correlation of two free parameters, if the fit has one. */
export function correlationOf({ correlation }: FitResult, a: string, b: string): number | null {
  const coefficient = correlation[a]?.[b];
  return typeof coefficient === 'number' ? coefficient : null;
}

/** Three decimals; more where these would round a correlation up to a perfect one. */
function formatCorrelation(coefficient: number | null): string {
  if (coefficient === null) return MISSING;
  const size = Math.abs(coefficient);
  return fixed(coefficient, size >= 0.9995 && size < 1 - 1e-9 ? 6 : 3);
}

function correlationSection(fit: FitResult): Section[] {
  const names = Object.keys(fit.parameters);
  const triangle = names.map((a, i) => names.slice(0, i).map((b) => correlationOf(fit, a, b)));
  if (triangle.flat().every((coefficient) => coefficient === null)) return [];
  return tableSection('Correlations', {
    header: ['', ...names.map((quantity) => ({ quantity }))],
    align: 'lr',
    rows: names.map((quantity, i) => [{ quantity }, ...triangle[i].map(formatCorrelation), '1']),
  });
}

function errorPartsSection({ parameters, sources }: FitResult): Section[] {
  const split = Object.entries(parameters).flatMap(([quantity, { error, unit, errorParts }]) =>
    errorParts && error !== null
      ? [{ quantity, error, unit, ...errorParts, sources: new Map(Object.entries(errorParts.sources)) }]
      : [],
  );
  const names = [...new Set([...Object.keys(sources), ...split.flatMap((parts) => [...parts.sources.keys()])])];
  if (split.length === 0 || names.length === 0) return [];
  const row = (label: string, part: (parts: (typeof split)[number]) => number): Cell[] => [
    label,
    ...split.map((parts) => roundTo(part(parts), parts.error)),
  ];
  return tableSection('Parts of the errors, which add in quadrature', {
    header: ['', ...split.map(({ quantity }) => ({ quantity }))],
    align: 'lr',
    rows: [
      row('statistical', (parts) => parts.statistical),
      ...names.map((name) => row(name, (parts) => parts.sources.get(name) ?? 0)),
      row('total', (parts) => parts.error),
    ],
  });
}

function sourceSection({ sources }: FitResult): Section[] {
  return tableSection('Pulls of the correlated sources, in their own standard deviations', {
    align: 'lrl',
    rows: Object.entries(sources).map(([name, { pull, error }]) => [name, formatPull(pull), `± ${fixed(error, 2)}`]),
  });
}

/** The rows of a global fit: measurements that belong to no energy. */
export function pseudoObservableRows({ rows }: FitResult): RowResult[] {
  return rows.filter((row) => !isAtEnergy(row.point));
}

/** A row's id, unless it only repeats the observable. */
export function ownLabel({ id = '', point }: RowResult): string {
  return id === point.observable ? '' : id;
}

/** The measurement, its error, the fitted value, their unit and the pull. */
export function comparisonCells({ value, error, prediction, unit, pull }: RowResult): Cell[] {
  return [roundTo(value, error), plusMinus(value, error), roundTo(prediction, error), unit, formatPull(pull)];
}

function pullSections(fit: FitResult): Section[] {
  const constraints = Object.entries(fit.constraints);
  return [
    ...tableSection('Pulls', {
      header: ['', '', 'measured', '', 'fit', '', 'pull'],
      align: 'llrlrlr',
      rows: pseudoObservableRows(fit).map((row) => [
        { quantity: row.point.observable },
        ownLabel(row),
        ...comparisonCells(row),
      ]),
    }),
    ...tableSection('Constraints', {
      header: ['', 'fit', 'pull'],
      align: 'lr',
      rows: constraints.map(([quantity, { prediction, pull }]) => [
        { quantity },
        roundTo(prediction, null),
        formatPull(pull),
      ]),
    }),
  ];
}

function chi2Section({ datasets, sources, constraints }: FitResult): Section[] {
  const penalty = (name: string, terms: readonly { readonly pull: number }[]): FitResult['datasets'] =>
    terms.length > 0 ? [{ name, rows: terms.length, chi2: terms.reduce((sum, { pull }) => sum + pull ** 2, 0) }] : [];
  const parts = [
    ...datasets,
    ...penalty('(correlated sources)', Object.values(sources)),
    ...penalty('(constraints)', Object.values(constraints)),
  ];
  return tableSection('χ² per dataset', {
    header: ['', 'rows', 'χ²'],
    align: 'lr',
    rows: parts.map(({ name, rows, chi2 }) => [name, String(rows), formatChi2(chi2)]),
  });
}

/** What a fit has to say beyond its estimates. */
export function diagnosticSections(fit: FitResult): Section[] {
  return [correlationSection, errorPartsSection, sourceSection, pullSections, chi2Section].flatMap((make) => make(fit));
}
