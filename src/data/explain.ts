import type { Layout } from './layout/layout.js';
import { listBadRows } from './rows/read-rows.js';
import { dimensionOf } from './rows/read-value.js';
import type { Explanation, Measurement, TableExplanation } from './types.js';
import { POINT_FIELDS } from './vocabulary/fields.js';
import { type Column, columnName } from './vocabulary/headers.js';
import { findUnit } from './vocabulary/units.js';
import { count } from './wording.js';

const ROWS_SHOWN = 40;
const BASE_UNITS: Readonly<Record<string, string>> = { energy: 'GeV', 'cross section': 'nb' };

function meaningOf(column: Column): string {
  const { field, of, side } = column;
  const name = field === 'error' && column.name ? 'error, added in quadrature' : columnName(column);
  const what = of ? ` of ${[of.observable, of.channel].filter(Boolean).join(', ')}` : '';
  return `${name}${what}${side ? ` (${side === 'up' ? 'upper' : 'lower'} side)` : ''}`;
}

export function explainLayout({ table, notation, headings, fileWide, description }: Layout): TableExplanation {
  const flags = Object.entries(description.flags).map(([flag, value]) => `${flag}=${value}`);
  const flagsLine = table.remarks.find(({ text }) => /^flags?\s*[:=]/i.test(text))?.line;
  return {
    format: table.format,
    decimalMark: notation.decimal,
    headerLine: table.header?.line ?? null,
    columns: headings.map(({ label, column }) => ({
      header: label,
      meaning: column ? meaningOf(column) : null,
      unit: column?.unit === undefined ? undefined : findUnit(column.unit)?.name,
    })),
    fileWide: [
      ...fileWide.map(({ column, text, line }) => ({
        name: columnName(column),
        value: column.unit ? `${text} ${column.unit}` : text,
        line,
      })),
      ...(flags.length > 0 ? [{ name: 'flags', value: flags.join(' '), line: flagsLine }] : []),
    ],
  };
}

/** Indented, in columns. */
function align(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, i) => rows.reduce((widest, row) => Math.max(widest, row[i].length), 0));
  return rows.map((row) => `  ${row.map((cell, i) => cell.padEnd(widths[i])).join('  ')}`.trimEnd());
}

function formatTable({ format, decimalMark, headerLine, columns, fileWide }: TableExplanation): string[] {
  const header = headerLine === null ? 'no header' : `header in line ${headerLine}`;
  const meanings = columns.map(({ header, meaning, unit }) => [
    header,
    `${meaning ?? 'not used'}${unit ? `, in ${unit}` : ''}`,
  ]);
  const values = fileWide.map(({ name, value, line }) => [name, value, line ? `line ${line}` : 'from the options']);
  return [
    '',
    `Table: ${format}, decimal ${decimalMark === '.' ? 'points' : 'commas'}, ${header}`,
    ...align([['Column', 'Read as'], ...meanings]),
    ...(values.length > 0 ? ['', 'For all rows:', ...align(values)] : []),
  ];
}

function formatNumber(value: number | undefined): string {
  return value === undefined ? '' : String(Number(value.toPrecision(10)));
}

/** A measurement under the names of the columns. */
function cellsOf(measurement: Measurement): [string, string][] {
  const { point, systematics = {}, energySystematics = {}, correlations = {} } = measurement;
  const correlated = Object.entries(correlations).filter(([id, value]) => value && id !== measurement.id).length;
  return [
    ['line', formatNumber(measurement.line)],
    ['id', measurement.id ?? ''],
    ['observable', point.observable],
    ['channel', point.channel ?? ''],
    ...Object.entries(POINT_FIELDS).map(([name, [key]]): [string, string] => [name, formatNumber(point[key])]),
    ['value', formatNumber(measurement.value)],
    ['error', formatNumber(measurement.error)],
    ['unit', BASE_UNITS[dimensionOf(point.observable) ?? ''] ?? ''],
    ['sqrts_error', formatNumber(measurement.energyError)],
    ['correlated with', correlated > 0 ? count(correlated, 'row') : ''],
    ...Object.entries(systematics).map(([name, { size, relative }]): [string, string] => [
      `sys:${name}`,
      relative ? `${formatNumber(100 * size)}%` : formatNumber(size),
    ]),
    ...Object.entries(energySystematics).map(([name, size]): [string, string] => [`esys:${name}`, formatNumber(size)]),
  ];
}

function formatRows(measurements: readonly Measurement[]): string[] {
  if (measurements.length === 0) return [];
  const rows = measurements.slice(0, ROWS_SHOWN).map((measurement) => new Map(cellsOf(measurement)));
  const names = [...new Set(rows.flatMap((row) => [...row.keys()]))].filter((name) =>
    rows.some((row) => row.get(name)),
  );
  const more = measurements.length - rows.length;
  return [
    '',
    'Measurements, with energies in GeV:',
    ...align([names, ...rows.map((row) => names.map((name) => row.get(name) ?? ''))]),
    ...(more > 0 ? [`  and ${count(more, 'more row')}; --json has them all`] : []),
  ];
}

/** The text of `zpole check`. Like the other formats, it leaves the warnings to the caller. */
export function formatExplanation(explanation: Explanation): string {
  const { name, encoding, source, notes = [], tables, measurements, badRows, skipped = [] } = explanation;
  const faults = badRows.length > 0 ? `, ${count(badRows.length, 'bad row')}` : '';
  const left = skipped.length > 0 ? `, ${count(skipped.length, 'row')} skipped` : '';
  const lines = [
    `${name}: ${count(measurements.length, 'measurement')}${faults}${left}`,
    `Encoding: ${encoding}`,
    ...(source ? [`Source: ${source}`] : []),
    ...notes.map((note) => `Note: ${note}`),
    ...tables.flatMap(formatTable),
    ...formatRows(measurements),
    ...(badRows.length > 0 ? ['', 'Bad rows:', ...listBadRows(badRows).map((line) => `  ${line}`)] : []),
  ];
  return `${lines.map((line) => line.replace(/\p{Cc}/gu, '\ufffd')).join('\n')}\n`;
}
