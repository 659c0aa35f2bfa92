import { listBadRows } from '../../data/rows/read-rows.js';
import { dimensionOf } from '../../data/rows/read-value.js';
import type { Explanation, Measurement, Step, TableExplanation } from '../../data/types.js';
import { POINT_FIELDS } from '../../points/fields.js';
import { counted, rounded } from '../../support/wording.js';
import { listSection, type Section, tableSection } from '../sections/section.js';
import { formatSections } from './terminal.js';

const ROWS_SHOWN = 40;
const BASE_UNITS: Readonly<Record<string, string>> = { energy: 'GeV', 'cross section': 'nb' };

function layoutSections({ format, quantity, decimalMark, headerLine, columns, fileWide }: TableExplanation): Section[] {
  const where = headerLine === null ? 'no header' : `header in line ${headerLine}`;
  return [
    ...tableSection(
      `Table: ${format}, ${quantity ? `quantity "${quantity}", ` : ''}decimal ${decimalMark === '.' ? 'points' : 'commas'}, ${where}`,
      {
        header: ['Column', 'Read as'],
        align: 'l',
        rows: columns.map(({ header, meaning, unit }) => [
          header,
          `${meaning ?? 'not used'}${unit ? `, in ${unit}` : ''}`,
        ]),
      },
    ),
    ...tableSection('For all rows:', {
      align: 'l',
      rows: fileWide.map(({ name, value, line }) => [name, value, line ? `line ${line}` : 'from the options']),
    }),
  ];
}

function formatNumber(value: number | undefined): string {
  return value === undefined ? '' : rounded(value, 10);
}

/** A measurement under the names of the columns. */
function cellsOf(measurement: Measurement): [string, string][] {
  const { point, systematics = {}, energySystematics = {}, spreadSystematics = {}, correlations = {} } = measurement;
  const correlated = Object.entries(correlations).filter(([id, value]) => value && id !== measurement.id).length;
  return [
    ['line', formatNumber(measurement.line)],
    ['id', measurement.id ?? ''],
    ['observable', point.observable],
    ['channel', point.channel ?? ''],
    ...Object.entries(POINT_FIELDS).map(([name, { key }]): [string, string] => [name, formatNumber(point[key])]),
    ['value', formatNumber(measurement.value)],
    ['error', formatNumber(measurement.error)],
    ['unit', BASE_UNITS[dimensionOf(point.observable) ?? ''] ?? ''],
    ['sqrts_error', formatNumber(measurement.energyError)],
    ['spread_error', formatNumber(measurement.spreadError)],
    ['correlated with', correlated > 0 ? counted(correlated, 'row') : ''],
    ...Object.entries(systematics).map(([name, { size, relative }]): [string, string] => [
      `sys:${name}`,
      relative ? `${formatNumber(100 * size)}%` : formatNumber(size),
    ]),
    ...Object.entries(energySystematics).map(([name, size]): [string, string] => [`esys:${name}`, formatNumber(size)]),
    ...Object.entries(spreadSystematics).map(([name, size]): [string, string] => [
      `spread_sys:${name}`,
      formatNumber(size),
    ]),
  ];
}

function measurementSections(measurements: readonly Measurement[]): Section[] {
  const shown = measurements.slice(0, ROWS_SHOWN).map((measurement) => new Map(cellsOf(measurement)));
  const header = [...new Set(shown.flatMap((row) => [...row.keys()]))];
  const title =
    shown.length < measurements.length ? `The first ${ROWS_SHOWN} measurements (--json has all)` : 'Measurements';
  const rows = shown.map((row) => header.map((name) => row.get(name) ?? ''));
  return tableSection(`${title}, with energies in GeV:`, { header, align: 'l', rows });
}

function stepSections(steps: readonly Step[]): Section[] {
  const lines = new Set([...new Set(steps.map(({ line }) => line))].slice(0, ROWS_SHOWN));
  const shown = steps.filter(({ line }) => lines.has(line));
  const title = shown.length < steps.length ? `Steps for the first ${ROWS_SHOWN} rows (--json has all):` : 'Steps:';
  return listSection(
    title,
    shown.map(({ line, text }) => `line ${line}: ${text}`),
  );
}

/** The text of `zpole check`. Like the other formats, it leaves the warnings to the caller. */
export function formatExplanation(explanation: Explanation): string {
  const { name, encoding, source, notes = [], tables, steps, measurements, badRows, skipped = [] } = explanation;
  const faults = badRows.length > 0 ? `, ${counted(badRows.length, 'bad row')}` : '';
  const left = skipped.length > 0 ? `, ${counted(skipped.length, 'row')} skipped` : '';
  return formatSections([
    {
      title: `${name}: ${counted(measurements.length, 'measurement')}${faults}${left}`,
      lines: [
        `Encoding: ${encoding}`,
        ...(source ? [`Source: ${source}`] : []),
        ...notes.map((note) => `Note: ${note}`),
      ],
    },
    ...tables.flatMap(layoutSections),
    ...stepSections(steps),
    ...measurementSections(measurements),
    ...listSection('Bad rows:', listBadRows(badRows)),
  ]);
}
