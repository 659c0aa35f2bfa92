import { toCsv } from '../formats/csv.js';
import { formatChi2, formatProbability, formatPull, plusMinus, roundTo, signed } from '../numbers.js';
import { type Cell, listSection, type Section, tableSection } from '../sections/section.js';
import type { ComparedQuantity, Comparison } from './comparison.js';

function quantityRows([quantity, { unit, values, average }]: [string, ComparedQuantity]): Cell[][] {
  const [first] = values;
  const cells = (value: number, error: number | null): Cell[] => [
    roundTo(value, error),
    error === null ? '' : plusMinus(value, error),
    unit,
  ];
  const rows = values.map(({ label, value, error, difference, averaged }, i): Cell[] => [
    i === 0 ? { quantity } : '',
    label,
    ...cells(value, error),
    difference === null ? '' : signed(roundTo(difference, first.error ?? error)),
    difference === null || !first.error ? '' : formatPull(difference / first.error),
    average && !averaged ? 'not averaged' : '',
  ]);
  if (average === null) return rows;
  const agreement = `χ²/ndf = ${formatChi2(average.chi2)}/${average.ndf}, probability ${formatProbability(average.pValue)}`;
  return [...rows, ['', '(average)', ...cells(average.value, average.error), '', '', agreement]];
}

/** The results with their χ², and then the table of differences and what its averages assume. */
export function comparisonSections({ results, quantities, notes }: Comparison): Section[] {
  const invalid = results.filter(({ valid }) => !valid).length;
  const rows = Object.entries(quantities).flatMap(quantityRows);
  const verdict: Section = {
    title: `Comparison of ${results.length} results: ${invalid === 0 ? 'all valid' : `${invalid} NOT VALID`}`,
    lines: rows.length > 0 ? [] : ['They have no fitted quantity in common.'],
    table: {
      header: ['', 'kind', 'model', 'theory', 'χ²/ndf', ''],
      align: 'llllrl',
      rows: results.map(({ label, kind, model, theory, chi2, ndf, valid }) => [
        label,
        kind,
        model,
        theory,
        `${formatChi2(chi2)}/${ndf}`,
        valid ? '' : 'NOT VALID',
      ]),
    },
  };
  return [
    verdict,
    ...tableSection('Differences from the first result', {
      header: ['', '', 'value', '', '', 'difference', "in the first's errors", ''],
      align: 'llrllrrl',
      rows,
    }),
    ...listSection('Averages', notes),
  ];
}

/** A line for each quantity and result, and one for each average. */
export function comparisonCsv({ quantities }: Comparison): string {
  const rows = Object.entries(quantities).flatMap(([name, { unit, values, average }]) => [
    ...values.map(({ label, value, error, difference, averaged }) => [
      name,
      label,
      value,
      error,
      unit,
      difference,
      String(averaged),
    ]),
    ...(average ? [[name, '(average)', average.value, average.error, unit, null, null]] : []),
  ]);
  return toCsv(['quantity', 'label', 'value', 'error', 'unit', 'difference', 'averaged'], rows);
}
