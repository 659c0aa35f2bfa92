import type { AnalysisResult, Estimate, FitResult, ParameterEstimate, RowResult } from '../../fit/results/types.js';
import { isAtEnergy } from '../../points/point.js';
import {
  fixed,
  formatChi2,
  formatInterval,
  formatProbability,
  formatPull,
  formatReducedChi2,
  MISSING,
  plusMinus,
  roundTo,
  shorterSide,
  significant,
} from '../numbers.js';
import { fitOf } from '../saved/campaign-table.js';
import { errorPartsSections, sourcePullSections } from './errors.js';
import { comparisonCells, leftOutSection } from './rows.js';
import { type Cell, type Section, tableSection } from './section.js';

export function goodnessOfFit({ chi2, ndf, pValue }: FitResult): string {
  const probability = pValue === null ? 'no probability' : `probability ${formatProbability(pValue)}`;
  return `χ²/ndf = ${formatReducedChi2(chi2, ndf)}, ${probability}`;
}

/** What was chosen, as the options that would repeat it. */
function choiceLines({ chosen: { model, free } = {} }: FitResult): string[] {
  const options = [...(model ? [`--model ${model}`] : []), ...(free ? [`--free ${free.join() || 'none'}`] : [])];
  return options.length > 0 ? [`Chosen to suit the data: ${options.join(' ')}`] : [];
}

/** What was done, whether to trust it, and why not. */
export function verdict(subject: string, result: AnalysisResult, lines: readonly string[]): Section {
  const status = result.kind === 'fit' ? ` (${result.status})` : '';
  return {
    title: `${subject}: ${result.valid ? 'valid' : 'NOT VALID'}${status}`,
    lines: [...result.problems, ...choiceLines(fitOf(result)), ...lines],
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

/** What rests on an assumption has no ±, and at most four digits: its error says nothing of the assumption. */
export function assumedValue({ value, error }: Estimate): string {
  return roundTo(value, Math.max(error ?? 0, Math.abs(value) / 100));
}

function derivedSections({ derived, parameters }: FitResult): Section[] {
  const entries = Object.entries(derived);
  if (Object.keys(parameters).length === 0) {
    const rows = entries.map(([name, estimate]) => estimateRow([name, estimate]).slice(0, 4));
    return tableSection('Derived from the fixed values', { align: 'lrl', rows });
  }
  const assumed = entries
    .filter(([, { assumes }]) => assumes)
    .map(([quantity, estimate]) => [{ quantity }, assumedValue(estimate), estimate.unit, estimate.note ?? '']);
  return [
    ...tableSection('Derived', { align: 'lrl', rows: entries.filter(([, { assumes }]) => !assumes).map(estimateRow) }),
    ...tableSection('Derived from assumptions, not measured', { align: 'lrl', rows: assumed }),
  ];
}

/** The fixed values that matter to the result, or those that do not. */
export function fixedSection({ fixed: values = {} }: FitResult, matter = true): Section[] {
  const rows = Object.entries(values)
    .filter(([, { matters }]) => matters === matter)
    .map(([quantity, { value, unit, tiedTo }]) => [
      { quantity },
      significant(value, 7),
      unit,
      tiedTo ? `tied to ${tiedTo}` : '',
    ]);
  return tableSection(matter ? 'Fixed' : 'Other fixed values', { align: 'lrl', rows });
}

/** A fit's values, with what they rest on: the fixed values, and the rows left out. */
export function estimateSections(fit: FitResult): Section[] {
  return [
    ...tableSection('Parameters', { align: 'lrl', rows: Object.entries(fit.parameters).map(estimateRow) }),
    ...derivedSections(fit),
    ...fixedSection(fit),
    ...leftOutSection(fit),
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

/** The rows of a global fit: measurements that belong to no energy. */
function pseudoObservableRows({ rows }: FitResult): RowResult[] {
  return rows.filter((row) => !isAtEnergy(row.point));
}

/** A row's id, unless it only repeats the observable. */
function ownLabel({ id = '', point }: RowResult): string {
  return id === point.observable ? '' : id;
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
    ...penalty(
      '(correlated sources)',
      Object.values(sources).filter(({ kind }) => kind === undefined),
    ),
    ...penalty(
      '(theory errors)',
      Object.values(sources).filter(({ kind }) => kind === 'theory'),
    ),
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
  return [correlationSection, errorPartsSections, sourcePullSections, pullSections, chi2Section].flatMap((make) =>
    make(fit),
  );
}
